// The air of a room that follows an indoor model or a logger: the inside, or a second room outside.
import { indoorSettingsOf } from '../climate/indoor-models.ts';
import { ashrae160Air, en15026Air, iso13788Air, sineAir, type IndoorAir, type OutdoorAir } from '../climate/indoor.ts';
import { airOf } from '../climate/outdoor.ts';
import { timelineOf } from '../climate/timeline.ts';
import { runWarnings } from '../climate/weather-warnings.ts';
import { InputError, message } from '../core/input-error.ts';
import { calendarOf, type RunInput } from './input.ts';
import type { Side } from './model.ts';
import { weatherNamed, weatherOf } from './weather-of.ts';

function measuredAir(input: RunInput, side: Side): IndoorAir {
  const [{ file }, key] = [input.case[side], [side, 'file']];
  if (file === undefined)
    throw new InputError(message`${[side, 'model']} "measured" needs ${key}, the table of readings.`);
  const readings = weatherNamed(input, file, key);
  const timeline = timelineOf(readings, calendarOf(input), input.case.durationHours, key);
  const warnings = [...runWarnings('Indoor air', readings, readings.warnings), ...timeline.warnings];
  return { ...airOf(readings, timeline), warnings };
}

/** Nothing for a side without a model. `outdoors` is asked only by a model that follows it. */
export function roomAir(input: RunInput, side: Side, outdoors: () => OutdoorAir): IndoorAir | undefined {
  const { model, settings: changes, file } = input.case[side];
  const key = [side, 'model'];
  if (file !== undefined && model !== 'measured')
    throw new InputError(message`${[side, 'file']} needs ${key} "measured".`);
  if (model === undefined) {
    if (changes) throw new InputError(message`${[side, 'settings']} needs an ${key} whose figures it changes.`);
    return undefined;
  }
  const settings = indoorSettingsOf(model, changes, weatherOf(input), side);
  if (model === 'measured') return measuredAir(input, side);
  if (model === 'sine') return sineAir(calendarOf(input), settings);
  if (model.startsWith('en15026')) return en15026Air(outdoors(), settings);
  return (model.startsWith('iso13788') ? iso13788Air : ashrae160Air)(outdoors(), settings);
}
