import { HOURS_PER_YEAR } from '../core/constants.ts';
import { mean, sum } from '../core/statistics.ts';
import { findingFor, type Finding } from './finding.ts';
import type { Limits } from './limits.ts';
import { HORIZON_YEARS } from './outlook.ts';

const REASONS = {
  gathers: 'fail',
  'under-a-year': 'too-early',
  'one-year': 'too-early',
  rises: 'too-early',
  'levels-off': 'too-early',
  'not-yet-damp': 'too-early',
  creeps: 'too-early',
  'stays-dry': 'watch',
  'no-gain': 'pass',
} as const;
export type DryingFinding = Finding<keyof typeof REASONS, 'years'>;

/** kg/m². Keeps a few grams in a foil or in wool from counting as a large share. */
const LEAST_WATER = 0.5;
/** Thick masonry takes up water steadily for years before it levels off, so a shorter run condemns nothing. */
const LEAST_YEARS_TO_FAIL = 8;
/** Fewer years of real weather cannot tell a trend from a wet spell. */
const LEAST_YEARS_FOR_SCATTER = 6;
/** A gain under the limit still counts if it will add up to so many times the limit, and to so many kg/m². */
const CREEP = { times: 3, water: 0.1 };
/** Below this rh, a material that takes up water is only settling towards its surroundings. */
export const DAMP_RH = 0.8;

/** The water of one part at the end of each cycle of the loads, from the start of the run. */
export interface WaterByCycle {
  /** kg/m². */
  water: readonly number[];
  cycleHours: number;
  /** Whether every cycle meets the same weather. */
  sameWeather: boolean;
}

/** The least-squares slope of evenly spaced values, and its standard error. */
function trendOf(values: readonly number[]): { slope: number; error: number } {
  const [middle, level] = [(values.length - 1) / 2, mean(values)];
  const spread = sum(values.map((_, at) => (at - middle) ** 2));
  const slope = sum(values.map((value, at) => (at - middle) * (value - level))) / spread;
  const scatter = sum(values.map((value, at) => (value - level - slope * (at - middle)) ** 2));
  return { slope, error: values.length > 2 ? Math.sqrt(scatter / (values.length - 2) / spread) : 0 };
}

/**
 * The change per cycle [kg/m²] at the end of the run, and half the run earlier. Under weather that differs from year to
 * year these are the trends of the two halves, and the later one is less what the scatter could explain.
 */
function changesOf({ water, sameWeather }: WaterByCycle): { late: number; early: number } {
  const last = water.length - 1;
  const half = Math.max(1, Math.floor(last / 2));
  if (sameWeather || last < 2) return { late: water[last] - water[last - 1], early: water[half] - water[half - 1] };
  const { slope, error } = trendOf(water.slice(half));
  const doubt = last < LEAST_YEARS_FOR_SCATTER ? 0 : Math.min(Math.abs(slope), 2 * error);
  return { late: slope - Math.sign(slope) * doubt, early: trendOf(water.slice(0, half + 1)).slope };
}

/** The water [kg/m²] that a part gains in a cycle at a yearly `share`. */
export function allowedGain({ water, cycleHours }: WaterByCycle, share: number): number {
  return share * Math.max(water[water.length - 2], LEAST_WATER) * Math.round(cycleHours / HOURS_PER_YEAR);
}

/** As a share of the water, per year; negative while it dries. It needs one whole cycle. */
export function yearlyGain(part: WaterByCycle): number {
  return changesOf(part).late / allowedGain(part, 1);
}

/**
 * `damp` is what the part holds at `DAMP_RH`, kg/m². In foam, wool and sheets, which keep a gain `asDrops`, it can only
 * do harm as condensate, and so not before it runs down.
 */
export function judgeDrying(part: WaterByCycle, damp: number, limits: Limits, asDrops = false): DryingFinding {
  const { yearlyGain: limit, runOff } = limits;
  const harmless = asDrops ? runOff : CREEP.water;
  const cycles = part.water.length - 1;
  if (cycles === 0) return findingFor(REASONS, 'under-a-year', { value: null, limit });
  const years = cycles * Math.round(part.cycleHours / HOURS_PER_YEAR);
  const value = yearlyGain(part);
  // A gain fades by the same factor in equal times, as the slowest mode of diffusion does.
  const { late, early } = changesOf(part);
  const fading = late > 0 && early > late ? (late / early) ** (2 / years) : 1;
  const toCome = Array.from({ length: Math.max(0, HORIZON_YEARS - years) }, (_, year) => value * fading ** (year + 1));
  const reason = (): DryingFinding['reason'] => {
    const creeps =
      sum(toCome) > CREEP.times * limit && sum(toCome) * Math.max(part.water[cycles], LEAST_WATER) > harmless;
    if (value <= limit) return creeps ? 'creeps' : 'no-gain';
    if (years === 1) return 'one-year';
    if (years < LEAST_YEARS_TO_FAIL) return 'rises';
    if ((toCome.at(-1) ?? value) <= limit) return 'levels-off';
    if (part.water[cycles] >= damp) return 'gathers';
    return toCome.length > 0 ? 'not-yet-damp' : 'stays-dry';
  };
  return findingFor(REASONS, reason(), { value, limit, figures: { years } });
}
