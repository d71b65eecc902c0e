// Marches through time: chooses each step's length, ends one on every kink of the loads and every frame, and hands back to
// the engine whenever that has something to do.
import * as layout from '../kernel-layout.ts';

import { drainNodes } from './drain.ts';
import { anyElementTooCoarse, reviewPeriod } from './element-error.ts';
import { linearise } from './equations.ts';
import { book, clearTotals, hasRoomForFrame, recordFrame } from './frames.ts';
import { at } from './heap.ts';
import { escapedPoint } from './inspect.ts';
import { attemptIterated, wasSmooth } from './iterated-step.ts';
import { enterInterval, evaluateLoads, loadAt } from './loads.ts';
import { watchElements } from './monitor.ts';
import { evaluatePointsWithSlopes, isRaining, setRaining } from './points.ts';
import { attemptRosenbrock } from './rosenbrock.ts';
import { anyFaceSwitched, anyNodeOvershot, releaseFaces, spill } from './runoff.ts';
import { anyNodeBelowDry, fillUndershoot, judgeUndershoot, Undershoot } from './undershoot.ts';
import { drains, exchangeCount, exchanges, nodeCount, nodes } from './wall.ts';

/** s. */
const FIRST_STEP: f64 = 1;
const SHORTEST_STEP: f64 = 1e-11;
const MOST_ATTEMPTS_PER_INTERVAL = 400000;
/** The mesh is checked after so many steps, or this share of the time over which its errors are averaged. */
const STEPS_PER_MESH_CHECK = 16;
const CALM_STEPS_PER_WATCH = 5;
const LONGEST_UNCHECKED: f64 = 1.0 / 256;

// Step size control after Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.7.
const SAFETY: f64 = 0.9;
const MOST_GROWTH: f64 = 6;
const MOST_SHRINKING: f64 = 0.1;
/** A step may be stretched by this factor to reach the end of its interval. */
const MOST_STRETCHING: f64 = 1.2;
/** Steps shorter than this [s] follow brief transients, whose errors soon fade. They are allowed up to so many times more. */
const BRIEF_STEP: f64 = 3600;
const MOST_LENIENCY: f64 = 3;
/**
 * A Rosenbrock step trusts the slopes at its start. Beside a kink in a thin node's curves it overshoots, and can hop to
 * and fro in steps of seconds. So after this many have failed within an interval, each failure hands over to iterated
 * steps, until one of them meets no kink.
 */
const SETBACKS_BEFORE_ITERATING = 2;

let frameTimes: usize = 0;
let frameCount: i32 = 0;
let intervalStart: f64 = 0;
let intervalEnd: f64 = 0;
/** Time within the interval, which keeps its digits however long the run. */
let elapsed: f64 = 0;
let remaining: f64 = 0;
let attemptsInInterval: i32 = 0;
let nextStep: f64 = 0;
/** Whether steps are iterated just now, and how many Rosenbrock steps have failed in this interval. */
let iterates: bool = false;
let setbacks: i32 = 0;
let unwatched: f64 = 0;
let lastMeshCheck: f64 = 0;

export let framesRecorded: i32 = 0;
export let steps: i32 = 0;

/** `times` holds the frames' times in seconds, from 0. */
export function beginRun(times: usize, count: i32): void {
  frameTimes = times;
  frameCount = count;
  framesRecorded = 0;
  intervalStart = intervalEnd = elapsed = remaining = unwatched = lastMeshCheck = 0;
  steps = 0;
  nextStep = FIRST_STEP;
  clearTotals();
  setRaining(false);
}

/** The march finishes with this many frames. One that has finished goes on if it is given more. */
export function setFrameCount(count: i32): void {
  frameCount = count;
}

export function now(): f64 {
  return intervalStart + elapsed;
}

function beginInterval(): void {
  intervalStart = intervalEnd;
  intervalEnd = enterInterval(intervalStart, load<f64>(frameTimes + framesRecorded * 8));
  remaining = intervalEnd - intervalStart;
  elapsed = 0;
  attemptsInInterval = setbacks = 0;
  iterates = false;
  evaluateLoads(remaining / 2);
  const raining = loadAt(layout.LOAD_RAIN).value > 0 || loadAt(layout.LOADS_PER_FACE + layout.LOAD_RAIN).value > 0;
  if (!setRaining(raining)) return;
  evaluatePointsWithSlopes();
  if (!raining) releaseFaces();
}

/** The factor by which a step with this error should change. The error grows with the cube of the step. */
function stepFactor(error: f64): f64 {
  const bounded = min(max(error, 1e-6), 1e6);
  // A third of a double's bits is its cube root to a few percent, which is close enough.
  const cubeRoot = reinterpret<f64>(reinterpret<u64>(bounded) / 3 + ((<u64>0x2a9f7893) << 32));
  return min(max(SAFETY / cubeRoot, MOST_SHRINKING), MOST_GROWTH);
}

function returnToStart(): void {
  for (let index = 0; index < nodeCount; index++) at(nodes, index).trial = at(nodes, index).state;
  evaluatePointsWithSlopes();
  if (!iterates) linearise(elapsed, true);
}

function accept(step: f64): void {
  for (let index = 0; index < exchangeCount; index++) {
    const exchange = at(exchanges, index);
    if (exchange.kind == layout.EXCHANGE_RUNOFF) spill(exchange);
    book(exchange);
  }
  if (drains) drainNodes();
  const end = at(nodes, nodeCount);
  for (let node = nodes; node != end; node = at(node, 1)) node.state = node.trial;
  elapsed += step;
  remaining -= step;
  steps++;
  evaluatePointsWithSlopes();
  unwatched += step;
  // One step that spans its whole interval has met no front.
  if (
    step == intervalEnd - intervalStart &&
    steps % CALM_STEPS_PER_WATCH != 0 &&
    unwatched < LONGEST_UNCHECKED * reviewPeriod
  )
    return;
  watchElements(unwatched);
  unwatched = 0;
}

/** Tries ever shorter steps until one holds. Returns false if none does. */
function takeStep(): bool {
  if (!iterates) linearise(elapsed, false);
  for (
    let rejections = 0;
    nextStep > SHORTEST_STEP && attemptsInInterval++ < MOST_ATTEMPTS_PER_INTERVAL;
    rejections++
  ) {
    // Equal steps to the end of the interval leave no sliver there.
    const step = remaining / ceil(remaining / (rejections == 0 ? nextStep * MOST_STRETCHING : nextStep));
    const leniency = min(MOST_LENIENCY, sqrt(max(1, BRIEF_STEP / step)));
    const error = (iterates ? attemptIterated(elapsed, step) : attemptRosenbrock(elapsed, step, true)) / leniency;
    const factor = stepFactor(error);
    const metSaturation = !iterates && error <= 1 && (anyFaceSwitched(step) || (isRaining() && anyNodeOvershot()));
    const undershoot = error <= 1 && anyNodeBelowDry() ? judgeUndershoot() : Undershoot.None;
    if (error <= 1 && !metSaturation && undershoot <= Undershoot.Harmless) {
      if (undershoot == Undershoot.Harmless) fillUndershoot();
      accept(step);
      // A step that its interval cut short says nothing against the longer one.
      nextStep = max(step * factor, factor == MOST_GROWTH ? nextStep : 0);
      if (iterates && wasSmooth()) iterates = false;
      return true;
    }
    const failed = !iterates && error > 1;
    if (failed) setbacks++;
    const startsIterating = metSaturation || (failed && setbacks >= SETBACKS_BEFORE_ITERATING);
    if (startsIterating) iterates = true;
    if (iterates || undershoot == Undershoot.FrontFound) returnToStart();
    // Another method, or another form of an element, deserves a try at the same length.
    if (startsIterating || undershoot == Undershoot.FrontFound) nextStep = step;
    else nextStep = step * (undershoot == Undershoot.StepTooLong ? 0.5 : min(factor, SAFETY));
  }
  return false;
}

/** Goes on for at most `stepBudget` steps, and says why it stopped. */
export function march(stepBudget: i32): i32 {
  evaluatePointsWithSlopes();
  for (let taken = 1; taken <= stepBudget; taken++) {
    if (remaining == 0) {
      if (intervalEnd == load<f64>(frameTimes + framesRecorded * 8)) {
        if (!hasRoomForFrame()) break;
        recordFrame();
        if (++framesRecorded == frameCount)
          return escapedPoint() < 0 ? layout.MARCH_FINISHED : layout.MARCH_TEMPERATURE_ESCAPED;
      }
      beginInterval();
    }
    if (!takeStep()) return escapedPoint() < 0 ? layout.MARCH_STALLED : layout.MARCH_TEMPERATURE_ESCAPED;
    if (steps % STEPS_PER_MESH_CHECK != 0 && now() - lastMeshCheck < LONGEST_UNCHECKED * reviewPeriod) continue;
    if (escapedPoint() >= 0) return layout.MARCH_TEMPERATURE_ESCAPED;
    const beginsPeriod = floor(now() / reviewPeriod) > floor(lastMeshCheck / reviewPeriod);
    lastMeshCheck = now();
    if (beginsPeriod) return layout.MARCH_REVIEW_DUE;
    if (anyElementTooCoarse()) return layout.MARCH_NEEDS_FINER_MESH;
  }
  return layout.MARCH_PAUSED;
}
