import { InputError } from '../../solver/core/input-error.ts';
import { fieldText } from '../../solver/core/round-values.ts';
import { fromDisplay, parseQuantity, type Quantity, type UnitSystem } from '../../solver/core/units.ts';

export type Points = [number, number][];

/** The quantities of a table's two columns. In SI a table is typed as it is stored, and so is a `number` in any case. */
export interface Columns {
  quantities: [Quantity, Quantity];
  system: UnitSystem;
}

const AS_STORED: Columns = { quantities: ['number', 'number'], system: 'si' };
const CONVERTED_DIGITS = 5;

const isConverted = ({ quantities, system }: Columns, column: number): boolean =>
  system === 'ip' && quantities[column] !== 'number';

function cellText(value: number, column: number, columns: Columns): string {
  if (!isConverted(columns, column)) return String(value);
  return fieldText(value, columns.quantities[column], 'ip', CONVERTED_DIGITS);
}

export function pointsToText(points: Points, columns = AS_STORED): string {
  return points.map((point) => point.map((value, column) => cellText(value, column, columns)).join('\t')).join('\n');
}

/** Typed numbers as they are stored. A cell that still reads as it did in `earlier` keeps its unrounded value. */
export function storedPoints(typed: Points, columns: Columns, earlier: Points = []): Points {
  const stored = (row: number, column: number): number => {
    const [shown, before] = [typed[row][column], earlier.at(row)?.[column]];
    if (!isConverted(columns, column)) return shown;
    if (before !== undefined && Number(cellText(before, column, columns)) === shown) return before;
    const value = fromDisplay(shown, columns.quantities[column], 'ip');
    if (!Number.isFinite(value)) throw new InputError(`Row ${row + 1}: the value must be more than 0.`);
    return value;
  };
  return typed.map((_, row) => [stored(row, 0), stored(row, 1)]);
}

/** Two numbers a line, as typed or as pasted from a spreadsheet. Throws an `InputError` that names the line. */
export function textToPoints(text: string): Points {
  const points: Points = [];
  text.split(/\r\n?|\n/).forEach((line, index) => {
    const cells = line.trim().split(/, +|[\s;]+/);
    if (cells.join('') === '') return;
    try {
      if (cells.length !== 2) throw new InputError('Give two numbers, with a space between them.');
      const [first, second] = cells.map((cell) => parseQuantity(cell, 'number'));
      if (first < (points.at(-1)?.[0] ?? -Infinity)) throw new InputError('The first column must be in rising order.');
      points.push([first, second]);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${index + 1}: ${error.message}`) : error;
    }
  });
  if (points.length === 0) throw new InputError('Give at least one line of two numbers.');
  return points;
}
