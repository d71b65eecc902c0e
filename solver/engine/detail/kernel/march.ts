// Marches through time: chooses each step's length, and ends one on every kink of the loads and every frame. Each new
// length needs a new matrix, so a length is kept for as long as it will nearly do.
import * as layout from '../../wall/kernel-layout.ts';
import { escapedPoint } from '../../wall/kernel/inspect.ts';
import { enterInterval, evaluateLoads, loadAt } from '../../wall/kernel/loads.ts';
import { setRaining } from '../../wall/kernel/points.ts';
import { bookGains, clearTotals, hasRoomForFrame, recordFrame } from './frames.ts';
import { judgeUndershoot, reviewFronts, Undershoot } from './fronts.ts';
import { askForRenewal, reevaluate } from './stage.ts';
import { acceptStep, attemptStep, restart } from './step.ts';

/** s. */
const FIRST_STEP: f64 = 10;
const SHORTEST_STEP: f64 = 1e-7;
const MOST_ATTEMPTS_PER_INTERVAL = 20000;
const STEPS_PER_REVIEW = 4;

const SAFETY: f64 = 0.7;
const MOST_GROWTH: f64 = 8;
const LEAST_GROWTH: f64 = 1.5;
const MOST_SHRINKING: f64 = 0.2;
/** A step may be stretched by this factor to reach the end of its interval. */
const MOST_STRETCHING: f64 = 1.2;
/** Steps shorter than this [s] follow brief transients, whose errors soon fade. They are allowed up to so many times more. */
const BRIEF_STEP: f64 = 3600;
const MOST_LENIENCY: f64 = 4;

let frameTimes: usize = 0;
let frameCount: i32 = 0;
let sideCount: i32 = 0;
let interval: f64 = 0;
let intervalEnd: f64 = 0;
/** To the end of the interval. It keeps its digits however long the run. */
let remaining: f64 = 0;
let attemptsInInterval: i32 = 0;
let nextStep: f64 = 0;

export let framesRecorded: i32 = 0;
export let steps: i32 = 0;

/** `times` holds the frames' times in seconds, from 0. Call it once the network is complete. */
export function beginRun(times: usize, count: i32, sides: i32): void {
  frameTimes = times;
  frameCount = count;
  sideCount = sides;
  framesRecorded = steps = 0;
  interval = intervalEnd = remaining = 0;
  nextStep = FIRST_STEP;
  clearTotals(sides);
  setRaining(false);
  restart();
}

/** The march finishes with this many frames. One that has finished goes on if it is given more. */
export function setFrameCount(count: i32): void {
  frameCount = count;
}

export function now(): f64 {
  return intervalEnd - remaining;
}

function beginInterval(): void {
  const start = intervalEnd;
  intervalEnd = enterInterval(start, load<f64>(frameTimes + framesRecorded * 8));
  remaining = interval = intervalEnd - start;
  attemptsInInterval = 0;
  evaluateLoads(interval / 2);
  let raining = false;
  for (let side = 0; side < sideCount; side++)
    if (loadAt(side * layout.LOADS_PER_FACE + layout.LOAD_RAIN).value > 0) raining = true;
  if (setRaining(raining)) reevaluate();
}

/** Tries ever shorter steps until one holds. Returns false if none does. */
function takeStep(): bool {
  for (
    let rejections = 0;
    nextStep > SHORTEST_STEP && attemptsInInterval++ < MOST_ATTEMPTS_PER_INTERVAL;
    rejections++
  ) {
    // Equal steps to the end of the interval leave no sliver there.
    const count = ceil(remaining / (rejections == 0 ? nextStep * MOST_STRETCHING : nextStep));
    const step = remaining / count;
    const leniency = min(MOST_LENIENCY, sqrt(max(1, BRIEF_STEP / step)));
    const error = attemptStep(interval - remaining, step) / leniency;
    // The estimate grows with the square of the step.
    const factor = min(max(SAFETY / sqrt(error), MOST_SHRINKING), MOST_GROWTH);
    const undershoot = error <= 1 ? judgeUndershoot(steps) : Undershoot.None;
    if (error <= 1 && undershoot == Undershoot.None) {
      acceptStep();
      bookGains();
      remaining = count == 1 ? 0 : remaining - step;
      steps++;
      // A step that its interval cut short says nothing against the longer one.
      if (factor >= LEAST_GROWTH) nextStep = max(nextStep, step * factor);
      return true;
    }
    restart();
    if (undershoot != Undershoot.FrontFound) nextStep = step * (error <= 1 ? 0.5 : factor);
  }
  return false;
}

/** Goes on for at most `stepBudget` steps, and says why it stopped. */
export function march(stepBudget: i32): i32 {
  let status = layout.MARCH_PAUSED;
  for (let taken = 0; taken < stepBudget && status == layout.MARCH_PAUSED; taken++) {
    if (remaining == 0 && intervalEnd == load<f64>(frameTimes + framesRecorded * 8)) {
      if (!hasRoomForFrame()) break;
      recordFrame();
      if (++framesRecorded == frameCount) status = layout.MARCH_FINISHED;
      continue;
    }
    if (remaining == 0) beginInterval();
    if (steps % STEPS_PER_REVIEW == 0 && reviewFronts(steps)) askForRenewal();
    if (!takeStep()) status = layout.MARCH_STALLED;
    if (steps % STEPS_PER_REVIEW == 0 && escapedPoint() >= 0) break;
  }
  return escapedPoint() < 0 ? status : layout.MARCH_TEMPERATURE_ESCAPED;
}
