import { sum } from '../../core/statistics.ts';
import { checkElement } from '../check-element.ts';
import type { Case } from '../schema.ts';
import { designWall, firstCountedLayer, type DesignWall } from './design-wall.ts';
import { groundCorrections } from './ground.ts';
import { layerCorrections } from './layer-corrections.ts';
import { likelyCorrections, likelySentence } from './likely-corrections.ts';
import { resistanceBounds, type Bounds } from './resistance-bounds.ts';
import type { UCorrection } from './u-correction.ts';

export interface UValue {
  /** With studs, all corrections and the ground, W/(m² K). */
  value: number;
  /** Between the studs and without corrections, as the simulation runs. */
  betweenStuds: number;
  /** Of the plain layers from air to air, m² K/W, and the two bounds of which it is the mean. */
  resistance: number;
  upperResistance: number;
  lowerResistance: number;
  /** They lead from 1 / `resistance` to `value`. Runs of release 1.0.0 have none. */
  corrections?: UCorrection[];
  /** Why the value cannot be relied on. */
  warnings: string[];
  /** Smaller corrections that are usual but were not entered. Runs of release 1.0.0 have none. */
  notes?: string[];
}

const LARGEST_BOUND_RATIO = 1.5;

function methodWarnings({ layers }: DesignWall, { upper, lower }: Bounds): string[] {
  const metal = layers.slice(firstCountedLayer(layers)).filter(({ studs }) => studs?.category === 'metal');
  if (metal.some(({ studs }) => studs?.spacing === undefined))
    return ['Metal studs need a two-dimensional calculation, or their spacing; this U-value is only a rough guide.'];
  return metal.length === 0 && upper / lower > LARGEST_BOUND_RATIO
    ? ['The studs conduct too well for the method of ISO 6946; this U-value is only a rough guide.']
    : [];
}

/** From air to air, m² K/W, without corrections. */
export function plainResistance(wall: DesignWall): number {
  const { upper, lower } = resistanceBounds(wall);
  return (upper + lower) / 2;
}

const total = (corrections: UCorrection[]): number => sum(corrections.map(({ value }) => value));

/** Of the layers with their corrections, but without the ground. */
export function ownUValue(wall: DesignWall): number {
  return 1 / plainResistance(wall) + total(layerCorrections(wall, resistanceBounds(wall)));
}

export function uValueOf(wall: DesignWall): UValue {
  const bounds = resistanceBounds(wall);
  const resistance = plainResistance(wall);
  const corrections = [
    ...layerCorrections(wall, bounds),
    ...(wall.ground ? groundCorrections(wall.ground, ownUValue(wall)) : []),
  ];
  const likely = likelyCorrections(wall);
  // Rain cooling can add half as much again; the others add some per cent.
  const sentences = (isLarge: boolean): string[] =>
    likely.filter(({ id }) => (id === 'rain-cooling') === isLarge).map(likelySentence);
  return {
    value: 1 / resistance + total(corrections),
    betweenStuds: 1 / bounds.bay,
    resistance,
    upperResistance: bounds.upper,
    lowerResistance: bounds.lower,
    corrections,
    warnings: [...sentences(true), ...methodWarnings(wall, bounds)],
    notes: sentences(false),
  };
}

/** One entry for each kind of correction that applies, in their order. */
export function summedCorrections({ corrections = [] }: UValue): Pick<UCorrection, 'id' | 'value'>[] {
  const ids = new Set(corrections.map(({ id }) => id));
  return [...ids].map((id) => ({ id, value: total(corrections.filter((each) => each.id === id)) }));
}

/** ISO 6946 lets gaps, fixings and rain be left out where together they add less than 3 %. Dewline always adds them. */
export function hasMinorCorrections({ value, corrections = [] }: UValue): boolean {
  const added = total(corrections.filter(({ id }) => ['air-gaps', 'fixings', 'rain-cooling'].includes(id)));
  return added > 0 && added < 0.03 * value;
}

/** Whether studs make the two bounds differ from the resistance between them. */
export function hasFraming({ resistance, betweenStuds }: UValue): boolean {
  return Math.abs(resistance * betweenStuds - 1) > 1e-9;
}

/** By ISO 6946 and ISO 13370, with λ at 80 % rh. Null for an isothermal case without conductivities. */
export function uValue(wall: Case): UValue | null {
  checkElement(wall);
  const design = designWall(wall);
  return design.thermal ? uValueOf(design) : null;
}
