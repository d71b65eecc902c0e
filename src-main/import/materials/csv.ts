import { InputError } from '../../../solver/core/input-error.ts';
import { LIMITS } from '../../../solver/core/limits.ts';
import { significant } from '../../../solver/core/statistics.ts';
import { parseQuantity } from '../../../solver/core/units.ts';
import { quote } from '../../../solver/core/wording.ts';
import type { MaterialFigures } from '../../../solver/materials/figures.ts';
import { namedCategory } from '../../../solver/materials/kinds.ts';
import type { Point } from '../../../solver/materials/points.ts';
import { MOULD_CLASSES } from '../../../solver/materials/schema.ts';
import { parseNumber, type DecimalMark } from '../number.ts';
import type { Sheet } from '../sheet.ts';
import { columnOf, quantityOf, readingOf, type Conversion, type NumberKey, type TextKey } from './columns.ts';
import { at, checkCount, type Found, type FoundMaterial } from './imported.ts';

type Row = Partial<Record<TextKey, string> & Record<NumberKey, number>>;
interface Gathered {
  row: Row;
  isotherm: Point[];
  line: number;
}
interface Field {
  index: number;
  heading: string;
  key: TextKey | NumberKey;
  /** Only numbers have one. */
  convert?: Conversion;
  unit?: string;
}

const NO_VALUE = /^([-–—?]|n\/?a|#n\/a|null|none)?$/i;
const SUMMARY_ROW = /^(total|sum|average|mean|summe|mittelwert):?$/i;
/** Several columns of these are all kept. */
const JOINED = ['notes', 'source'];
const TITLE_ROWS = 30;
const MOST_COLUMNS = 200;

function fieldsOf(headings: string[], units: string[], warnings: string[]): Field[] {
  const fields: Field[] = [];
  headings.forEach((heading, index) => {
    const column = columnOf(heading);
    const unit = column && 'unit' in column ? column.unit || (units[index] ?? '') : undefined;
    // An R-value may be metric or not.
    if (!column || (column.key === 'resistance' && !unit)) {
      if (heading)
        warnings.push(`The column ${quote(heading)} ${column ? 'has no unit' : 'is unknown'}, and is left out.`);
      return;
    }
    const field = { index, heading, unit, ...('unit' in column ? readingOf(column.key, unit ?? '', heading) : column) };
    const twin = fields.find(({ key }) => key === field.key);
    if (!twin || JOINED.includes(field.key)) fields.push(field);
    else if (unit === undefined || unit !== twin.unit)
      warnings.push(`The column ${quote(heading)} means the same as ${quote(twin.heading)}, and is left out.`);
    else throw new InputError(`The columns ${quote(twin.heading)} and ${quote(heading)} mean the same; keep one.`);
  });
  return fields;
}

function rowOf(cells: string[], fields: Field[], decimalMark: DecimalMark): Row {
  const filled = fields.filter(({ index }) => !NO_VALUE.test(cells[index] ?? ''));
  return Object.fromEntries(
    filled.map(({ index, heading, key, convert }) => {
      const cell = cells[index];
      if (!convert) return [key, filled.flatMap((field) => (field.key === key ? cells[field.index] : [])).join('; ')];
      const value = parseNumber(cell, decimalMark);
      const subject = `${heading} is ${quote(cell)}`;
      if (!Number.isNaN(value))
        return [
          key,
          significant(
            at(subject, () => convert(value)),
            12,
          ),
        ];
      // Only a unit of its own can make sense of the cell: "40 mm", "1/2 in", "30 %" or "500 MN s/g".
      const [, amount, unit] = /^([-+.,]?\d[\d.,/ ]*)([\p{L}%"].*)$/u.exec(cell) ?? [];
      if (!unit) throw new InputError(`${subject}; it must be a number.`);
      if (!['mu', 'sd'].includes(quantityOf(key as NumberKey)))
        return [key, at(subject, () => parseQuantity(cell, quantityOf(key as NumberKey)))];
      const own = readingOf(key as NumberKey, unit, heading);
      return [own.key, at(subject, () => own.convert(parseQuantity(amount, 'number')))];
    }),
  );
}

/** With the figures that datasheets give in other terms. */
function inOwnTerms({ resistivity, permeability, permeance, rPerInch, resistance, ...row }: Row): Row {
  const byResistance = row.thickness && resistance ? significant(row.thickness / resistance) : undefined;
  const derived = {
    vapourResistance: resistivity ?? permeability,
    sd: permeance,
    conductivity: rPerInch ?? byResistance,
  };
  return { ...derived, ...row };
}

function figuresOf(given: Row, isotherm: Point[], warnings: string[]): MaterialFigures {
  const row = inOwnTerms(given);
  const { category: kind, mouldClass: mould, ...numbers } = row;
  const category = kind === undefined ? undefined : namedCategory(kind);
  const mouldClass = MOULD_CLASSES.find((known) => known === mould?.toLowerCase().replace(/[\s_]+/g, '-'));
  if (mould !== undefined && !mouldClass) {
    throw new InputError(`The mould class is ${quote(mould)}; it must be one of ${MOULD_CLASSES.join(', ')}.`);
  }
  if (row.sd !== undefined && row.vapourResistance !== undefined) {
    const agree = Math.abs((row.vapourResistance * (row.thickness ?? NaN)) / row.sd - 1) < 0.1;
    if (!agree) warnings.push('It has both μ and sd; μ is used.');
    delete numbers.sd;
  }
  if (row.thickness !== undefined && row.thickness > 2) {
    throw new InputError(`The thickness is ${row.thickness} m. If it is in mm, name its column "thickness (mm)".`);
  }
  return {
    ...numbers,
    category,
    mouldClass,
    ...(isotherm.length > 0 && { waterContent: { of: 'rh', points: isotherm } }),
  };
}

function headerRow({ rows }: Sheet): number {
  return rows.slice(0, TITLE_ROWS).findIndex((cells) => {
    const keys = cells.slice(0, MOST_COLUMNS).map((cell) => columnOf(cell)?.key);
    return cells.length <= MOST_COLUMNS && keys.includes('name') && keys.filter(Boolean).length > 1;
  });
}

/** Datasheets have a column for each product, under a corner that is empty or says "Property". */
function upright(sheet: Sheet): Sheet {
  const table = sheet.rows.filter((cells) => cells.length > 1);
  if (headerRow(sheet) >= 0 || table.length === 0 || [table, ...table].some(({ length }) => length > MOST_COLUMNS))
    return sheet;
  const corner = table[0][0].replace(/^(property|properties|eigenschaft|)$/i, 'name');
  const rows = table[0].map((_, column) =>
    table.map((cells, row) => (row + column === 0 ? corner : (cells[column] ?? ''))),
  );
  const line = sheet.lines[sheet.rows.indexOf(table[0])];
  return { ...sheet, rows, lines: rows.map(() => line) };
}

export function holdsMaterials(sheet: Sheet): boolean {
  return headerRow(upright(sheet)) >= 0;
}

/** A table with a material in each row. Rows that repeat a name, or leave it out, add points `rh`, `w` to its isotherm. */
export function readMaterialTable(given: Sheet, fileName: string): Found {
  const sheet = upright(given);
  const { rows, lines, decimalMark } = sheet;
  const top = headerRow(sheet);
  if (top < 0) {
    throw new InputError(
      `${fileName} has no row of column names. A table of materials needs "name" and some of density, heatCapacity, lambda, mu, sd, w80, freeSaturation, A, thickness and category.`,
    );
  }
  if (rows.length > LIMITS.curvePoints) throw new InputError(`${fileName} has more than ${LIMITS.curvePoints} rows.`);
  const below = rows[top + 1] ?? [];
  const isUnit = (cell: string, index: number): boolean =>
    !NO_VALUE.test(cell) && 'unit' in (columnOf(rows[top][index] ?? '') ?? {});
  const hasUnits = below.every((cell) => !/^[-+.,]?\d/.test(cell) || cell === '1') && below.some(isUnit);
  const warnings = sheet.choice ? [sheet.choice] : [];
  const fields = at(fileName, () => fieldsOf(rows[top], hasUnits ? below : [], warnings));

  const gathered = new Map<string, Gathered>();
  let latest: string | undefined;
  for (let index = top + (hasUnits ? 2 : 1); index < rows.length; index++) {
    const cells = rows[index];
    if (cells[0].startsWith('#') || cells.join() === rows[top].join()) continue;
    at(`${fileName}, line ${lines[index]}`, () => {
      if (cells.length > rows[top].length) {
        throw new InputError(
          `It has ${cells.length} cells for ${rows[top].length} columns. Put quotes around a name or number with a comma.`,
        );
      }
      const { name: given, rh, water, ...row } = rowOf(cells, fields, decimalMark);
      if ((rh === undefined) !== (water === undefined))
        throw new InputError('An isotherm’s point needs both rh and w.');
      const hasFigures = rh !== undefined || Object.values(row).some((value) => typeof value === 'number');
      if (!hasFigures || SUMMARY_ROW.test(given ?? '')) {
        warnings.push(`Line ${lines[index]} describes no material, and is left out.`);
        return;
      }
      latest = given ?? (rh === undefined ? undefined : latest);
      if (latest === undefined) throw new InputError('The name is missing.');
      const entry: Gathered = gathered.get(latest) ?? { row, isotherm: [], line: lines[index] };
      const clash = fields.find(({ key }) => key in row && key in entry.row && (row as Row)[key] !== entry.row[key]);
      if (clash)
        throw new InputError(`${quote(latest)} has another ${clash.heading} on line ${entry.line}; rename one.`);
      Object.assign(entry.row, row);
      if (rh !== undefined && water !== undefined) entry.isotherm.push([rh, water]);
      gathered.set(latest, entry);
    });
  }
  checkCount(gathered.size, 'materials', fileName);
  const materials = [...gathered].map(([name, { row, isotherm, line }]): FoundMaterial => {
    const notes: string[] = [];
    const figures = at(`${fileName}, line ${line}`, () => figuresOf(row, isotherm, notes));
    return { name, figures: { source: `File ${fileName}`, ...figures }, warnings: notes, kindHint: row.category, line };
  });
  return { materials, warnings };
}
