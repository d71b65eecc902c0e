import { hourOfYear, MONTH_DAYS } from '../../../solver/core/calendar.ts';
import { HOURS_PER_YEAR, SECONDS_PER_HOUR } from '../../../solver/core/constants.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { counted } from '../../../solver/core/prose.ts';
import { quote } from '../../../solver/core/wording.ts';
import { rowsWhere, type Sheet } from '../sheet.ts';
import type { Stamps } from './readings.ts';

/** A row's date and time as written. */
export interface Moment {
  /** NaN where there is none. */
  year: number;
  month: number;
  day: number;
  /** Since midnight, up to 24. */
  hours: number;
}

const LEAP_DAY_START = hourOfYear(3, 1);

export function isMoment({ month, day, hours }: Moment): boolean {
  const days = month === 2 ? 29 : MONTH_DAYS[month - 1];
  return Number.isInteger(day) && day >= 1 && day <= days && hours >= 0 && hours <= 24;
}

/** Sets aside the rows that have no valid time, such as footers and repeated headings, and says so in `repairs`. */
export function timedRows<Time>(
  sheet: Sheet,
  times: (Time | undefined)[],
  fileName: string,
  repairs: string[],
): { sheet: Sheet; times: Time[] } {
  const valid = times.filter((time) => time !== undefined);
  if (times.length === 0) throw new InputError(`${fileName} has no rows of weather.`);
  if (valid.length === times.length) return { sheet, times: valid };
  const first = times.indexOf(undefined);
  const where = `line ${sheet.lines[first]}: ${quote(sheet.rows[first].slice(0, 5).join(' '))}`;
  if (valid.length < times.length / 2) throw new InputError(`${fileName}, ${where} has no valid date and time.`);
  repairs.push(`Left out ${counted(times.length - valid.length, 'row')} without a valid date and time (${where}).`);
  return { sheet: rowsWhere(sheet, (_, row) => times[row] !== undefined), times: valid };
}

/** Places rows on a calendar of 365-day years. A typical year takes its months from many years, which are ignored. */
export function stampsOf(moments: Moment[]): Stamps {
  const inYear = moments.map(({ month, day, hours }) => hourOfYear(month, day) + hours);
  const changesYearInPassing = (row: number): boolean =>
    row > 0 && moments[row].year !== moments[row - 1].year && Math.abs(inYear[row] - inYear[row - 1]) <= 48;
  const dated = moments.every(({ year }, row) => year >= 1000 && year <= 9999 && !changesYearInPassing(row));
  const year = moments.reduce((least, moment) => Math.min(least, moment.year), Infinity);
  let passed = 0;
  const hours = new Float64Array(moments.length);
  moments.forEach((moment, row) => {
    if (dated) passed = Math.floor(moment.year) - Math.floor(year);
    else if (inYear[row] < inYear[row - 1] - HOURS_PER_YEAR / 2) passed++;
    hours[row] = moment.month === 2 && moment.day === 29 ? NaN : passed * HOURS_PER_YEAR + inYear[row];
  });
  return dated ? { hours, year: Math.floor(year) } : { hours };
}

/** The median time from one row to the next, to the second. */
export function usualStep(hours: Float64Array): number {
  const sorted = hours.filter(Number.isFinite).sort();
  const steps = sorted
    .subarray(1)
    .map((hour, row) => hour - sorted[row])
    .filter((step) => step > 0);
  return Math.max(1, Math.round(SECONDS_PER_HOUR * (steps.sort()[(steps.length - 1) >> 1] ?? 1))) / SECONDS_PER_HOUR;
}

/** For rows without times, the first of which ends one step after the year begins. */
export function evenStamps(count: number, stepHours: number): Stamps {
  const leapYear = Math.round(count * stepHours) === HOURS_PER_YEAR + 24;
  const hours = new Float64Array(count).map((_, row) => {
    const stamp = (row + 1) * stepHours;
    if (!leapYear || stamp <= LEAP_DAY_START) return stamp;
    return stamp <= LEAP_DAY_START + 24 ? NaN : stamp - 24;
  });
  return { hours };
}
