// The one reader for the tables of stations, loggers and weather services.
import { RADIANS_PER_DEGREE } from '../../../solver/climate/sun-position.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { listOf } from '../../../solver/core/prose.ts';
import { highestBy } from '../../../solver/core/statistics.ts';
import { quote } from '../../../solver/core/wording.ts';
import { withoutExtension } from '../file-names.ts';
import { rowsWhere, type Sheet } from '../sheet.ts';
import { guessRoles, RANK, type Guess } from './column-guess.ts';
import type { DateOrder } from './dates.ts';
import { headedTable, type HeadedTable } from './headings.ts';
import type { Notes } from './hourly.ts';
import type { WeatherQuantity } from './quantities.ts';
import type { Readings } from './readings.ts';
import { isQuantity, roleLabel, type Role } from './roles.ts';
import { fromRunningTotal } from './running-totals.ts';
import { usualStep } from './stamps.ts';
import { placeOf } from './table-place.ts';
import { timesOf } from './table-times.ts';
import { checkNotation, figuresIn, noteImpossible, valuesOf } from './table-values.ts';
import { guessUnits, unitWarning } from './unit-guess.ts';
import { unitNamed, UNITS, type Unit } from './units.ts';

/** What a user says about a column, in place of the guess. Without a role the column is not used. */
export interface ColumnChoice {
  heading: string;
  role?: Role;
  unit?: string;
}

export interface MappedColumn extends ColumnChoice {
  /** Its first cells. */
  sample: string[];
  /** Nothing in the file states or confirms the unit. */
  assumed?: boolean;
  /** The unit that it states, where that is none of its quantity's. The user must then choose. */
  unknownUnit?: string;
}

/** A table with what each column is taken for. */
export interface MappedTable extends HeadedTable {
  columns: MappedColumn[];
  warnings: string[];
}

const unitList = (quantity: WeatherQuantity): string => UNITS[quantity].map(({ label }) => label).join(', ');

/** Gives each role to one column: the user's choice, else the best guess. A tie is warned of. */
export function assignRoles(
  headings: string[],
  guesses: (Guess | undefined)[],
  choices: ColumnChoice[] = [],
  warnings: string[] = [],
): (Role | undefined)[] {
  const chosen = headings.map((heading) => choices.find((choice) => choice.heading === heading));
  const rank = (column: number): number => guesses[column]?.rank ?? RANK.notTheAir;
  return guesses.map((guess, column) => {
    if (chosen[column]) return chosen[column].role;
    if (!guess || choices.some(({ role }) => role === guess.role)) return undefined;
    const rivals = [...guesses.keys()].filter(
      (at) => guesses[at]?.role === guess.role && !chosen[at] && rank(at) > RANK.notTheAir,
    );
    if (highestBy(rivals, rank) !== column) return undefined;
    const tied = rivals.filter((at) => at !== column && rank(at) === guess.rank).map((at) => headings[at]);
    if (tied.length > 0 && isQuantity(guess.role) && guess.rank > RANK.empty)
      warnings.push(`Its ${roleLabel(guess.role)} is taken from ${headings[column]}, not from ${listOf(tied, 'or')}.`);
    return guess.role;
  });
}

function chosenUnit({ heading, role, unit: label }: ColumnChoice): Unit | undefined {
  if (!label || !role || !isQuantity(role)) return undefined;
  const unit = unitNamed(role, label);
  if (unit) return unit;
  throw new InputError(`The unit of ${heading} is ${quote(label)}, but must be one of ${unitList(role)}.`);
}

/** Guesses what the columns hold, except where `choices` say. */
export function mapTable(sheet: Sheet, fileName: string, choices: ColumnChoice[] = []): MappedTable {
  const table = headedTable(sheet, fileName, 'weather. It must be an EPW, WAC, DWD TRY, C6B or CCD file, or a table');
  const { headings, data } = table;
  const stray = choices.find(({ heading }) => !headings.includes(heading));
  if (stray) throw new InputError(`${fileName} has no column ${quote(stray.heading)}; it has ${headings.join(', ')}.`);
  const warnings: string[] = [];
  const roles = assignRoles(headings, guessRoles(table), choices, warnings);
  const units = guessUnits(
    table,
    roles.map((role) => (role && isQuantity(role) ? role : undefined)),
    headings.map((heading) => chosenUnit(choices.find((choice) => choice.heading === heading) ?? { heading })),
  );
  const columns = headings.map((heading, column): MappedColumn => {
    const [role, guess = {}] = [roles[column], units[column]];
    warnings.push(...unitWarning(heading, guess));
    return {
      heading,
      sample: data.rows.slice(0, 3).map((row) => (row[column] ?? '').slice(0, 40)),
      ...(role && { role }),
      ...(guess.unit && { unit: guess.unit.label }),
      ...(guess.assumed && { assumed: true }),
      ...(guess.unknown && { unknownUnit: guess.unknown }),
    };
  });
  return { ...table, columns, warnings };
}

interface UsedColumn {
  column: number;
  heading: string;
  quantity: WeatherQuantity;
  unit: Unit;
}

function usedColumns({ columns }: MappedTable, fileName: string): UsedColumn[] {
  return columns.flatMap(({ heading, role, unit: label, unknownUnit }, column) => {
    if (!role || !isQuantity(role)) return [];
    if (columns.findIndex((other) => other.role === role) < column)
      throw new InputError(`${fileName}: only one column can be the ${roleLabel(role)}.`);
    const unit = label === undefined ? undefined : unitNamed(role, label);
    if (unit) return { column, heading, quantity: role, unit };
    throw new InputError(
      `${fileName}: the column ${heading} is in ${quote(unknownUnit)}, which is no known unit of ${roleLabel(role)}. Choose its unit (${unitList(role)}), or leave the column out.`,
    );
  });
}

/** The wind as a speed and the direction that it comes from. */
function withoutComponents({ windEast: east, windNorth: north, ...columns }: Readings['columns']): Readings['columns'] {
  if (!east || !north) return columns;
  return {
    windSpeed: east.map((part, row) => Math.hypot(part, north[row])),
    windDirection: east.map((part, row) => 180 + Math.atan2(part, north[row]) / RADIANS_PER_DEGREE),
    ...columns,
  };
}

export function readMappedTable(mapped: MappedTable, fileName: string, dateOrder?: DateOrder): Readings {
  const { columns, layout } = mapped;
  const used = usedColumns(mapped, fileName);
  const roles = columns.map(({ role }) => role);
  const notes: Notes = { repairs: [], warnings: [...mapped.warnings] };
  // Loggers add a row without readings for each event, such as being read out.
  const withReadings = rowsWhere(mapped.data, (row) => used.some(({ column }) => row[column]));
  const all = withReadings.rows.length > 0 ? { ...mapped, data: withReadings } : mapped;
  const { data, stamps, timeZone, dateOrder: order } = timesOf(all, roles, fileName, notes.repairs, dateOrder);
  const table = { ...mapped, data };
  const stepHours = usualStep(stamps.hours);
  const values: Readings['columns'] = {};
  for (const { column, heading, quantity, unit } of used) {
    const figures = figuresIn(table, column, quantity);
    checkNotation(table, column, figures, fileName);
    const given = valuesOf(figures, unit);
    const amounts = unit.summed ? fromRunningTotal(stamps.hours, given, heading) : undefined;
    if (amounts)
      notes.repairs.push(`Read the column ${quote(heading)} as a running total, and took its rise in each row.`);
    values[quantity] = amounts ?? given;
    noteImpossible(
      { heading, quantity, unit, figures, values: amounts ?? given },
      { lines: data.lines, stepHours },
      notes,
    );
  }
  const air = columns.find(({ role }) => role === 'temperature');
  if (order === 'month-first' && air?.assumed && air.unit === '°C')
    notes.warnings.push(
      ...unitWarning(air.heading, {
        unit: UNITS.temperature[0],
        doubt: 'but the dates are American, and it may be °F',
      }),
    );

  const place = placeOf(table, roles);
  const taken = used
    .filter(({ quantity }) => values[quantity]?.some(Number.isFinite))
    .map(
      ({ heading, quantity, unit }) =>
        `${roleLabel(quantity)} from ${heading} in ${unit.label.replace(/^in /, 'inches ')}`,
    );
  // A row for a day holds that day's rain and sun.
  const isDaily = stepHours === 24 && stamps.year !== undefined && stamps.hours[0] % 24 === 0;
  return {
    name: withoutExtension(fileName),
    source: `${layout ? `${layout.name} table` : 'Table'} ${fileName}, with ${taken.join(', ')}`,
    place: { ...place, timeZone: timeZone ?? place.timeZone },
    ...stamps,
    stamp: isDaily ? 'start' : layout?.stamp,
    columns: withoutComponents(values),
    summed: used.flatMap(({ quantity, unit }) => (unit.summed ? quantity : [])),
    ...notes,
  };
}
