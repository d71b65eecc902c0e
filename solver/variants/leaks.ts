// Where practice assumes that rain and room air get into a construction.
import { insulates, isMassive } from '../assess/places/layout.ts';
import type { SourceSpec } from '../case/layer-schema.ts';
import type { Side } from '../case/model.ts';
import type { Case } from '../case/schema.ts';
import { designWall, type DesignLayer } from '../case/steady/design-wall.ts';
import { isMineral, isWatertight, isWood } from '../materials/category.ts';

/** Rain that runs into a draining layer is no leak, and does not count. */
export function hasSource(wall: Case, kind: SourceSpec['kind']): boolean {
  return wall.layers.some(({ sources, drains }) => !drains && sources?.some((source) => source.kind === kind));
}

export function addSource(wall: Case, layer: number, source: SourceSpec): void {
  wall.layers[layer].sources = [...(wall.layers[layer].sources ?? []), source];
}

/**
 * The layer whose outer face takes the rain that gets past the cladding: the one behind the cavity, or the
 * water-resistive barrier, or the substrate of rendered insulation, or else the one behind the outer layer.
 * Roofs, solid walls without a cladding and sandwich panels have none.
 */
export function rainLeakLayer(wall: Case): number | undefined {
  const { layers, heatFlow, space } = designWall(wall);
  if (heatFlow !== 'horizontal' || space !== 'outdoors' || layers.length < 2) return undefined;
  const insulation = layers.findIndex(insulates);
  const outer = insulation < 0 ? layers.slice(0, -1) : layers.slice(0, insulation);
  const structure = outer.findIndex((layer, index) => index > 0 && isMassive(layer));
  const cladding = structure < 0 ? outer : outer.slice(0, structure);
  const cavity = cladding.findLastIndex(({ category }) => category === 'air');
  if (cavity >= 0) return cavity + 1;
  const barrier = cladding.findIndex(({ category }, index) => index > 0 && category === 'membrane');
  if (barrier >= 0) return barrier;
  if (isWatertight(layers[0].category)) return undefined;
  if (isMassive(layers[0])) return layers.slice(1).some(isMassive) ? 1 : undefined;
  const isRenderedInsulation = structure < 0 && insulation > 0 && outer.every(({ category }) => isMineral(category));
  return isRenderedInsulation && insulation + 1 < layers.length ? insulation + 1 : 1;
}

/**
 * The layer at whose outer face leaking room air would condense: the outermost of a frame's insulation that air can
 * pass. Masonry, concrete and closed-cell foam make no frame, and nor does insulation outside a solid or tight deck.
 */
function airLeakLayer(layers: DesignLayer[]): number | undefined {
  const stopsAir = (layer: DesignLayer): boolean =>
    (isMassive(layer) && isMineral(layer.category)) || layer.category === 'foam-insulation';
  const isLoose = (layer: DesignLayer): boolean =>
    layer.category === 'mineral-wool' || layer.category === 'bio-insulation';
  const open = layers.findLastIndex(stopsAir) + 1;
  const studs = layers.findIndex((layer, index) => index >= open && layer.studs && isLoose(layer));
  if (studs >= 0) return studs;
  const isSheathing = ({ category }: DesignLayer): boolean => isWood(category) || category === 'gypsum-board';
  const bay = layers.findIndex(
    (layer, index) => index >= open && isLoose(layer) && layers.slice(Math.max(0, index - 2), index).some(isSheathing),
  );
  return bay < 0 || layers.slice(bay).some(isMassive) ? undefined : bay;
}

/** Where an air leak belongs: on the `cold` side of the frame, which in a cold store is the inside. */
export function airLeakPlace(wall: Case, cold: Side = 'outside'): { layer: number; depth: number } | undefined {
  const { layers } = designWall(wall);
  const found = airLeakLayer(cold === 'outside' ? layers : layers.toReversed());
  if (found === undefined) return undefined;
  const layer = cold === 'outside' ? found : layers.length - 1 - found;
  return { layer, depth: cold === 'outside' ? 0 : layers[layer].thickness };
}
