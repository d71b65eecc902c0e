import type { Place } from '../../../solver/climate/weather.ts';
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { quote } from '../../../solver/core/wording.ts';
import { parseNumber } from '../number.ts';
import { numbersIn, rowsWhere, type Sheet } from '../sheet.ts';
import { guessRoles, guessUnit, knownNames } from './column-guess.ts';
import { DATE_ORDERS, parseClock, parseDates, parseMoment, type DateOrder } from './dates.ts';
import { withoutExtension, type Readings, type Stamps } from './readings.ts';
import { isQuantity, roleLabel, type Role } from './roles.ts';
import { evenStamps, isMoment, stampsOf, timedRows, type Moment } from './stamps.ts';
import { converted, unitNamed, UNITS } from './units.ts';

/** What a user says about a column, in place of the guess. Without a role the column is not used. */
export interface ColumnChoice {
  heading: string;
  role?: Role;
  unit?: string;
}

export interface MappedColumn extends ColumnChoice {
  /** Its first cells. */
  sample: string[];
}

/** A logger's or a station's table, with what each column is taken for. */
export interface MappedTable {
  columns: MappedColumn[];
  data: Sheet;
  /** The text above the column names. */
  preamble: string;
  warnings: string[];
}

const MOST_PREAMBLE_ROWS = 200;
const MOST_REMARKS = 5;
const MOST_COLUMNS = 500;

function isDataRow(row: string[]): boolean {
  const isValue = (cell: string): boolean =>
    !Number.isNaN(parseClock(cell)) || DATE_ORDERS.some((order) => parseMoment(cell, order));
  const filled = row.slice(0, MOST_COLUMNS).filter((cell) => cell !== '');
  return filled.length > 1 && filled.filter(isValue).length > filled.length / 2;
}

/** Column names stand in the row with the most known ones, or else just above the numbers. Units may follow them. */
function headingsOf(sheet: Sheet, fileName: string): { headings: string[]; header: number; firstData: number } {
  const top = sheet.rows.slice(0, MOST_PREAMBLE_ROWS);
  if (top.some((row) => row.length > MOST_COLUMNS)) {
    throw new InputError(`${fileName} has more than ${MOST_COLUMNS} columns, which is the most that can be read.`);
  }
  const known = top.map(knownNames);
  const most = Math.max(0, ...known);
  const named = most > 1 ? known.indexOf(most) : undefined;
  const firstData = top.findIndex((row, index) => index > (named ?? -1) && isDataRow(row));
  if (firstData < 0) {
    throw new InputError(
      `${fileName} cannot be read as weather. It must be an EPW, WAC, DWD TRY or CCD file, or a table with a row of column names above its numbers.`,
    );
  }
  const header = named ?? firstData - 1;
  const below = top[header + 1];
  const units = header + 1 < firstData && !below.some((cell) => /\d{3}/.test(cell)) ? below : [];
  const names = top[header] ?? top[firstData].map(() => '');
  const headings = names.map(
    (name, column) => (name || `column ${column + 1}`) + (units[column] ? ` [${units[column]}]` : ''),
  );
  const distinct = headings.map((name, column) => (headings.indexOf(name) < column ? `${name} #${column + 1}` : name));
  return { headings: distinct, header, firstData };
}

/** Guesses what the columns hold, except where `choices` say. */
export function mapTable(sheet: Sheet, fileName: string, choices: ColumnChoice[] = []): MappedTable {
  const { headings, header, firstData } = headingsOf(sheet, fileName);
  const data = rowsWhere(sheet, (row, index) => index >= firstData && !row[0].startsWith('#'));
  const stray = choices.find(({ heading }) => !headings.includes(heading));
  if (stray) throw new InputError(`${fileName} has no column ${quote(stray.heading)}; it has ${headings.join(', ')}.`);
  const guesses = guessRoles(headings, data);
  const warnings: string[] = [];
  const columns = headings.map((heading, column): MappedColumn => {
    const choice = choices.find((given) => given.heading === heading);
    const sample = data.rows.slice(0, 3).map((row) => (row[column] ?? '').slice(0, 40));
    let role = choice ? choice.role : guesses[column];
    if (role && !choice) {
      const first = guesses.findIndex(
        (guess, at) => guess === role && !choices.some((c) => c.heading === headings[at]),
      );
      if (choices.some((given) => given.role === role)) role = undefined;
      else if (first < column) {
        if (isQuantity(role))
          warnings.push(`Its ${roleLabel(role)} is taken from ${headings[first]}, not from ${heading}.`);
        role = undefined;
      }
    }
    if (!role || !isQuantity(role)) return { heading, sample, ...(role && { role }) };
    const unit = choice?.unit ? unitNamed(role, choice.unit) : guessUnit(role, heading, data, column);
    if (unit) return { heading, sample, role, unit: unit.label };
    const known = UNITS[role].map(({ label }) => label).join(', ');
    throw new InputError(`The unit of ${heading} is ${quote(choice?.unit ?? '')}, but must be one of ${known}.`);
  });
  return { columns, data, warnings, preamble: sheet.rows.slice(0, Math.max(0, header)).flat().join(' ') };
}

function timesOf(
  { columns, data }: MappedTable,
  fileName: string,
  repairs: string[],
  dateOrder?: DateOrder,
): { sheet: Sheet; stamps: Stamps; timeZone?: number } {
  const at = (role: Role): number => columns.findIndex((column) => column.role === role);
  const numbers = (role: Role): Float64Array => numbersIn(data, at(role));
  if (at('date') < 0 && (at('month') < 0 || at('day') < 0)) {
    const elapsed = at('elapsedHours') < 0 ? at('hour') : at('elapsedHours');
    if (elapsed >= 0) {
      const hours = Array.from(numbersIn(data, elapsed), (hour) => (hour >= 0 ? hour : undefined));
      const { sheet, times } = timedRows(data, hours, fileName, repairs);
      return { sheet, stamps: { hours: Float64Array.from(times) } };
    }
    if (![0, 24].includes(data.rows.length - HOURS_PER_YEAR)) {
      throw new InputError(`${fileName} has no column with the date and time, nor columns for month, day and hour.`);
    }
    repairs.push('There is no time column, so the rows are read as the hours of one year from 1 January.');
    return { sheet: data, stamps: evenStamps(data.rows.length, 1) };
  }
  const [years, months, days, minutes] = (['year', 'month', 'day', 'minute'] as const).map(numbers);
  const cells = data.rows.map((row) => row[at('date')]);
  const dates = at('date') < 0 ? undefined : parseDates(cells, fileName, dateOrder);
  const hour = at('hour');
  const moments = data.rows.map((row, index): Moment | undefined => {
    const day = dates ? dates.moments[index] : { year: years[index], month: months[index], day: days[index], hours: 0 };
    const moment = day && hour >= 0 ? { ...day, hours: parseClock(row[hour]) + (minutes[index] || 0) / 60 } : day;
    return moment && isMoment(moment) ? moment : undefined;
  });
  const { sheet, times } = timedRows(data, moments, fileName, repairs);
  return { sheet, stamps: stampsOf(times), timeZone: dates?.timeZone };
}

function placeOf({ columns, data, preamble }: MappedTable): Partial<Place> {
  const coordinate = (role: 'latitude' | 'longitude'): number => {
    const column = columns.findIndex((mapped) => mapped.role === role);
    const stated = new RegExp(`${role}[^-\\d]{0,30}(-?\\d+(?:[.,]\\d+)?)`, 'i').exec(preamble)?.[1];
    return parseNumber((data.rows[0][column] ?? stated)?.replace(',', '.'));
  };
  const timeHeadings = columns.filter(({ role }) => role === 'date' || role === 'hour').map(({ heading }) => heading);
  const zone = /(?:UTC|GMT) ?(?:([-+])(\d\d?):?(\d\d)?)?/i.exec(timeHeadings.join(' '));
  const timeZone = zone ? (zone[1] === '-' ? -1 : 1) * (Number(zone[2] ?? 0) + Number(zone[3] ?? 0) / 60) : undefined;
  return { latitude: coordinate('latitude'), longitude: coordinate('longitude'), timeZone };
}

/** A stray remark is a gap like any other. Many cells of figures that cannot be read are a notation, not gaps. */
function readingsIn(sheet: Sheet, column: number, where: string): Float64Array {
  const values = numbersIn(sheet, column);
  const unread = sheet.rows.flatMap((row, at) =>
    Number.isNaN(values[at]) && /^[^#]*\d/.test(row[column] ?? '') ? at : [],
  );
  if (unread.length <= MOST_REMARKS) return values;
  const [first] = unread;
  throw new InputError(
    `${where}, line ${sheet.lines[first]}: ${quote(sheet.rows[first][column])} must be a plain number, like -3.5.`,
  );
}

export function readMappedTable(table: MappedTable, fileName: string, dateOrder?: DateOrder): Readings {
  const long = table.data.rows.findIndex((row) => row.length > table.columns.length);
  if (long >= 0) {
    throw new InputError(
      `${fileName}, line ${table.data.lines[long]} has ${table.data.rows[long].length} cells for ${table.columns.length} column names. Numbers with a decimal comma need semicolons between them.`,
    );
  }
  const repairs: string[] = [];
  const { sheet, stamps, timeZone } = timesOf(table, fileName, repairs, dateOrder);
  const place = placeOf(table);
  const readings: Pick<Readings, 'columns' | 'summed'> = { columns: {}, summed: [] };
  const taken: string[] = [];
  table.columns.forEach(({ heading, role, unit: label = '' }, column) => {
    const unit = role && isQuantity(role) && unitNamed(role, label);
    if (!unit) return;
    if (readings.columns[role]) throw new InputError(`${fileName}: only one column can be the ${roleLabel(role)}.`);
    readings.columns[role] = converted(readingsIn(sheet, column, `${fileName}, column ${heading}`), unit);
    if (unit.summed) readings.summed.push(role);
    taken.push(`${roleLabel(role)} from ${heading} in ${label}`);
  });
  return {
    name: withoutExtension(fileName),
    source: `Table ${fileName}, with ${taken.join(', ')}`,
    place: { ...place, timeZone: timeZone ?? place.timeZone },
    ...stamps,
    ...readings,
    repairs,
    warnings: table.warnings,
  };
}
