import { elementName } from '../climate/surface.ts';
import { InputError } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { clamp, withoutRoundingNoise } from '../core/statistics.ts';
import { categoryOf, isInsulation, isWatertight, THICKEST_SHEET } from '../materials/category.ts';
import { KINDS } from '../materials/kinds.ts';
import type { Category, MaterialSpec } from '../materials/schema.ts';
import { keepingDepths, moveOwnProfiles, spanOf } from './depth-edits.ts';
import { handOnKept } from './kept-edits.ts';
import { clearKeys } from './key-edits.ts';
import { knownLayer } from './known-layer.ts';
import type { LayerSpec } from './layer-schema.ts';
import { dropUnusedMaterials, swapMaterial } from './material-edits.ts';
import type { Case } from './schema.ts';

export function insertLayer(wall: Case, index: number, layer: LayerSpec): void {
  if (wall.layers.length >= LIMITS.layers)
    throw new InputError(`A ${elementName(wall.outside)} has at most ${LIMITS.layers} layers.`);
  keepingDepths(wall, () => wall.layers.splice(index, 0, layer));
}

/** The copy has no sources, since a second leak would double the load unasked; nor what only one layer may have. */
export function duplicateLayer(wall: Case, index: number): void {
  const copy = structuredClone(wall.layers[index]);
  clearKeys(copy, 'sources', 'taper', 'rainCooling');
  insertLayer(wall, index + 1, copy);
  moveOwnProfiles({ layer: copy, before: spanOf(wall, index), after: spanOf(wall, index + 1) });
}

export function removeLayer(wall: Case, index: number): void {
  if (wall.layers.length === 1)
    throw new InputError(`A ${elementName(wall.outside)} needs at least one layer. Swap its material instead.`);
  keepingDepths(wall, () => wall.layers.splice(index, 1));
  dropUnusedMaterials(wall);
}

export function moveLayer(wall: Case, from: number, to: number): void {
  keepingDepths(wall, () => wall.layers.splice(to, 0, ...wall.layers.splice(from, 1)));
}

/**
 * Sources keep their share of the depth, so one on the inner face stays there. A taper keeps its fall, and a recessed
 * fixing its recess.
 */
export function setThickness(wall: Case, index: number, thickness: number): void {
  const layer = wall.layers[index];
  const { taper, fixings, dryingTime } = layer;
  const scaled = (depth: number): number =>
    Math.min(thickness, withoutRoundingNoise((depth / layer.thickness) * thickness));
  const shifted = (length: number): number => withoutRoundingNoise(length + thickness - layer.thickness);
  for (const source of layer.sources ?? []) if (source.depth !== undefined) source.depth = scaled(source.depth);
  if (dryingTime?.depthFromInside !== undefined) dryingTime.depthFromInside = scaled(dryingTime.depthFromInside);
  if (fixings?.length !== undefined)
    fixings.length = clamp(shifted(fixings.length), scaled(fixings.length) / 2, thickness);
  if (taper) {
    taper.thinnest = clamp(shifted(taper.thinnest), 0, thickness);
    taper.thickest = Math.max(thickness, shifted(taper.thickest));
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

/** Kinds that stand in for one another at one thickness. */
const FAMILIES: Category[][] = [
  ['masonry', 'stone', 'concrete', 'aerated-concrete', 'earth'],
  ['mineral-wool', 'mineral-insulation', 'foam-insulation', 'bio-insulation'],
  ['mortar', 'plaster', 'earth'],
  ['gypsum-board', 'wood-board', 'cladding', 'timber'],
];
/** A layer that is more times thicker or thinner than a product is another use of it: slate in place of a stone wall. */
const WIDEST_RATIO = 5;

/** Whether a layer's thickness also suits a product of this kind and `usual` thickness [m]. */
function suitsProduct(wall: Case, index: number, kind: Category, usual: number): boolean {
  const { kind: old, thickness } = knownLayer(wall, index);
  const fills = (category: Category): boolean => category === 'air' || isInsulation(category);
  // A cavity, or the space between studs, is as deep whatever fills it.
  if (fills(old) && fills(kind) && (old === 'air' || kind === 'air' || wall.layers[index].studs)) return true;
  const related =
    [old, kind].includes('other') || FAMILIES.some((family) => family.includes(old) && family.includes(kind));
  return related && Math.max(thickness / usual, usual / thickness) <= WIDEST_RATIO;
}

/**
 * Swaps a layer's material. With the product's own `thickness` [m], the layer takes that unless its old one suits: wool
 * for foam keeps 160 mm, a board for brick does not keep 240 mm. Without one, as in a study, the thickness stays unless a
 * sheet comes or goes: nobody means 160 mm of foil, or 1 mm of wool.
 */
export function swapLayer(wall: Case, index: number, name: string, material: MaterialSpec, thickness?: number): void {
  const layer = wall.layers[index];
  const category = categoryOf(material);
  const [wasSheet, isSheet] = [categoryOf(wall.materials[layer.material]), category].map(isWatertight);
  // A material of no stated kind may well be a sheet.
  const unsuited = isSheet ? layer.thickness > THICKEST_SHEET : wasSheet && category !== 'other';
  if (thickness === undefined) {
    if (unsuited) setThickness(wall, index, KINDS[category].thickness);
  } else if (!suitsProduct(wall, index, category, thickness)) setThickness(wall, index, thickness);
  swapMaterial(wall, index, name, material);
}
