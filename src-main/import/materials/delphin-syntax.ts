import { InputError } from '../../../solver/core/input-error.ts';
import { LIMITS } from '../../../solver/core/limits.ts';
import { quote } from '../../../solver/core/wording.ts';
import { sortedByX, type Point } from '../../../solver/materials/points.ts';
import { parseNumber } from '../number.ts';

/** The keywords and tables of a DELPHIN material file, under the upper-case names of version 6. */
export interface DelphinFile {
  values: Map<string, { text: string; line: number }>;
  /** Each sorted by x. */
  functions: Map<string, Point[]>;
}

const OLDER_NAMES = new Map(
  Object.entries({
    CET: 'CE',
    OPOR: 'THETA_POR',
    OEFF: 'THETA_EFF',
    OCAP: 'THETA_CAP',
    O80: 'THETA_80',
    CLASSIFICATION: 'CATEGORY',
    'OL(PC)': 'THETA_L(PC)_DE',
    'PC(OL)': 'PC(THETA_L)_DE',
    'OL(RH)': 'THETA_L(RH)',
    'THETA_L(RH)_DE': 'THETA_L(RH)',
    'LGKL(OL)': 'LGKL(THETA_L)',
    'LGDL(OL)': 'LGDL(THETA_L)',
    'LGKV(OL)': 'LGKV(THETA_L)',
    'MY(PHI)': 'MEW(RH)',
    'LAMBDA(OL)': 'LAMBDA(THETA_L)',
  }),
);
const MOST_LINES = 10_000;
const MOST_TABLES = 30;

function currentName(name: string): string {
  const upper = name.trim().toUpperCase();
  return OLDER_NAMES.get(upper) ?? upper;
}

/** Texts come as "DE: … |EN: …". */
export function inEnglish(text = ''): string {
  const parts = text.split('|').map((part) => part.trim());
  return (parts.find((part) => /^EN: *\S/i.test(part)) ?? parts[0]).replace(/^[A-Z]{2}:\s*/i, '');
}

/** The format has no thousands separators, so a comma can only be decimal. */
export function delphinNumber(text: string, line: number): number {
  const value = parseNumber(text.replace(',', '.'));
  if (Number.isNaN(value)) throw new InputError(`Line ${line} has ${quote(text)} where a number is expected.`);
  return value;
}

export function parseDelphin(text: string): DelphinFile {
  const all = text.split('\n', MOST_LINES + 1);
  if (all.length > MOST_LINES) throw new InputError(`A DELPHIN material has at most ${MOST_LINES} lines.`);
  const lines = all
    .map((content, index) => ({ content: content.trim(), line: index + 1 }))
    .filter(({ content }) => content !== '' && !content.startsWith('#'));
  const file: DelphinFile = { values: new Map(), functions: new Map() };
  let tables = 0;
  lines.forEach(({ content, line }, index) => {
    const equals = content.indexOf('=');
    if (equals < 0) return;
    const key = currentName(content.slice(0, equals));
    const value = content.slice(equals + 1).trim();
    if (key !== 'FUNCTION') {
      if (!file.values.has(key)) file.values.set(key, { text: value, line });
      return;
    }
    if (++tables > MOST_TABLES) throw new InputError(`A DELPHIN material has at most ${MOST_TABLES} tables.`);
    const [xs = [], ys = []] = lines.slice(index + 1, index + 3).map((row) => {
      const cells = row.content.split(/\s+/, LIMITS.curvePoints + 1);
      if (cells.length > LIMITS.curvePoints) {
        throw new InputError(`Line ${row.line} has more than ${LIMITS.curvePoints} points.`);
      }
      return cells.map((cell) => delphinNumber(cell, row.line));
    });
    if (xs.length !== ys.length || xs.length === 0) {
      throw new InputError(
        `The table ${quote(value)} on line ${line} has ${xs.length} x values and ${ys.length} y values; it needs two rows of one length.`,
      );
    }
    file.functions.set(currentName(value), sortedByX(xs.map((x, column) => [x, ys[column]])));
  });
  return file;
}
