import type { DesignLayer } from '../../case/steady/design-wall.ts';
import type { Place } from '../verdict.ts';
import { facePlace, insulates, type Layout } from './layout.ts';

/** kg/m³. Lighter wool is loose, and carries no facing. */
const LIGHTEST_CORE = 80;

/** Closed-cell foam and the glued core of a sandwich panel keep the air from a sheet, and concrete keeps steel passive. */
export function covers(neighbour: DesignLayer | undefined, beyond: DesignLayer | undefined): boolean {
  if (!neighbour) return false;
  const isCore = insulates(neighbour) && (neighbour.density ?? 0) >= LIGHTEST_CORE && beyond?.category === 'metal';
  return isCore || neighbour.closedCell || neighbour.category === 'concrete';
}

/** The sheltered faces of metal sheets that air can reach, and the ends of metal studs. */
export function metalPlaces(layout: Layout): Place[] {
  const { layers, outdoors } = layout;
  return layers.flatMap(({ category, studs, drains }, layer) => {
    if (drains || (category !== 'metal' && studs?.category !== 'metal')) return [];
    const sides = [
      { face: layer, step: -1 },
      { face: layer + 1, step: 1 },
    ];
    return sides
      .filter(({ step }) => category !== 'metal' || !covers(layers[layer + step], layers[layer + 2 * step]))
      .flatMap(({ face }) => (outdoors[face] ? [] : facePlace(layout, face, layer)));
  });
}
