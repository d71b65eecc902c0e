import type { Assessor } from '../assess/assess.ts';
import { loadCycle } from '../assess/drying.ts';
import { SIMULATED } from '../assess/wall-findings.ts';
import type { RunInput } from '../case/input.ts';
import type { Model } from '../case/model.ts';
import { weatherOf } from '../case/weather-of.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { message, type Message } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { HORIZON_YEARS } from '../criteria/outlook.ts';

/**
 * What a run waits for. `verdicts`: none is "too early to tell". `answer`: the same, but a failure ends it too.
 * `steady`: besides, no layer dries any more.
 */
export type SettlingGoal = 'answer' | 'verdicts' | 'steady';

/** Why a wall cannot settle, if so: a table that ends holds its last value, and years of that would pass for settling. */
export function whyNeverSettles(input: RunInput, model: Model): Message | undefined {
  const { outside, inside } = input.case;
  const files = { 'outside.weather': outside.weather, 'outside.file': outside.file, 'inside.file': inside.file };
  for (const [key, name] of Object.entries(files)) {
    const weather = input.attachments.get(name ?? '');
    if (weather?.kind === 'weather' && weather.temperature.length < HOURS_PER_YEAR)
      return message`${key.split('.')} holds less than a year, so moisture cannot settle. Use a full year.`;
  }
  for (const side of ['outside', 'inside'] as const) {
    const { temperature, humidity, rain, absorbedRadiation } = model[side];
    const signals = { temperature, [humidity.as]: humidity.signal, rain, absorbedRadiation };
    for (const [name, signal] of Object.entries(signals)) {
      // What the weather or an indoor model gives is made anew for a longer run.
      if (!(name in input.case[side]) || signal.kind === 'function' || signal.repeatHours !== undefined) continue;
      if (signal.values.every((value) => value === signal.values[0])) continue;
      return message`${[side, name]} does not repeat, so moisture cannot settle. Give it repeatHours, or use a full year of weather.`;
    }
  }
  return undefined;
}

/** The first year starts from a guess, and every year of the weather must have been met. */
function shortestHours(input: RunInput): number {
  const weatherYears = Math.ceil((weatherOf(input)?.temperature.length ?? 0) / HOURS_PER_YEAR);
  return Math.max(Math.ceil(input.case.durationHours), HOURS_PER_YEAR * Math.max(2, weatherYears));
}

/** The horizon, unless the run would pass the limits on its size before. */
function longestHours({ layers, output }: Model): number {
  const byFrames = (LIMITS.layerFrames / layers.length) * Math.min(1, output.intervalHours);
  const byRows = (LIMITS.outputRows / output.positions.length) * output.intervalHours;
  return Math.min(HORIZON_YEARS * HOURS_PER_YEAR, byFrames - 1, byRows - output.intervalHours);
}

/** The hours at which a run that waits to settle may end: one for each cycle of its loads. */
export function possibleEnds(input: RunInput, model: Model): number[] {
  const hours = [shortestHours(input)];
  const cycleHours = loadCycle(model);
  while (hours[hours.length - 1] + cycleHours <= longestHours(model)) hours.push(hours[hours.length - 1] + cycleHours);
  return hours;
}

/** Asks for no more verdicts than it takes to tell. */
export function hasReached(goal: SettlingGoal, assessor: Assessor): boolean {
  if (goal === 'steady' && !assessor.yearlyWater().repeats) return false;
  if (SIMULATED.every((id) => !assessor.verdict(id).needsLongerRun)) return true;
  return (
    goal === 'answer' &&
    SIMULATED.map((id) => assessor.verdict(id)).some(({ status, advisory }) => status === 'fail' && !advisory)
  );
}
