import type { Ending } from './result.ts';

/** A search looks at some points of a fixed, fine grid: a coarse scan first, then halves where the verdict changes. */
export const SEARCH_POINTS = 513;
const SCAN_STRIDE = 32;
export const SCAN_POINTS = (SEARCH_POINTS - 1) / SCAN_STRIDE + 1;

/** Undefined for a point that has not been tried. */
type EndingAt = (point: number) => Ending | undefined;

/** The points to try next, which are none once the search is over, and about how many are left in all. */
export function nextPoints(endingAt: EndingAt): { points: number[]; left: number } {
  const scan = Array.from({ length: SCAN_POINTS }, (_, at) => at * SCAN_STRIDE);
  const points = scan.filter((point) => !endingAt(point));
  if (points.length > 0) return { points, left: points.length + Math.log2(SCAN_STRIDE) };

  let left = 0;
  const halve = (from: number, to: number): void => {
    const ends = [endingAt(from), endingAt(to)];
    if (to - from === 1 || ends[0] === ends[1] || ends.includes('unsolved')) return;
    const middle = (from + to) / 2;
    if (endingAt(middle)) {
      halve(from, middle);
      halve(middle, to);
    } else {
      points.push(middle);
      left += Math.log2(to - from);
    }
  };
  for (const point of scan.slice(1)) halve(point - SCAN_STRIDE, point);
  return { points, left };
}

/** Neighbouring values that were tried and ended alike. */
export interface Stretch {
  ending: Ending;
  from: number;
  to: number;
}

export function stretchesOf(tried: readonly { value: number; ending: Ending }[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { value, ending } of tried.toSorted((a, b) => a.value - b.value)) {
    const last = stretches.at(-1);
    if (last?.ending === ending) last.to = value;
    else stretches.push({ ending, from: value, to: value });
  }
  return stretches;
}

export interface Threshold {
  /** The last value that was found to pass. */
  value: number;
  passes: 'at-most' | 'at-least';
}

/** The one clean threshold: the wall passes at one end, and only gets worse from there. */
export function thresholdOf(stretches: readonly Stretch[]): Threshold | undefined {
  const isClean = (ordered: readonly Stretch[]): boolean =>
    ['pass fail', 'pass watch', 'pass watch fail'].includes(ordered.map(({ ending }) => ending).join(' '));
  if (isClean(stretches)) return { value: stretches[0].to, passes: 'at-most' };
  if (isClean(stretches.toReversed())) return { value: stretches[stretches.length - 1].from, passes: 'at-least' };
  return undefined;
}
