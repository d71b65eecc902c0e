// Puts a logger's times on the clock of a run, whose years have 365 days and whose time zone is that of its weather.
import { formatDate, HOURS_BEFORE_MARCH, parseStart, type Calendar } from '../core/calendar.ts';
import { HOURS_PER_YEAR, MILLISECONDS_PER_HOUR, SECONDS_PER_HOUR } from '../core/constants.ts';
import { InputError, message, type KeyPath } from '../core/input-error.ts';
import { counted } from '../core/prose.ts';
import { highestBy } from '../core/statistics.ts';
import { formatDuration } from '../core/units.ts';
import type { TableColumn } from '../core/value-schema.ts';
import { calendarOf, tableColumnsIn, withoutMeasurements, type RunInput } from './input.ts';
import type { Rows } from './table-column.ts';

/** One missing reading doubles the step, and loggers keep their interval far better than this. */
const GAP_STEPS = 1.75;
/** The steps to either side that show a logger's interval, which may be changed while it records. */
const NEIGHBOURS = 5;
/** h: a straight line across a shorter gap loses nothing that a wall would feel. */
const HARMLESS_GAP = 3;

const isLeapYear = (year: number): boolean => new Date(Date.UTC(year, 1, 29)).getUTCMonth() === 1;
const newYear = (year: number): number => Date.UTC(year, 0, 1) / MILLISECONDS_PER_HOUR;

/** Hours since 1970, leap days included, at a time on a calendar of 365-day years. */
export function realHours(year: number, hours: number): number {
  const years = Math.floor(hours / HOURS_PER_YEAR);
  const inYear = hours - years * HOURS_PER_YEAR;
  return newYear(year + years) + inYear + (inYear >= HOURS_BEFORE_MARCH && isLeapYear(year + years) ? 24 : 0);
}

/** The reverse: hours since `year` began. NaN on 29 February. */
function calendarHours(year: number, real: number): number {
  const own = new Date(real * MILLISECONDS_PER_HOUR).getUTCFullYear();
  let inYear = real - newYear(own);
  if (inYear >= HOURS_BEFORE_MARCH && isLeapYear(own)) inYear = inYear < HOURS_BEFORE_MARCH + 24 ? NaN : inYear - 24;
  return (own - year) * HOURS_PER_YEAR + inYear;
}

/** Loggers keep time to the second, and sums of large hours would leave noise below that. */
export const toSeconds = (hours: number): number => Math.round(hours * SECONDS_PER_HOUR) / SECONDS_PER_HOUR;

/** Hours ahead of UTC: as the weather says, or else the first logger that drives the wall and says so. */
export function runTimeZone({ case: wall, attachments }: RunInput): number | undefined {
  const ofFiles = [wall.outside.weather, wall.inside.file, wall.outside.file].map((name) => {
    const weather = attachments.get(name ?? '');
    return weather?.kind === 'weather' ? weather.place?.timeZone : undefined;
  });
  const ofLoggers = tableColumnsIn(withoutMeasurements(wall)).map(({ timeZone }) => timeZone);
  return [...ofFiles, ...ofLoggers].find((zone) => zone !== undefined);
}

/** Dates without a year go into the year in which most of them meet the run. */
function byDayOfYear(hours: Float64Array, offset: number, durationHours: number): Float64Array {
  const within = (by: number): number => hours.filter((time) => time + by >= 0 && time + by <= durationHours).length;
  const best = highestBy([offset, offset + HOURS_PER_YEAR, offset - HOURS_PER_YEAR], within) ?? offset;
  return hours.map((time) => time + best);
}

/** A table's times as hours of the run; NaN on 29 February. Throws where the dates cannot be matched. */
function runHours(hours: Float64Array, column: TableColumn, path: KeyPath, input: RunInput): Float64Array {
  const { start, timeZone, shiftHours = 0 } = column;
  if (start === undefined) return shiftHours === 0 ? hours : hours.map((time) => time + shiftHours);
  const [from, run] = [parseStart(start, [...path, 'start']), calendarOf(input)];
  const shift = shiftHours + (timeZone === undefined ? 0 : (runTimeZone(input) ?? timeZone) - timeZone);
  if (from.year === undefined)
    return byDayOfYear(hours, from.startHour - run.startHour + shift, input.case.durationHours);
  const { year } = run;
  if (year === undefined) {
    throw new InputError(
      message`${{ words: `The readings in ${column.file}`, path }} are from ${from.year}, but the run has no year. Give its start date a year, such as ${start}.`,
    );
  }
  const zero = realHours(from.year, from.startHour) + shift;
  return hours.map((time) => toSeconds(calendarHours(year, toSeconds(zero + time)) - run.startHour));
}

/** The rows on the run's clock, without those of 29 February. */
export function onRunClock(rows: Rows, column: TableColumn, path: KeyPath, input: RunInput): Rows {
  const hours = runHours(rows.hours, column, path, input);
  if (!hours.includes(NaN)) return { ...rows, hours };
  const kept = Int32Array.from(hours.keys()).filter((row) => !Number.isNaN(hours[row]));
  if (kept.length === 0)
    throw new InputError(`All readings in ${column.file} are from 29 February, which a simulation leaves out.`);
  const of = (all: Float64Array): Float64Array => Float64Array.from(kept, (row) => all[row]);
  return { hours: of(hours), values: of(rows.values), rowName: (row) => rows.rowName(kept[row]) };
}

/** "14 Mar 2021 to 2 Apr 2021". */
export function formatPeriod(calendar: Calendar, from: number, to: number): string {
  return `${formatDate(calendar, from)} to ${formatDate(calendar, to)}`;
}

/** Throws unless some of the rising `hours` lie within the run. */
export function checkOverlap(hours: Float64Array, { file }: TableColumn, path: KeyPath, input: RunInput): void {
  const [calendar, { durationHours }] = [calendarOf(input), input.case];
  if (hours.some((time) => time >= 0 && time <= durationHours)) return;
  const [readings, run] = [
    formatPeriod(calendar, hours[0], hours[hours.length - 1]),
    formatPeriod(calendar, 0, durationHours),
  ];
  throw new InputError(
    message`${{ words: `The readings in ${file}`, path }} cover ${readings}, and none falls within the run, from ${run}.`,
  );
}

/** The rows that are followed by a gap: a step well beyond the usual ones before it and after it. */
export function rowsBeforeGaps(hours: Float64Array): number[] {
  const steps = hours.subarray(1).map((time, row) => time - hours[row]);
  const usual = (from: number, to: number): number =>
    steps.slice(Math.max(from, 0), to).sort()[(Math.min(to, steps.length) - Math.max(from, 0) - 1) >> 1] ?? 0;
  const rows: number[] = [];
  for (let row = 0; row < steps.length; row++) {
    // Most steps equal their neighbours', which spares the sorting.
    if (steps[row] <= GAP_STEPS * Math.min(steps[row - 1] ?? 0, steps[row + 1] ?? 0, steps[row + 2] ?? 0)) continue;
    const interval = Math.max(usual(row - NEIGHBOURS, row), usual(row + 1, row + 1 + NEIGHBOURS));
    if (interval > 0 && steps[row] > GAP_STEPS * interval) rows.push(row);
  }
  return rows;
}

/** A wall needs a load in a gap too. This tells of the long ones between 0 and `untilHours`, if there are any. */
export function bridgedGaps(
  hours: Float64Array,
  untilHours: number,
  when: (hours: number) => string,
): string | undefined {
  const lengthOf = (row: number): number => hours[row + 1] - hours[row];
  const gaps = rowsBeforeGaps(hours).filter(
    (row) => lengthOf(row) > HARMLESS_GAP && hours[row + 1] > 0 && hours[row] < untilHours,
  );
  const longest = highestBy(gaps, lengthOf);
  if (longest === undefined) return undefined;
  return `Bridged ${counted(gaps.length, 'gap')} of more than ${HARMLESS_GAP} hours from the readings on either side. The longest lasts ${formatDuration(lengthOf(longest))}, from ${when(hours[longest])}.`;
}

/** The rows of a column that drives a wall, on the run's clock. */
export function drivingRows(
  rows: Rows,
  column: TableColumn & { repeatHours?: number },
  path: KeyPath,
  input: RunInput,
  warnings: string[],
): Rows {
  const placed = onRunClock(rows, column, path, input);
  const { hours } = placed;
  const warn = (text: string): unknown => warnings.push(`${path.join('.')}: ${text}`);
  if (column.readingNotes) warn(`${column.file}: ${column.readingNotes.join(' ')}`);
  if (column.start === undefined) return placed;
  if (column.repeatHours === undefined) checkOverlap(hours, column, path, input);
  const gaps = bridgedGaps(hours, input.case.durationHours, (time) => formatDate(calendarOf(input), time, 'time'));
  if (gaps) warn(`${column.file}: ${gaps}`);
  return placed;
}
