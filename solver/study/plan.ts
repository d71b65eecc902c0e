import { clamp, significant } from '../core/statistics.ts';
import { roundedThickness, ROUNDINGS, thicknessLayer, type Rounding } from './rounding.ts';
import { normalQuantile, stratified } from './sampling.ts';
import { DEFAULT_SEED, type Study, type Varied } from './schema.ts';
import { SEARCH_POINTS } from './search.ts';
import { spaced } from './spacing.ts';

/** Every variant that a study may solve. It follows from the study alone, so every process arrives at the same. */
export interface Plan {
  count: number;
  /** One value for each varied input. Variants count from 0. */
  valuesAt: (index: number) => unknown[];
}

/** More would only show how one machine's `exp` rounds. */
const DRAWN_DIGITS = 10;

export function planOf({ vary, samples, seed = DEFAULT_SEED }: Study): Plan {
  if (samples !== undefined) {
    // Seeded by path, so that adding an input leaves the others' values as they were.
    const columns = vary.map(({ path }) => stratified(samples, `${seed} ${path}`));
    return { count: samples, valuesAt: (index) => vary.map((varied, at) => drawn(varied, columns[at][index])) };
  }
  const lists = vary.map((varied) =>
    varied.between ? searchValues(varied, ...varied.between) : (varied.values ?? []),
  );
  const after = (at: number): number => lists.slice(at).reduce((count, list) => count * list.length, 1);
  const strides = lists.map((_, at) => after(at + 1));
  return {
    count: after(0),
    valuesAt: (index) => lists.map((list, at) => list[Math.floor(index / strides[at]) % list.length]),
  };
}

/** The grid, and for a thickness a copy of it in each of `ROUNDINGS`, which stays within the range. */
function searchValues(varied: Varied, low: number, high: number): number[] {
  const grid = spaced(low, high, SEARCH_POINTS);
  if (thicknessLayer(varied) === undefined) return grid;
  const copies = ROUNDINGS.flatMap((rounding) =>
    grid.map((value) => clamp(roundedThickness(value, rounding), low, high)),
  );
  return [...grid, ...copies];
}

/** The index of the variant that has a grid point's thickness, rounded. */
export function roundedPoint(point: number, rounding: Rounding): number {
  return (1 + ROUNDINGS.indexOf(rounding)) * SEARCH_POINTS + point;
}

function drawn({ values = [], uniform, normal }: Varied, probability: number): unknown {
  const rounded = (value: number): number => significant(value, DRAWN_DIGITS);
  if (uniform) return rounded(uniform[0] + probability * (uniform[1] - uniform[0]));
  if (normal) return rounded(normal[0] + normalQuantile(probability) * normal[1]);
  return values[Math.floor(probability * values.length)];
}
