import type { Model } from '../../case/model.ts';
import { leakingShare } from '../../case/resolve.ts';
import { HOURS_PER_YEAR, JOULES_PER_KWH, SECONDS_PER_HOUR } from '../../core/constants.ts';
import { lastAtOrBelow } from '../../core/signal.ts';
import { clamp } from '../../core/statistics.ts';
import { quote } from '../../core/wording.ts';
import { SolutionKeeper } from '../../solution/blocks.ts';
import type {
  EarlyEnd,
  Listener,
  Outcome,
  Recording,
  Solved,
  Stalled,
  Summary,
  Unfinished,
} from '../../solution/outcome.ts';
import { recordingTimes } from '../../solution/output-times.ts';
import { OverfillWatch } from '../../solution/overfill.ts';
import { hoursOf } from '../../solution/sample.ts';
import { TOTAL_COUNT, TOTALS, type Solution } from '../../solution/solution.ts';
import { DiscreteWall } from './discrete-wall.ts';
import { uploadAsSeconds } from './kernel-core.ts';
import * as layout from './kernel-layout.ts';
import { withKernel, type Kernel } from './kernel.ts';
import { STEPS_PER_FILLING } from './load-ring.ts';
import { firstMesh, type Span } from './mesh.ts';
import { Recorder, type Frames } from './recorder.ts';
import { resolutionFor, type Looseness, type Resolution } from './resolution.ts';

/** Steps × nodes between two reports of progress: a few milliseconds. */
const WORK_BETWEEN_REPORTS = 60_000;
const FEWEST_STEPS_BETWEEN_REPORTS = 64;

export interface SimulateOptions extends Recording {
  accuracy?: Looseness;
}

interface Pass extends Omit<Solved, 'summary'> {
  summary: Omit<Summary, 'solveSeconds'>;
  lastMesh: Span[];
}

/** Solves a model with spectral elements, and keeps its whole solution. */
export function simulate(model: Model, options: SimulateOptions = {}, listener?: Listener): Outcome {
  const keeper = new SolutionKeeper();
  const onFrames = (block: Solution): void => {
    keeper.add(block);
    listener?.onFrames(block);
  };
  const outcome = simulateInBlocks(model, options, { end: listener?.end, onFrames, keepsAll: true });
  if (outcome.kind !== 'finished') return outcome;
  return { kind: 'finished', solution: keeper.solution(), summary: outcome.summary };
}

/** Solves a model on a mesh and with steps that it chooses as it goes. Its frames go to the listener alone. */
export function simulateInBlocks(model: Model, options: SimulateOptions, listener: Listener): Solved | Unfinished {
  const started = performance.now();
  const resolution = resolutionFor(model, options.accuracy ?? 'normal');
  const frames: Frames = {
    timesHours: recordingTimes(model, options.hourly, listener.keepsAll ?? false),
    positions: options.positionsOnly ? model.output.positions : undefined,
    isLent: listener.keepsNone,
  };
  let mesh = firstMesh(model, resolution);
  for (let pass = 1; ; pass++) {
    const onProgress: Recording['onProgress'] = (share) => options.onProgress?.((pass - 1 + share) / resolution.passes);
    const ending = withKernel((kernel) => marchThrough(kernel, model, resolution, mesh, frames, onProgress, listener));
    if (ending.kind !== 'finished') return ending;
    const { hours, summary, lastMesh } = ending;
    // What a coarse element got wrong before it was refined stays in the solution, unless the run starts again.
    if (pass === resolution.passes || degreeSum(lastMesh) === degreeSum(mesh))
      return { kind: 'finished', hours, summary: { solveSeconds: (performance.now() - started) / 1000, ...summary } };
    mesh = lastMesh;
  }
}

/** Most runs that may end early do so soon, so their first stretch counts for the most. */
export function shareDone(atHours: number, { durationHours }: Pick<Model, 'durationHours'>, end?: EarlyEnd): number {
  if (!end) return atHours / durationHours;
  const nearing = (hours: number): number => 1 - Math.exp(-hours / end.hours[0]);
  return nearing(atHours) / nearing(durationHours);
}

function degreeSum(mesh: Span[]): number {
  return mesh.reduce((sum, { degree }) => sum + degree, 0);
}

function marchThrough(
  kernel: Kernel,
  model: Model,
  resolution: Resolution,
  mesh: Span[],
  frames: Frames,
  onProgress: NonNullable<Recording['onProgress']>,
  { onFrames, end }: Listener,
): Pass | Unfinished {
  kernel.setStepTolerances(...resolution.step);
  kernel.setToleratedDrift(resolution.drift);
  kernel.setMeshTolerances(...resolution.mesh, Math.min(model.durationHours, HOURS_PER_YEAR) * SECONDS_PER_HOUR);
  kernel.beginRun(uploadAsSeconds(kernel, frames.timesHours), frames.timesHours.length);
  const wall = new DiscreteWall(kernel, model, resolution, mesh);
  const recorder = new Recorder(kernel, wall, model, frames);
  const overfill = new OverfillWatch(model);
  const atStart = wall.stored();

  const stops = [...(end?.hours ?? []).filter((hours) => hours < model.durationHours), model.durationHours];
  let block: Solution;
  for (;;) {
    kernel.setFrameCount(lastAtOrBelow(frames.timesHours, stops[0]) + 1);
    wall.loads.layOutAhead();
    const steps = Math.floor(WORK_BETWEEN_REPORTS / wall.nodeCount);
    const status = kernel.march(clamp(steps, FEWEST_STEPS_BETWEEN_REPORTS, STEPS_PER_FILLING));
    recorder.collect();
    const atHours = kernel.now() / SECONDS_PER_HOUR;
    if (status === layout.MARCH_FINISHED || recorder.isFull) {
      block = recorder.handOver();
      overfill.add(block);
      onFrames(block);
      if (status === layout.MARCH_FINISHED) {
        stops.shift();
        if (stops.length === 0 || end?.isReached()) break;
      }
    }
    if (status === layout.MARCH_STALLED || status === layout.MARCH_TEMPERATURE_ESCAPED)
      return stalled(kernel, wall, model, atHours);
    if (status === layout.MARCH_NEEDS_FINER_MESH || status === layout.MARCH_REVIEW_DUE) {
      wall.adapt(status === layout.MARCH_REVIEW_DUE);
      recorder.followMesh();
    }
    if (onProgress(shareDone(atHours, model, end)) === 'cancel') return { kind: 'cancelled', atHours };
  }
  const summary = {
    steps: kernel.steps.value,
    unknowns: wall.mostNodes * (model.isothermal === undefined ? 2 : 1),
    ...balances(model, wall, block, atStart),
    warnings: [...model.warnings, ...overfill.warnings()],
  };
  return { kind: 'finished', hours: hoursOf(block), summary, lastMesh: wall.elements };
}

function balances(
  model: Model,
  wall: DiscreteWall,
  { totals, timesHours }: Solution,
  atStart: { enthalpy: number; water: number },
): Omit<Summary, 'solveSeconds' | 'steps' | 'unknowns' | 'warnings'> {
  const total = (name: keyof typeof TOTALS): number => totals[totals.length - TOTAL_COUNT + TOTALS[name]];
  const { rain, sun } = wall.loads.sumsUntil(timesHours[timesHours.length - 1]);
  const shed = model.outside.shedsRain ? rain[layout.OUTSIDE] * (1 - leakingShare(model.layers)) : 0;
  const atEnd = wall.stored();
  return {
    rain_kg_m2: rain[layout.OUTSIDE] + rain[layout.INSIDE],
    runoff_kg_m2: total('runoff') + shed,
    absorbedSolar_kWh_m2: (sun[layout.OUTSIDE] + sun[layout.INSIDE]) / JOULES_PER_KWH,
    waterImbalance_kg_m2:
      atEnd.water - atStart.water - total('outsideWater') - total('insideWater') - total('sourceWater'),
    energyImbalance_J_m2:
      atEnd.enthalpy - atStart.enthalpy - total('outsideHeat') - total('insideHeat') - total('sourceHeat'),
  };
}

function stalled(kernel: Kernel, wall: DiscreteWall, model: Model, atHours: number): Stalled {
  const escaped = kernel.escapedPoint();
  const layer = wall.layerOfPoint(escaped >= 0 ? escaped : kernel.worstPoint());
  const place = `The run stopped at ${quote(atHours)} h in layer ${layer + 1} (${model.layers[layer].name})`;
  return { kind: 'stalled', atHours, layer: layer + 1, message: `${place}: ${stallReason(escaped >= 0)}` };
}

export function stallReason(hasEscaped: boolean): string {
  const range = `${layout.COLDEST} to ${layout.COLDEST + layout.AIR_TABLE_ROWS} °C`;
  return hasEscaped
    ? `the temperature left the range of the model, ${range}. Check the radiation, the heat sources and the heat transfer coefficients.`
    : "no time step was short enough. Check that material's curves near saturation for jumps or extreme values, or try another accuracy.";
}
