import { sunPath, type SunPath } from '../../../solver/climate/sun-position.ts';
import type { Place, WeatherColumns } from '../../../solver/climate/weather.ts';
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { counted } from '../../../solver/core/prose.ts';
import { clamp, mean, sum } from '../../../solver/core/statistics.ts';

/** mm. Few inhabited places get more in a year or less, and few stations have ever seen more in an hour. */
const CREDIBLE_RAIN = { mostInYear: 4000, leastInYear: 20, leastIfHumid: 100, mostInHour: 150 };
/** The mean relative humidity of a climate that is seldom a desert. */
const HUMID = 0.7;
/** A week without rain is no sign of a fault. */
const DRY_SPELL_HOURS = 168;
const NOT_DRY = 'Results will be too dry if the surface absorbs water.';
/** W/m². Counting all daylight above this alike makes the ends of the day decide, not its clouds. */
const DAYLIGHT = 60;
/** Hours: a smaller offset of the sun is within the reach of cloudy mornings and of hills on the horizon. */
const LEAST_DELAY = 1 / 3;
/** Hours: neither the way of stamping nor daylight saving moves the sun further. */
const MOST_DELAY = 2.5;
const SUN_MISMATCH = 0.1;
/** The share of the sun above the atmosphere that reaches the ground: at most on clear days, at least over a month. */
const CLEARNESS = { most: 0.9, least: 0.1, leastOverHours: 720 };
/** W/m². Any day outside the polar night has more at noon. */
const DIMMEST_NOON = 10;

/** American gauges count 0.254 mm at a time. Tenths of that, taken for millimetres, give only 3, 5, 8, 10, 13 and so on. */
function isTenfold(rain: Float64Array): boolean {
  const depths = new Set(rain);
  const isStep = (depth: number): boolean => Math.round(2.54 * Math.round(depth / 2.54)) === depth;
  return [3, 5, 8].every((depth) => depths.has(depth)) && [...depths].every(isStep);
}

/** Doubts about rain that is there, but patchy, all zero or beyond belief. */
export function rainDoubts({ rain, rh, windSpeed }: WeatherColumns, missingHours: number): string[] {
  if (!rain) return [];
  const total = sum(rain);
  const peak = rain.reduce((most, depth) => Math.max(most, depth), 0);
  const years = rain.length / HOURS_PER_YEAR;
  const amount =
    years < 1
      ? `${Math.round(total)} mm in ${counted(Math.ceil(365 * years), 'day')}`
      : `${Math.round(total / years)} mm a year`;
  const doubts: string[] = [];
  if (missingHours > 0.01 * rain.length) {
    doubts.push(
      `Its rain is missing in ${missingHours} of ${rain.length} hours, which leaves only ${amount}. ${NOT_DRY}`,
    );
  } else if (total === 0 && rain.length > DRY_SPELL_HOURS) {
    doubts.push(`Its rain is zero throughout, which usually means that none was recorded. ${NOT_DRY}`);
  } else if (
    years > 0.9 &&
    total < (mean(rh) > HUMID ? CREDIBLE_RAIN.leastIfHumid : CREDIBLE_RAIN.leastInYear) * years
  ) {
    doubts.push(`Its rainfall is only ${amount}, which is plausible only in a desert. Check the unit.`);
  }
  // A wet season may bring much of a year's rain, so a part year is allowed more than its share.
  if (total > CREDIBLE_RAIN.mostInYear * Math.max(years, Math.sqrt(years)) || peak > CREDIBLE_RAIN.mostInHour) {
    doubts.push(
      `Its rainfall is ${amount}, with up to ${Math.round(peak)} mm in an hour, which is implausibly high. It is used unchanged, so results may be too wet.`,
    );
  }
  if (doubts.length === 0 && isTenfold(rain)) {
    doubts.push(
      `Its rainfall is ${amount}, in steps ten times those of an American gauge. It may be ten times too high, as in some TMY3 files. Check the unit.`,
    );
  }
  if (windSpeed?.every((speed) => speed === 0))
    doubts.push('Its wind is zero throughout, so it drives no rain on to a wall.');
  return doubts;
}

/** Doubts about global radiation that the sun cannot give at this place. */
function levelDoubts(global: Float64Array, { up, extraterrestrial }: SunPath): string[] {
  const above = sum(up.map((height, row) => extraterrestrial[row] * Math.max(0, height)));
  const share = sum(global) / above;
  const isDark = share < CLEARNESS.least && global.length >= CLEARNESS.leastOverHours;
  if (above < DAYLIGHT * global.length || global.length < 24 || !(isDark || share > CLEARNESS.most)) return [];
  return [
    `Its global radiation is ${Math.round(100 * share)} % of the sun above the atmosphere at its place, where 30 to 70 % is usual. Check the unit and the latitude.`,
  ];
}

/** Doubts about radiation that does not fit its place, or whose parts do not add up. */
export function sunDoubts(
  columns: WeatherColumns,
  place: Place | undefined,
  startHour: number,
  delay: number,
): string[] {
  const global = columns.globalRadiation;
  if (!global) return [];
  if (global.length >= 24 && global.every((value) => value < DIMMEST_NOON))
    return [`Its global radiation never reaches ${DIMMEST_NOON} W/m². Check the unit.`];
  if (!place) return [];
  const path = sunPath(place, startHour + 0.5 + delay, global.length);
  const offNoon = `Its daylight is ${Math.round(Math.abs(delay))} hours off that of its place. Check the time zone, and the longitude’s sign (west is negative).`;
  return [
    ...(Math.abs(delay) > MOST_DELAY ? [offNoon] : []),
    ...levelDoubts(global, path),
    ...partsDoubts(columns, path),
  ];
}

function partsDoubts(
  { globalRadiation, diffuseRadiation, directRadiation }: WeatherColumns,
  { up }: SunPath,
): string[] {
  if (!globalRadiation || !diffuseRadiation || !directRadiation) return [];
  const beam = sum(directRadiation.map((direct, row) => direct * Math.max(0, up[row])));
  const share = (beam + sum(diffuseRadiation)) / sum(globalRadiation);
  if (Math.abs(share - 1) < SUN_MISMATCH) return [];
  return [
    `Its direct and diffuse radiation add up to ${Math.round(100 * share)} % of its global radiation. They are used unchanged, so a surface may get too ${share < 1 ? 'little' : 'much'} sun.`,
  ];
}

/**
 * Hours by which the sun stood later than the middle of each row, judged by when the radiation shows daylight. Files
 * differ in whether a stamp begins or ends its hour, and some are stamped in another time zone than they state.
 */
export function sunDelayOf(global: Float64Array, place: Place, startHour: number): number {
  const { up } = sunPath(place, startHour + 0.5, global.length);
  const middleOfDay = (light: (row: number) => number): number => {
    let [sine, cosine] = [0, 0];
    for (let row = 0; row < global.length; row++) {
      const weight = clamp(light(row), 0, DAYLIGHT);
      sine += weight * Math.sin((Math.PI * row) / 12);
      cosine += weight * Math.cos((Math.PI * row) / 12);
    }
    return Math.hypot(sine, cosine) > 0 ? (12 / Math.PI) * Math.atan2(sine, cosine) : NaN;
  };
  // About 400 W/m² per unit of the sun's height is an average sky near the horizon.
  const delay = ((middleOfDay((row) => 400 * up[row]) - middleOfDay((row) => global[row]) + 36) % 24) - 12;
  return Math.abs(delay) >= LEAST_DELAY ? Math.round(12 * delay) / 12 : 0;
}
