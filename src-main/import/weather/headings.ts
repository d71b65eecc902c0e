// Finds the column names of a table among titles, legends, serial numbers and units.
import { InputError } from '../../../solver/core/input-error.ts';
import { highestBy } from '../../../solver/core/statistics.ts';
import { parseNumber } from '../number.ts';
import { rowsWhere, type Sheet } from '../sheet.ts';
import { knownNames } from './column-guess.ts';
import { isDate, parseClock } from './dates.ts';
import { layoutOf, type Layout } from './layouts.ts';
import { isAnyUnit, unitAfterNumber } from './stated-unit.ts';

export interface HeadedTable {
  /** Each column's name and the unit that the file gives it elsewhere. No two are the same. */
  headings: string[];
  /** The rows above the data. */
  head: string[][];
  data: Sheet;
  layout?: Layout;
}

const SEARCHED_ROWS = 300;
const MOST_COLUMNS = 500;
/** Enough to tell what kind of row it is. */
const SAMPLED_COLUMNS = 50;
const TIME_NAME = /^(date|time|date.?time|timestamp|datum|zeit)$/i;

const isNumber = (cell: string): boolean => !Number.isNaN(parseNumber(cell));

function isValue(cell: string): boolean {
  return !Number.isNaN(parseClock(cell)) || isDate(cell) || unitAfterNumber(cell) !== undefined;
}

/** Mostly values; or a date and a number among remarks and flags. */
function isDataRow(row: string[]): boolean {
  const filled = row.filter((cell) => !/^[-–—]*$/.test(cell)).slice(0, SAMPLED_COLUMNS);
  const values = filled.filter(isValue);
  // Channels may be named by their number or depth.
  if (values.length < 2 || row[0].startsWith('#') || row.some((cell) => TIME_NAME.test(cell))) return false;
  return values.length > filled.length / 2 || (values.some(isNumber) && !values.every(isNumber));
}

/** Where the longest unbroken run of data begins. Shorter ones above it may be a station's or a logger's particulars. */
function mainRun(isData: boolean[]): number {
  let [best, longest, length] = [-1, 0, 0];
  isData.forEach((data, row) => {
    length = data ? length + 1 : 0;
    if (length > 0 && length >= longest) [best, longest] = [row - length + 1, length];
  });
  return best;
}

const unitCount = (row: string[]): number => row.filter(isAnyUnit).length;

/** The row of a known service, else the one with most known names, else the last that is as wide as the data. */
function headerRow(top: string[][], isData: boolean[], run: number): number {
  const texts = [...top.keys()].filter((row) => row < run && !isData[row] && top[row].length > 1);
  // A remark between the rows must not pass for the names, and cut off the rows above it.
  const startsAsRun = (cells: string[]): boolean => isValue(cells[0]) === isValue(top[run][0]);
  const firstLikeRun = top.findIndex((cells, row) => isData[row] && startsAsRun(cells));
  const namesIn = (row: number): string[] => top[row].slice(0, SAMPLED_COLUMNS).filter((cell) => !isAnyUnit(cell));
  const known = new Map(texts.map((row) => [row, knownNames(namesIn(row))]));
  const best = highestBy(
    texts,
    (row) => Number(layoutOf(top[row]) !== undefined),
    (row) => Number(top[row].length >= top[run].length),
    (row) => known.get(row) ?? 0,
    (row) => Number(row < firstLikeRun),
    (row) => -Number(unitCount(top[row].slice(0, SAMPLED_COLUMNS)) > 0),
    (row) => row,
  );
  if (best === undefined) return -1;
  // Files that were joined repeat their names.
  const first = top.findIndex((cells) => cells.join() === top[best].join());
  // Some stations break their names over two rows, and leave the upper one empty above the date.
  const upper = top[first - 1];
  const isBroken = upper?.[0] === '' && upper.length > top[first].length / 2 && knownNames(upper) > 0;
  return isBroken && unitCount(upper) < 2 ? first - 1 : first;
}

/** The row of units, or else a second row of names. */
function unitRow(above: string[] | undefined, below: string[][]): string[] {
  const units = highestBy(
    above && unitCount(above) > Math.max(1, above.length / 2) ? [...below, above] : below,
    unitCount,
  );
  if (units && unitCount(units) > 0) return units;
  return below[0]?.length > 1 && !below[0].some((cell) => /\d{3}/.test(cell)) ? below[0] : [];
}

/** The unit in a line such as "T2M  Temperature at 2 metres (C)". */
function unitInLegend(name: string, legend: string[]): string | undefined {
  const line = legend.find((text) => text.startsWith(name) && /^[\s:=]/.test(text.slice(name.length)));
  return /\(([^()]{1,30})\)$/.exec(line ?? '')?.[1];
}

/** Whether the top of a sheet names some part of the weather, as a sheet of notes does not. */
export function namesWeather({ rows }: Sheet): boolean {
  const top = rows.slice(0, SEARCHED_ROWS).map((row) => row.slice(0, MOST_COLUMNS));
  return top.some((row) => layoutOf(row) ?? knownNames(row.slice(0, SAMPLED_COLUMNS)) > 1) && top.some(isDataRow);
}

/** `expected` says what a file without a table should have been. */
export function headedTable(sheet: Sheet, fileName: string, expected: string): HeadedTable {
  const top = sheet.rows.slice(0, SEARCHED_ROWS);
  if (top.some((row) => row.length > MOST_COLUMNS)) {
    throw new InputError(`${fileName} has more than ${MOST_COLUMNS} columns, which is the most that can be read.`);
  }
  const isData = top.map(isDataRow);
  const run = mainRun(isData);
  const header = run < 0 ? top.findIndex(layoutOf) : headerRow(top, isData, run);
  const layout = header < 0 ? undefined : layoutOf(top[header]);
  if (layout?.instead)
    throw new InputError(`${fileName} is a ${layout.name} file, which cannot be read. ${layout.instead}`);
  if (run < 0)
    throw new InputError(`${fileName} cannot be read as ${expected} with a row of column names above its numbers.`);
  // Between the names and the data, a row of serial numbers has text where the data have none.
  const isText = (cell = ''): boolean => /\p{L}/u.test(cell) && !isValue(cell);
  const firstData = top.findIndex(
    (cells, row) => row > header && isData[row] && (isText(top[run][0]) || !isText(cells[0])),
  );
  const names = top[header] ?? top[firstData].map(() => '');
  const units = unitRow(top[header - 1], top.slice(header + 1, firstData));
  const legend = top.slice(0, Math.max(0, header)).map((cells) => cells.join(' '));
  const headings = names.map((name, column) => {
    const unit = units[column] || (name && layout && !layout.place && unitInLegend(name, legend));
    const above = top.slice(0, firstData).find((cells) => TIME_NAME.test(cells[column] ?? ''))?.[column];
    return (name || above || `column ${column + 1}`) + (unit && unit !== name ? ` [${unit}]` : '');
  });
  // Footers and repeated names hold no readings.
  const isRemark = (cells: string[]): boolean =>
    cells[0].startsWith('#') || !(cells.some(isNumber) || cells.some(isValue));
  return {
    headings: headings.map((name, column) => (headings.indexOf(name) < column ? `${name} #${column + 1}` : name)),
    head: top.slice(0, firstData),
    data: rowsWhere(sheet, (cells, row) => row >= firstData && !isRemark(cells)),
    layout,
  };
}
