import { resolveCase } from '../case/resolve.ts';
import type { ChartSpec } from '../core/chart-spec.ts';
import type { Accuracy } from '../engine/run-settings.ts';
import { simulate } from '../engine/wall/simulate.ts';
import type { Recording, Summary } from '../solution/outcome.ts';
import { benchmarkCharts } from './charts.ts';
import { judge, verdictOf, type Finding } from './judge.ts';
import type { Benchmark } from './load.ts';

/** A steady detail takes no steps. */
export type BenchmarkResult<Work = Pick<Summary, 'solveSeconds' | 'unknowns'> & { steps?: number }> =
  | { verdict: ReturnType<typeof verdictOf>; findings: Finding[]; charts: ChartSpec[]; summary: Work }
  | { verdict: 'stalled'; message: string }
  | { verdict: 'cancelled' };

/** Solves a benchmark with the spectral engine, judges it and draws it. */
export function runBenchmark(
  { input, expected }: Benchmark,
  accuracy: Accuracy,
  recording: Recording = {},
): BenchmarkResult<Summary> {
  const model = resolveCase(input);
  const outcome = simulate(model, { ...recording, accuracy });
  if (outcome.kind === 'cancelled') return { verdict: 'cancelled' };
  if (outcome.kind === 'stalled') return { verdict: 'stalled', message: outcome.message };
  const { solution, summary } = outcome;
  const findings = judge(solution, model.output.intervalHours, expected);
  const charts = benchmarkCharts(solution, model.output.intervalHours, expected);
  return { verdict: verdictOf(findings), findings, charts, summary };
}
