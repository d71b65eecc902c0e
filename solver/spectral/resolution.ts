import type { Model } from '../case/model.ts';
import { lastAtOrBelow } from '../case/signal.ts';
import { HOURS_PER_YEAR } from '../physics/constants.ts';
import type { Accuracy } from '../run-settings.ts';

/** An accuracy setting, or the factor by which the tolerances of `normal` are multiplied. */
export type Looseness = Accuracy | number;

export const LOOSENESS: Record<Accuracy, number> = { draft: 3, normal: 1, fine: 0.01 };

/** In K, in rh, and as a share of the water. */
type Tolerances = [temperature: number, rh: number, waterShare: number];

/** All that the accuracy setting decides. */
export interface Resolution {
  /** Of one time step, at the worst node. */
  step: [...Tolerances, liquidShare: number];
  /** Of one element, as the root mean square over the run or the last year. */
  mesh: Tolerances;
  /** A run that had to refine its mesh starts again on the finer one, up to this many passes in all. */
  passes: number;
  firstDegree: number;
  /** An element of this degree that is too coarse is split; below it, its degree is raised. */
  lastDegree: number;
  /** Of the first element at a face with rain, and at any other face of a layer, m. */
  wettedWidth: number;
  edgeWidth: number;
  /** No element is split below this width, m. */
  narrowest: number;
  /** Relative step in suction between the rows of the material tables. */
  tableSpacing: number;
  /** Of a load given as a formula, as a share of its range. */
  loadTolerance: number;
  /** The share of its saturation by which a step may overshoot it at a face. */
  overshoot: number;
}
export const T: Record<string, number> = {
  st: 0.1,
  sl: 0.1,
  pa: 3,
  bf: 0.2,
  sr: 0.01,
  sw: 0.02,
  mt: 0.03,
  mr: 0.002,
  mw: 0.01,
  d0: 3,
  d1: 4,
  ww: 0.003,
  ew: 0.015,
  ts: 0.02,
  ov: 0.02,
  gr: 4,
  fr: 0.02,
  fw: 0.1,
  sa: 0.9,
  mg: 6,
  ms: 1.2,
  ar: 1,
  sd: 4,
  near: 0.6,
};

/** The constants were tuned so that `normal` stays within 0.1 K, 0.01 in rh and 2 % of each layer's water. */
export function resolutionFor(model: Model, accuracy: Looseness): Resolution {
  // Few load changes make a cheap run, and one in which single events weigh more. It can afford tighter tolerances.
  const busyness = Math.min(1, loadChanges(model) / HOURS_PER_YEAR);
  const looseness =
    (typeof accuracy === 'number' ? accuracy : LOOSENESS[accuracy]) * Math.max(T.bf, Math.sqrt(busyness));
  const scaled = ([temperature, rh, waterShare]: Tolerances): Tolerances => [
    temperature * looseness,
    rh * looseness,
    waterShare * looseness,
  ];
  const isFine = looseness < 0.05;
  return {
    step: [...scaled([T.st, T.sr, T.sw]), T.sl * looseness],
    passes: busyness < 0.5 ? T.pa : 1,
    mesh: scaled([T.mt, T.mr, T.mw]),
    firstDegree: looseness < 0.5 ? 4 : T.d0,
    lastDegree: isFine ? 6 : T.d1,
    wettedWidth: T.ww * looseness ** 0.25,
    edgeWidth: T.ew * looseness ** 0.25,
    narrowest: 2e-4 * Math.sqrt(looseness),
    tableSpacing: T.ts * Math.sqrt(Math.max(looseness, 0.0025)),
    loadTolerance: 2e-4 * looseness,
    overshoot: T.ov * looseness,
  };
}

/** How often the air's state changes course during the run. A formula is taken to do so hourly. */
function loadChanges({ outside, inside, durationHours }: Model): number {
  const signals = [outside, inside].flatMap((face) => [face.temperature, face.humidity.signal]);
  const changes = signals.map((signal) => {
    if (signal.kind === 'function') return durationHours;
    const { hours, repeatHours = Infinity } = signal;
    return repeatHours < durationHours
      ? (hours.length * durationHours) / repeatHours
      : lastAtOrBelow(hours, durationHours) + 1;
  });
  return Math.max(...changes);
}
