import { saturationPressureOverWater } from '../../physics/humid-air.ts';
import { mean } from '../columns.ts';
import type { MonthlyClimate } from '../places.ts';
import { deviation, findRoot, inMonth, MONTHS } from './series.ts';

const DAYS = 365;
/** In solar time. */
const [COLDEST_HOUR, WARMEST_HOUR] = [5.5, 14.5];
const FITTING_ROUNDS = 6;

/** °C: a part that moves with the air masses, and the whole with each day's swing. */
export interface Warmth {
  slow: Float64Array;
  temperature: Float64Array;
}

/** From -1/2 at dawn to 1/2 in the afternoon, for each row of a day. */
function dailySwing({ longitude, timeZone }: MonthlyClimate): number[] {
  const rise = WARMEST_HOUR - COLDEST_HOUR;
  return Array.from({ length: 24 }, (_, row) => {
    const sinceDawn = (row + 1 + longitude / 15 - timeZone - COLDEST_HOUR + 48) % 24;
    const phase = sinceDawn < rise ? sinceDawn / rise : 1 + ((sinceDawn - rise) / (24 - rise)) ** 0.8;
    return -0.5 * Math.cos(Math.PI * phase);
  });
}

/** Hourly values on straight lines between those of each noon. */
function betweenNoons(daily: Float64Array): Float64Array {
  const hourly = new Float64Array(24 * DAYS);
  for (let hour = 0; hour < hourly.length; hour++) {
    const day = DAYS + (hour - 11) / 24;
    const before = Math.floor(day);
    hourly[hour] = daily[before % DAYS] + (day - before) * (daily[(before + 1) % DAYS] - daily[before % DAYS]);
  }
  return hourly;
}

function perDay(hourly: Float64Array, figure: (day: Float64Array) => number): Float64Array {
  return new Float64Array(DAYS).map((_, day) => figure(hourly.subarray(24 * day, 24 * day + 24)));
}

function rangeOf(values: Float64Array): number {
  let [low, high] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    low = Math.min(low, values[index]);
    high = Math.max(high, values[index]);
  }
  return high - low;
}

/** Warm and cold spells, with a daily swing that clouds damp, fitted to each month's mean, deviation and range. */
export function generateTemperature(climate: MonthlyClimate, spells: Float64Array, cloudCover: Float64Array): Warmth {
  const swing = dailySwing(climate);
  const levels = new Float64Array(DAYS);
  const ranges = perDay(cloudCover, (day) => 1.2 - 0.85 * mean(day));
  for (const month of MONTHS) {
    const [days, own] = [inMonth(levels, month, 1), inMonth(spells, month, 1)];
    const trend = (climate.temperature[(month + 1) % 12] - climate.temperature[(month + 11) % 12]) / 2;
    const ownMean = mean(own);
    days.forEach((_, day) => {
      const season = climate.temperature[month] + trend * ((day + 0.5) / days.length - 0.5);
      days[day] = season + climate.dailyDeviation[month] * (own[day] - ownMean);
    });
    inMonth(ranges, month, 1).forEach((share, day, all) => (all[day] = share * climate.dailyRange[month]));
  }
  for (let round = 0; ; round++) {
    const slow = betweenNoons(levels);
    const temperature = betweenNoons(ranges);
    for (let hour = 0; hour < slow.length; hour++)
      temperature[hour] = slow[hour] + temperature[hour] * swing[hour % 24];
    if (round === FITTING_ROUNDS) return { slow, temperature };
    const [dailyMeans, dailyRanges] = [perDay(temperature, mean), perDay(temperature, rangeOf)];
    for (const month of MONTHS) {
      const [days, means] = [inMonth(levels, month, 1), inMonth(dailyMeans, month, 1)];
      const centre = mean(days);
      const shifted = centre + climate.temperature[month] - mean(means);
      const stretch = climate.dailyDeviation[month] / deviation(means);
      days.set(days.map((level) => shifted + stretch * (level - centre)));
      const widening = (climate.dailyRange[month] / mean(inMonth(dailyRanges, month, 1))) ** 1.3;
      inMonth(ranges, month, 1).forEach((range, day, all) => (all[day] = range * widening));
    }
  }
}

/** Relative humidity, from a dew point that follows the air mass and closes in on the temperature when it rains. */
export function generateHumidity(
  climate: MonthlyClimate,
  { slow, temperature }: Warmth,
  dryness: Float64Array,
  wetness: Float64Array,
): Float64Array {
  const rh = new Float64Array(temperature.length);
  for (const month of MONTHS) {
    const [air, mass, dry, wet] = [temperature, slow, dryness, wetness].map((year) => inMonth(year, month));
    const saturated = air.map(saturationPressureOverWater);
    const pressures = (depression: number): Float64Array =>
      air.map((celsius, hour) => {
        const gap = 0.8 * (celsius - mass[hour]) + depression + (0.8 + 0.15 * Math.abs(depression)) * dry[hour];
        // The gap to the dew point nears zero smoothly, rather than being cut off there.
        const positiveGap = (gap + Math.sqrt(gap * gap + 1)) / 2;
        return saturationPressureOverWater(celsius - positiveGap * (1 - 0.8 * wet[hour]));
      });
    const miss = (depression: number): number => Math.log(mean(pressures(depression)) / climate.vapourPressure[month]);
    inMonth(rh, month).set(pressures(findRoot(miss, -6, 50, 1e-3)).map((pressure, hour) => pressure / saturated[hour]));
  }
  return rh;
}
