import { calendarFor, formatDate, type Calendar } from '../core/calendar.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { InputError, message, type KeyPath } from '../core/input-error.ts';
import type { Series } from '../core/signal.ts';
import type { Weather } from './weather.ts';

/** Whole hours of a run, from 0. The engine ends a step on every row of every signal, so they all share these. */
export type Grid = Pick<Series, 'hours' | 'repeatHours'>;

/** How a run passes through the rows of its weather. */
export interface Timeline {
  grid: Grid;
  /** The row whose hour begins at t = 0. */
  firstRow: number;
  warnings: string[];
}

export function wholeHours(count: number): Float64Array {
  const hours = new Float64Array(count);
  for (let hour = 0; hour < count; hour++) hours[hour] = hour;
  return hours;
}

/**
 * The mean over `span` hours that end `ahead` hours after each row. Unlike the means of calendar days or months it has
 * no jumps. Values that do not repeat are mirrored at their ends.
 */
export function runningMean(
  { repeatHours }: Pick<Grid, 'repeatHours'>,
  values: Float64Array,
  span: number,
  ahead = span / 2,
): Float64Array {
  const period = repeatHours ?? 2 * values.length;
  const at = (hour: number): number => {
    if (hour >= 0 && hour < values.length) return values[hour];
    const row = ((hour % period) + period) % period;
    return values[row < values.length ? row : period - 1 - row];
  };
  let sum = 0;
  for (let hour = ahead - span; hour < ahead; hour++) sum += at(hour);
  return values.map((_, hour) => {
    const change = at(hour + ahead) - at(hour + ahead - span);
    sum += change;
    return (sum - change / 2) / span;
  });
}

export function line(grid: Grid, values: Float64Array): Series {
  return { kind: 'linear', ...grid, values };
}

function periodOf(weather: Weather): string {
  const own = calendarFor(undefined, weather);
  const rows = weather.temperature.length;
  return `${rows} hours, from ${formatDate(own, 0, 'time')} to ${formatDate(own, rows, 'time')}`;
}

/** Enters the weather on the run's first day. `key` names the case's key for messages. */
export function timelineOf(weather: Weather, calendar: Calendar, durationHours: number, key: KeyPath): Timeline {
  const rows = weather.temperature.length;
  const warnings: string[] = [];
  const sinceFirst = calendar.startHour - weather.startHour;
  let firstRow = (sinceFirst + HOURS_PER_YEAR) % HOURS_PER_YEAR;
  if (calendar.year !== undefined && weather.year !== undefined) {
    const dated = sinceFirst + (calendar.year - weather.year) * HOURS_PER_YEAR;
    if (dated >= 0 && dated < rows) firstRow = dated;
    else if (rows !== HOURS_PER_YEAR) {
      warnings.push(`${weather.name} holds ${periodOf(weather)}. The run begins in another year, on the same day.`);
    }
  }
  const repeatHours = rows - (rows % HOURS_PER_YEAR);
  if (repeatHours < rows && firstRow + durationHours <= rows) {
    return { grid: { hours: wholeHours(rows - firstRow + 1) }, firstRow, warnings };
  }
  if (repeatHours === 0) {
    const remedy =
      firstRow < rows ? `Shorten the run to ${rows - firstRow} hours` : 'Choose a start that lies within them';
    throw new InputError(
      message`${key}: ${weather.name} holds only ${periodOf(weather)}, but the run needs ${durationHours} hours (${['durationHours']}) from ${formatDate(calendar, 0)}. Less than a year cannot repeat. ${remedy}, or use a full year.`,
    );
  }
  if (repeatHours < rows) {
    warnings.push(
      `The run is longer than ${weather.name}, which covers ${periodOf(weather)}. Only its first ${repeatHours} hours are used, and they repeat.`,
    );
  }
  return { grid: { hours: wholeHours(repeatHours), repeatHours }, firstRow: firstRow % repeatHours, warnings };
}

/** A column's rows along the run, beginning `shift` rows after the first. */
function alongRun({ grid, firstRow }: Timeline, column: Float64Array, shift: number): Float64Array {
  const values = new Float64Array(grid.hours.length);
  if (grid.repeatHours === undefined) {
    const last = column.length - 1;
    return values.map((_, hour) => column[Math.max(0, Math.min(last, firstRow + shift + hour))]);
  }
  const first = (firstRow + shift + grid.repeatHours) % grid.repeatHours;
  values.set(column.subarray(first, grid.repeatHours));
  values.set(column.subarray(0, first), grid.repeatHours - first);
  return values;
}

/** A column that holds at the end of each row's hour, such as temperature. */
export function stateSignal(timeline: Timeline, column: Float64Array): Series {
  return { kind: 'linear', ...timeline.grid, values: alongRun(timeline, column, -1) };
}

/** A column of hourly means, each held for its hour. */
export function stepSignal(timeline: Timeline, column: Float64Array): Series {
  return { kind: 'step', ...timeline.grid, values: alongRun(timeline, column, 0) };
}

/**
 * Hourly means of the sun as a continuous line, which costs the engine fewer steps than a jump every hour.
 * Averaging neighbours would flatten each day's peak; with the weights (-1, 5, 5, -1)/8 the line's own hourly means
 * match to fourth order. The negative weight that would fall into the night is taken at dawn and dusk instead, and
 * each day is scaled to its exact total.
 */
export function sunSignal(timeline: Timeline, column: Float64Array): Series {
  const means = alongRun(timeline, column, 0);
  const count = means.length;
  const repeats = timeline.grid.repeatHours !== undefined;
  const meanAt = (hour: number): number =>
    means[repeats ? (hour + count) % count : Math.max(0, Math.min(count - 1, hour))];
  const values = new Float64Array(count);
  let dawn = 0;
  let wanted = 0;
  let drawn = 0;
  for (let hour = 0; hour < count; hour++) {
    const near = meanAt(hour - 1) + means[hour];
    const weight = near === means[hour] || means[hour] === 0 ? 4 : 5;
    if (near > 0) values[hour] = Math.max(near / 8, (weight * near - meanAt(hour - 2) - meanAt(hour + 1)) / 8);
    wanted += near / 2;
    drawn += values[hour];
    if (near > 0 && hour < count - 1) continue;
    if (drawn > 0) for (let lit = dawn; lit <= hour; lit++) values[lit] *= wanted / drawn;
    dawn = hour + 1;
    wanted = drawn = 0;
  }
  return { kind: 'linear', ...timeline.grid, values };
}
