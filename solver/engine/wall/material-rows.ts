import { MATERIAL_ROW_SIZE } from './kernel-layout.ts';
import type { MaterialTable } from './material-table.ts';

/** m: a layer up to this thick is a film, on which condensate lies rather than in it. */
export const THICKEST_FILM = 0.002;

/** Where each value and its slope stand in a row: the order of `MaterialRow` in kernel/layout.ts. */
const LOWEST = 0;
const HIGHEST = 1;
const ORIGIN = 2;
const PLACES = {
  water: [3, 16],
  rh: [4, 6],
  liquid: [5, 7],
  dryWeatherRh: [8, 10],
  dryWeatherLiquid: [9, 11],
  conductivity: [12, 14],
  permeability: [13, 15],
  freezingPoint: [17, 18],
} as const;

/** One row between each two of the table's, and one beyond each end. */
export function rowCount(table: MaterialTable): number {
  return table.rh.length + 1;
}

/**
 * Writes a table as straight pieces over `keys`, the mean water content of the node at each of its rows.
 * `condensateSlope` is what this material's water content gains per unit of that mean beyond saturation.
 *
 * Beyond saturation rh stays 1 but the liquid potential runs straight on: a flat there makes the stepper chatter.
 * Below dry, where only the stages of a step go, rh and the potential run on and the coefficients stay.
 */
export function writeMaterialRows(
  rows: Float64Array,
  table: MaterialTable,
  keys: Float64Array,
  condensateSlope: number,
): void {
  for (let row = 0; row <= keys.length; row++) {
    rows[row * MATERIAL_ROW_SIZE + LOWEST] = row === 0 ? -Infinity : keys[row - 1];
    rows[row * MATERIAL_ROW_SIZE + HIGHEST] = row === keys.length ? Infinity : keys[row];
    rows[row * MATERIAL_ROW_SIZE + ORIGIN] = keys[Math.max(0, row - 1)];
  }
  writeColumn(rows, keys, PLACES.water, table.water, 'straight', condensateSlope);
  writeColumn(rows, keys, PLACES.rh, table.rh, 'straight', 0);
  writeColumn(rows, keys, PLACES.dryWeatherRh, table.rh, 'straight', 0);
  writeColumn(rows, keys, PLACES.liquid, table.liquid, 'straight', 'straight');
  writeColumn(rows, keys, PLACES.dryWeatherLiquid, table.dryWeatherLiquid, 'straight', 'straight');
  writeColumn(rows, keys, PLACES.conductivity, table.conductivity, 'flat', 0);
  writeColumn(rows, keys, PLACES.permeability, table.permeability, 'flat', 0);
  writeColumn(rows, keys, PLACES.freezingPoint, table.freezingPoint, 'flat', 0);
}

function writeColumn(
  rows: Float64Array,
  keys: Float64Array,
  [value, slope]: readonly [number, number],
  column: Float64Array,
  below: 'straight' | 'flat',
  beyond: 'straight' | number,
): void {
  for (let row = 1; row < keys.length; row++) {
    rows[row * MATERIAL_ROW_SIZE + value] = column[row - 1];
    rows[row * MATERIAL_ROW_SIZE + slope] = (column[row] - column[row - 1]) / (keys[row] - keys[row - 1]);
  }
  const last = keys.length * MATERIAL_ROW_SIZE;
  rows[value] = column[0];
  rows[slope] = below === 'straight' ? rows[MATERIAL_ROW_SIZE + slope] : 0;
  rows[last + value] = column[keys.length - 1];
  rows[last + slope] = beyond === 'straight' ? rows[last - MATERIAL_ROW_SIZE + slope] : beyond;
}
