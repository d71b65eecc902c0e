// From a table's cells to a quantity's values.
import { InputError } from '../../../solver/core/input-error.ts';
import { counted } from '../../../solver/core/prose.ts';
import { quote } from '../../../solver/core/wording.ts';
import { parseNumber } from '../number.ts';
import type { HeadedTable } from './headings.ts';
import type { Notes } from './hourly.ts';
import { limitsOf, type WeatherQuantity } from './quantities.ts';
import { unitInCells } from './stated-unit.ts';
import type { Unit } from './units.ts';

const COMPASS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');
const MOST_REMARKS = 5;
/** What stations and loggers write for a missing value or a variable wind. */
const CODE = /^(-?9+(\.9+)?|-?[67]999|-?888+(\.8+)?|-?3276[78]|990|-1)$/;
/** With a larger share of impossible values, the unit or the column is likely wrong. */
const STRAY_SHARE = 0.05;

/** "W" for "West". The letter O is east in German and Dutch but west in French, so it is not read. */
function compassPoint(cell: string): string {
  return cell.toUpperCase().replace(/^([NESW])(ORTH|AST|OUTH|EST)$/, '$1');
}

/** A column's numbers as written, without the unit or flag that follows them; NaN where a cell holds none. */
export function figuresIn({ data, layout }: HeadedTable, column: number, quantity?: WeatherQuantity): Float64Array {
  const unit = unitInCells(data, column);
  const spelt = (cell: string): number => {
    // A number that carries a unit has no thousands separator.
    if (unit && cell.endsWith(unit)) return parseNumber(cell.slice(0, -unit.length).trim().replace(',', '.'));
    if (quantity === 'rain' && /^(t|tr|trace)$/i.test(cell)) return 0;
    const point = quantity === 'windDirection' ? COMPASS.indexOf(compassPoint(cell)) : -1;
    if (point >= 0) return (360 * point) / COMPASS.length;
    return layout?.flags ? parseNumber(cell.replace(layout.flags, ''), data.decimalMark) : NaN;
  };
  return Float64Array.from(data.rows, (row) => {
    const value = parseNumber(row[column], data.decimalMark);
    return Number.isNaN(value) && row[column] ? spelt(row[column]) : value;
  });
}

/** A stray remark is a gap like any other. Many cells of figures that cannot be read are a notation, not gaps. */
export function checkNotation(
  { data, headings }: HeadedTable,
  column: number,
  figures: Float64Array,
  fileName: string,
): void {
  const unread = [...figures.keys()].filter(
    (row) => Number.isNaN(figures[row]) && /^[^#]*\d/.test(data.rows[row][column] ?? ''),
  );
  if (unread.length <= MOST_REMARKS) return;
  const [first] = unread;
  throw new InputError(
    `${fileName}, column ${headings[column]}, line ${data.lines[first]}: ${quote(data.rows[first][column])} must be a plain number, like -3.5.`,
  );
}

/** The figures in the unit of `Weather`, with NaN for the codes that stand for a missing value. */
export function valuesOf(figures: Float64Array, { scale, offset = 0 }: Unit): Float64Array {
  return figures.map((figure) => {
    // In °F it could pass for a temperature.
    if (figure <= -99 && scale > 0.1 && CODE.test(String(figure))) return NaN;
    return (figure + offset) * scale;
  });
}

/** Tells of values that cannot occur and are no code for a missing one. */
export function noteImpossible(
  column: { heading: string; quantity: WeatherQuantity; unit: Unit; figures: Float64Array; values: Float64Array },
  rows: { lines: number[]; stepHours: number },
  notes: Notes,
): void {
  const { heading, quantity, unit, figures, values } = column;
  const [least, most] = limitsOf(quantity, unit.summed ? rows.stepHours : 1).slack;
  const stray = [...values.keys()].filter(
    (row) => (values[row] < least || values[row] > most) && !CODE.test(String(figures[row])),
  );
  if (stray.length === 0) return;
  const what = `${counted(stray.length, 'impossible value')} in the column ${quote(heading)} (line ${rows.lines[stray[0]]}: ${quote(figures[stray[0]])})`;
  if (stray.length <= Math.max(MOST_REMARKS, STRAY_SHARE * values.length)) notes.repairs.push(`Left out ${what}.`);
  else notes.warnings.push(`It has ${what}, which are left out. Check the column and its unit, ${unit.label}.`);
}
