// Turns some columns of a logger's file into a plain table in the case's units. Its dates go into the keys that refer to it.
import { TIME_COLUMN, type Table } from '../../solver/case/input.ts';
import type { LoggerPeriod } from '../../solver/case/logger-edits.ts';
import { bridgedGaps, realHours, rowsBeforeGaps, toSeconds } from '../../solver/case/logger-time.ts';
import { MEASURED_QUANTITIES, type MeasuredQuantity } from '../../solver/case/measurement-schema.ts';
import { statedUnit, withoutUnit } from '../../solver/case/table-units.ts';
import { formatDate, formatStart } from '../../solver/core/calendar.ts';
import type { Range } from '../../solver/core/chart-spec.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { counted } from '../../solver/core/prose.ts';
import { significant } from '../../solver/core/statistics.ts';
import { formatDuration } from '../../solver/core/units.ts';
import type { TableColumn } from '../../solver/core/value-schema.ts';
import { quote, suggestion } from '../../solver/core/wording.ts';
import { saturationPressure, saturationPressureOverWater } from '../../solver/physics/humid-air.ts';
import { extent } from '../../solver/present/chart-axis.ts';
import { columnAs, readLogger, type Logger, type LoggerColumn } from './logger.ts';
import type { DateOrder } from './weather/dates.ts';

export interface ColumnUse {
  heading: string;
  quantity: MeasuredQuantity;
}

export interface LoggerTable {
  table: Table;
  /** For each use, all of its reference but the file's name. */
  columns: Omit<TableColumn, 'file'>[];
  period: LoggerPeriod;
}

export interface LoggerSummary {
  /** The period, the interval and the gaps, in a sentence. */
  record: string;
  dated: boolean;
  timeZone?: number;
  notes: string[];
  columns: {
    heading: string;
    /** What the heading shows it to be. */
    quantity?: MeasuredQuantity;
    /** Its lowest and highest value as each quantity that it can be read as. */
    ranges: Partial<Record<MeasuredQuantity, Range>>;
  }[];
}

export interface LoggerFile {
  bytes: Uint8Array;
  name: string;
  dateOrder?: DateOrder;
}

const PLAIN_NAMES = { temperature: 'Temperature', rh: 'Humidity', moistureContent: 'Moisture' };
const LONGEST_NAME = 80;
/** Drops the noise of a conversion. */
const DIGITS = 10;

/** Moisture by mass is written as humidity is: in percent, or as a fraction. */
const kindOf = (quantity: MeasuredQuantity): 'temperature' | 'rh' => (quantity === 'temperature' ? quantity : 'rh');

function valuesAs(column: LoggerColumn, quantity: MeasuredQuantity): Float64Array {
  const kind = kindOf(quantity);
  if (column.quantity === kind) return column.values;
  // The heading was misread. Values in °C are still as they were written, but others have been converted.
  if (column.quantity && column.unit !== '°C') return column.values.map(() => NaN);
  return columnAs({ heading: column.heading, values: column.values }, kind).values;
}

/** Without those that are about other columns alone. */
function notesOn({ notes, columns }: Logger, own: LoggerColumn): string[] {
  const isAbout = (note: string, { heading }: LoggerColumn): boolean => note.includes(quote(heading));
  return notes.filter((note) => isAbout(note, own) || !columns.some((other) => isAbout(note, other)));
}

function recordText({ start, hours }: Logger): string {
  const [first, last] = [hours[0], hours[hours.length - 1]];
  const when = (time: number): string => (start ? formatDate(start, time, 'time').replace(/, year \d+/, '') : '');
  const period = start ? `from ${when(first)} to ${when(last)}` : `over ${formatDuration(last - first)}, without dates`;
  const gaps = rowsBeforeGaps(hours).length;
  return `${counted(hours.length, 'row')} ${period}${gaps > 0 ? `, with ${counted(gaps, 'gap')}` : ''}.`;
}

export async function inspectLogger({ bytes, name, dateOrder }: LoggerFile): Promise<LoggerSummary> {
  const logger = await readLogger(bytes, name, { dateOrder });
  return {
    record: recordText(logger),
    dated: logger.start !== undefined,
    timeZone: logger.timeZone,
    notes: logger.notes,
    columns: logger.columns.map((column) => ({
      heading: column.heading,
      quantity: MEASURED_QUANTITIES.find((quantity) => quantity === column.quantity),
      ranges: Object.fromEntries(
        MEASURED_QUANTITIES.map((quantity) => [quantity, extent([valuesAs(column, quantity)])]),
      ),
    })),
  };
}

/** The heading without its unit: the values are converted already, and a table would convert them again. */
function plainName({ heading, quantity }: ColumnUse, taken: string[]): string {
  const statesNothing = (name: string): boolean => {
    try {
      const { unit, doubt } = statedUnit(kindOf(quantity), { heading: name }, name);
      return /\p{L}/u.test(name) && !doubt && (!unit || (unit.scale === 1 && !unit.offset));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const bare = withoutUnit(heading, kindOf(quantity)).replace(/\s+/g, ' ').slice(0, LONGEST_NAME).trim();
  const stem = statesNothing(bare) ? bare : PLAIN_NAMES[quantity];
  let name = stem;
  for (let copy = 2; taken.some((other) => other.toLowerCase() === name.toLowerCase()); copy++)
    name = `${stem} #${copy}`;
  return name;
}

function columnHeaded({ columns }: Logger, { heading, quantity }: ColumnUse, fileName: string): LoggerColumn {
  const plain = (text: string): string => text.trim().toLowerCase();
  const alike = columns.filter((column) =>
    [column.heading, withoutUnit(column.heading, kindOf(quantity))].map(plain).includes(plain(heading)),
  );
  const found = columns.find((column) => column.heading === heading) ?? (alike.length === 1 ? alike[0] : undefined);
  if (found) return found;
  const headings = columns.map((column) => column.heading);
  throw new InputError(
    `${fileName} has no column ${quote(heading)}.${suggestion(heading, headings)} It has: ${headings.slice(0, 30).join(', ')}.`,
  );
}

/** Real hours since the midnight before the first row. */
function elapsedHours({ start, hours }: Logger): Float64Array {
  if (!start) return hours;
  const { year, startHour } = start;
  const midnight = 24 * Math.floor(startHour / 24);
  if (year === undefined) return hours.map((time) => toSeconds(startHour + time - midnight));
  return hours.map((time) => toSeconds(realHours(year, toSeconds(startHour + time)) - realHours(year, midnight)));
}

export function loggerTable(logger: Logger, fileName: string, uses: ColumnUse[]): LoggerTable {
  const { hours, timeZone } = logger;
  const ofDay = (logger.start?.startHour ?? 0) % 24;
  const start = logger.start && formatStart({ ...logger.start, startHour: logger.start.startHour - ofDay });
  const clock = start !== undefined && { start, ...(timeZone !== undefined && { timeZone }) };
  const table: Table = { kind: 'table', names: [TIME_COLUMN], columns: [elapsedHours(logger)] };
  const columns = uses.map((use) => {
    const given = columnHeaded(logger, use, fileName);
    const [values, readingNotes] = [valuesAs(given, use.quantity), notesOn(logger, given)];
    if (values.every(Number.isNaN))
      throw new InputError(`${fileName}: the column ${quote(use.heading)} has no possible value of this quantity.`);
    const column = plainName(use, table.names);
    table.names.push(column);
    table.columns.push(values.map((value) => significant(value, DIGITS)));
    return { column, ...clock, ...(readingNotes.length > 0 && { readingNotes }) };
  });
  const [from, to] = [hours[0], hours[hours.length - 1]].map((time) => toSeconds(ofDay + time));
  return { table, columns, period: { start, from, to } };
}

/** Sensors refer humidity to water even in frost, and a face's `rh` refers to ice. Neither may pass saturation. */
function referToIce({ columns: [, ...values] }: Table, uses: ColumnUse[]): void {
  const columnOf = (wanted: MeasuredQuantity): Float64Array | undefined =>
    values[uses.findIndex(({ quantity }) => quantity === wanted)];
  const [celsius, rh] = [columnOf('temperature'), columnOf('rh')];
  let known = 0;
  rh?.forEach((share, row) => {
    if (celsius && !Number.isNaN(celsius[row])) known = celsius[row];
    rh[row] = significant(
      Math.min(1, (share * saturationPressureOverWater(known)) / saturationPressure(known)),
      DIGITS,
    );
  });
}

/** With `drivesFace`, the uses are one temperature and one humidity at most. */
export async function readLoggerTable(
  request: LoggerFile & { uses: ColumnUse[]; drivesFace?: boolean },
): Promise<LoggerTable> {
  const { bytes, name, dateOrder, uses, drivesFace } = request;
  const read = loggerTable(await readLogger(bytes, name, { dateOrder }), name, uses);
  if (!drivesFace) return read;
  referToIce(read.table, uses);
  // A run looks for gaps only where there are dates, since a table of hours may be meant to skip some.
  const gaps =
    read.period.start === undefined && bridgedGaps(read.table.columns[0], Infinity, (at) => `hour ${Math.round(at)}`);
  if (gaps) for (const column of read.columns) column.readingNotes = [...(column.readingNotes ?? []), gaps];
  return read;
}
