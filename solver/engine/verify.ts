import type { Model } from '../case/model.ts';
import type { Recording, Summary } from '../solution/outcome.ts';
import { recordingTimes } from '../solution/output-times.ts';
import type { Field, Solution } from '../solution/solution.ts';
import { Comparison, fieldReader, waterReader, type Reader } from './comparison.ts';
import type { RunSettings } from './run-settings.ts';
import { LOOSENESS } from './wall/resolution.ts';
import { simulate } from './wall/simulate.ts';

export type ErrorEstimate = NonNullable<Summary['estimatedError']>;

export const NO_ESTIMATE = 'The error could not be estimated: the finer run that it needs stalled.';

/** The second run's tolerances are this share of the first's, so that the difference is nearly all the first's error. */
const TIGHTENING = 0.1;

/** Of the run against which one with these settings is measured. */
export function finerLooseness({ method, accuracy = 'normal' }: RunSettings): number {
  return method ? LOOSENESS.fine : LOOSENESS[accuracy] * TIGHTENING;
}

/**
 * Estimates a solution's numerical error, in space and time together, as its difference from a much finer run with a mesh
 * and steps of its own. Returns nothing if that run stalls or is cancelled.
 */
export function estimateError(
  model: Model,
  solution: Solution,
  settings: RunSettings,
  recording: Recording = {},
): ErrorEstimate | undefined {
  const finer = simulate(model, {
    accuracy: finerLooseness(settings),
    positionsOnly: true,
    onProgress: recording.onProgress,
  });
  return finer.kind === 'finished' ? difference(model, solution, finer.solution) : undefined;
}

/** Compares at the output times, at the output positions and in the layers. */
export function outputComparison(model: Model, solution: Solution): Comparison<keyof ErrorEstimate> {
  const atPositions = (field: Field): Reader[] =>
    model.output.positions.map((x) => fieldReader({ from: x, to: x }, field));
  return new Comparison(solution, recordingTimes(model), {
    temperature_C: atPositions('temperature'),
    rh: atPositions('rh'),
    water_kg_m2: model.layers.map((_, layer) => waterReader(layer)),
  });
}

export function estimateFrom(comparison: Comparison<keyof ErrorEstimate>): ErrorEstimate {
  return {
    temperature_C: comparison.largest('temperature_C').error,
    rh: comparison.largest('rh').error,
    water_kg_m2: comparison.largest('water_kg_m2').error,
  };
}

/** The root mean square, over the output times after the start, at the worst output position or layer. */
export function difference(model: Model, first: Solution, second: Solution): ErrorEstimate {
  const comparison = outputComparison(model, first);
  comparison.add(second);
  return estimateFrom(comparison);
}
