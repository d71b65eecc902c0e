import { groundAir, unheatedAir, type Surroundings } from '../climate/beyond.ts';
import { hourlyAir, type Face } from '../climate/face.ts';
import type { OutdoorAir } from '../climate/indoor.ts';
import { airOf, outdoorLoads } from '../climate/outdoor.ts';
import { perWeather } from '../climate/per-weather.ts';
import { isOutdoors, spaceOf } from '../climate/space.ts';
import { timelineOf, wholeHours, type Grid, type Timeline } from '../climate/timeline.ts';
import { runWarnings, weatherWarnings } from '../climate/weather-warnings.ts';
import type { Weather } from '../climate/weather.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { InputError, message } from '../core/input-error.ts';
import { Recent } from '../core/recent.ts';
import { constantSignal, type Signal } from '../core/signal.ts';
import { sum } from '../core/statistics.ts';
import { quote } from '../core/wording.ts';
import { calendarOf, type RunInput } from './input.ts';
import type { Side } from './model.ts';
import { roomAir } from './room-loads.ts';
import { designWall } from './steady/design-wall.ts';
import { groundResponse } from './steady/ground.ts';
import { ownUValue, uValueOf } from './steady/u-value.ts';
import { WEATHER_KEY, weatherOf } from './weather-of.ts';

type Loads = Record<Side, Partial<Face>>;

/** The loads that follow from weather and indoor models. A case's own signals take their place. Shared, so never changed. */
export interface ClimateLoads extends Loads {
  warnings: string[];
}

/** Variants, trials and live edits mostly change the layers alone, and so share their loads. */
const recentLoads = perWeather(() => new Recent<ClimateLoads>(1));

function everyHour(durationHours: number): Grid {
  return { hours: wholeHours(Math.ceil(durationHours) + 1) };
}

const isConstant = (signal: Signal): boolean => signal.kind !== 'function' && signal.hours.length === 1;

/** The air that the model of one `side` follows. */
function outdoorAir({ case: wall }: RunInput, side: Side, outdoors: Partial<Face>, weatherGrid?: Grid): OutdoorAir {
  const { humidity } = outdoors;
  const air = outdoors.temperature ?? (wall.isothermal === undefined ? undefined : constantSignal(wall.isothermal));
  if (!air || !humidity) {
    const needs = isOutdoors(wall.outside) ? 'weather, or a temperature and a humidity' : 'the weather of the site';
    throw new InputError(
      message`${[side, 'model']} ${quote(wall[side].model)} follows the outdoor air, so outside needs ${needs}.`,
    );
  }
  const onGrid = (signal: Signal): Float64Array | undefined =>
    signal.kind !== 'function' && signal.hours === weatherGrid?.hours ? signal.values : undefined;
  const [celsius, pressure] = [onGrid(air), onGrid(humidity.signal)];
  if (weatherGrid && celsius && pressure) return { grid: weatherGrid, temperature: celsius, vapourPressure: pressure };
  const grid = isConstant(air) && isConstant(humidity.signal) ? everyHour(0) : everyHour(wall.durationHours);
  const hourly = hourlyAir({ temperature: air, humidity }, 0, grid.hours.length - 1);
  return { grid, temperature: hourly.celsius, vapourPressure: hourly.pressure };
}

/** `given` holds the signals that the case states itself, which other loads may have to follow. */
export function climateLoads(input: RunInput, given: Loads): ClimateLoads {
  const { outside, inside, isothermal, durationHours } = input.case;
  const weather = weatherOf(input);
  // The key below knows neither the layers, which a ground floor's loads follow, nor two tables of one name apart.
  const { temperature, humidity } = given.outside;
  if (!weather || !isOutdoors(outside) || temperature || humidity || inside.file !== undefined)
    return makeLoads(input, given);
  const isWholeYears = weather.temperature.length % HOURS_PER_YEAR === 0;
  // A program may scale its weather's rain in place between two runs.
  const rain = sum(weather.rain ?? []);
  const key = JSON.stringify([outside, inside, isothermal, calendarOf(input), isWholeYears || durationHours, rain]);
  const known = recentLoads(weather);
  return known.get(key) ?? known.set(key, makeLoads(input, given));
}

function makeLoads(input: RunInput, given: Loads): ClimateLoads {
  const { outside, durationHours } = input.case;
  const [space, calendar, weather] = [spaceOf(outside), calendarOf(input), weatherOf(input)];
  const site = weather && { weather, timeline: timelineOf(weather, calendar, durationHours, WEATHER_KEY) };
  const loads: ClimateLoads = { outside: {}, inside: {}, warnings: [] };
  if (site) {
    const doubts = weatherWarnings(site.weather, outside);
    loads.warnings.push(...runWarnings('Weather', site.weather, doubts), ...site.timeline.warnings);
    if (space === 'outdoors') loads.outside = outdoorLoads(site.weather, site.timeline, outside);
    if (outside.windTransfer && (given.outside.heatTransfer || given.outside.vapourTransfer))
      loads.warnings.push('Your outside transfer coefficients override the wind-based ones.');
  } else if (outside.windTransfer)
    throw new InputError(message`${['outside', 'windTransfer']} needs ${WEATHER_KEY} for its wind.`);

  // In any other space, the face's own signals are not those of the outdoor air.
  const outdoors =
    space === 'outdoors' ? { ...loads.outside, ...given.outside } : site ? airOf(site.weather, site.timeline) : {};
  for (const side of ['inside', 'outside'] as const) {
    const room = roomAir(input, side, () => outdoorAir(input, side, outdoors, site?.timeline.grid));
    if (!room) continue;
    loads[side] = { temperature: room.temperature, humidity: room.humidity };
    loads.warnings.push(...room.warnings);
  }
  if (site && (space === 'unheated' || space === 'ground'))
    loads.outside = airBeyond(input, site, { ...loads.inside, ...given.inside }.temperature, given.outside.temperature);
  return loads;
}

/** Of an unheated space, a floor's void or the ground. `own` is the temperature that the case gives it, if any. */
function airBeyond(
  { case: wall }: RunInput,
  site: { weather: Weather; timeline: Timeline },
  inside?: Signal,
  own?: Signal,
): Partial<Face> {
  const held = wall.isothermal === undefined ? undefined : constantSignal(wall.isothermal);
  const room = held ?? inside;
  if (!room) return {};
  const { grid } = site.timeline;
  const repeatsWithWeather = (signal: Signal): boolean =>
    signal.kind === 'function'
      ? signal === inside && wall.inside.temperature === undefined
      : isConstant(signal) || (grid.repeatHours ?? 0) % (signal.repeatHours ?? Infinity) === 0;
  const inStep = [room, ...(own ? [own] : [])].every(repeatsWithWeather);
  const around: Surroundings = { ...site, room, grid: inStep ? grid : everyHour(wall.durationHours) };
  const design = designWall(wall);
  const { ground } = design;
  if (!ground) return unheatedAir(around, wall.outside.b ?? NaN, held ?? own);

  if (!ground.void && site.weather.temperature.length < HOURS_PER_YEAR)
    throw new InputError(
      message`${WEATHER_KEY} holds less than a year, but the ground’s temperature needs a whole one.`,
    );
  const [ofLayers, ofAll] = [ownUValue(design), uValueOf(design).value];
  if (ground.void) return unheatedAir(around, ofAll / ofLayers, held ?? own);
  return groundAir(around, groundResponse(ground, ofLayers, ofAll));
}
