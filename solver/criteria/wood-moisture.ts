import { indexOfHighest, runningMeans } from '../core/statistics.ts';
import { middayOf, type Daily } from './daily.ts';
import { dailyExceedance, DRYING_OUT_HOURS, mostDaysInAYear, STANDINGS } from './exceedance.ts';
import { findingFor, type Finding } from './finding.ts';

const REASONS = { ...STANDINGS, seasonal: 'watch', tolerated: 'pass' } as const;
export type WoodMoistureFinding = Finding<keyof typeof REASONS, 'daysOver'>;

/** Neither strength nor fungi follow a shorter spell. */
export const PROLONGED_DAYS = 30;
/** By dry mass. Nothing rots below it, and panels for walls and roofs are made for it (service class 2). */
export const HARMLESS = 0.2;
/** In a year. */
const MOST_WARM_DAYS = 90;
/** By dry mass: near fibre saturation, where free water appears and rot can start. */
export const ROTTING = 0.25;
/** By dry mass: what a cold season may add to any limit, such as straw's. */
export const WINTER_MARGIN = 0.05;
/** °C. Fungi hardly grow in colder wood. */
const GROWING = 5;

export interface MoistureLimit {
  /** Water per dry mass. */
  limit: number;
  /** A limit that the user set has no allowances. */
  strict: boolean;
}

/** Judges wood or plant fibre of a dry `density` [kg/m³] by its 30-day mean moisture. */
export function judgeWoodMoisture(
  daily: Daily,
  density: number,
  { limit, strict }: MoistureLimit,
): WoodMoistureFinding {
  const moisture = daily.water.map((water) => water / density);
  const window = Math.min(PROLONGED_DAYS, moisture.length);
  const means = runningMeans(moisture, window);
  const { standing, value, index } = dailyExceedance(means, limit);
  const facts = { value, limit, atHours: middayOf(index, daily, window) };
  if (standing !== 'over') return findingFor(REASONS, standing, facts);

  const daysOver = mostDaysInAYear(moisture.length, (day) => moisture[day] > limit);
  const warmDays = mostDaysInAYear(
    moisture.length,
    (day) => moisture[day] > Math.max(limit, HARMLESS) && daily.temperature[day] > GROWING,
  );
  const figures = { daysOver };
  // Wood that starts soaked gets its three months to come down.
  const from = means[0] > limit ? Math.min(DRYING_OUT_HOURS / 24, means.length - 1) : 0;
  const soaked = means[indexOfHighest(means, from)] > Math.max(ROTTING, limit + WINTER_MARGIN);
  if (strict || soaked || daysOver === 365 || warmDays > MOST_WARM_DAYS)
    return findingFor(REASONS, 'over', { ...facts, figures });
  if (value > HARMLESS) return findingFor(REASONS, 'seasonal', { ...facts, figures });
  return findingFor(REASONS, 'tolerated', { ...facts, limit: HARMLESS, figures });
}
