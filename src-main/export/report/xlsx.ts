import writeXlsxFile, { type Cell } from 'write-excel-file/node';
import { shortened } from '../shortened.ts';
import type { ReportDocument } from './document.ts';
import { INK } from './look.ts';
import type { Sheet } from './model.ts';
import { type TextRow, textRows } from './text-rows.ts';

/** Excel's own limit. */
const LONGEST_NAME = 31;
/** A cell takes 32,767 UTF-16 units, and a letter may be two. */
const LONGEST_TEXT = 16_000;
const TEXT_SHEET = 'Report';

/** Excel refuses a workbook whose sheets' names repeat, or hold certain signs. */
function sheetNames(sheets: Sheet[]): string[] {
  const taken = new Set([TEXT_SHEET.toLowerCase(), 'history']);
  return sheets.map(({ name }) => {
    const plain = name.replace(/[^\p{L}\p{N},.()-]+/gu, ' ').trim() || 'Data';
    for (let count = 1; ; count++) {
      const suffix = count > 1 ? ` ${count}` : '';
      const candidate =
        plain
          .slice(0, LONGEST_NAME - suffix.length)
          .replace(/\p{Cs}$/u, '')
          .trim() + suffix;
      if (taken.has(candidate.toLowerCase())) continue;
      taken.add(candidate.toLowerCase());
      return candidate;
    }
  });
}

function textCells({ cells, strong }: TextRow): Cell[][] {
  const fontWeight = strong ? 'bold' : undefined;
  if (cells.length !== 1)
    return [
      cells.map((text) => ({
        value: text.length > LONGEST_TEXT ? shortened(text, LONGEST_TEXT) : text,
        type: String,
        fontWeight,
        wrap: true,
        alignVertical: 'top',
      })),
    ];
  // A paragraph runs on over the empty cells beside it, one row for each of its lines.
  const lines = cells[0].match(new RegExp(`.{1,${LONGEST_TEXT}}`, 'gu')) ?? [];
  return lines.map((value) => [{ value, type: String, fontWeight }]);
}

/** Text is written as text cells, which no spreadsheet evaluates. */
export function renderXlsx(document: ReportDocument): Promise<Uint8Array> {
  const text = textRows(document).flatMap(textCells);
  const columnCount = text.reduce((most, row) => Math.max(most, row.length), 0);
  const names = sheetNames(document.sheets);
  const heading = {
    type: String,
    fontWeight: 'bold',
    wrap: true,
    alignVertical: 'top',
    backgroundColor: INK.tint,
  } as const;
  const data = document.sheets.map(({ rows: [head = [], ...rows] }, index) => ({
    sheet: names[index],
    stickyRowsCount: 1,
    columns: head.map((_, column) => ({ width: typeof rows.at(0)?.[column] === 'string' ? 28 : 18 })),
    data: [
      head.map((title): Cell => ({ ...heading, value: String(title ?? '') })),
      ...rows.map((row) => row.map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? null : cell))),
    ],
  }));
  const columns = Array.from({ length: columnCount }, () => ({ width: 34 }));
  return writeXlsxFile([{ sheet: TEXT_SHEET, columns, data: text }, ...data]).toBuffer();
}
