import { placeText } from '../../case/detail/drawing-error.ts';
import { boxAround, visibleAreas } from '../../case/detail/geometry.ts';
import type { TransientModel } from '../../case/detail/model.ts';
import { JOULES_PER_KWH, SECONDS_PER_HOUR } from '../../core/constants.ts';
import { InputError, message } from '../../core/input-error.ts';
import { LIMITS } from '../../core/limits.ts';
import { lastAtOrBelow } from '../../core/signal.ts';
import { clamp, sum } from '../../core/statistics.ts';
import { formatDuration } from '../../core/units.ts';
import { quote } from '../../core/wording.ts';
import { DetailKeeper } from '../../solution/detail/keeper.ts';
import type {
  DetailListener,
  DetailStalled,
  DetailUnfinished,
  TransientResult,
  TransientSummary,
} from '../../solution/detail/outcome.ts';
import { regionSeries, sideSeries } from '../../solution/detail/sample.ts';
import type { DetailSolution } from '../../solution/detail/solution.ts';
import type { Recording } from '../../solution/outcome.ts';
import { frameCount, frameTimes } from '../../solution/output-times.ts';
import { capacityOf, CLINGING_FILM } from '../../solution/overfill.ts';
import { hoursOf } from '../../solution/sample.ts';
import { storedIn, uploadAsSeconds } from '../wall/kernel-core.ts';
import * as layout from '../wall/kernel-layout.ts';
import { STEPS_PER_FILLING } from '../wall/load-ring.ts';
import { shareDone, stallReason, type SimulateOptions } from '../wall/simulate.ts';
import { DiscreteDetail } from './discrete-detail.ts';
import { withDetailKernel, type DetailKernel } from './kernel.ts';
import { DetailRecorder } from './recorder.ts';
import { transientResolution } from './resolution.ts';

/** Steps × nodes between two reports of progress: some tens of milliseconds. */
const WORK_BETWEEN_REPORTS = 60_000;

export interface DetailOptions extends SimulateOptions {
  /** So many times the nodes along each axis, with the same steps: for studies of the mesh. */
  refinement?: number;
}

/**
 * Solves heat and moisture over time, on a mesh that it lays beforehand and with steps that it chooses as it goes. With
 * `positionsOnly`, the solution has fields only at its first and last time; the listener gets them all.
 */
export function simulateDetail(
  model: TransientModel,
  options: DetailOptions = {},
  listener?: DetailListener,
): TransientResult | DetailUnfinished {
  const started = performance.now();
  const resolution = transientResolution(model, options.accuracy ?? 'normal', options.refinement);
  const timesHours = recordingTimes(model, options.hourly ?? false);
  const keeper = new DetailKeeper(options.positionsOnly ? 0 : undefined);
  const onFrames = (block: DetailSolution): void => {
    keeper.add(block);
    listener?.onFrames(block);
  };
  return withDetailKernel((kernel) => {
    kernel.setStepTolerances(...resolution.step);
    kernel.setIterationTolerances(...resolution.iteration);
    const detail = new DiscreteDetail(kernel, model, resolution);
    kernel.beginRun(uploadAsSeconds(kernel, timesHours), timesHours.length, model.sides.length);
    const atStart = storedIn(kernel, detail.numbered.nodeCount);
    const unfinished = marchThrough(kernel, detail, model, timesHours, options.onProgress, {
      onFrames,
      end: listener?.end,
    });
    if (unfinished) return unfinished;
    const solution = keeper.solution();
    const figures = {
      steps: kernel.steps.value,
      unknowns: 2 * detail.numbered.nodeCount,
      ...balances(kernel, detail, model, solution, atStart),
      warnings: [...model.warnings, ...overfilled(model, solution)],
    };
    return { kind: 'transient', solution, summary: { solveSeconds: (performance.now() - started) / 1000, ...figures } };
  });
}

function recordingTimes(model: TransientModel, hourly: boolean): Float64Array {
  const { durationHours, regions, sides, output } = model;
  const [frames, series] = [frameCount(model, hourly), regions.length + sides.length + output.points.length];
  if (frames * series <= LIMITS.detail.recordedValues) return frameTimes(model, hourly);
  throw new InputError(
    message`${['durationHours']} is ${durationHours}: ${frames} recorded times for ${series} regions, sides and points pass the limit of ${LIMITS.detail.recordedValues} for their product. Shorten the run, or lengthen ${['output', 'intervalHours']}.`,
  );
}

function marchThrough(
  kernel: DetailKernel,
  detail: DiscreteDetail,
  model: TransientModel,
  timesHours: Float64Array,
  onProgress: Recording['onProgress'],
  { onFrames, end }: DetailListener,
): DetailUnfinished | undefined {
  const recorder = new DetailRecorder(kernel, detail, model, timesHours);
  const budget = clamp(Math.floor(WORK_BETWEEN_REPORTS / detail.numbered.nodeCount), 1, STEPS_PER_FILLING);
  for (const stop of [...(end?.hours ?? []).filter((hours) => hours < model.durationHours), model.durationHours]) {
    const frames = lastAtOrBelow(timesHours, stop) + 1;
    kernel.setFrameCount(frames);
    while (kernel.framesRecorded.value < frames) {
      detail.loads.layOutAhead();
      const status = kernel.march(budget);
      const atHours = kernel.now() / SECONDS_PER_HOUR;
      if (status === layout.MARCH_STALLED || status === layout.MARCH_TEMPERATURE_ESCAPED)
        return stalled(kernel, detail, model, atHours);
      if (status === layout.MARCH_FINISHED || recorder.isFull) onFrames(recorder.handOver());
      if (onProgress?.(shareDone(atHours, model, end)) === 'cancel') return { kind: 'cancelled', atHours };
    }
    if (stop < model.durationHours && end?.isReached()) break;
  }
  return undefined;
}

function balances(
  kernel: DetailKernel,
  { loads, surface, numbered }: DiscreteDetail,
  { sides }: TransientModel,
  solution: DetailSolution,
  atStart: { enthalpy: number; water: number },
): Omit<TransientSummary, 'solveSeconds' | 'steps' | 'unknowns' | 'warnings'> {
  const { rain, sun } = loads.sumsUntil(hoursOf(solution));
  const overSurface = (perArea: (side: number) => number): number =>
    sum(surface.map(({ side, length }) => length * perArea(side)));
  const inflow = (total: 'heat' | 'water'): number =>
    sum(sides.map((_, side) => sideSeries(solution, side, total).at(-1) ?? 0));
  const atEnd = storedIn(kernel, numbered.nodeCount);
  return {
    rain_kg_m: overSurface((side) => rain[side]),
    runoff_kg_m: kernel.runoff.value + overSurface((side) => (sides[side].face.shedsRain ? rain[side] : 0)),
    absorbedSolar_kWh_m: overSurface((side) => sun[side]) / JOULES_PER_KWH,
    waterImbalance_kg_m: atEnd.water - atStart.water - inflow('water'),
    energyImbalance_J_m: atEnd.enthalpy - atStart.enthalpy - inflow('heat'),
  };
}

/** Warns of regions that come to hold more water than their pores and the faces along their length can. */
function overfilled({ regions, grid }: TransientModel, solution: DetailSolution): string[] {
  const areas = visibleAreas(grid, regions.length);
  return regions.flatMap((region, index) => {
    const room = ((capacityOf(region) + 2 * CLINGING_FILM) * areas[index]) / region.thickness;
    const first = regionSeries(solution, index).findIndex((water) => water > room);
    if (first < 0) return [];
    return (
      `Region ${index + 1} (${region.name}) holds more water than its pores can, first after ${formatDuration(solution.timesHours[first])}. ` +
      'In a real building the rest would run down or leak out, so the results from then on are not realistic.'
    );
  });
}

function stalled(
  kernel: DetailKernel,
  { shares }: DiscreteDetail,
  { regions }: TransientModel,
  atHours: number,
): DetailStalled {
  const escaped = kernel.escapedPoint();
  const worst = escaped >= 0 ? escaped : kernel.worstPoint();
  const { region, x, y } = shares.find(({ point }) => point === worst) ?? shares[0];
  const place = `in region ${region + 1} (${regions[region].name}), at ${placeText(boxAround([x, y]))}`;
  const message = `The run stopped at ${quote(atHours)} h ${place}: ${stallReason(escaped >= 0)}`;
  return { kind: 'stalled', atHours, region: region + 1, spot: [x, y], message };
}
