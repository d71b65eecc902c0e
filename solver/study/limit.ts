import { planOf, roundedPoint } from './plan.ts';
import type { Reading } from './reading.ts';
import { roundedThickness, ROUNDINGS, thicknessLayer, type Rounding } from './rounding.ts';
import { kindOf, type Study } from './schema.ts';
import { nextPoints, SEARCH_POINTS, stretchesOf, thresholdOf, type Stretch, type Threshold } from './search.ts';
import type { ResultTable } from './table.ts';

type Results = Pick<Reading, 'plan' | 'table' | 'criterion'>;

interface Tried {
  index: number;
  value: number;
}

/** The variants of a study of one numeric input, in order of its value. */
export function triedIn({ plan, table }: Results): Tried[] {
  return table
    .indices()
    .map((index) => ({ index, value: Number(plan.valuesAt(index)[0]) }))
    .sort((a, b) => a.value - b.value);
}

export function stretchesIn(results: Results, tried = triedIn(results)): Stretch[] {
  const { table, criterion } = results;
  return stretchesOf(
    tried.map(({ index, value }) => ({ value, ending: table.ending(index, criterion) ?? 'unsolved' })),
  );
}

/** Whether a search by the reader's criterion has found every change of the verdict. */
export function isSearched({ study, table, criterion }: Reading): boolean {
  if (kindOf(study) !== 'limit' || criterion !== study.criterion) return false;
  return nextPoints((point) => table.ending(point, criterion)).left === 0;
}

/** The variants that a search tries next: points of its grid, and last the round thicknesses that it may name. */
export function searchPoints(study: Study, table: ResultTable): { points: number[]; left: number } {
  const onGrid = nextPoints((point) => table.ending(point, study.criterion));
  if (onGrid.left > 0 || thicknessLayer(study.vary[0]) === undefined) return onGrid;

  const results = { plan: planOf(study), table, criterion: study.criterion };
  const tried = triedIn(results);
  const known = new Set(tried.map(({ value }) => value));
  const grid = tried.filter(({ index }) => index < SEARCH_POINTS);
  const points = edgesOf(results, grid).flatMap(({ inside, stretch, direction }) =>
    ROUNDINGS.filter((rounding) => rounding.direction === direction).flatMap((rounding) => {
      const value = roundedThickness(inside.value, rounding);
      if (known.has(value) || !holds(stretch, value)) return [];
      known.add(value);
      return roundedPoint(inside.index, rounding);
    }),
  );
  return { points, left: points.length };
}

const holds = ({ from, to }: Stretch, value: number): boolean => from <= value && value <= to;

/** Where a stretch that passes meets one that does not. */
interface Edge {
  stretch: Stretch;
  /** The neighbouring variants on either side. */
  inside: Tried;
  outside: Tried;
  /** Towards the side that passes. */
  direction: Rounding['direction'];
}

export function edgesOf(results: Results, tried = triedIn(results)): Edge[] {
  return stretchesIn(results, tried).flatMap((stretch): Edge[] => {
    if (stretch.ending !== 'pass') return [];
    const first = tried.findIndex(({ value }) => value === stretch.from);
    const last = tried.findLastIndex(({ value }) => value === stretch.to);
    const lower: Edge = { stretch, inside: tried[first], outside: tried[first - 1], direction: 'up' };
    const upper: Edge = { stretch, inside: tried[last], outside: tried[last + 1], direction: 'down' };
    return [...(first > 0 ? [lower] : []), ...(last < tried.length - 1 ? [upper] : [])];
  });
}

/**
 * The round thickness next to the end of a stretch that passes, on its safe side, if that very thickness was simulated and
 * passed. A stretch may be too short to hold one, and studies of release 1.0.0 tried none.
 */
export function roundedLimit(reading: Reading, end: number, direction: Rounding['direction']): number | undefined {
  if (thicknessLayer(reading.study.vary[0]) === undefined) return undefined;
  const round = roundedThickness(end, { units: reading.units, direction });
  const stretch = stretchesIn(reading).find((each) => each.ending === 'pass' && holds(each, end));
  const wasTried = triedIn(reading).some(({ value }) => value === round);
  return stretch && holds(stretch, round) && wasTried ? round : undefined;
}

export interface Limit extends Threshold {
  /** Of a thickness, in the reader's units: see `roundedLimit`. */
  rounded?: number;
}

/** The one clean limit of a finished search. */
export function limitOf(reading: Reading): Limit | undefined {
  const threshold = isSearched(reading) ? thresholdOf(stretchesIn(reading)) : undefined;
  if (!threshold) return undefined;
  return {
    ...threshold,
    rounded: roundedLimit(reading, threshold.value, threshold.passes === 'at-most' ? 'down' : 'up'),
  };
}
