// Newton's iteration for one stage of a step: trial = stage1 + rate(trial) / shift. Its matrix is kept, and renewed only
// in the columns that have gone stale, mostly those of a wet skin. Since each column conserves, so does every iterate.
import { at } from '../../wall/kernel/heap.ts';
import { evaluateLoads } from '../../wall/kernel/loads.ts';
import { evaluatePoints, evaluatePointsWithSlopes } from '../../wall/kernel/points.ts';
import { restrainCorrections } from '../../wall/kernel/restraint.ts';
import { add, addScaled, both, multiply, pair, scale, second, subtract, transform } from '../../wall/kernel/vector.ts';
import { nodeCount, nodes } from '../../wall/kernel/wall.ts';
import { correctionSize, keepSlopes, notePotentials, remainingError } from './convergence.ts';
import { factor, solve } from './elimination.ts';
import { addRates, assemble } from './equations.ts';
import { markAllStale } from './matrix.ts';
import { patchCount, patches } from './network.ts';
import { keepFaces, switchFaces } from './runoff.ts';

const MOST_ITERATIONS = 20;
/** A correction by old slopes is taken back if it leaves an error of so many times its size. */
const HARMFUL: f64 = 5;

/** 1/s, of the factored matrix. */
let keptShift: f64 = 0;
/** Whether the stale columns are to be renewed for a stage's first iteration. They are for any later one. */
let isDue = false;
/** Whether the last stage took only one iteration. */
let wasEasy = false;

export function dropMatrix(): void {
  isDue = true;
  markAllStale();
}

export function askForRenewal(): void {
  isDue = true;
}

/** Call it when the trial states or the curves have changed other than by an iteration. */
export function reevaluate(): void {
  evaluatePoints();
  notePotentials();
}

function moveTrials(share: f64): void {
  const end = at(nodes, nodeCount);
  for (let node = nodes; node != end; node = at(node, 1)) node.trial = addScaled(node.trial, node.rate, share);
}

/** Adds the guessed changes that stand in the nodes' rates to the trial states, as far as that is safe. */
export function guess(): void {
  const end = at(nodes, nodeCount);
  for (let node = nodes; node != end; node = at(node, 1)) {
    const lacking = 0.5 * (node.driest - second(node.trial)) - second(node.rate);
    if (lacking > 0) node.rate = pair(0, 0);
  }
  if (!wasEasy) restrainCorrections();
  moveTrials(1);
  keepFaces();
  reevaluate();
}

/** Leaves Newton's correction in the nodes' rates. Returns the (heat, water) per second that the nodes lack in all. */
function findCorrection(shift: f64, renews: bool): v128 {
  const end = at(nodes, nodeCount);
  for (let node = nodes; node != end; node = at(node, 1)) node.rate = scale(subtract(node.stage1, node.trial), shift);
  if (renews) {
    evaluatePointsWithSlopes();
    notePotentials();
  }
  addRates();
  if (renews) {
    assemble(shift);
    keepSlopes(shift);
    factor();
    keptShift = shift;
    isDue = false;
  }
  return solve(nodes);
}

/** Adds what each patch brings in `duration` seconds to its gain. Returns the part of their rates that the last correction made. */
function bookPatches(duration: f64): v128 {
  let corrected = pair(0, 0);
  const end = at(patches, patchCount);
  for (let patch = patches; patch != end; patch = at(patch, 1)) {
    const change = transform(patch.byHeat, patch.byWater, patch.point.node.rate);
    patch.gain = addScaled(patch.gain, add(patch.rate, change), duration * patch.size);
    corrected = addScaled(corrected, change, patch.size);
  }
  return corrected;
}

/** A solve in single precision misses the sum that its corrections should have in about the seventh digit. This shares out the rest. */
function restoreSum(wanted: v128): void {
  const end = at(nodes, nodeCount);
  let missing = wanted;
  let sizes = both(f32.MIN_NORMAL_VALUE);
  for (let node = nodes; node != end; node = at(node, 1)) {
    missing = subtract(missing, node.rate);
    sizes = add(sizes, f64x2.abs(node.rate));
  }
  const share = f64x2.div(missing, sizes);
  for (let node = nodes; node != end; node = at(node, 1))
    node.trial = add(node.trial, multiply(share, f64x2.abs(node.rate)));
}

/** The patches' gains grow by `duration` seconds of the stage. Returns false if the iteration does not settle. */
export function solveStage(elapsed: f64, shift: f64, duration: f64): bool {
  evaluateLoads(elapsed);
  if (abs(keptShift / shift - 1) > 1e-11) dropMatrix();
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const isFresh = isDue || iteration > 0;
    const lacking = findCorrection(shift, isFresh);
    // A correction by old slopes seldom leaps, and is taken back if it does.
    const restrained = isFresh && restrainCorrections();
    moveTrials(1);
    evaluatePoints();
    const error = remainingError(shift);
    if (error == Infinity) return false;
    if (!isFresh && error > max(1, HARMFUL * correctionSize)) {
      moveTrials(-1);
      continue;
    }
    const switched = switchFaces();
    // Only a correction that was not restrained conserves.
    if (error <= 1 && !restrained && !switched) {
      restoreSum(scale(add(lacking, bookPatches(duration)), 1 / shift));
      wasEasy = iteration == 0;
      return true;
    }
  }
  return false;
}
