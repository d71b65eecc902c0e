import type { DesignWall } from '../../case/steady/design-wall.ts';
import { rainedThrough } from '../../case/steady/waterproofing.ts';
import { isMineral } from '../../materials/category.ts';
import { insulates, isMassive, mirrored, type Layout } from './layout.ts';
import { drainedCavity } from './outer-leaf.ts';

/**
 * The cold face of insulation on the room side of a solid mineral wall, or the wall's own face across a closed gap.
 * A veneer with a cavity is no such wall.
 */
export function faceBehindInsulation(layout: Layout & DesignWall): number | undefined {
  const { layers, flushed } = layout;
  const wall = layers.findLastIndex(isMassive);
  if (wall < 0 || wall < drainedCavity(layout) || !isMineral(layers[wall].category)) return undefined;
  const face = layers.findIndex((layer, index) => index > wall && insulates(layer));
  if (
    face < 0 ||
    layers[wall].drains ||
    layers[face].drains ||
    face <= rainedThrough(layout) ||
    flushed.slice(wall, face).includes(true)
  )
    return undefined;
  const gap = layers.findIndex(({ category }, index) => index > wall && category === 'air');
  return gap > 0 && gap < face ? gap : face;
}

/** Between two rooms, insulation on either side is interior insulation. */
export function facesBehindInsulation(layout: Layout & DesignWall): number[] {
  const fromOutside = layout.space === 'room' ? faceBehindInsulation(mirrored(layout)) : undefined;
  return [faceBehindInsulation(layout), fromOutside && layout.layers.length - fromOutside].filter(
    (face) => face !== undefined,
  );
}
