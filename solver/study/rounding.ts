import { INCH } from '../core/quantities.ts';
import { significant } from '../core/statistics.ts';
import type { UnitSystem } from '../core/units.ts';
import type { Varied } from './schema.ts';

/** m: the steps in which a thickness is specified. */
export const THICKNESS_STEPS: Record<UnitSystem, number> = { si: 0.005, ip: INCH / 4 };

export interface Rounding {
  units: UnitSystem;
  direction: 'down' | 'up';
}

/** A study may be read in either system of units, so it tries both. Stored results depend on this order. */
export const ROUNDINGS: readonly Rounding[] = [
  { units: 'si', direction: 'down' },
  { units: 'si', direction: 'up' },
  { units: 'ip', direction: 'down' },
  { units: 'ip', direction: 'up' },
];

/** The layer whose thickness an input is, if it is one. */
export function thicknessLayer({ path, scale }: Pick<Varied, 'path' | 'scale'>): number | undefined {
  const layer = /^layers\.(\d+)\.thickness$/.exec(path)?.[1];
  return layer === undefined || scale ? undefined : Number(layer);
}

export function roundedThickness(thickness: number, { units, direction }: Rounding): number {
  const step = THICKNESS_STEPS[units];
  // 0.145 / 0.005 is a hair below 29 in binary.
  const steps = significant(thickness / step, 12);
  return significant((direction === 'down' ? Math.floor(steps) : Math.ceil(steps)) * step, 14);
}
