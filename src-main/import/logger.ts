// A logger's readings as they were taken: every channel, with its dates and its gaps.
import type { Calendar } from '../../solver/core/calendar.ts';
import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { readSheet, rowsWhere } from './sheet.ts';
import { orderOf } from './weather/clean.ts';
import { guessRoles } from './weather/column-guess.ts';
import type { DateOrder } from './weather/dates.ts';
import { headedTable, namesWeather } from './weather/headings.ts';
import type { Notes } from './weather/hourly.ts';
import { limitsOf, type WeatherQuantity } from './weather/quantities.ts';
import { isQuantity } from './weather/roles.ts';
import { usualStep } from './weather/stamps.ts';
import { unitStatedIn } from './weather/stated-unit.ts';
import { assignRoles } from './weather/station-table.ts';
import { placeOf } from './weather/table-place.ts';
import { timesOf } from './weather/table-times.ts';
import { checkNotation, figuresIn, noteImpossible, valuesOf } from './weather/table-values.ts';
import { guessUnits, unitWarning } from './weather/unit-guess.ts';
import { unitBySize, type Unit } from './weather/units.ts';

export interface LoggerColumn {
  heading: string;
  /** What its heading or unit shows it to be. Several columns may hold the same. */
  quantity?: WeatherQuantity;
  /** The unit that the file has it in, if the quantity is known. */
  unit?: string;
  /** In the units of `Weather` if the quantity is known, else as written. NaN is a gap. */
  values: Float64Array;
}

export interface Logger {
  /** The date of the first row, on the logger's clock. Absent where the file only counts the time. */
  start?: Calendar;
  /** Rising: since `start` in years of 365 days, or else as the file counts them. */
  hours: Float64Array;
  /** Hours ahead of UTC, where the file says. */
  timeZone?: number;
  /** Those that hold numbers. */
  columns: LoggerColumn[];
  /** What was mended, and what is in doubt. */
  notes: string[];
}

/** °C. A sensor under a dark roof gets hotter than any weather. */
const HOTTEST_SENSOR = 120;

/** Rates rather than sums, and NaN for what cannot be true. */
function believable(values: Float64Array, quantity: WeatherQuantity, unit: Unit, stepHours: number): Float64Array {
  const [least, most] = limitsOf(quantity).slack;
  return values.map((given) => {
    const value = unit.summed ? given / stepHours : given;
    const isPossible = value >= least && value <= (quantity === 'temperature' ? HOTTEST_SENSOR : most);
    return isPossible && !(quantity === 'rh' && value === 0) ? (quantity === 'rain' ? Math.max(0, value) : value) : NaN;
  });
}

/** A column of unknown kind as the quantity that the user says it is. A sum per row needs the rows' `hours`. */
export function columnAs(column: LoggerColumn, quantity: WeatherQuantity, hours?: Float64Array): LoggerColumn {
  if (column.quantity) return { ...column, quantity };
  const statement = unitStatedIn(column.heading, quantity);
  const unit = statement.kind === 'known' && quantity !== 'rh' ? statement.unit : unitBySize(quantity, column.values);
  const values = believable(valuesOf(column.values, unit), quantity, unit, hours ? usualStep(hours) : 1);
  return { ...column, quantity, unit: unit.label, values };
}

/** Delimited text or XLSX. Nothing is filled in or resampled. `name` is for messages. */
export async function readLogger(
  bytes: Uint8Array,
  name: string,
  options: { dateOrder?: DateOrder } = {},
): Promise<Logger> {
  const whole = headedTable(
    await readSheet(bytes, name, namesWeather),
    name,
    'a logger’s readings. It must be a table',
  );
  const guesses = guessRoles(whole);
  const roles = assignRoles(whole.headings, guesses);
  const quantities = guesses.map((guess) => (guess && isQuantity(guess.role) ? guess.role : undefined));
  const notes: Notes = { repairs: [], warnings: whole.data.choice ? [whole.data.choice] : [] };
  // Loggers number their rows, and add one without readings for each event.
  const isCounter = (column: number): boolean =>
    column === 0 &&
    whole.data.rows.slice(0, 50).every((row, index, [first]) => Number(row[0]) === Number(first[0]) + index);
  const channels = [...guesses.keys()].filter(
    (column) => quantities[column] ?? !(guesses[column] || isCounter(column)),
  );
  const withReadings = rowsWhere(whole.data, (row) => channels.some((column) => /\d/.test(row[column] ?? '')));
  const timed = timesOf({ ...whole, data: withReadings }, roles, name, notes.repairs, options.dateOrder);
  const table = { ...whole, data: timed.data };
  const order = orderOf(timed.stamps.hours, notes.repairs);
  if (order.length < 2) throw new InputError(`${name} needs at least two rows of readings, at different times.`);
  const ordered = (values: Float64Array): Float64Array => Float64Array.from(order, (row) => values[row]);
  const hours = ordered(timed.stamps.hours);
  const stepHours = usualStep(hours);

  const units = guessUnits(table, quantities);
  const columns = channels.flatMap((column): LoggerColumn | [] => {
    const [heading, quantity, guess = {}] = [table.headings[column], quantities[column], units[column]];
    const figures = figuresIn(table, column, quantity);
    if (figures.every(Number.isNaN)) return [];
    const { unit } = guess;
    if (!quantity || !unit) return { heading, values: ordered(figures) };
    checkNotation(table, column, figures, name);
    notes.warnings.push(...unitWarning(heading, guess));
    const given = valuesOf(figures, unit);
    const values = believable(given, quantity, unit, stepHours);
    const lost = given.map((value, row) => (Number.isNaN(values[row]) ? value : NaN));
    noteImpossible({ heading, quantity, unit, figures, values: lost }, { lines: table.data.lines, stepHours }, notes);
    return { heading, quantity, unit: unit.label, values: ordered(values) };
  });

  const { year } = timed.stamps;
  const years = Math.floor(hours[0] / HOURS_PER_YEAR);
  const start = { startHour: hours[0] % HOURS_PER_YEAR, ...(year !== undefined && { year: year + years }) };
  return {
    ...(timed.elapsed ? { hours } : { start, hours: hours.map((hour) => hour - hours[0]) }),
    timeZone: timed.timeZone ?? placeOf(table, roles).timeZone,
    columns,
    notes: [...notes.warnings, ...notes.repairs],
  };
}
