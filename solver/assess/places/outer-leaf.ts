import type { DesignWall } from '../../case/steady/design-wall.ts';
import { isEnclosed } from '../../climate/space.ts';
import { isMineral } from '../../materials/category.ts';
import type { Place } from '../verdict.ts';
import { insulates, isMassive, placeIn, type Layout } from './layout.ts';

/** m: half a brick with its render. Thicker masonry is the wall itself, and a gap behind it leads to the floor. */
const THICKEST_LEAF = 0.15;
/** m from the back of the leaf, where condensate on the face does not count. */
const UNDER_FACE = 0.005;

/** The layer behind a wall's outer leaf of masonry, render or boards; −1 if there is no such leaf. */
function behindLeaf({ layers, faces, heatFlow, space }: Layout & DesignWall): number {
  if (isEnclosed(space)) return -1;
  const behind = layers.findIndex(
    (layer) => insulates(layer) || (!isMineral(layer.category) && layer.category !== 'cladding'),
  );
  return behind > 0 && faces[behind] <= THICKEST_LEAF && heatFlow === 'horizontal' ? behind : -1;
}

/** The cavity between the outer leaf and the wall proper, or −1. It drains, with or without air changes. */
export function drainedCavity(wall: Layout & DesignWall): number {
  const cavity = behindLeaf(wall);
  return wall.layers[cavity]?.category === 'air' && cavity < wall.layers.length - 2 ? cavity : -1;
}

/** The back of an outer leaf of brick or stone whose cavity is filled with insulation. Concrete has no joints to leak. */
export function leafBeforeFill(wall: Layout & DesignWall): Place | undefined {
  const { layers, faces, outdoors, space } = wall;
  const fill = space === 'outdoors' && !layers[0].drains ? behindLeaf(wall) : -1;
  if (fill < 0 || !outdoors[0] || !insulates(layers[fill]) || !layers.slice(fill).some(isMassive)) return undefined;
  const leaf = layers[fill - 1];
  return isMassive(leaf) && leaf.category !== 'concrete'
    ? placeIn(wall, fill - 1, faces[fill] - UNDER_FACE)
    : undefined;
}
