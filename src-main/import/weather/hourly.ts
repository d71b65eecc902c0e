import { estimateSkyRadiation } from '../../../solver/climate/long-wave.ts';
import { RADIANS_PER_DEGREE, sunPath } from '../../../solver/climate/sun-position.ts';
import type { Place, WeatherColumns } from '../../../solver/climate/weather.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { counted } from '../../../solver/core/prose.ts';
import { clamp, sum } from '../../../solver/core/statistics.ts';
import { saturationPressureOverWater } from '../../../solver/physics/humid-air.ts';
import { QUANTITIES, type WeatherQuantity } from './quantities.ts';
import { countMissing, fillGaps } from './resample.ts';

/** A quantity on the whole hours, NaN in its gaps. `transform` is applied to the rows before they are interpolated. */
export type HourlyOf = (quantity: WeatherQuantity, transform?: (value: number) => number) => Float64Array | undefined;

export interface Notes {
  repairs: string[];
  warnings: string[];
}

/** Gaps beyond either of these may change a verdict. */
const DOUBTFUL = { share: 0.05, longestHours: 72 };

/** m/s. Stations give no direction for so light a wind, and it drives little rain. */
const CALM = 2.1;

/** Fills the gaps of columns, and tells which. A column that is mostly gaps is given up. */
class GapFiller {
  private readonly filled = new Map<string, { doubtful: boolean; labels: string[] }>();
  private readonly notes: Notes;

  constructor(notes: Notes) {
    this.notes = notes;
  }

  /** Gaps in the hours that are `harmless` are filled without a word. */
  complete(
    quantity: WeatherQuantity,
    values: Float64Array | undefined,
    harmless?: (hour: number) => boolean,
  ): Float64Array | undefined {
    if (!values) return undefined;
    const { label, slack } = QUANTITIES[quantity];
    const missing = countMissing(values);
    const followsSun = slack !== undefined && quantity !== 'rh';
    // Many stations leave the sun's cells empty at night.
    if (missing > (followsSun ? 0.7 : 0.5) * values.length) {
      this.notes.repairs.push(`Left out the ${label}, which is missing in ${missing} of ${values.length} hours.`);
      return undefined;
    }
    if (missing === 0) return values;
    const told = harmless ? values.filter((value, hour) => Number.isNaN(value) && !harmless(hour)).length : missing;
    const longest = fillGaps(values, followsSun);
    if (told === 0) return values;
    const doubtful = longest > DOUBTFUL.longestHours || told > DOUBTFUL.share * values.length;
    const gaps = `${counted(missing, 'missing hour')} (longest gap ${longest} h)`;
    this.filled.set(gaps, { doubtful, labels: [...(this.filled.get(gaps)?.labels ?? []), label] });
    return values;
  }

  report(): void {
    for (const [gaps, { doubtful, labels }] of this.filled) {
      const what = labels.join(', ');
      this.notes.repairs.push(`Filled ${gaps} of ${what} from the hours and days around them.`);
      if (doubtful) this.notes.warnings.push(`Much of its ${what} is filled in rather than measured.`);
    }
  }
}

/** Takes the values that `column` lacks from `estimate`, where that has them. */
function patched(
  column: Float64Array | undefined,
  estimate: Float64Array | undefined,
  tell: (hours: string) => void,
): Float64Array | undefined {
  if (!column || !estimate) return column ?? estimate;
  const whole = column.map((value, hour) => (Number.isNaN(value) ? estimate[hour] : value));
  const mended = countMissing(column) - countMissing(whole);
  if (mended > 0) tell(counted(mended, 'hour'));
  return whole;
}

function humidityOf(hourlyOf: HourlyOf, temperature: Float64Array, { repairs }: Notes): Float64Array | undefined {
  const rh = hourlyOf('rh');
  if (rh && countMissing(rh) === 0) return rh;
  const pressure = hourlyOf('vapourPressure') ?? hourlyOf('dewPoint', saturationPressureOverWater);
  const derived = pressure?.map((pascals, hour) =>
    Math.min(1, pascals / saturationPressureOverWater(temperature[hour])),
  );
  return patched(rh, derived, (hours) => repairs.push(`Calculated ${hours} of relative humidity from the dew point.`));
}

/** Directions are interpolated as vectors: halfway from 350° to 10° is north, not south. */
function directionOf(hourlyOf: HourlyOf, filler: GapFiller, speed?: Float64Array): Float64Array | undefined {
  const along = (part: (radians: number) => number): Float64Array | undefined =>
    hourlyOf('windDirection', (degrees) => part(degrees * RADIANS_PER_DEGREE));
  const isCalm = speed && ((hour: number): boolean => speed[hour] <= CALM);
  const [east, north] = [filler.complete('windDirection', along(Math.sin), isCalm), along(Math.cos)];
  if (!east || !north) return undefined;
  fillGaps(north, false);
  const degrees = east.map((part, hour) => Math.atan2(part, north[hour]) / RADIANS_PER_DEGREE);
  return degrees.map((value) => (Math.round(1e6 * (value + 360)) % 360e6) / 1e6);
}

/** Gives each day's sum the course of the sun. `startHour` is that of the first value. */
function overDaylight(values: Float64Array, heights: Float64Array, startHour: number): Float64Array {
  const shaped = heights.map((height) => Math.max(0, height));
  for (let first = -(startHour % 24); first < values.length; first += 24) {
    const [given, day] = [values, shaped].map((all) => all.subarray(Math.max(0, first), first + 24));
    const scale = sum(given) / sum(day);
    day.set(Number.isFinite(scale) ? day.map((height) => scale * height) : given);
  }
  return shaped;
}

function sunOf(hourlyOf: HourlyOf, filler: GapFiller, heights?: Float64Array): Partial<WeatherColumns> {
  const column = (quantity: WeatherQuantity): Float64Array | undefined => {
    const values = hourlyOf(quantity);
    // Nothing is missing while the sun is down.
    const byDay = heights && values?.map((value, hour) => (Number.isNaN(value) && heights[hour] < -0.1 ? 0 : value));
    return filler.complete(quantity, byDay ?? values);
  };
  const lit = (values?: Float64Array): Float64Array | undefined =>
    values?.some((value) => value > 0) ? values : undefined;
  const [diffuse, direct] = [lit(column('diffuseRadiation')), lit(column('directRadiation'))];
  const beam =
    column('directHorizontal') ?? (heights && direct?.map((value, hour) => value * Math.max(0, heights[hour])));
  const global = lit(column('globalRadiation')) ?? (beam && diffuse?.map((value, hour) => value + beam[hour]));
  if (!global) return {};
  const most = QUANTITIES.globalRadiation.range[1];
  return {
    globalRadiation: global.map((value) => Math.min(most, value)),
    diffuseRadiation: diffuse,
    directRadiation: direct,
  };
}

/** Complete hourly columns. Missing rain counts as none; `missingRainHours` says how often. */
export function hourlyColumns(
  hourlyOf: HourlyOf,
  where: { name: string; place?: Place; startHour: number; dailySun?: boolean },
  notes: Notes,
): { columns: WeatherColumns; missingRainHours: number } {
  const filler = new GapFiller(notes);
  const temperature = filler.complete('temperature', hourlyOf('temperature'));
  const rh = temperature && filler.complete('rh', humidityOf(hourlyOf, temperature, notes));
  if (!temperature || !rh) {
    const lacking = temperature ? 'humidity' : 'temperature';
    throw new InputError(`${where.name} has no usable ${lacking} for half of its hours or more, so it cannot be run.`);
  }
  const heights = where.place && sunPath(where.place, where.startHour + 0.5, temperature.length).up;
  const measuredSky = hourlyOf('skyRadiation');
  const [leastSky, mostSky] = QUANTITIES.skyRadiation.range;
  const cover = measuredSky && countMissing(measuredSky) === 0 ? undefined : hourlyOf('cloudCover');
  const estimate = cover?.map((cloud, hour) =>
    clamp(estimateSkyRadiation(temperature[hour], rh[hour], cloud), leastSky, mostSky),
  );
  if (estimate && !measuredSky) notes.repairs.push('Estimated the long-wave sky radiation from the cloud cover.');
  const sky = patched(measuredSky, estimate, (hours) =>
    notes.repairs.push(`Estimated ${hours} of long-wave sky radiation from the cloud cover.`),
  );
  const rain = hourlyOf('rain');
  const windSpeed = filler.complete('windSpeed', hourlyOf('windSpeed'));
  const windDirection = directionOf(hourlyOf, filler, windSpeed);
  let sun = sunOf(hourlyOf, filler, heights);
  if (where.dailySun && heights && sun.globalRadiation) {
    const shaped = overDaylight(sun.globalRadiation, heights, where.startHour);
    sun = { globalRadiation: shaped.map((value) => Math.min(value, QUANTITIES.globalRadiation.range[1])) };
    notes.repairs.push('Spread each day’s radiation over its hours of daylight.');
  }
  const all: WeatherColumns = {
    temperature,
    rh,
    windSpeed,
    windDirection,
    rain: rain?.map((depth) => Math.min(QUANTITIES.rain.range[1], depth || 0)),
    ...sun,
    skyRadiation: filler.complete('skyRadiation', sky),
  };
  filler.report();
  const present = Object.fromEntries(Object.entries(all).filter(([, values]) => values));
  return { columns: { ...present, temperature, rh }, missingRainHours: rain ? countMissing(rain) : 0 };
}
