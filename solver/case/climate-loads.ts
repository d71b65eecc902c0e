import { isBuiltin } from '../climate/builtin-name.ts';
import { builtinWeather } from '../climate/builtin.ts';
import { hourlyAir, type Face } from '../climate/face.ts';
import { indoorSettingsOf } from '../climate/indoor-models.ts';
import { ashrae160Air, en15026Air, iso13788Air, sineAir, type IndoorAir, type OutdoorAir } from '../climate/indoor.ts';
import { airOf, outdoorLoads } from '../climate/outdoor.ts';
import { perWeather } from '../climate/per-weather.ts';
import { timelineOf, wholeHours, type Grid } from '../climate/timeline.ts';
import { runWarnings, weatherWarnings } from '../climate/weather-warnings.ts';
import type { Weather } from '../climate/weather.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { InputError, message, type KeyPath } from '../core/input-error.ts';
import { Recent } from '../core/recent.ts';
import { constantSignal, type Signal } from '../core/signal.ts';
import { sum } from '../core/statistics.ts';
import { quote } from '../core/wording.ts';
import { calendarOf, type RunInput } from './input.ts';

/** The loads that follow from `outside.weather` and `inside.model`. A case's own signals take their place. Shared, so never changed. */
export interface ClimateLoads {
  outside: Partial<Face>;
  inside: Partial<Face>;
  warnings: string[];
}

const WEATHER = ['outside', 'weather'];
const MODEL = ['inside', 'model'];
const READINGS = ['inside', 'file'];

/** Variants, trials and live edits mostly change the layers alone, and so share their loads. */
const recentLoads = perWeather(() => new Recent<ClimateLoads>(1));

function weatherNamed({ attachments }: RunInput, name: string, key: KeyPath): Weather {
  const weather = attachments.get(name) ?? (isBuiltin(name) ? builtinAt(name, key) : undefined);
  if (weather?.kind === 'weather') return weather;
  throw new InputError(message`${key} is "${name}", but no weather file of that name came with the case.`);
}

function builtinAt(name: string, path: KeyPath): Weather {
  try {
    return builtinWeather(name);
  } catch (error) {
    throw error instanceof InputError ? new InputError([{ words: error.message, path }]) : error;
  }
}

/** The weather that a case's outside stands in, if any. */
export function weatherOf(input: RunInput): Weather | undefined {
  const name = input.case.outside.weather;
  return name === undefined ? undefined : weatherNamed(input, name, WEATHER);
}

/** One row for constant air, and otherwise every hour of the run. */
function gridFor(signals: Signal[], durationHours: number): Grid {
  const constant = signals.every((signal) => signal.kind !== 'function' && signal.hours.length === 1);
  return { hours: wholeHours(constant ? 1 : Math.ceil(durationHours) + 1) };
}

function outdoorAir({ case: wall }: RunInput, outside: Partial<Face>, weatherGrid?: Grid): OutdoorAir {
  const { humidity } = outside;
  const air = outside.temperature ?? (wall.isothermal === undefined ? undefined : constantSignal(wall.isothermal));
  if (!air || !humidity) {
    throw new InputError(
      message`${MODEL} ${quote(wall.inside.model)} follows the outdoor air, so outside needs weather, or a temperature and a humidity.`,
    );
  }
  const onGrid = (signal: Signal): Float64Array | undefined =>
    signal.kind !== 'function' && signal.hours === weatherGrid?.hours ? signal.values : undefined;
  const [celsius, pressure] = [onGrid(air), onGrid(humidity.signal)];
  if (weatherGrid && celsius && pressure) return { grid: weatherGrid, temperature: celsius, vapourPressure: pressure };
  const grid = gridFor([air, humidity.signal], wall.durationHours);
  const hourly = hourlyAir({ temperature: air, humidity }, 0, grid.hours.length - 1);
  return { grid, temperature: hourly.celsius, vapourPressure: hourly.pressure };
}

function measuredAir(input: RunInput): IndoorAir {
  const { file } = input.case.inside;
  if (file === undefined) throw new InputError(message`${MODEL} "measured" needs ${READINGS}, the table of readings.`);
  const readings = weatherNamed(input, file, READINGS);
  const timeline = timelineOf(readings, calendarOf(input), input.case.durationHours, READINGS);
  const warnings = [...runWarnings('Indoor air', readings, readings.warnings), ...timeline.warnings];
  return { ...airOf(readings, timeline), warnings };
}

function indoorAir(input: RunInput, outdoors: () => OutdoorAir): IndoorAir | undefined {
  const { model, settings: changes, file } = input.case.inside;
  if (file !== undefined && model !== 'measured') throw new InputError(message`${READINGS} needs ${MODEL} "measured".`);
  if (model === undefined) {
    if (changes) throw new InputError(message`${['inside', 'settings']} needs an ${MODEL} whose figures it changes.`);
    return undefined;
  }
  const settings = indoorSettingsOf(model, changes, weatherOf(input));
  if (model === 'measured') return measuredAir(input);
  if (model === 'sine') return sineAir(calendarOf(input), settings);
  if (model.startsWith('en15026')) return en15026Air(outdoors(), settings);
  return (model.startsWith('iso13788') ? iso13788Air : ashrae160Air)(outdoors(), settings);
}

/** `given` holds the outside signals that the case states itself, which an indoor model may have to follow. */
export function climateLoads(input: RunInput, given: Partial<Face>): ClimateLoads {
  const { outside, inside, isothermal, durationHours } = input.case;
  const weather = weatherOf(input);
  // The key below does not tell one table of readings from another of the same name.
  if (!weather || given.temperature || given.humidity || inside.file !== undefined) return makeLoads(input, given);
  const isWholeYears = weather.temperature.length % HOURS_PER_YEAR === 0;
  // A program may scale its weather's rain in place between two runs.
  const rain = sum(weather.rain ?? []);
  const key = JSON.stringify([outside, inside, isothermal, calendarOf(input), isWholeYears || durationHours, rain]);
  const known = recentLoads(weather);
  return known.get(key) ?? known.set(key, makeLoads(input, given));
}

function makeLoads(input: RunInput, given: Partial<Face>): ClimateLoads {
  const { outside, durationHours } = input.case;
  const calendar = calendarOf(input);
  const weather = weatherOf(input);
  const loads: ClimateLoads = { outside: {}, inside: {}, warnings: [] };
  let grid: Grid | undefined;
  if (weather) {
    const timeline = timelineOf(weather, calendar, durationHours, WEATHER);
    grid = timeline.grid;
    loads.outside = outdoorLoads(weather, timeline, outside);
    loads.warnings = [...runWarnings('Weather', weather, weatherWarnings(weather, outside)), ...timeline.warnings];
    if (outside.windTransfer && (given.heatTransfer || given.vapourTransfer)) {
      loads.warnings.push('Your outside transfer coefficients override the wind-based ones.');
    }
  } else if (outside.windTransfer)
    throw new InputError(message`${['outside', 'windTransfer']} needs ${WEATHER} for its wind.`);

  const temperature = given.temperature ?? loads.outside.temperature;
  const humidity = given.humidity ?? loads.outside.humidity;
  const room = indoorAir(input, () => outdoorAir(input, { temperature, humidity }, grid));
  if (!room) return loads;
  const inside = { temperature: room.temperature, humidity: room.humidity };
  return { ...loads, inside, warnings: [...loads.warnings, ...room.warnings] };
}
