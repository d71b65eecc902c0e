import { sum } from '../../core/statistics.ts';
import type { Model } from '../model.ts';
import { colderSide } from '../seasons.ts';

/** A leak belongs on the cold side, which is usually the outer one. Left there in a cold store, it would do nothing. */
export function misplacedAirLeaks(model: Model): string[] {
  const resistances = model.layers.map(({ thickness, material }) => thickness / material.conductivity(0));
  const inOuterHalf = model.layers.flatMap(({ sources, thickness }, layer) => {
    const before = (depth: number): number =>
      sum(resistances.slice(0, layer)) + (resistances[layer] * depth) / thickness;
    const isOuter = sources.some(
      ({ kind, depth = thickness }) => kind === 'air-leak' && before(depth) < sum(resistances) / 2,
    );
    return isOuter ? layer : [];
  });
  if (inOuterHalf.length === 0 || colderSide(model) === 'outside') return [];
  return inOuterHalf.map(
    (layer) =>
      `The air leak in layer ${layer + 1} lies on the warm side, where it leaves little water. Here the inside is the colder side, so leaking air condenses near that.`,
  );
}
