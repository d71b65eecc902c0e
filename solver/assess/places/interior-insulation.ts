import type { DesignWall } from '../../case/steady/design-wall.ts';
import { isMineral } from '../../materials/category.ts';
import { insulates, isMassive, type Layout } from './layout.ts';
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
  if (face < 0 || flushed.slice(wall, face).includes(true)) return undefined;
  const gap = layers.findIndex(({ category }, index) => index > wall && category === 'air');
  return gap > 0 && gap < face ? gap : face;
}
