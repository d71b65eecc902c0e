import { InputError } from '../../../solver/core/input-error.ts';
import { LIMITS } from '../../../solver/core/limits.ts';
import { significant } from '../../../solver/core/statistics.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { quote } from '../../../solver/core/wording.ts';
import { type Point } from '../../../solver/materials/points.ts';
import { parseNumber } from '../number.ts';
import { splitSheet } from '../sheet.ts';

/** Units in which an isotherm is often tabulated. Read as kg/m³, they would be wrong many times over. */
const NOT_PER_VOLUME = /%|kg\s*\/\s*kg|g\s*\/\s*k?g|m[3³]\s*\/\s*m[3³]/i;
/** For each system, a heading that shows a table to be in the other one, and how to give water content. */
const SYSTEMS = {
  si: {
    name: 'SI',
    foreign: /\b(?:lb|pcf|psi|perms?|btu)\b|R\/in/i,
    water: 'kg/m³: mass-% × density / 100, or volume-% × 10',
  },
  ip: {
    name: 'inch-pound',
    foreign: /\bkg\b|\b[kM]?Pa\b|W\/|\bm[2²]|\bs_?d\b|[μµλ]|\bmu\b/i,
    water: 'lb/ft³: mass-% × density / 100, or volume-% × 0.624',
  },
};

/** Two columns pasted from a spreadsheet or datasheet, sorted by the first. Humidities may be fractions or percent. Nothing is converted. */
export function readPastedCurve(text: string, of: 'rh' | 'suction' | 'w', units: UnitSystem = 'si'): Point[] {
  const { rows, lines, decimalMark } = splitSheet(text.replace(/\r\n?/g, '\n').replace(/(\d) ?%/g, '$1%'), 'The table');
  const numberOf = (cell: string): number => parseNumber(cell.replace(/%$/, ''), decimalMark);
  const first = rows.findIndex(([cell]) => !Number.isNaN(numberOf(cell)));
  if (first < 0) throw new InputError('Paste two columns of numbers, a row for each point.');
  if (rows.length > LIMITS.curvePoints) throw new InputError(`A table has at most ${LIMITS.curvePoints} rows.`);
  const headings = rows.slice(0, first).map((cells) => (cells.length === 2 ? cells[1] : ''));
  const body = rows.slice(first);
  const otherUnit = [...headings, ...body.map((cells) => cells[1] ?? '')].find((cell) => NOT_PER_VOLUME.test(cell));
  if (otherUnit) {
    throw new InputError(
      `The second column, ${quote(otherUnit)}, is a percentage or ratio. Give water in ${SYSTEMS[units].water}.`,
    );
  }
  const foreign = rows
    .slice(0, first)
    .flat()
    .find((cell) => SYSTEMS[units].foreign.test(cell));
  if (foreign) {
    throw new InputError(
      `The heading ${quote(foreign)} is not in ${SYSTEMS[units].name} units. Convert the table, or switch the window’s units.`,
    );
  }
  const points = body.map((cells, row): Point => {
    const [x, y] = cells.map(numberOf);
    if (cells.length === 2 && !Number.isNaN(x + y)) return [x, y];
    throw new InputError(`Line ${lines[first + row]} is ${quote(cells.join(' '))}; it must be two numbers.`);
  });
  const percent = of === 'rh' && points.some(([x], row) => x > 1.5 || body[row][0].endsWith('%'));
  return points.map(([x, y]): Point => [percent ? significant(x / 100, 12) : x, y]).sort((a, b) => a[0] - b[0]);
}
