import type { OutsideSpec } from '../climate/surface-schema.ts';
import { DEFAULT_SURFACE, elementName, FLAT_ROOF } from '../climate/surface.ts';
import { INCH } from '../core/quantities.ts';
import { significant } from '../core/statistics.ts';
import type { UnitSystem } from '../core/units.ts';
import type { StudsSpec } from './layer-schema.ts';

/** What one of a layer's `studs` is called. */
export function framingName({ inclination = DEFAULT_SURFACE.inclination }: Pick<OutsideSpec, 'inclination'>): string {
  if (inclination < FLAT_ROOF) return 'joist';
  return { wall: 'stud', roof: 'rafter', floor: 'joist' }[elementName({ inclination })];
}

/** The library's id of the material that new studs are of. */
export const STUD_TIMBER = 'spruce-across-the-grain';

/** m: what new steel studs have. In inch-pound units it is 18 gauge. */
export const STEEL_GAUGE: Record<UnitSystem, number> = { si: 0.0012, ip: 0.045 * INCH };

/** m. */
export interface StudSize {
  width: number;
  /** Centre to centre. */
  spacing: number;
}

/** With the depth, m, which is the thickness of their layer. */
export interface CommonStuds extends StudSize {
  label: string;
  depth: number;
}

const tidy = (value: number): number => significant(value, 13);

function metric(width: number, depth: number, spacing: number): CommonStuds {
  return {
    label: `${width} × ${depth} mm at ${spacing} mm`,
    width: width / 1000,
    depth: depth / 1000,
    spacing: spacing / 1000,
  };
}

/** North American lumber goes by a nominal size: a 2×6 measures 1½ by 5½ in. */
function lumber(nominal: number, depth: number, spacing: number): CommonStuds {
  const metres = (inches: number): number => tidy(inches * INCH);
  return { label: `2×${nominal} at ${spacing} in`, width: metres(1.5), depth: metres(depth), spacing: metres(spacing) };
}

/** New studs take the width and spacing of the first. */
export const COMMON_STUDS: Record<UnitSystem, CommonStuds[]> = {
  si: [
    metric(45, 95, 600),
    metric(38, 89, 400),
    metric(38, 140, 600),
    metric(45, 145, 600),
    metric(45, 195, 600),
    metric(60, 160, 625),
    metric(60, 240, 625),
  ],
  ip: [
    lumber(4, 3.5, 16),
    lumber(6, 5.5, 16),
    lumber(6, 5.5, 24),
    lumber(8, 7.25, 16),
    lumber(10, 9.25, 16),
    lumber(12, 11.25, 24),
  ],
};

export function sizedStuds(material: string, { width, spacing }: StudSize): StudsSpec {
  return { material, fraction: tidy(width / spacing), spacing };
}

/** m. Studs that are given only by their share have none. */
export function studWidth({ fraction, spacing }: StudsSpec): number | undefined {
  return spacing && significant(fraction * spacing, 10);
}
