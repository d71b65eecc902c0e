import type { Case } from '../../solver/case/schema.ts';
import { builtinMaterial } from '../../solver/materials/library.ts';
import { firstWall } from '../../solver/materials/templates.ts';

/** A wall needs a layer to be solved, so even a blank one has a leaf of brick to swap or build on. */
export function blankWall(): Case {
  const { name, material } = builtinMaterial('solid-clay-brick-1600');
  const layers = [{ material: name, thickness: 0.24 }];
  return { ...firstWall(), name: 'New wall', notes: undefined, materials: { [name]: material }, layers };
}
