import { isWood } from '../../materials/category.ts';
import type { Stretch } from '../../solution/sample.ts';
import type { JudgedRun } from '../judged-run.ts';
import { layerName } from '../place-names.ts';
import type { Place } from '../verdict.ts';
import { sourcePositions } from './layout.ts';

/** A thin slice of a layer, whose mean is judged. */
export interface Slice extends Stretch {
  layer: number;
  place: Place;
}

/** The slice that is nearest to having its middle at a place. */
export function sliceAround({ layers, faces, limits }: JudgedRun, { x, layer, label }: Place): Slice {
  const depth = Math.min(limits.woodDepth, layers[layer].thickness);
  const from = Math.max(faces[layer], Math.min(x - depth / 2, faces[layer + 1] - depth));
  return { layer, from, to: from + depth, place: { x: from + depth / 2, layer, label } };
}

/**
 * The slices of wood and plant fibre that may be the wettest: under each face that is not outdoors, and around each
 * leak. The middle stands in for a weather face, whose skin is wetted by every shower: a log can rot behind a dry room side.
 */
export function rottingSlices(run: JudgedRun): Slice[] {
  return run.layers.flatMap(({ category, fibre, thickness, drains }, layer) => {
    if (drains || (!isWood(category) && !fibre)) return [];
    const name = layerName(run.layers, layer);
    const [outer, inner] = [run.faces[layer], run.faces[layer + 1]];
    const around = (x: number, label: string): Slice => sliceAround(run, { x, layer, label });
    if (run.outdoors[layer + 1] && run.outdoors[layer]) return [];
    if (thickness <= run.limits.woodDepth) return [around(outer, `in ${name}`)];
    return [
      run.outdoors[layer]
        ? around((outer + inner) / 2, `in the middle of ${name}`)
        : around(outer, `in the outer side of ${name}`),
      ...sourcePositions(run.wall, run, layer).map((x) => around(x, `in ${name}`)),
      ...(run.outdoors[layer + 1] ? [] : [around(inner, `in the inner side of ${name}`)]),
    ];
  });
}
