// Air that leaks into the wall, ventilates it or flows through it.
import { isZero } from '../../core/signal.ts';
import { sum } from '../../core/statistics.ts';
import type { Model, Side, Source } from '../model.ts';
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

/** A sealed face needs no humidity, and then has none. Air that gets past it would dry the wall, or fail to wet it. */
export function boneDryAir(model: Model): string[] {
  const has = (kind: Source['kind']): boolean =>
    model.layers.some(({ sources }) => sources.some((source) => source.kind === kind));
  const letsAirIn = (side: Side): boolean =>
    model.airFlow !== undefined ||
    (side === 'outside' && has('ventilation')) ||
    (has('air-leak') && side !== colderSide(model));
  return (['outside', 'inside'] as const)
    .filter((side) => isZero(model[side].vapourTransfer) && isZero(model[side].humidity.signal) && letsAirIn(side))
    .map(
      (side) =>
        `The ${side} air has no humidity, so it is perfectly dry where it leaks, ventilates or flows in past the sealed face. The results may be far too dry. Give it a humidity.`,
    );
}
