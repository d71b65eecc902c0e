import { parseDetail } from '../case/detail/parse.ts';
import { resolveDetail } from '../case/detail/resolve.ts';
import type { ChartSpec } from '../core/chart-spec.ts';
import { solveSteady } from '../engine/detail/steady.ts';
import type { Accuracy } from '../engine/run-settings.ts';
import { fieldOnGrid, outputSeries } from '../solution/detail/sample.ts';
import type { DetailFields } from '../solution/detail/solution.ts';
import type { DetailBenchmarkId } from './catalogue.ts';
import { verdictOf, type Finding } from './judge.ts';
import { QUANTITY_LOOKS } from './quantities.ts';
import type { BenchmarkResult } from './run-benchmark.ts';

/** Each value with the difference allowed from it: at the output points in their order, and by side. */
interface Expected {
  temperatures?: { values: number[]; limit: number };
  heatFlows?: { values: Record<string, number>; limit: number };
}

/** Along each axis of the map, besides the mesh's own lines. */
const MAP_CELLS = 80;

/** Solves a steady detail that ships with the product, judges it and draws it. */
export async function runDetailBenchmark(id: DetailBenchmarkId, accuracy: Accuracy): Promise<BenchmarkResult> {
  const [detail, { default: expected }]: [{ default: unknown }, { default: Expected }] = await Promise.all([
    import(`../../resources/benchmarks/${id}/case.json`),
    import(`../../resources/benchmarks/${id}/expected.json`),
  ]);
  const model = resolveDetail({ detail: parseDetail(detail.default), attachments: new Map() });
  if (model.kind !== 'steady') throw new Error(`The benchmark ${id} is not steady.`);
  const { solution, summary } = solveSteady(model, accuracy);
  const { temperatures, heatFlows } = expected;
  const atPoints =
    temperatures?.values.map((value, point) => outputSeries(solution, point, 'temperature')[0] - value) ?? [];
  const atSides = Object.entries(heatFlows?.values ?? {}).map(([side, value]) => summary.heatFlow_W_m[side] - value);
  const findings = [
    ...(temperatures ? [findingOf('temperature_C', atPoints, temperatures.limit)] : []),
    ...(heatFlows ? [findingOf('heatFlow_W_m', atSides, heatFlows.limit)] : []),
  ];
  const charts = [
    temperatureMap(solution.fields),
    ...(temperatures ? [differenceChart(atPoints, temperatures.limit)] : []),
  ];
  return { verdict: verdictOf(findings), findings, charts, summary };
}

function findingOf(quantity: Finding['quantity'], differences: number[], limit: number): Finding {
  const error = Math.max(...differences.map(Math.abs));
  return { quantity, against: 'bands', count: differences.length, error, share: error / limit };
}

function temperatureMap(fields: DetailFields): ChartSpec {
  const [x, y] = [fields.mesh.x, fields.mesh.y].map((lines) => {
    const size = lines[lines.length - 1] - lines[0];
    const even = Array.from({ length: MAP_CELLS - 1 }, (_, index) => lines[0] + (size * (index + 1)) / MAP_CELLS);
    return [...new Set([...lines, ...even])].sort((a, b) => a - b);
  });
  const middles = (lines: number[]): number[] => lines.slice(1).map((line, index) => (line + lines[index]) / 2);
  const values = Array.from(fieldOnGrid(fields, 0, 'temperature', middles(x), middles(y)), (value) =>
    Number.isNaN(value) ? null : value,
  );
  const { label, quantity } = QUANTITY_LOOKS.temperature_C;
  return {
    title: label,
    note: 'The two axes are not to the same scale',
    x: { label: 'x', quantity: 'thickness', min: x[0], max: x[x.length - 1] },
    y: { label: 'y', quantity: 'thickness', min: y[0], max: y[y.length - 1] },
    series: [],
    heatMap: { x, y, values, value: { label, quantity }, colours: 'warmth' },
  };
}

function differenceChart(differences: number[], limit: number): ChartSpec {
  return {
    title: 'Difference from the expected temperatures',
    note: 'Shaded: the limit',
    x: { label: 'Point number', min: 0, max: differences.length + 1 },
    y: { label: 'Difference', quantity: 'temperatureDifference', include: [-1.2 * limit, 1.2 * limit] },
    series: [{ kind: 'points', label: 'Difference', x: differences.map((_, point) => point + 1), y: differences }],
    marks: [{ kind: 'span', axis: 'y', from: -limit, to: limit, colour: 'pass' }],
  };
}
