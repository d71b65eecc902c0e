// Tells what lies above a roof's waterproofing.
import { isInsulation, isMineral, isWatertight } from '../../materials/category.ts';
import type { DesignLayer, DesignWall } from './design-wall.ts';

/** m: a sheet on a roof that is as tight as this is waterproofing. A filter fleece or a water-shedding sheet is not. */
export const ROOFING_SD = 10;

function waterproofingOf({ layers, heatFlow, space }: DesignWall): number {
  if (heatFlow !== 'upward' || space !== 'outdoors') return -1;
  return layers.findIndex(({ category, sd }) => isWatertight(category) && sd >= ROOFING_SD);
}

/**
 * How many layers, from the outside, the rain runs through: those that drain and, in a roof that has such a layer or
 * rain cooling above its waterproofing, all down to that.
 */
export function rainedThrough(wall: DesignWall): number {
  const { layers } = wall;
  const sound = layers.findIndex(({ drains }) => !drains);
  const above = layers.slice(0, Math.max(0, waterproofingOf(wall)));
  const isOpen = above.some(({ drains, rainCooling }) => drains || rainCooling);
  return Math.max(sound < 0 ? layers.length : sound, isOpen ? above.length : 0);
}

/** The lowest insulation of what looks like an inverted roof: closed-cell boards with nothing but ballast on them. */
export function invertedInsulation(wall: DesignWall): number | undefined {
  const above = wall.layers.slice(0, Math.max(0, waterproofingOf(wall)));
  const bearsWater = ({ category, closedCell, drains }: DesignLayer, layer: number): boolean =>
    closedCell || drains || isMineral(category) || (layer > 0 && (category === 'membrane' || category === 'air'));
  const lowest = above.findLastIndex(({ category }) => isInsulation(category));
  const isInverted = rainedThrough(wall) >= above.length || above.every(bearsWater);
  return lowest >= 0 && isInverted ? lowest : undefined;
}
