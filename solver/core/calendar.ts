import { HOURS_PER_YEAR } from './constants.ts';
import { InputError, message, type KeyPath } from './input-error.ts';
import { quote } from './wording.ts';

export const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
export const MONTH_NAMES = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
/** Days of the year before each month, and 365 at the end. */
export const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
/** Where a leap year has its extra day. */
export const HOURS_BEFORE_MARCH = 24 * DAYS_BEFORE_MONTH[2];

/** Where t = 0 of a run falls. Every year has 365 days, so that the seasons of repeated weather stay in place. */
export interface Calendar {
  /** Hours since 1 January, 00:00. */
  startHour: number;
  /** Absent for typical weather: years are then counted from 1. */
  year?: number;
}

export interface CalendarDate {
  /** The calendar's year, or 1, 2, … where it has none. */
  year: number;
  /** 1 to 12. */
  month: number;
  /** From 1. */
  day: number;
  hour: number;
  minute: number;
}

/** The part of a run that lies in one month. */
export interface MonthSpan extends Pick<CalendarDate, 'year' | 'month'> {
  fromHours: number;
  toHours: number;
}

/** Hours from 1 January, 00:00 to the midnight at which a day begins; months and days count from 1. */
export function hourOfYear(month: number, day: number): number {
  return 24 * (DAYS_BEFORE_MONTH[month - 1] + day - 1);
}

/** Reads a case's `start`, or a day that stands at another `path`. */
export function parseStart(start: string, path: KeyPath = ['start']): Calendar {
  const [, year, month, day] = (/^(?:(\d{4})-)?(\d\d?)-(\d\d?)$/.exec(start.trim()) ?? []).map(Number);
  if (!(day >= 1 && day <= MONTH_DAYS[month - 1])) {
    throw new InputError(
      message`${path} is ${quote(start)}, but must be a day other than 29 February, written MM-DD or YYYY-MM-DD, such as "10-01".`,
    );
  }
  return { startHour: hourOfYear(month, day), ...(year > 0 && { year }) };
}

/** A run begins on its `start`; without one, with its weather's first hour; without weather, on 1 January. */
export function calendarFor(start: string | undefined, weather?: Calendar): Calendar {
  const first = weather?.startHour ?? 0;
  const given = start === undefined ? { startHour: first } : parseStart(start);
  if (given.year !== undefined || weather?.year === undefined) return given;
  return { startHour: given.startHour, year: weather.year + (given.startHour < first ? 1 : 0) };
}

/** The date at a time of the run, to the nearest minute. */
export function dateAt(calendar: Calendar, hours: number): CalendarDate {
  const minutes = Math.round((calendar.startHour + hours) * 60);
  const days = Math.floor(minutes / 1440);
  const years = Math.floor(days / 365);
  const dayOfYear = days - 365 * years;
  const month = DAYS_BEFORE_MONTH.findIndex((before) => before > dayOfYear);
  const minuteOfDay = minutes - 1440 * days;
  return {
    year: (calendar.year ?? 1) + years,
    month,
    day: dayOfYear - DAYS_BEFORE_MONTH[month - 1] + 1,
    hour: Math.floor(minuteOfDay / 60),
    minute: minuteOfDay % 60,
  };
}

/** The day at a time of the run, as a case's `start` is written. */
export function formatStart(calendar: Calendar, hours = 0): string {
  const { year, month, day } = dateAt(calendar, hours);
  const parts = calendar.year === undefined ? [month, day] : [year, month, day];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

function undatedAt(calendar: Calendar, hours: number): CalendarDate {
  const years = Math.round(hours * 60) / (60 * HOURS_PER_YEAR);
  const date = dateAt(calendar, hours);
  const endsAtMidnight = years > 0 && Number.isInteger(years) && date.hour === 0 && date.minute === 0;
  return {
    ...(endsAtMidnight ? { ...dateAt(calendar, hours - 1), hour: 24 } : date),
    year: Math.max(1, Math.ceil(years)),
  };
}

/**
 * "Mar 2021", "14 Mar 2021" or "14 Mar 2021, 06:00"; without a real year, "14 Mar, year 2". Such years count from the
 * run's start, and each includes the moment at which it ends, so that a run of three years never shows a fourth.
 */
export function formatDate(calendar: Calendar, hours: number, detail: 'month' | 'day' | 'time' = 'day'): string {
  const { year, month, day, hour, minute } =
    calendar.year === undefined ? undatedAt(calendar, hours) : dateAt(calendar, hours);
  const date = `${detail === 'month' ? '' : `${day} `}${MONTH_NAMES[month - 1]}`;
  const dated = calendar.year === undefined ? `${date}, year ${year}` : `${date} ${year}`;
  return detail === 'time' ? `${dated}, ${String(hour).padStart(2, '0')}:${String(minute).padStart(2, '0')}` : dated;
}

/** The day of the year on which a run starts: "1 Oct". */
export function formatDay(calendar: Calendar): string {
  const { month, day } = dateAt(calendar, 0);
  return `${day} ${MONTH_NAMES[month - 1]}`;
}

/** The months that a run touches, in order; the first and the last may be cut short. */
export function monthSpans(calendar: Calendar, durationHours: number): MonthSpan[] {
  const spans: MonthSpan[] = [];
  for (let fromHours = 0; fromHours < durationHours;) {
    const { year, month } = dateAt(calendar, fromHours);
    const end = (year - (calendar.year ?? 1)) * HOURS_PER_YEAR + 24 * DAYS_BEFORE_MONTH[month] - calendar.startHour;
    spans.push({ year, month, fromHours, toHours: Math.min(end, durationHours) });
    fromHours = end;
  }
  return spans;
}
