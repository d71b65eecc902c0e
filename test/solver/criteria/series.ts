import { DailyRecord } from '../../../solver/criteria/daily.ts';

export const DAY = 24;
export const YEAR = 8760;

/** A place whose state follows `state(hour)` → `{celsius, rh, water}`. */
export function hourlyOf(hours, state) {
  const states = Array.from({ length: hours + 1 }, (_, hour) => state(hour));
  return {
    firstHour: 0,
    temperature: Float64Array.from(states, ({ celsius = 20 }) => celsius),
    rh: Float64Array.from(states, ({ rh = 0.5 }) => rh),
    water: Float64Array.from(states, ({ water = 0 }) => water),
  };
}

/** Hands a series to a judge in blocks that fit neither days nor years, and returns the judge. */
export function fed(judge, hourly, length = 1000) {
  for (let firstHour = 0; firstHour < hourly.rh.length; firstHour += length) {
    const part = (field) => hourly[field].subarray(firstHour, firstHour + length);
    judge.add({ firstHour, temperature: part('temperature'), rh: part('rh'), water: part('water') });
  }
  return judge;
}

export const dailyOf = (hours, state) => fed(new DailyRecord(), hourlyOf(hours, state)).soFar();

/** Whether an hour falls into `days` days of each year, from day `from` on. */
export const yearly = (hour, from, days) => hour % YEAR >= from * DAY && hour % YEAR < (from + days) * DAY;
