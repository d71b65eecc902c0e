export type DecimalMark = '.' | ',';

const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;
/** "1,234" and "1.234" are a little over one, or a little over a thousand. */
const EITHER = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([-+]?[1-9]\d{0,2})((?:([.,\s'’])\d{3})(?:\3\d{3})*)(?:(?!\3)[.,](\d+))?$/;
const LONGEST_NUMBER = 64;

/** Whether only the rest of its file can tell what this cell's point or comma means. */
export function isAmbiguousNumber(cell: string): boolean {
  return EITHER.test(cell);
}

/**
 * The number in a cell, or NaN. Either decimal mark is read wherever it can mean nothing else, as are thousands
 * separators and typographic minus signs; `decimalMark` settles "1,234" and "1.234".
 */
export function parseNumber(cell: string | undefined, decimalMark: DecimalMark = '.'): number {
  if (!cell || cell.length > LONGEST_NUMBER) return NaN;
  const value = decimalMark === '.' && PLAIN.test(cell) ? Number(cell) : parseSpelled(cell, decimalMark);
  return Number.isFinite(value) ? value : NaN;
}

function parseSpelled(cell: string, decimalMark: DecimalMark): number {
  const text = cell.normalize('NFKC').trim().replace(/^'/, '').replace(/[−–]/g, '-');
  const pointed = text.replace(',', '.');
  if (PLAIN.test(pointed) && (text.includes(decimalMark) || !EITHER.test(text))) return Number(pointed);
  const groups = GROUPED.exec(text);
  return groups ? Number(`${groups[1]}${groups[2].replace(/\D/g, '')}.${groups[4] ?? 0}`) : NaN;
}

/** The decimal mark that a cell proves its file to use, if it does. */
export function decimalMarkOf(cell: string): DecimalMark | undefined {
  const mark = /([.,])\d+(?:[eE][-+]?\d+)?$/.exec(cell.slice(-LONGEST_NUMBER))?.[1];
  if (!mark || EITHER.test(cell) || Number.isNaN(parseNumber(cell))) return undefined;
  const repeated = cell.indexOf(mark) !== cell.lastIndexOf(mark);
  return (mark === ',') !== repeated ? ',' : '.';
}

/** "-1.2" for a cell that a spreadsheet wrote as "(1.2)" or "1.2-". Any other cell comes back as it is. */
export function withLeadingMinus(cell: string): string {
  return cell.replace(/^(?:\((\d[\d.,]*)\)|(\d[\d.,]*)[-−])$/, '-$1$2');
}
