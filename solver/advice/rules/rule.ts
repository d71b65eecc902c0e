// What a remedy's rule is, and the few edits that the rules are made of.
import { insertLayer, removeLayer, setThickness } from '../../case/layer-edits.ts';
import type { LayerSpec } from '../../case/layer-schema.ts';
import { embedMaterial, swapMaterial } from '../../case/material-edits.ts';
import type { Case } from '../../case/schema.ts';
import type { Quantity } from '../../core/units.ts';
import { builtinMaterial, builtinMaterials } from '../../materials/library.ts';
import type { Edit } from '../../variants/solve.ts';
import type { BuildUp } from '../build-up.ts';
import { START_RH, type CauseId } from '../water-sources.ts';

/** What a remedy works against: a source of water, or a room side that is too cold. */
export type Aim = CauseId | 'cold-surface';

/** One change in words. Plain JSON. */
export interface ChangeText {
  /** An order to the builder. `{size}` stands for the size, in the reader's units. */
  words: string;
  size?: { value: number; quantity: Quantity };
  /** What the simulation cannot check. */
  caution?: string;
}

export interface Change extends ChangeText {
  edit: Edit;
}

export interface Rule {
  id: string;
  against: Aim[];
  /** Causes that it would make worse. */
  notWith?: Aim[];
  /** 1 for a sheet, a coat or care on site; 2 for another product in place of one; 3 for a new layer; 4 for a new build-up. */
  effort: 1 | 2 | 3 | 4;
  /** It asks something of the occupants, not of the builder. */
  changesUse?: true;
  /** It presumes a façade or a roof in the weather. */
  outdoorsOnly?: true;
  /** The change in its sizes, the smallest first. None if the rule does not suit the construction. */
  propose: (buildUp: BuildUp) => Change[];
}

export function suits({ outdoorsOnly }: Rule, { space }: BuildUp): boolean {
  return !outdoorsOnly || space === 'outdoors';
}

/** A material of the library, by its id, at its usual thickness or the one given [m]. */
export interface Product extends Partial<Pick<LayerSpec, 'thickness' | 'airChanges'>> {
  id: string;
}

let usualThicknesses: Map<string, number | undefined> | undefined;

function thicknessOf({ id, thickness }: Product): number {
  usualThicknesses ??= new Map(builtinMaterials().map((entry) => [entry.id, entry.figures.thickness]));
  const found = thickness ?? usualThicknesses.get(id);
  if (found === undefined) throw new Error(`The library gives "${id}" no thickness.`);
  return found;
}

/** A new layer starts as the wall does, unless the wall's start is one that only suits its own materials. */
export function addLayer(wall: Case, index: number, layer: LayerSpec): void {
  const { temperature, rh } = wall.initial ?? {};
  const initial: LayerSpec['initial'] = {
    ...(temperature === undefined && wall.isothermal === undefined && { temperature: 15 }),
    ...(rh === undefined && { rh: START_RH.usual }),
  };
  insertLayer(wall, index, Object.keys(initial).length > 0 ? { ...layer, initial } : layer);
}

/** Puts products, outside first, in front of the layer that has `index`. */
export function add(wall: Case, index: number, ...products: Product[]): void {
  products.forEach((product, offset) => {
    const { name, material } = builtinMaterial(product.id);
    const layer = { material: embedMaterial(wall, name, material), thickness: thicknessOf(product) };
    const { airChanges } = product;
    addLayer(wall, index + offset, airChanges === undefined ? layer : { ...layer, airChanges });
  });
}

/** The layer keeps its studs and its leaks. */
export function swap(wall: Case, index: number, product: Product): void {
  const { name, material } = builtinMaterial(product.id);
  const hadWater = wall.layers[index].initial !== undefined || wall.initial?.rh === undefined;
  swapMaterial(wall, index, name, material);
  setThickness(wall, index, thicknessOf(product));
  const layer = wall.layers[index];
  if (hadWater && (layer.initial?.rh ?? wall.initial?.rh) === undefined)
    layer.initial = { ...layer.initial, rh: START_RH.usual };
}

/**
 * Removes the layers from `from` up to, but not including, `to`. Their leaks do not go with them, but to the face of the
 * layer that is next: only a rule that says so mends a leak.
 */
export function remove(wall: Case, from: number, to = from + 1): void {
  const heir = wall.layers.at(to) ?? wall.layers[from - 1];
  const depth = to < wall.layers.length ? 0 : heir.thickness;
  const sources = wall.layers.slice(from, to).flatMap((layer) => layer.sources ?? []);
  if (sources.length > 0) heir.sources = [...(heir.sources ?? []), ...sources.map((source) => ({ ...source, depth }))];
  for (let index = to - 1; index >= from; index--) removeLayer(wall, index);
}

export const thick = (value: number): ChangeText['size'] => ({ value, quantity: 'thickness' });
