import { isMineral } from '../../materials/category.ts';
import type { JudgedRun } from '../judged-run.ts';
import type { Place } from '../verdict.ts';
import { placeIn } from './layout.ts';

/** m. The very face is saturated by every shower; flakes break off from a little deeper. */
export const FROST_DEPTH = 0.005;

/** A thin finishing coat is made for the weather and is all face. It is judged only against a limit that was set. */
export function skipsFinish({ layers, outdoors, limits }: JudgedRun): boolean {
  const [{ category, thickness }] = layers;
  const thin = category === 'plaster' && thickness <= 2 * FROST_DEPTH;
  return thin && outdoors[0] && layers.length > 1 && limits.frostCycles === undefined;
}

/** Under the faces and in the middle of each mineral layer. */
export function frostPlaces(run: JudgedRun): Place[] {
  return run.layers.flatMap(({ category, drains }, layer) => {
    if (!isMineral(category) || drains || (layer === 0 && skipsFinish(run))) return [];
    const [outer, inner] = [run.faces[layer], run.faces[layer + 1]];
    const middle = (outer + inner) / 2;
    const depths = inner - outer > 4 * FROST_DEPTH ? [outer + FROST_DEPTH, middle, inner - FROST_DEPTH] : [middle];
    return depths.map((x) => placeIn(run, layer, x));
  });
}

/** The outermost layer is made for the weather, unless it is aerated concrete or earth. */
export function isFacing({ layers: [{ category, drains }], outdoors, space }: JudgedRun, layer: number): boolean {
  const isInWeather = layer === 0 && outdoors[0] && space === 'outdoors' && !drains;
  return isInWeather && category !== 'aerated-concrete' && category !== 'earth';
}
