import type { RunInput } from '../case/input.ts';
import { parseCase } from '../case/parse.ts';
import type { BenchmarkId } from './catalogue.ts';
import type { Expected } from './expected.ts';

export interface Benchmark {
  input: RunInput;
  expected: Expected;
}

export async function loadBenchmark(id: BenchmarkId): Promise<Benchmark> {
  const [wall, expected]: [{ default: unknown }, { default: Expected }] = await Promise.all([
    import(`../../resources/benchmarks/${id}/case.json`),
    import(`../../resources/benchmarks/${id}/expected.json`),
  ]);
  return { input: { case: parseCase(wall.default), attachments: new Map() }, expected: expected.default };
}
