import type { Model } from '../../case/model.ts';
import type { Face } from '../../climate/face.ts';
import { HOURS_PER_YEAR } from '../../core/constants.ts';
import { lastAtOrBelow } from '../../core/signal.ts';
import type { Accuracy } from '../run-settings.ts';

/** An accuracy setting, or the factor by which the tolerances of `normal` are multiplied. */
export type Looseness = Accuracy | number;

export const LOOSENESS: Record<Accuracy, number> = { draft: 3, normal: 1, fine: 0.03 };

/** In K, in rh, and as a share of the water. */
type Tolerances = [temperature: number, rh: number, waterShare: number];

/** All that the accuracy setting decides. */
export interface Resolution {
  /** Of one time step, at the worst node; the last is a share of the saturated liquid potential. */
  step: [...Tolerances, liquidShare: number];
  /** Of one element, as the root mean square over the run or each of its years. */
  mesh: Tolerances;
  /** The share by which an element's slopes may change before its matrix is renewed. The error is first order in it. */
  drift: number;
  /** A run that had to refine its mesh starts again on the finer one, up to this many passes in all. */
  passes: number;
  /** Whether elements may be coarsened. The last mesh of a pass must do for all of the next one. */
  coarsens: boolean;
  firstDegree: number;
  /** Of the first element at a face with rain, at a dry outside face, and at any other face of a layer, m. */
  wettedWidth: number;
  outerWidth: number;
  edgeWidth: number;
  /** No element is split below this width, m. */
  narrowest: number;
  /** Nor below this share of its distance from its layer's faces, lest a passing front leave the whole layer fine. */
  narrowestShare: number;
  /** Relative step in suction between the rows of the material tables. */
  tableSpacing: number;
  /** Of a load given as a formula, as a share of its range. */
  loadTolerance: number;
  /** The share of its saturation by which a step may overshoot it at a face. */
  overshoot: number;
}

export function loosenessOf(accuracy: Looseness): number {
  return typeof accuracy === 'number' ? accuracy : LOOSENESS[accuracy];
}

/** The share of the tolerances that is left to a run with hardly any load changes. */
const QUIETEST = 0.2;

/**
 * The constants were tuned, on a year of weather against 200 everyday walls, so that `normal` keeps nearly all within
 * 0.1 K, 0.01 in rh and 2 % of each layer's water. A step's tolerances look loose since its estimate is of a lower order.
 */
export function resolutionFor(model: Model, accuracy: Looseness): Resolution {
  // Few load changes make a cheap run, and one in which single events weigh more. It can afford tighter tolerances.
  const busyness = busynessOf([model.outside, model.inside], model.durationHours);
  const looseness = loosenessOf(accuracy) * Math.max(QUIETEST, Math.sqrt(busyness));
  // The error falls with about the fourth power of an element's width.
  const size = looseness ** 0.25;
  return {
    step: [0.4 * looseness, 0.02 * looseness, 0.2 * looseness, looseness],
    // The edge of the ice is a kink in the temperature, which the coefficients of a polynomial make light of.
    mesh: [(model.freezing ? 0.04 : 0.1) * looseness, 0.006 * looseness, 0.02 * looseness],
    drift: 0.3 * Math.min(1, looseness),
    passes: busyness < 0.5 ? 3 : 1,
    coarsens: busyness >= 0.5,
    firstDegree: looseness < 0.3 ? 4 : 3,
    wettedWidth: 0.003 * size,
    outerWidth: 0.005 * size,
    edgeWidth: 0.015 * size,
    narrowest: 2e-4 * Math.sqrt(looseness),
    narrowestShare: 0.08 * size,
    tableSpacing: 0.1 * Math.sqrt(Math.max(looseness, 0.0025)),
    loadTolerance: 2e-4 * looseness,
    overshoot: 0.04 * looseness,
  };
}

/** How often the air's state changes course during the run, as a share of a year's hours. A formula is taken to do so hourly. */
export function busynessOf(faces: Face[], durationHours: number): number {
  const signals = faces.flatMap((face) => [face.temperature, face.humidity.signal]);
  const changes = signals.map((signal) => {
    if (signal.kind === 'function') return durationHours;
    const { hours, repeatHours = Infinity } = signal;
    return repeatHours < durationHours
      ? (hours.length * durationHours) / repeatHours
      : lastAtOrBelow(hours, durationHours) + 1;
  });
  return Math.min(1, Math.max(...changes) / HOURS_PER_YEAR);
}
