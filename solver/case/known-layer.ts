import { unlessRefused } from '../core/input-error.ts';
import { categoryOf, guessCategory } from '../materials/category.ts';
import { figuresOf, type KeyFigures } from '../materials/check.ts';
import type { Category, MaterialSpec } from '../materials/schema.ts';
import { layerMaterial } from './resolve-layer.ts';
import type { Case } from './schema.ts';

/** A layer with the kind of its material, and with its figures unless the material is faulty. */
export interface KnownLayer {
  name: string;
  thickness: number;
  kind: Category;
  figures?: KeyFigures;
}

export function knownLayer(wall: Case, index: number): KnownLayer {
  const { material: name, thickness } = wall.layers[index];
  const spec: MaterialSpec = wall.materials[name] ?? {};
  const figures = unlessRefused(() => figuresOf(layerMaterial(wall, index), spec, thickness));
  const stated = categoryOf(spec);
  const mustGuess = figures && stated === 'other' && spec.category === undefined;
  return { name, thickness, figures, kind: mustGuess ? guessedKind(wall, name, thickness, figures) : stated };
}

/** The usual guess trusts the thickness and the density, either of which may be a slip. */
function guessedKind(wall: Case, name: string, thickness: number, figures: KeyFigures): Category {
  const { density, conductivity, vapourResistance } = figures;
  const kind = guessCategory({ name, thickness, ...figures, waterContent: figures.w80 });
  if (kind === 'air') return density > 1 && density < 1.5 && vapourResistance <= 1 ? 'air' : 'other';
  const isFilm = vapourResistance >= 5000 && density > 500 && conductivity < 1 && wall.isothermal === undefined;
  return isFilm && (kind === 'other' || kind === 'masonry') ? 'membrane' : kind;
}
