import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { InputError } from '../../solver/core/input-error.ts';
import { LIMITS } from '../../solver/core/limits.ts';
import { sum } from '../../solver/core/statistics.ts';
import { ZipReader } from './zip.ts';

/** The place of a row or a cell, as `r="12"` or `r="AB12"`. */
const REFERENCE = /[\s:]r\s*=\s*["']([^"']*)/g;
/** The value of `xmlns:r`, which is no place. */
const NAMESPACE = /^http:.*\/relationships$/;
const MOST_PARTS = 1000;

/** The cells of a sheet's whole rectangle: the reader fills in the empty ones. */
function cellCount(xml: Uint8Array): number {
  const text = Buffer.from(xml.buffer, xml.byteOffset, xml.length).toString('latin1');
  if (!text.includes('sheetData')) return 0;
  // An empty row takes the memory of several cells.
  let [rows, columns] = [0, LIMITS.tableCells / LIMITS.tableLines];
  for (const [, place] of text.matchAll(REFERENCE)) {
    if (NAMESPACE.test(place)) continue;
    if (!/^[A-Z]{0,3}\d+$/.test(place)) return Infinity;
    let [at, column] = [0, 0];
    while (place[at] >= 'A') column = 26 * column + place.charCodeAt(at++) - 64;
    rows = Math.max(rows, Number(place.slice(at)));
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

/** The workbook packed anew from its checked parts, so that the reader meets nothing that was not measured. */
function checkedWorkbook(bytes: Uint8Array, name: string): Buffer {
  const zip = new ZipReader(bytes, name, LIMITS.dataFileBytes);
  const names = zip.names.filter((part) => /\.(xml|rels)$/i.test(part));
  if (names.length > MOST_PARTS)
    throw new InputError(`${name} has more than ${MOST_PARTS} parts. Save the table as CSV.`);
  const parts = names.map((part) => [part, zip.read(part)] as const);
  if (sum(parts.map(([, xml]) => cellCount(xml))) > LIMITS.tableCells) {
    throw new InputError(
      `${name} spans more than ${LIMITS.tableLines} rows or ${LIMITS.tableCells} cells. Copy the table alone into a new workbook.`,
    );
  }
  return Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }).buffer);
}

/** Dates become "2021-03-14 06:00:00", and a time of day alone "06:00:00". */
function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return cell === null ? '' : String(cell);
  if (Number.isNaN(cell.getTime())) return '';
  // A spreadsheet keeps times as fractions of a day, which land just beside the second.
  const [date, time] = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().split(/[T.]/);
  if (date === '1899-12-31' && time === '00:00:00') return '24:00:00';
  return date < '1900' ? time : `${date} ${time}`;
}

/** The cells of each worksheet, as text. */
export async function worksheets(bytes: Uint8Array, name: string): Promise<{ title: string; cells: string[][] }[]> {
  try {
    const sheets = await readWorkbook(checkedWorkbook(bytes, name));
    return sheets.map(({ sheet, data }) => ({ title: sheet, cells: data.map((row) => row.map(cellText)) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} is not an XLSX workbook that can be read. If it is a ZIP archive, unpack it first.`);
  }
}
