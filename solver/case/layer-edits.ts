import { InputError } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { categoryOf, isWatertight } from '../materials/category.ts';
import { KINDS } from '../materials/kinds.ts';
import type { MaterialSpec } from '../materials/schema.ts';
import { keepingDepths, moveOwnProfiles, spanOf } from './depth-edits.ts';
import { handOnKept } from './kept-edits.ts';
import type { LayerSpec } from './layer-schema.ts';
import { dropUnusedMaterials, swapMaterial } from './material-edits.ts';
import { withoutRoundingNoise } from './resolve.ts';
import type { Case } from './schema.ts';

/** m: membranes and metal sheets are no thicker. */
const THICKEST_SHEET = 0.008;

export function insertLayer(wall: Case, index: number, layer: LayerSpec): void {
  if (wall.layers.length >= LIMITS.layers) throw new InputError(`A wall has at most ${LIMITS.layers} layers.`);
  keepingDepths(wall, () => wall.layers.splice(index, 0, layer));
}

/** The copy has no sources: a second leak would double the load unasked. */
export function duplicateLayer(wall: Case, index: number): void {
  const copy = structuredClone(wall.layers[index]);
  delete copy.sources;
  insertLayer(wall, index + 1, copy);
  moveOwnProfiles({ layer: copy, before: spanOf(wall, index), after: spanOf(wall, index + 1) });
}

export function removeLayer(wall: Case, index: number): void {
  if (wall.layers.length === 1) throw new InputError('A wall needs at least one layer. Swap its material instead.');
  keepingDepths(wall, () => wall.layers.splice(index, 1));
  dropUnusedMaterials(wall);
}

export function moveLayer(wall: Case, from: number, to: number): void {
  keepingDepths(wall, () => wall.layers.splice(to, 0, ...wall.layers.splice(from, 1)));
}

/** Sources keep their share of the depth, so one on the inner face stays there. */
export function setThickness(wall: Case, index: number, thickness: number): void {
  const layer = wall.layers[index];
  for (const source of layer.sources ?? []) {
    if (source.depth === undefined) continue;
    source.depth = Math.min(thickness, withoutRoundingNoise((source.depth / layer.thickness) * thickness));
  }
  keepingDepths(wall, () => (layer.thickness = thickness));
}

/**
 * Gives the wall other layers. A new one takes the place of the old one with its number or, if the count changes, of
 * the next old one of its material. What old layers kept from an earlier run goes to those that remain.
 */
export function replaceLayers(wall: Case, layers: LayerSpec[]): void {
  const gone = wall.layers.filter((layer) => !layers.includes(layer));
  const replaced = new Map<LayerSpec, LayerSpec>();
  for (const layer of layers.filter((each) => !wall.layers.includes(each))) {
    const at = layers.length === wall.layers.length ? 0 : gone.findIndex(({ material }) => material === layer.material);
    if (at >= 0) replaced.set(layer, gone.splice(at, 1)[0]);
  }
  handOnKept(wall.layers, layers);
  keepingDepths(wall, () => (wall.layers = layers), replaced);
  dropUnusedMaterials(wall);
}

/**
 * Swaps a layer's material. Nobody means 160 mm of foil, or 1 mm of wool, so where a sheet comes or goes the layer takes
 * the product's own `thickness` [m]. Without one it takes the usual thickness of its kind, if the old one cannot suit.
 */
export function swapLayer(wall: Case, index: number, name: string, material: MaterialSpec, thickness?: number): void {
  const layer = wall.layers[index];
  const category = categoryOf(material);
  const [wasSheet, isSheet] = [categoryOf(wall.materials[layer.material]), category].map(isWatertight);
  // A material of no stated kind may well be a sheet.
  const unsuited = isSheet ? layer.thickness > THICKEST_SHEET : wasSheet && category !== 'other';
  if (thickness !== undefined && (wasSheet || isSheet)) setThickness(wall, index, thickness);
  else if (unsuited) setThickness(wall, index, KINDS[category].thickness);
  swapMaterial(wall, index, name, material);
}
