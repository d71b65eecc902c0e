import type { Range } from '../core/chart-spec.ts';
import { lastAtOrBelow } from '../core/signal.ts';
import { extent } from './chart-axis.ts';

/** What a chart shows of a long series. */
export interface Thinning {
  /** The whole series by default. */
  range?: Range;
  /** At most about this many points are kept. */
  points?: number;
}

export const DEFAULT_POINTS = 1200;

/** The first and last index that cover a range of a rising list, reaching just beyond it so that lines meet the frame. */
export function indexRange(rising: ArrayLike<number>, range?: Range): [first: number, last: number] {
  if (!range) return [0, rising.length - 1];
  const last = lastAtOrBelow(rising, range.to);
  return [lastAtOrBelow(rising, range.from), rising[last] < range.to ? Math.min(last + 1, rising.length - 1) : last];
}

/** Thins a series over rising x. Each bucket keeps its lowest and highest point, so that no peak is lost. */
export function decimate(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  thinning: Thinning = {},
): { x: number[]; y: number[]; thinned: boolean } {
  const [first, last] = indexRange(x, thinning.range);
  const kept = extremeIndices(y, first, last, thinning.points ?? DEFAULT_POINTS);
  return { x: kept.map((index) => x[index]), y: kept.map((index) => y[index]), thinned: kept.length <= last - first };
}

function extremeIndices(y: ArrayLike<number>, first: number, last: number, points: number): number[] {
  const count = last - first + 1;
  if (count <= points) return Array.from({ length: Math.max(count, 0) }, (_, index) => first + index);
  const buckets = Math.max(1, Math.floor(points / 2) - 1);
  const kept = [first];
  for (let bucket = 0; bucket < buckets; bucket++) {
    const start = first + 1 + Math.floor((bucket * (count - 2)) / buckets);
    const end = first + 1 + Math.floor(((bucket + 1) * (count - 2)) / buckets);
    let lowest = start;
    let highest = start;
    for (let index = start + 1; index < end; index++) {
      if (y[index] < y[lowest]) lowest = index;
      if (y[index] > y[highest]) highest = index;
    }
    kept.push(Math.min(lowest, highest));
    if (lowest !== highest) kept.push(Math.max(lowest, highest));
  }
  kept.push(last);
  return kept;
}

/** Thins a cloud to one point for each cell of a fine grid, and each column's highest: outline and strays survive. */
export function thinCloud(
  x: Float64Array,
  y: Float64Array,
  { points = DEFAULT_POINTS }: Thinning = {},
): { x: number[]; y: number[] } {
  const [across, up] = [extent([x]), extent([y])];
  if (x.length <= points || !across || !up) return { x: [...x], y: [...y] };
  // A cloud seldom covers more than a third of its box.
  const cells = Math.ceil(Math.sqrt(3 * points));
  const cellOf = (value: number, { from, to }: Range): number =>
    Math.floor((cells * (value - from)) / (to - from || 1));
  const inCell = new Int32Array((cells + 1) ** 2).fill(-1);
  const highest = new Int32Array(cells + 1).fill(-1);
  for (let index = 0; index < x.length; index++) {
    const column = cellOf(x[index], across);
    inCell[column * (cells + 1) + cellOf(y[index], up)] = index;
    if (highest[column] < 0 || y[index] > y[highest[column]]) highest[column] = index;
  }
  const kept = [...new Set([...inCell, ...highest])].filter((index) => index >= 0);
  return { x: kept.map((index) => x[index]), y: kept.map((index) => y[index]) };
}
