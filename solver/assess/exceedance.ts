import { indexOfHighest } from './statistics.ts';
import type { Finding } from './verdict.ts';

/** WTA 6-8 gives built-in moisture three months to leave wood. Every criterion with a threshold grants the same. */
export const DRYING_OUT_HOURS = 90 * 24;

/** How a series stands to its limit, worst first. */
const STANDINGS = ['over', 'still-drying', 'dried-out', 'within'] as const;
export type Standing = (typeof STANDINGS)[number];

export interface Exceedance {
  standing: Standing;
  /** The highest value once built-in moisture has dried out, and where it stands in the series. */
  value: number;
  index: number;
}

/** Tells a wall that starts wet and dries in time from one that gets or stays wet. */
export function exceedance(series: Float64Array, limit: number, stepHours: number): Exceedance {
  const peak = (standing: Standing, from: number): Exceedance => {
    const index = indexOfHighest(series, from);
    return {
      standing: standing !== 'still-drying' && series[index] > limit ? 'over' : standing,
      value: series[index],
      index,
    };
  };
  if (series[0] <= limit) return peak('within', 0);

  const grace = DRYING_OUT_HOURS / stepHours;
  let dry = series.findIndex((value) => value <= limit);
  if (dry < 0) {
    const falling = series[series.length - 1] < series[0] - 0.01 * Math.abs(series[0]);
    return peak(series.length <= grace && falling ? 'still-drying' : 'over', 0);
  }
  if (dry > grace) return peak('over', 0);
  // The rest of the fall is left out too, or the value would always sit just under the limit.
  while (dry + 1 < series.length && series[dry + 1] < series[dry]) dry++;
  return peak('dried-out', dry);
}

/** Orders places: by their standing first, then by `closeness` to the limit, which should be of order 1. */
export function severity({ standing }: Exceedance, closeness: number): number {
  return closeness - 1000 * STANDINGS.indexOf(standing);
}

/** The finding for a place that started over its limit, or undefined. `where` is a place's label. */
export function builtInFinding({ standing }: Exceedance, where: string): Finding | undefined {
  if (standing === 'dried-out') {
    return { status: 'watch', sentence: `The wall starts too wet ${where}, but dries within three months.` };
  }
  if (standing !== 'still-drying') return undefined;
  const sentence = `The wall starts too wet ${where}, and the run ends before it has dried.`;
  return { status: 'watch', sentence, needsLongerRun: true };
}
