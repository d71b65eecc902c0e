import type { Assessor } from '../assess/assess.ts';
import { loadCycle } from '../assess/drying.ts';
import { SIMULATED } from '../assess/wall-findings.ts';
import type { RunInput } from '../case/input.ts';
import type { Model } from '../case/model.ts';
import { weatherOf } from '../case/weather-of.ts';
import type { Face } from '../climate/face.ts';
import type { OutsideSpec } from '../climate/surface-schema.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { message, type KeyPath, type Message } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { HORIZON_YEARS } from '../criteria/outlook.ts';

/**
 * What a run waits for. `verdicts`: none is "too early to tell". `answer`: the same, but a failure ends it too.
 * `steady`: besides, no layer dries any more.
 */
export type SettlingGoal = 'answer' | 'verdicts' | 'steady';

/** One face's keys, where they stand in the file, and what they were resolved to. */
export interface StatedFace {
  path: KeyPath;
  spec: OutsideSpec;
  face: Face;
}

/** Why these faces cannot settle, if so: a table that ends holds its last value, and years of that would pass for settling. */
export function whyLoadsEnd(faces: StatedFace[], attachments: RunInput['attachments']): Message | undefined {
  for (const { path, spec } of faces) {
    for (const key of ['weather', 'file'] as const) {
      const weather = attachments.get(spec[key] ?? '');
      if (weather?.kind === 'weather' && weather.temperature.length < HOURS_PER_YEAR)
        return message`${[...path, key]} holds less than a year, so moisture cannot settle. Use a full year.`;
    }
  }
  for (const { path, spec, face } of faces) {
    const { temperature, humidity, rain, absorbedRadiation } = face;
    const signals = { temperature, [humidity.as]: humidity.signal, rain, absorbedRadiation };
    for (const [name, signal] of Object.entries(signals)) {
      // What the weather or an indoor model gives is made anew for a longer run.
      if (!(name in spec) || signal.kind === 'function' || signal.repeatHours !== undefined) continue;
      if (signal.values.every((value) => value === signal.values[0])) continue;
      return message`${[...path, name]} does not repeat, so moisture cannot settle. Give it repeatHours, or use a full year of weather.`;
    }
  }
  return undefined;
}

export function whyNeverSettles(input: RunInput, model: Model): Message | undefined {
  const sides = ['outside', 'inside'] as const;
  return whyLoadsEnd(
    sides.map((side) => ({ path: [side], spec: input.case[side], face: model[side] })),
    input.attachments,
  );
}

/** The first year starts from a guess, and every year of the weather must have been met. */
function shortestHours(input: RunInput): number {
  const weatherYears = Math.ceil((weatherOf(input)?.temperature.length ?? 0) / HOURS_PER_YEAR);
  return Math.max(Math.ceil(input.case.durationHours), HOURS_PER_YEAR * Math.max(2, weatherYears));
}

/** The hours after which a wall's run would pass the limits on its size. */
function sizeLimit({ layers, output }: Model): number {
  const byFrames = (LIMITS.layerFrames / layers.length) * Math.min(1, output.intervalHours);
  const byRows = (LIMITS.outputRows / output.positions.length) * output.intervalHours;
  return Math.min(byFrames - 1, byRows - output.intervalHours);
}

/** The hours at which a run that waits to settle may end: one for each cycle of its loads, up to the horizon. */
export function possibleEnds(input: RunInput, model: Model, sizeHours = sizeLimit(model)): number[] {
  const hours = [shortestHours(input)];
  const [cycleHours, longest] = [loadCycle(model), Math.min(HORIZON_YEARS * HOURS_PER_YEAR, sizeHours)];
  while (hours[hours.length - 1] + cycleHours <= longest) hours.push(hours[hours.length - 1] + cycleHours);
  return hours;
}

/** Asks for no more verdicts than it takes to tell. */
export function hasReached(goal: SettlingGoal, assessor: Pick<Assessor, 'verdict' | 'yearlyWater'>): boolean {
  if (goal === 'steady' && !assessor.yearlyWater().repeats) return false;
  if (SIMULATED.every((id) => !assessor.verdict(id).needsLongerRun)) return true;
  return (
    goal === 'answer' &&
    SIMULATED.map((id) => assessor.verdict(id)).some(({ status, advisory }) => status === 'fail' && !advisory)
  );
}
