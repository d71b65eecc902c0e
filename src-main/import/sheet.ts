import Papa from 'papaparse';
import { InputError } from '../../solver/core/input-error.ts';
import { LIMITS } from '../../solver/core/limits.ts';
import { listOf } from '../../solver/core/prose.ts';
import { sum } from '../../solver/core/statistics.ts';
import { quote } from '../../solver/core/wording.ts';
import { decimalMarkOf, isAmbiguousNumber, parseNumber, type DecimalMark } from './number.ts';
import { decodeText } from './text.ts';

/** The cells of a delimited file or a worksheet. Read their numbers with `parseNumber(cell, sheet.decimalMark)`. */
export interface Sheet {
  /** Trimmed, without empty rows and without empty cells at a row's end. */
  rows: string[][];
  /** Each row's line in the file, from 1. */
  lines: number[];
  decimalMark: DecimalMark;
  /** Blanks divide the cells, so an empty cell leaves no trace of which column it was in. */
  blankSeparated?: boolean;
  /** A sentence that says which worksheet this is, where others could have been meant. */
  choice?: string;
}

const SAMPLE_ROWS = 400;
const LAST_ROWS = 3;
/** In order of precedence: where semicolons or tabs divide the rows evenly, commas are decimal. */
const SEPARATORS = ['\t', ';', '|', ','];

function countSeparators(text: string, separator: string): number {
  let count = 0;
  for (let at = text.indexOf(separator); at >= 0 && count <= LIMITS.tableCells; at = text.indexOf(separator, at + 1)) {
    if (separator !== ' ' || text[at - 1] !== ' ') count++;
  }
  return count;
}

/** Comes first, so that nothing later meets an endless line or millions of short ones. */
function checkLines(text: string, name: string): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    if (end - start > LIMITS.tableLineLength)
      throw new InputError(`${name}, line ${line} is longer than ${LIMITS.tableLineLength} characters.`);
    if (line > LIMITS.tableLines)
      throw new InputError(`${name} has more than ${LIMITS.tableLines} lines, the most that can be read.`);
    start = end;
  }
}

/** The first separator that most rows have; a space stands for any run of blanks. */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, 200_000)
    .replace(/"[^"]*"/g, 'x')
    .split('\n', SAMPLE_ROWS)
    .map((line) => line.trim())
    .filter((line) => /[^\s,;|]/.test(line) && !line.startsWith('#'));
  const mostHave = (test: (line: string) => boolean): boolean => lines.filter(test).length > lines.length / 2;
  // A short table may have more lines of text above it than rows.
  const last = lines.slice(-LAST_ROWS);
  const separator =
    SEPARATORS.find((candidate) => mostHave((line) => line.includes(candidate))) ??
    SEPARATORS.find((candidate) => last.every((line) => line.includes(candidate)));
  if (separator === '\t' && mostHave((line) => !/[^\s,;] *\t\s*[^\s,;]/.test(line) && /[,;]\t|\t[,;]/.test(line))) {
    return mostHave((line) => line.includes(';')) ? ';' : ',';
  }
  const blanksDivide = mostHave((line) => /^[-+\d.,eE]+(?: +[-+\d][-+\d.,eE]*)+$/.test(line) && !line.includes(', '));
  return separator === undefined || (separator === ',' && blanksDivide) ? ' ' : separator;
}

function decimalMarkIn({ rows, lines }: Omit<Sheet, 'decimalMark'>, separator: string, name: string): DecimalMark {
  const votes = { '.': 0, ',': 0 };
  let doubt: string | undefined;
  for (let row = 0; row < rows.length && (row < SAMPLE_ROWS || votes['.'] + votes[','] === 0); row++) {
    for (const cell of rows[row]) {
      const mark = decimalMarkOf(cell);
      if (mark) votes[mark]++;
      else if (cell.includes(',') && isAmbiguousNumber(cell)) doubt ??= `line ${lines[row]}: "${cell}"`;
    }
  }
  if (votes['.'] + votes[','] > 0) return votes[','] > votes['.'] ? ',' : '.';
  if (doubt === undefined) return '.';
  if (separator === ';') return ',';
  throw new InputError(
    `${name}, ${doubt} may have a decimal comma or a thousands separator. Save the numbers with a decimal point and without thousands separators.`,
  );
}

function tidy(cells: string[][]): Omit<Sheet, 'decimalMark'> {
  const rows: string[][] = [];
  const lines: number[] = [];
  cells.forEach((row, index) => {
    for (let column = 0; column < row.length; column++) row[column] = row[column].trim();
    while (row.at(-1) === '') row.pop();
    if (row.length === 0) return;
    rows.push(row);
    lines.push(index + 1);
  });
  return { rows, lines };
}

/** A spreadsheet that expects semicolons opens each row of a comma-separated file as one cell, and saves it so. */
function unwrapped(text: string): string {
  const lines = text.slice(0, 50_000).split('\n', SAMPLE_ROWS);
  const mostMatch = (pattern: RegExp): boolean =>
    lines.filter((line) => pattern.test(line)).length > 0.8 * lines.length;
  if (!mostMatch(/^[^;\t,]*(,[^;\t,]*){2,};+$|^"[^",]*(,[^",]*){2,}";*$/)) return text;
  const unwrap = (line: string): string => {
    let end = line.length;
    while (line[end - 1] === ';') end--;
    return line[0] === '"' && line[end - 1] === '"' ? line.slice(1, end - 1).replaceAll('""', '"') : line.slice(0, end);
  };
  return text.split('\n').map(unwrap).join('\n');
}

/** Splits text at tabs, semicolons, bars, commas or blanks, whichever it uses. Lines end in `\n`. */
export function splitSheet(text: string, name: string): Sheet {
  checkLines(text, name);
  // Excel reads and writes a first line that names the separator.
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  const body = unwrapped(declared ? text.slice(declared[0].length - 1) : text);
  const separator = declared?.[1] ?? separatorOf(body);
  if (countSeparators(body, separator) > LIMITS.tableCells) {
    throw new InputError(`${name} has more than ${LIMITS.tableCells} cells, the most that can be read.`);
  }
  const sheet = tidy(
    separator === ' ' ? body.split('\n').map((line) => line.trim().split(/\s+/)) : cellsOf(body, separator),
  );
  return { ...sheet, decimalMark: decimalMarkIn(sheet, separator, name), blankSeparated: separator === ' ' };
}

function cellsOf(text: string, delimiter: string): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  // A stray quote in a comment must not swallow the rows below it.
  return errors.length === 0 ? data : Papa.parse<string[]>(text, { delimiter, newline: '\n', fastMode: true }).data;
}

/** XLSX files are ZIP archives. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

/**
 * The cells of delimited text in any encoding, or of a worksheet of an XLSX file: of those that `fit`, the one with most
 * numbers.
 */
export async function readSheet(bytes: Uint8Array, name: string, fits: (sheet: Sheet) => boolean): Promise<Sheet> {
  if (!isWorkbook(bytes)) return splitSheet((await decodeText(bytes, name)).text, name);
  const { worksheets } = await import('./workbook.ts');
  const all = (await worksheets(bytes, name)).map(({ title, cells }) => {
    const tidied = tidy(cells);
    const numbers = sum(tidied.rows.map((row) => row.filter((cell) => /^-?\d/.test(cell)).length));
    // Numbers stored as such arrive with a point; only those stored as text can have a comma.
    return { title, numbers, sheet: { ...tidied, decimalMark: decimalMarkIn(tidied, ';', name) } };
  });
  if (all.length === 0) throw new InputError(`${name} has no worksheet.`);
  all.sort((a, b) => b.numbers - a.numbers);
  const [best = all[0], ...others] = all.filter(({ sheet }) => fits(sheet));
  if (others.length === 0) return best.sheet;
  const titles = others.map(({ title }) => quote(title));
  return { ...best.sheet, choice: `Only the worksheet ${quote(best.title)} is read, not ${listOf(titles, 'or')}.` };
}

/** A column's numbers, NaN where a cell holds none. */
export function numbersIn({ rows, decimalMark }: Pick<Sheet, 'rows' | 'decimalMark'>, column: number): Float64Array {
  const values = new Float64Array(rows.length);
  for (let row = 0; row < rows.length; row++) values[row] = parseNumber(rows[row][column], decimalMark);
  return values;
}

/** The rows that pass a test. */
export function rowsWhere(sheet: Sheet, keep: (row: string[], index: number) => boolean): Sheet {
  const kept = sheet.rows.map(keep);
  return { ...sheet, rows: sheet.rows.filter((_, row) => kept[row]), lines: sheet.lines.filter((_, row) => kept[row]) };
}

/** For formats whose columns are divided by blanks and tabs in any mixture. */
export function splitAtBlanks(sheet: Sheet): Sheet {
  return { ...sheet, rows: sheet.rows.map((row) => row.join(' ').trim().split(/\s+/)) };
}
