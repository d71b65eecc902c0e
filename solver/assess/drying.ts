import type { Model } from '../case/model.ts';
import { seasonalAir } from '../case/seasons.ts';
import type { DesignLayer } from '../case/steady/design-wall.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { sum } from '../core/statistics.ts';
import { DAMP_RH, judgeDrying, yearlyGain, type WaterByCycle } from '../criteria/drying.ts';
import { worstFinding } from '../criteria/finding.ts';
import type { Limits } from '../criteria/limits.ts';
import { HORIZON_YEARS } from '../criteria/outlook.ts';
import { shedsWater } from '../materials/category.ts';
import { SAME_TIME } from '../solution/output-times.ts';
import { layerWaterIn } from '../solution/sample.ts';
import type { Feed } from './feed.ts';
import type { FindingOf } from './findings.ts';
import type { JudgedRun } from './judged-run.ts';
import type { Located, Place } from './verdict.ts';

/** The wall's water on the same day of each year, counted back from the end of the run. */
export interface YearlyWater extends Pick<WaterByCycle, 'cycleHours' | 'sameWeather'> {
  hours: number[];
  /** `[year][layer]`, kg/m². */
  layers: number[][];
  /** Whether no layer changes by more than the limit any more. */
  repeats: boolean;
}

/** After how many hours the seasons repeat, where that takes a year or more. */
export function loadCycle(model: Model): number {
  const temperature = seasonalAir(model);
  const repeat = temperature.kind === 'function' ? undefined : temperature.repeatHours;
  return repeat !== undefined && repeat >= HOURS_PER_YEAR ? Math.round(repeat) : HOURS_PER_YEAR;
}

function waterOfLayer({ layers, cycleHours, sameWeather }: Omit<YearlyWater, 'repeats'>, layer: number): WaterByCycle {
  return { water: layers.map((year) => year[layer]), cycleHours, sameWeather };
}

/** The hours at which a run of some length is compared with itself. */
export type Cycles = Omit<YearlyWater, 'layers' | 'repeats'>;

/** Weather of several years is compared cycle by cycle once it has come twice, and until then year by year. */
export function cyclesOf(model: Model, runHours: number): Cycles {
  const cycleHours = 2 * loadCycle(model) <= runHours ? loadCycle(model) : HOURS_PER_YEAR;
  const cycles = Math.floor(runHours / cycleHours);
  const hours = Array.from({ length: cycles + 1 }, (_, cycle) => runHours - (cycles - cycle) * cycleHours);
  const temperature = seasonalAir(model);
  const sameWeather =
    temperature.kind === 'function' ||
    temperature.values.length === 1 ||
    cycleHours % (temperature.repeatHours ?? Infinity) === 0;
  return { cycleHours, sameWeather, hours };
}

/** Notes the layers' water at all hours of the `planned` cycles. What it returns gives the water for one of them. */
export function followWater(run: JudgedRun, feed: Feed, planned: Cycles[]): (cycles: Cycles) => YearlyWater {
  const noted = new Map<number, number[]>(planned.flatMap(({ hours }) => hours.map((hour) => [hour, []])));
  feed.onBlock(({ solution, frames, firstHour, lastHour }) => {
    for (const hour of noted.keys())
      if (hour >= firstHour && hour <= lastHour) noted.set(hour, layerWaterIn(solution, frames[hour - firstHour]));
  });
  return (cycles) => yearlyWaterOf(cycles, noted, run.layers, run.limits);
}

/** From the water [kg/m²] that was `noted` for each of the parts, by the hour. */
export function yearlyWaterOf(
  cycles: Cycles,
  noted: Map<number, number[]>,
  parts: Pick<DesignLayer, 'drains'>[],
  limits: Limits,
): YearlyWater {
  const water = { ...cycles, layers: cycles.hours.map((hour) => noted.get(hour) ?? []) };
  const isSteady = (part: number): boolean =>
    parts[part].drains || Math.abs(yearlyGain(waterOfLayer(water, part))) <= limits.yearlyGain;
  return { ...water, repeats: cycles.hours.length > 1 && [...parts.keys()].every(isSteady) };
}

/** The cycles of a run that may end at any of `ends` [h], and the longest that its judges may have to replay. */
export function plannedCycles(model: Model, ends: number[]): { planned: Cycles[]; longestCycle: number } {
  const hours = ends.map((end) => Math.floor(end + SAME_TIME));
  const planned = hours.map((end) => cyclesOf(model, end));
  const replayed = planned.filter((_, index) => hours[index] < HORIZON_YEARS * HOURS_PER_YEAR);
  return { planned, longestCycle: Math.max(0, ...replayed.map(typicalHours)) };
}

/** Of the layers or regions whose water is given, after so many `hours`. */
export function worstDrying(
  parts: { material: DesignLayer; place: Place }[],
  water: YearlyWater,
  hours: number,
  limits: Limits,
): Located<FindingOf['drying']> | undefined {
  const { layers, repeats } = water;
  const worst = worstFinding(
    parts.flatMap(({ material: { curves, thickness, drains, category }, place }, part) => {
      if (drains) return [];
      const damp = curves.waterContent(DAMP_RH) * thickness;
      return { ...judgeDrying(waterOfLayer(water, part), damp, limits, shedsWater(category)), place };
    }),
  );
  if (!worst || layers.length < 2) return worst && { ...worst, place: undefined };
  const dried = sum(layers[layers.length - 1]) < (1 - worst.limit) * sum(layers[0]);
  return { ...worst, atHours: hours, repeats, dried };
}

/** The hours at the end of a run that stand for the years to come: the last cycle, or all real years but the first. */
export function typicalHours({ cycleHours, sameWeather, hours }: Cycles): number {
  return sameWeather ? cycleHours : cycleHours * Math.max(1, hours.length - 2);
}
