// A detail's numerical error, as its difference from a much finer run with a mesh and steps of its own.
import type { SteadyModel, TransientModel } from '../../case/detail/model.ts';
import type { SteadyResult, SteadySummary, TransientSummary } from '../../solution/detail/outcome.ts';
import { outputSeries, regionSeries } from '../../solution/detail/sample.ts';
import type { DetailHistory } from '../../solution/detail/solution.ts';
import type { Recording } from '../../solution/outcome.ts';
import { framesEvery, hoursOf } from '../../solution/sample.ts';
import type { Accuracy } from '../run-settings.ts';
import { finerLooseness } from '../verify.ts';
import { TooLargeError } from './mesh.ts';
import { simulateDetail } from './simulate.ts';
import { solveSteady } from './steady.ts';

export const NO_DETAIL_ESTIMATE =
  'The error could not be estimated: the finer run that it needs stalled or was too large.';

export function unlessTooLarge<Result>(solve: () => Result): Result | undefined {
  try {
    return solve();
  } catch (error) {
    if (error instanceof TooLargeError) return undefined;
    throw error;
  }
}

/** Nothing if the finer mesh would pass the limits. */
export function estimateSteadyError(
  model: SteadyModel,
  own: SteadyResult,
  accuracy?: Accuracy,
): SteadySummary['estimatedError'] {
  const finer = unlessTooLarge(() => solveSteady(model, finerLooseness({ accuracy })));
  return finer && steadyDifference(model, own, finer);
}

export function steadyDifference(
  model: SteadyModel,
  own: SteadyResult,
  finer: SteadyResult,
): SteadySummary['estimatedError'] {
  const largest = (read: (result: SteadyResult) => number[]): number => {
    const others = read(finer);
    return Math.max(0, ...read(own).map((value, index) => Math.abs(value - others[index])));
  };
  return {
    temperature_C: largest(({ solution }) =>
      model.output.points.map((_, point) => outputSeries(solution, point, 'temperature')[0]),
    ),
    surfaceTemperature_C: largest(({ summary }) =>
      Object.values(summary.surfaces).flatMap(({ coldest, warmest }) => [coldest.temperature_C, warmest.temperature_C]),
    ),
    heatFlow_W_m: largest(({ summary }) => Object.values(summary.heatFlow_W_m)),
  };
}

/** Nothing if the finer run stalls, is cancelled or would pass the limits. */
export function estimateTransientError(
  model: TransientModel,
  own: DetailHistory,
  accuracy?: Accuracy,
  onProgress?: Recording['onProgress'],
): TransientSummary['estimatedError'] {
  const options = { accuracy: finerLooseness({ accuracy }), positionsOnly: true, onProgress };
  const finer = unlessTooLarge(() => simulateDetail({ ...model, durationHours: hoursOf(own) }, options));
  return finer?.kind === 'transient' ? differenceOf(model, own, finer.solution) : undefined;
}

/** The root mean square, over the output times after the start, at the worst output point or region. */
export function differenceOf(
  { output, regions }: TransientModel,
  first: DetailHistory,
  second: DetailHistory,
): NonNullable<TransientSummary['estimatedError']> {
  const [rows, otherRows] = [first, second].map((history) => {
    const frames = framesEvery(history, output.intervalHours).slice(1);
    return frames.length > 0 ? frames : [history.timesHours.length - 1];
  });
  const largest = (places: unknown[], read: (history: DetailHistory, place: number) => Float64Array): number =>
    places.reduce((worst: number, _, place) => {
      const [own, other] = [read(first, place), read(second, place)];
      const squares = rows.reduce((total, row, at) => total + (own[row] - other[otherRows[at]]) ** 2, 0);
      return Math.max(worst, Math.sqrt(squares / rows.length));
    }, 0);
  return {
    temperature_C: largest(output.points, (history, point) => outputSeries(history, point, 'temperature')),
    rh: largest(output.points, (history, point) => outputSeries(history, point, 'rh')),
    water_kg_m: largest(regions, regionSeries),
  };
}
