import { sunPath } from '../../../solver/climate/sun-position.ts';
import type { Place, WeatherColumns } from '../../../solver/climate/weather.ts';
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { counted } from '../../../solver/core/prose.ts';
import { clamp, sum } from '../../../solver/core/statistics.ts';

/** mm. Few inhabited places get more in a year or less, and few stations have ever seen more in an hour. */
const CREDIBLE_RAIN = { mostInYear: 4000, leastInYear: 20, mostInHour: 150 };
const NOT_DRY = 'Results will be too dry if the surface absorbs water.';
/** W/m². Counting all daylight above this alike makes the ends of the day decide, not its clouds. */
const DAYLIGHT = 60;
/** Hours: a smaller offset of the sun is within the reach of cloudy mornings and of hills on the horizon. */
const LEAST_DELAY = 1 / 3;
const SUN_MISMATCH = 0.1;

/** Doubts about rain that is there, but patchy, all zero or beyond belief. */
export function rainDoubts({ rain, windSpeed }: WeatherColumns, missingHours: number): string[] {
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
  } else if (total === 0) {
    doubts.push(`Its rain is zero throughout, which usually means that none was recorded. ${NOT_DRY}`);
  } else if (years > 0.9 && total < CREDIBLE_RAIN.leastInYear * years) {
    doubts.push(`Its rainfall is only ${amount}, which is plausible only in a desert. Check the unit.`);
  }
  // A wet season may bring much of a year's rain, so a part year is allowed more than its share.
  if (total > CREDIBLE_RAIN.mostInYear * Math.max(years, Math.sqrt(years)) || peak > CREDIBLE_RAIN.mostInHour) {
    doubts.push(
      `Its rainfall is ${amount}, with up to ${Math.round(peak)} mm in an hour, which is implausibly high. It is used unchanged, so results may be too wet.`,
    );
  }
  if (windSpeed?.every((speed) => speed === 0))
    doubts.push('Its wind is zero throughout, so it drives no rain on to a wall.');
  return doubts;
}

/** Doubts about direct and diffuse radiation that do not add up to the global radiation beside them. */
export function sunDoubts(columns: WeatherColumns, place: Place, firstMiddle: number): string[] {
  const { globalRadiation, diffuseRadiation, directRadiation } = columns;
  if (!globalRadiation || !diffuseRadiation || !directRadiation) return [];
  const { up } = sunPath(place, firstMiddle, globalRadiation.length);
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
