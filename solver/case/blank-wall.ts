import { INCH } from '../core/quantities.ts';
import type { UnitSystem } from '../core/units.ts';
import { builtinMaterial } from '../materials/library.ts';
import { outerColour } from './outer-colour.ts';
import type { Case } from './schema.ts';
import { firstWall } from './templates.ts';

/** m: one brick thick. */
const LEAF = { si: 0.24, ip: 8 * INCH };

/** A wall needs a layer to be solved, so even a blank one has a leaf of brick to swap or build on. */
export function blankWall(units: UnitSystem = 'si'): Case {
  const { name, material } = builtinMaterial('solid-clay-brick-1600');
  const layers = [{ material: name, thickness: LEAF[units] }];
  const wall = { ...firstWall(), name: 'New wall', materials: { [name]: material }, layers };
  wall.outside.solarAbsorptance = outerColour(wall);
  return wall;
}
