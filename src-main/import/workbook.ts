import { unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { InputError } from '../../solver/case/input-error.ts';

/** Several years of hourly rows unpack to a fraction of this. */
const MOST_UNPACKED_BYTES = 120e6;

function unpackedBytes(bytes: Uint8Array): number {
  let total = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      total += originalSize;
      return false;
    },
  });
  return total;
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

/** The cells of the worksheet with the most rows, as text. */
export async function workbookCells(bytes: Uint8Array, name: string): Promise<string[][]> {
  try {
    if (unpackedBytes(bytes) > MOST_UNPACKED_BYTES) {
      throw new InputError(`${name} unpacks to more than ${MOST_UNPACKED_BYTES / 1e6} MB. Save the table as CSV.`);
    }
    const sheets = await readWorkbook(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    const fullest = sheets.reduce((best, sheet) => (sheet.data.length > best.data.length ? sheet : best));
    return fullest.data.map((row) => row.map(cellText));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} is not an XLSX workbook that can be read. If it is a ZIP archive, unpack it first.`);
  }
}
