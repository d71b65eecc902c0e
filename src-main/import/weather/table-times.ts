// When each row of a table was taken, from whichever columns tell it.
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { listOf } from '../../../solver/core/prose.ts';
import { highestBy } from '../../../solver/core/statistics.ts';
import { inHours } from '../sheet-table.ts';
import { numbersIn, rowsWhere, type Sheet } from '../sheet.ts';
import { dateOfDay, parseClock, parseDates, parseMoment, plainDate, type DateOrder } from './dates.ts';
import type { HeadedTable } from './headings.ts';
import { codeOf } from './layouts.ts';
import type { Stamps } from './readings.ts';
import type { Role } from './roles.ts';
import { evenStamps, isMoment, stampsOf, timedRows, type Moment } from './stamps.ts';

export interface Timed {
  /** The rows that have a time. */
  data: Sheet;
  stamps: Stamps;
  /** The rows count the time from a start of their own, and have no dates. */
  elapsed?: boolean;
  timeZone?: number;
  dateOrder?: DateOrder;
}

type Roles = (Role | undefined)[];

/** A service's routine reports, without the special ones and the daily summaries between them. */
function routineRows({ data, headings, layout }: HeadedTable, roles: Roles): Sheet {
  if (!layout?.reports) return data;
  const column = headings.map(codeOf).indexOf(codeOf(layout.reports.column));
  const kinds = layout.reports.routine.map((kind) => rowsWhere(data, (row) => row[column]?.toUpperCase() === kind));
  const commonest = highestBy(kinds, ({ rows }) => rows.length);
  const reports = commonest?.rows.length ? commonest : data;
  const hours = reports.rows.map((row) => {
    const moment =
      parseMoment(row[roles.indexOf('date')], 'day-first') ?? parseMoment(row[roles.indexOf('date')], 'month-first');
    return moment ? `${moment.month} ${moment.day} ${Math.floor(moment.hours)}` : undefined;
  });
  return rowsWhere(reports, (_, row) => roles.includes('hour') || !hours[row] || hours[row] !== hours[row + 1]);
}

/** Hours since midnight. Some loggers write 13:30 as 1330. */
function clockTimes(data: Sheet, column: number): number[] {
  const hours = data.rows.map((row) => parseClock(row[column]));
  const isPacked = hours.filter((hour) => hour > 24).length > hours.length / 2;
  return isPacked ? hours.map((time) => (time % 100 < 60 ? Math.floor(time / 100) + (time % 100) / 60 : NaN)) : hours;
}

function elapsedTimes(
  { headings }: HeadedTable,
  data: Sheet,
  roles: Roles,
  fileName: string,
  repairs: string[],
): Timed {
  const column = roles.indexOf(roles.includes('elapsedHours') ? 'elapsedHours' : 'hour');
  // Hours that start again each day need their dates.
  const given = numbersIn(data, column);
  const isOfDay =
    given.every((hour) => !(hour > 24)) &&
    new Set(given.filter(Number.isFinite)).size < given.filter(Number.isFinite).length / 1.5;
  if (column >= 0 && !isOfDay) {
    const counts = Array.from(given, (count) => (count >= 0 ? count : undefined));
    const { sheet, times } = timedRows(data, counts, fileName, repairs);
    const heading = headings[column].replace(/of.(the.)?year/i, '');
    return {
      data: sheet,
      stamps: { hours: inHours(Float64Array.from(times), heading, undefined, fileName) },
      elapsed: true,
    };
  }
  if (![0, 24].includes(data.rows.length - HOURS_PER_YEAR)) {
    throw new InputError(`${fileName} has no column with the date and time, nor columns for month, day and hour.`);
  }
  repairs.push('There is no time column, so the rows are read as the hours of one year from 1 January.');
  return { data, stamps: evenStamps(data.rows.length, 1) };
}

function datedTimes(data: Sheet, roles: Roles, fileName: string, repairs: string[], order?: DateOrder): Timed {
  const [years, months, days, daysOfYear, minutes] = (['year', 'month', 'day', 'dayOfYear', 'minute'] as const).map(
    (role) => numbersIn(data, roles.indexOf(role)),
  );
  const date = roles.indexOf('date');
  const dates =
    date < 0
      ? undefined
      : parseDates(
          data.rows.map((row) => plainDate(row[date], data.decimalMark)),
          fileName,
          order,
        );
  const dayOf = (row: number): Moment | undefined => {
    if (dates) return dates.moments[row];
    if (!roles.includes('month') || !roles.includes('day')) return dateOfDay(years[row], daysOfYear[row]);
    return { year: years[row], month: months[row], day: days[row], hours: 0 };
  };
  // Beside dates that have a time, a column of times is something else, such as the sunrise.
  const hasClock = new Set(dates?.moments.flatMap((moment) => moment?.hours ?? [])).size > 1;
  const clock = roles.includes('hour') && !hasClock ? clockTimes(data, roles.indexOf('hour')) : undefined;
  const moments = data.rows.map((_, row) => {
    const day = dayOf(row);
    const moment = day && clock ? { ...day, hours: clock[row] + (minutes[row] || 0) / 60 } : day;
    return moment && isMoment(moment) ? moment : undefined;
  });
  const { sheet, times } = timedRows(data, moments, fileName, repairs);
  return { data: sheet, stamps: stampsOf(times), timeZone: dates?.timeZone, dateOrder: dates?.order };
}

/** Rows of several stations or grid points at the same times would otherwise pass for repeats. */
function checkOnePlace({ data, stamps }: Timed, roles: Roles, fileName: string): void {
  const columns = [...roles.keys()].filter((column) => /^(station|latitude|longitude)$/.test(roles[column] ?? ''));
  if (columns.length === 0) return;
  const seen = new Map<number, string>();
  data.rows.forEach((cells, row) => {
    const [place, hour] = [
      columns
        .map((column) => cells[column])
        .join(' ')
        .slice(0, 60),
      stamps.hours[row],
    ];
    const other = seen.get(hour) ?? place;
    if (other !== place && !Number.isNaN(hour)) {
      throw new InputError(
        `${fileName} holds several stations or sensors, such as ${listOf([other, place])} (line ${data.lines[row]}). Keep the rows of one.`,
      );
    }
    seen.set(hour, place);
  });
}

export function timesOf(
  table: HeadedTable,
  roles: Roles,
  fileName: string,
  repairs: string[],
  order?: DateOrder,
): Timed {
  const long = table.data.rows.findIndex((row) => row.length > roles.length);
  if (long >= 0) {
    throw new InputError(
      `${fileName}, line ${table.data.lines[long]} has ${table.data.rows[long].length} cells for ${roles.length} column names. Numbers with a decimal comma need semicolons between them.`,
    );
  }
  const data = routineRows(table, roles);
  const isDated =
    roles.includes('date') || roles.includes('dayOfYear') || (roles.includes('month') && roles.includes('day'));
  const timed = isDated
    ? datedTimes(data, roles, fileName, repairs, order)
    : elapsedTimes(table, data, roles, fileName, repairs);
  checkOnePlace(timed, roles, fileName);
  return timed;
}
