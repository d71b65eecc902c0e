import { type Calendar, dateAt, formatDate, MONTH_NAMES, type MonthSpan, monthSpans } from '../core/calendar.ts';
import type { Range } from '../core/chart-spec.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';

export const DEFAULT_CALENDAR: Calendar = { startHour: 0 };

const HOUR_STEPS = [1 / 60, 1 / 12, 0.25, 0.5, 1, 3, 6, 12, 24, 48];
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240];
/** A year's label is shorter than a month's with its year. */
const YEAR_LABEL_ROOM = 0.65;
const HOURS_PER_MONTH = HOURS_PER_YEAR / 12;
/** Days after the first of a month at which weeks and half months are marked. */
const DAY_STEPS = [
  [0, 7, 14, 21],
  [0, 14],
];

/** At most about `most` round times within a range of a run's hours, with their labels. */
export function dateTicks(calendar: Calendar = DEFAULT_CALENDAR, range: Range, most: number): Map<number, string> {
  const leastStep = (range.to - range.from) / most;
  const within = (hours: number): boolean => hours >= range.from && hours <= range.to;
  const label = (hours: number): string => {
    const { month, day, hour, minute } = dateAt(calendar, hours);
    return hour || minute ? `${twoDigits(hour)}:${twoDigits(minute)}` : `${day} ${MONTH_NAMES[month - 1]}`;
  };
  const labelled = (times: number[]): Map<number, string> =>
    new Map(times.map((hours, index) => [hours, index === 0 ? fullLabel(calendar, hours) : label(hours)]));

  const hourStep = HOUR_STEPS.find((step) => step >= leastStep);
  if (hourStep) {
    const first = Math.ceil((range.from + calendar.startHour) / hourStep) * hourStep - calendar.startHour;
    return labelled(Array.from({ length: Math.ceil(most) + 1 }, (_, index) => first + index * hourStep).filter(within));
  }

  const months = monthSpans(calendar, range.to + 1).map((span) => {
    const { day, hour } = dateAt(calendar, span.fromHours);
    return { ...span, fromHours: span.fromHours - 24 * (day - 1) - hour };
  });
  const days = DAY_STEPS.find((offsets) => HOURS_PER_MONTH / offsets.length >= leastStep);
  if (days) return labelled(months.flatMap((span) => days.map((day) => span.fromHours + 24 * day)).filter(within));

  const monthStep =
    MONTH_STEPS.find((step) => step * HOURS_PER_MONTH >= leastStep * (step < 12 ? 1 : YEAR_LABEL_ROOM)) ?? 600;
  if (calendar.year === undefined) return undatedTicks(months, monthStep, range);
  const ticks = months.filter(
    ({ year, month, fromHours }) => within(fromHours) && (12 * year + month - 1) % monthStep === 0,
  );
  return new Map(
    ticks.map(({ year, month, fromHours }, index) => {
      const name = MONTH_NAMES[month - 1];
      return [fromHours, monthStep >= 12 ? String(year) : month === 1 || index === 0 ? `${name} ${year}` : name];
    }),
  );
}

/** Typical years count from the run's start, and each is named at its first tick. One that is not in view is not. */
function undatedTicks(months: MonthSpan[], monthStep: number, { from, to }: Range): Map<number, string> {
  const yearAt = (hours: number): number => Math.floor(hours / HOURS_PER_YEAR) + 1;
  if (monthStep >= 12) {
    const step = (monthStep / 12) * HOURS_PER_YEAR;
    const starts = Array.from({ length: Math.ceil(to / step) }, (_, index) => index * step);
    return new Map(starts.filter((hours) => hours >= from).map((hours) => [hours, `Year ${yearAt(hours)}`]));
  }
  const ticks = months
    .filter(({ fromHours }) => fromHours >= 0)
    .filter(({ fromHours }, index) => index % monthStep === 0 && fromHours >= from && fromHours <= to);
  return new Map(
    ticks.map(({ month, fromHours }, index) => {
      const opensYear = index === 0 || yearAt(fromHours) > yearAt(ticks[index - 1].fromHours);
      const named = opensYear && to > HOURS_PER_YEAR && fromHours < to;
      return [fromHours, MONTH_NAMES[month - 1] + (named ? `, year ${yearAt(fromHours)}` : '')];
    }),
  );
}

/** The first label says which day and year it is, so that the others can be short. */
function fullLabel(calendar: Calendar, hours: number): string {
  const { month, day, hour, minute } = dateAt(calendar, hours);
  if (hour || minute) return `${day} ${MONTH_NAMES[month - 1]} ${twoDigits(hour)}:${twoDigits(minute)}`;
  // A tick names the day that begins at it, even where a year ends there.
  return formatDate(calendar, hours + 1);
}

export function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}
