import { mean } from '../core/statistics.ts';
import { wallWater } from '../present/chart-run.ts';
import { SAME_TIME } from '../solution/output-times.ts';
import { framesEvery, layerSeries, seriesAt } from '../solution/sample.ts';
import type { Solution } from '../solution/solution.ts';
import type { Curve, Expected, Gauge, ResultColumn, Reference } from './expected.ts';

/** kg/m². The error in a drier layer's water counts against this rather than against its mean. */
const LEAST_WATER = 0.5;
const FIELD_OF = { temperature_C: 'temperature', rh: 'rh', water_kg_m3: 'water' } as const;

/** The worst result for one quantity. */
export interface Finding {
  quantity: ResultColumn | 'heatFlow_W_m';
  against: keyof Expected;
  /** How many bands, readings or reference curves there are. */
  count: number;
  /** From the band's middle, the reading or the reference, in the quantity's unit. */
  error: number;
  /** The error as a share of what is allowed, so that up to 1 passes. For a reading, of its uncertainty. */
  share: number;
}

/** A quantity in every frame. */
export function historyAt(solution: Solution, { quantity, where }: Gauge): Float64Array {
  if (quantity === 'water_kg_m2') return layerSeries(solution, where - 1);
  return quantity === 'wall_kg_m2' ? wallWater(solution) : seriesAt(solution, where, FIELD_OF[quantity]);
}

export function valueAt(solution: Solution, gauge: Gauge & { hours: number }): number {
  const frame = solution.timesHours.findIndex((hours) => Math.abs(hours - gauge.hours) < SAME_TIME);
  if (frame < 0) throw new Error(`The solution has no frame at ${gauge.hours} h.`);
  return historyAt(solution, gauge)[frame];
}

/** The root mean square of the difference over the output times after the start: the paper's ε₂ at one place. */
export function errorAgainst(solution: Solution, intervalHours: number, reference: Curve): number {
  const history = historyAt(solution, reference);
  const frames = framesEvery(solution, intervalHours);
  if (frames.length !== reference.values.length) {
    throw new Error(`The solution has ${frames.length} output times and the reference ${reference.values.length}.`);
  }
  let squares = 0;
  for (let row = 1; row < frames.length; row++) squares += (history[frames[row]] - reference.values[row]) ** 2;
  return Math.sqrt(squares / Math.max(frames.length - 1, 1));
}

export function judge(solution: Solution, intervalHours: number, expected: Expected): Finding[] {
  const worst = new Map<string, Finding>();
  const note = (against: keyof Expected, quantity: ResultColumn, error: number, allowed: number): void => {
    const key = `${against} ${quantity}`;
    const known = worst.get(key);
    // An error that is not a number fails.
    const found = { quantity, against, error, share: Number.isNaN(error) ? Infinity : error / allowed };
    worst.set(key, { ...(known && known.share >= found.share ? known : found), count: (known?.count ?? 0) + 1 });
  };
  for (const { low, high, ...gauge } of expected.bands ?? []) {
    note('bands', gauge.quantity, Math.abs(valueAt(solution, gauge) - (low + high) / 2), (high - low) / 2);
  }
  for (const { value, uncertainty, ...gauge } of expected.readings ?? []) {
    note('readings', gauge.quantity, Math.abs(valueAt(solution, gauge) - value), uncertainty);
  }
  for (const reference of expected.references ?? []) {
    note('references', reference.quantity, errorAgainst(solution, intervalHours, reference), allowedError(reference));
  }
  return [...worst.values()];
}

function allowedError({ quantity, limit, values }: Reference): number {
  if (!quantity.endsWith('kg_m2')) return limit;
  return limit * Math.max(mean(values.slice(1)), LEAST_WATER);
}

/** `compared` is for a benchmark that has readings alone. */
export function verdictOf(findings: Finding[]): 'passed' | 'failed' | 'compared' {
  const binding = findings.filter(({ against }) => against !== 'readings');
  if (binding.length === 0) return 'compared';
  return binding.every(({ share }) => share <= 1) ? 'passed' : 'failed';
}
