// A table of signals as people and loggers write it: with titles, a row of units, gaps, and the time under any name.
import { TIME_COLUMN, type Table } from '../../solver/case/input.ts';
import { inCaseUnit, isUnit, statedUnit, withoutUnit } from '../../solver/case/table-units.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { highestBy } from '../../solver/core/statistics.ts';
import { quote } from '../../solver/core/wording.ts';
import { parseNumber } from './number.ts';
import { readSheet, rowsWhere, type Sheet } from './sheet.ts';

const TIME_NAMES = /^((elapsed|run|simulation)[ _-]?)?(time|zeit|temps|tiempo|elapsed)$/i;
/** These name the unit too. */
const UNIT_NAMES = /^(elapsed[ _-]?)?(hours?|hrs?|h|stunden|days|minutes|seconds)$/i;
/** What spreadsheets and loggers write for a missing value. */
const EMPTY = /^(|[-–—]+|nan|#?n\/?[av]|null|none)$/i;
const LONGEST_UNIT = 40;
/** Other names than time_h are looked for in this many rows and columns. */
const SEARCHED = 50;
/** Of units and remarks, between the headings and the numbers. */
const MOST_TEXT_ROWS = 5;

const isText = (cell: string | undefined): boolean => Number.isNaN(parseNumber(cell));

/** 0 where the heading does not name the time; the higher, the surer that it does. */
function timeRank(heading: string, column: number): number {
  if (heading.length > LONGEST_UNIT) return 0;
  const spaced = heading.replace(/(?<=^time)[-.]?(?=h(ou)?r?s?$)/i, ' ');
  const name = withoutUnit(spaced, 'time');
  // "T" is a temperature, and so may "t (°C)" be.
  const isT =
    /^t$/i.test(name) && (heading === 't' ? column === 0 : /^t\W*_?(h|hrs?|hours|d|days|min|s)\W*$/i.test(heading));
  if (TIME_NAMES.test(name) || isT) return name === heading ? 2 : 3;
  return UNIT_NAMES.test(heading) || UNIT_NAMES.test(name) ? 1 : 0;
}

/** The row of headings and the column of the time. A column of dates or clock times may also be headed "time". */
function findTime({ rows }: Sheet): { row: number; column: number } | undefined {
  for (const [row, cells] of rows.entries()) {
    const column = cells.findIndex((cell) => cell.toLowerCase() === TIME_COLUMN);
    if (column >= 0) return { row, column };
  }
  const candidates: { row: number; column: number; rank: number; numbers: boolean }[] = [];
  rows.slice(0, SEARCHED).forEach((cells, row) => {
    const below = rows.slice(row + 1, row + 2 + MOST_TEXT_ROWS);
    if (cells.length < 2 || !cells.every(isText)) return;
    cells.slice(0, SEARCHED).forEach((heading, column) => {
      const found = {
        row,
        column,
        rank: timeRank(heading, column),
        numbers: below.some((later) => !isText(later[column])),
      };
      if (found.rank > 0) candidates.push(found);
    });
  });
  return highestBy(
    candidates,
    ({ numbers }) => Number(numbers),
    ({ rank }) => rank,
  );
}

function unitCount(cells: string[]): number {
  return cells.slice(0, SEARCHED).filter((cell) => cell.length <= LONGEST_UNIT && isUnit(cell)).length;
}

/** Of the rows of text around the headings, the one with most units. A second row of names is none. */
function unitRow(above: string[] | undefined, below: string[][], time: number): string[] | undefined {
  const candidates = below.filter((cells) => unitCount(cells) > 0 || timeRank(cells[time] ?? '', time) === 0);
  if (above && unitCount(above) > Math.max(1, above.length / 2)) candidates.push(above);
  return highestBy(candidates, unitCount)?.map((cell) => cell.replace(/^[([](.*)[)\]]$/, '$1').slice(0, LONGEST_UNIT));
}

function numbersOf(data: Sheet, column: number, heading: string, name: string, gaps: boolean): Float64Array {
  const values = Float64Array.from(data.rows, (cells) => parseNumber(cells[column], data.decimalMark));
  // Dates and remarks may stand beside the numbers.
  if (gaps && values.every(Number.isNaN)) return values;
  const bad = values.findIndex(
    (value, row) => Number.isNaN(value) && !(gaps && EMPTY.test(data.rows[row][column] ?? '')),
  );
  if (bad < 0) return values;
  const found = JSON.stringify((data.rows[bad][column] ?? '').slice(0, 40));
  throw new InputError(`${name}, line ${data.lines[bad]}: ${heading} is ${found}, but must be a number.`);
}

/** Times in hours, by the unit that their heading or its cell in the row of units states. */
export function inHours(
  times: Float64Array,
  heading: string,
  unitCell: string | undefined,
  name: string,
): Float64Array {
  const column = `${name}: the column ${quote(heading)}`;
  // "Time_h" and "time d" leave no doubt, as the same letter after another name would.
  const stating = heading.replace(/[\s_/]([a-z])$/i, ' [$1]');
  const { unit, doubt } = statedUnit('time', { heading: stating, unitCell }, column);
  if (doubt)
    throw new InputError(
      `${column} must count the hours from the start of the run. If it does, name it ${TIME_COLUMN}.`,
    );
  if (unit) return inCaseUnit(times, unit, times, column);
  const step = times[1] - times[0];
  if (step % 60 === 0 && step > 0) {
    throw new InputError(
      `${column} has steps of ${step}, which may be hours, minutes or seconds. Name it ${TIME_COLUMN}, time_min or time_s.`,
    );
  }
  return times;
}

function checkWidths({ rows, lines, blankSeparated }: Sheet, width: number, name: string): void {
  const row = rows.findIndex(({ length }) => length > width || (blankSeparated && length < width));
  if (row < 0) return;
  const advice =
    rows[row].length > width
      ? 'Numbers with a decimal comma need semicolons between them.'
      : 'With spaces as separators, empty cells cannot be located; use commas, semicolons or tabs.';
  throw new InputError(
    `${name}, line ${lines[row]} has ${rows[row].length} cells for ${width} column names. ${advice}`,
  );
}

/** `name` is for messages. The time is converted to hours; other units are kept beside their columns. */
export async function readSheetTable(bytes: Uint8Array, name: string): Promise<Table> {
  const sheet = await readSheet(bytes, name, (candidate) => findTime(candidate) !== undefined);
  const time = findTime(sheet);
  if (!time) {
    throw new InputError(
      `${name} has no column named ${TIME_COLUMN}, with the time in hours from the start of the run.`,
    );
  }
  const headings = sheet.rows[time.row];
  const isHeadings = (cells: string[]): boolean =>
    cells[time.column]?.toLowerCase() === headings[time.column].toLowerCase();
  const body = rowsWhere(sheet, (cells, row) => row > time.row && !cells[0].startsWith('#'));
  // Among other units, that of a fraction may be written "1".
  const isHead = (cells: string[]): boolean => {
    const others = cells.filter((cell) => cell !== '1');
    return (
      isText(cells[time.column]) && others.every(isText) && (others.length === cells.length || unitCount(others) > 0)
    );
  };
  const first = body.rows.findIndex((cells, row) => row >= MOST_TEXT_ROWS || !isHead(cells));
  if (first < 0) throw new InputError(`${name} has no rows below its column names.`);
  const head = body.rows.slice(0, first).filter((cells) => cells.join() !== headings.join());
  const units = unitRow(sheet.rows[time.row - 1], head, time.column);
  // Files that were joined repeat their head.
  const repeated = new Set(head.map((cells) => cells.join()));
  const isData = (cells: string[]): boolean =>
    !isText(cells[time.column]) || !(isHeadings(cells) || repeated.has(cells.join()));
  const data = rowsWhere(body, (cells, row) => row >= first && isData(cells));
  checkWidths(data, headings.length, name);

  const table: Table = { kind: 'table', names: [], columns: [], ...(units && { units: [] }) };
  headings.forEach((heading, column) => {
    const isTime = column === time.column;
    if (heading === '') return;
    const values = numbersOf(data, column, heading, name, !isTime);
    // An empty column stays, so that a signal that names it is told so.
    const isEmpty = (): boolean =>
      data.rows.every((cells) => !cells[column]) && headings.lastIndexOf(heading) === headings.indexOf(heading);
    if (values.every(Number.isNaN) && !isEmpty()) return;
    const stored = isTime ? TIME_COLUMN : heading;
    if (table.names.includes(stored)) throw new InputError(`${name} has two columns named ${stored}.`);
    table.names.push(stored);
    table.columns.push(isTime ? inHours(values, heading, units?.[column], name) : values);
    table.units?.push(isTime ? 'h' : (units?.[column] ?? ''));
  });
  return table;
}
