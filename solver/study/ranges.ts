// Ranges and values that are round in the user's units.
import { significant } from '../core/statistics.ts';
import { fromDisplay, isReciprocal, toDisplay, unitOf, type Quantity, type UnitSystem } from '../core/units.ts';
import { THICKNESS_STEPS } from './rounding.ts';
import { isWide, spaced } from './spacing.ts';

export type Bounds = [low: number, high: number];

/** How many values a sweep starts with. */
export const USUAL_STEPS = 7;
/** A permeance has no value for "no coating", so its range ends at this share of the resistance. */
const NEARLY_NONE = 0.01;

/** Up to about twice the thickness, in `USUAL_STEPS` equal steps that one could order. */
export function thicknessRange(thickness: number, units: UnitSystem): Bounds {
  const [wanted, grain] = [(2 * thickness) / USUAL_STEPS, THICKNESS_STEPS[units]];
  const fine = fromDisplay(significant(toDisplay(wanted, 'thickness', units), 1), 'thickness', units);
  const step = Math.round(wanted / grain) * grain || fine;
  return [significant(step, 14), significant(USUAL_STEPS * step, 14)];
}

/** A range near a metric one, whose ends and `USUAL_STEPS` values are round in the user's units. */
export function roundRange(range: Bounds, quantity: Quantity, units: UnitSystem): Bounds {
  if (unitOf(quantity, units) === unitOf(quantity, 'si')) return range;
  const [low, high] = [isReciprocal(quantity, units) ? range[0] || NEARLY_NONE * range[1] : range[0], range[1]];
  const [from, to] = ascending([low, high].map((end) => toDisplay(end, quantity, units)));
  if (isWide(from, to)) return ascending([from, to].map((end) => fromDisplay(significant(end, 1), quantity, units)));
  const step = significant((to - from) / (USUAL_STEPS - 1), 1);
  const first = from === 0 ? 0 : Math.round(from / step) * step || step;
  return ascending([first, first + (USUAL_STEPS - 1) * step].map((end) => fromDisplay(end, quantity, units)));
}

/** The values of a sweep, spaced and rounded as the user sees them. */
export function sweepValues(range: Bounds, count: number, quantity: Quantity, units: UnitSystem): number[] {
  const [from, to] = ascending(range.map((end) => significant(toDisplay(end, quantity, units), 12)));
  if (units === 'si' || !Number.isFinite(to)) return spaced(...range, count);
  return spaced(from, to, count).map((shown) => fromDisplay(shown, quantity, units));
}

function ascending([a, b]: number[]): Bounds {
  return [Math.min(a, b), Math.max(a, b)];
}
