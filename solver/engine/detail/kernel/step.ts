// One step of Alexander's two-stage SDIRK method: second order, L-stable and stiffly accurate. With γ = 1 − 1/√2,
//   Y₁ = y + γ h f(Y₁),   Y₂ = y + (1 − γ) h f(Y₁) + γ h f(Y₂).
// Newton's iteration solves each stage. Its matrix is kept for as long as that costs less than a new one, and since any
// such matrix conserves, so does every iterate.
import { at } from '../../wall/kernel/heap.ts';
import { evaluateLoads } from '../../wall/kernel/loads.ts';
import { evaluatePoints, evaluatePointsWithSlopes } from '../../wall/kernel/points.ts';
import { restrainCorrections } from '../../wall/kernel/restraint.ts';
import { stepError } from '../../wall/kernel/step-error.ts';
import { add, addScaled, pair, scale, second, subtract, transform } from '../../wall/kernel/vector.ts';
import { nodeCount, nodes } from '../../wall/kernel/wall.ts';
import { correctionSize, keepSlopes, notePotentials, remainingError } from './convergence.ts';
import { factor, solve } from './elimination.ts';
import { addRates, assemble } from './equations.ts';
import { vector } from './matrix.ts';
import { patchCount, patches } from './network.ts';
import { keepFaces, switchFaces } from './runoff.ts';

const GAMMA: f64 = 1 - Math.SQRT1_2;
/** Of one stage. */
const MOST_ITERATIONS = 20;
/** An iteration that leaves more than this share of its error calls for a new matrix. */
const SLOW: f64 = 0.5;
/** A new matrix costs about so many iterations, and is made once an old one has caused as many. */
const MATRIX_COST = 7;
/** The step is of second order, so its error is less than its difference from one of first order. */
const SHARE_OF_DIFFERENCE: f64 = 0.5;
/** Below this share of the tolerance, that difference needs no closer look. */
const PLAINLY_SMALL: f64 = 0.9;

/** 1/s, of the factored matrix; 0 if there is none to use. */
let keptShift: f64 = 0;
let extraIterations: i32 = 0;

export function dropMatrix(): void {
  keptShift = 0;
}

/** Whether a step of this length can use the matrix that there is. */
export function fitsMatrix(step: f64): bool {
  return abs(keptShift * GAMMA * step - 1) < 1e-11 && extraIterations < MATRIX_COST;
}

/** Replaces the nodes' rates by the solution that has them as its right-hand side. */
function solveForRates(): void {
  for (let index = 0; index < nodeCount; index++) store<v128>(vector + 16 * index, at(nodes, index).rate);
  solve();
  for (let index = 0; index < nodeCount; index++) at(nodes, index).rate = load<v128>(vector + 16 * index);
}

function moveTrials(share: f64): void {
  const end = at(nodes, nodeCount);
  for (let node = nodes; node != end; node = at(node, 1)) node.trial = addScaled(node.trial, node.rate, share);
}

/** Starts the second stage from the trial states plus the guessed changes that stand in the nodes' rates, as far as those are safe. */
function guess(): void {
  const end = at(nodes, nodeCount);
  for (let node = nodes; node != end; node = at(node, 1)) {
    const lacking = 0.5 * (node.driest - second(node.trial)) - second(node.rate);
    if (lacking > 0) node.rate = pair(0, 0);
  }
  restrainCorrections();
  moveTrials(1);
  keepFaces();
  evaluatePoints();
  notePotentials();
}

/** Leaves Newton's correction to trial = stage1 + rate(trial) / shift in the nodes' rates. */
function findCorrection(shift: f64): void {
  const end = at(nodes, nodeCount);
  for (let node = nodes; node != end; node = at(node, 1)) node.rate = scale(subtract(node.stage1, node.trial), shift);
  if (keptShift == 0) {
    evaluatePointsWithSlopes();
    notePotentials();
  }
  addRates();
  if (keptShift == 0) {
    assemble(shift);
    keepSlopes(shift);
    factor();
    keptShift = shift;
    extraIterations = 0;
  }
  solveForRates();
}

/** Adds what each patch brings in `duration` seconds of the stage to its gain. Returns false if the iteration does not settle. */
function solveStage(elapsed: f64, shift: f64, duration: f64): bool {
  evaluateLoads(elapsed);
  let lastError = Infinity;
  for (let iteration = 0; ; iteration++) {
    if (iteration == MOST_ITERATIONS) return false;
    const isFresh = keptShift == 0;
    findCorrection(shift);
    const restrained = restrainCorrections();
    moveTrials(1);
    evaluatePoints();
    const error = remainingError(shift);
    if (error == Infinity) return false;
    if (!isFresh && error > 1 && error > correctionSize) {
      moveTrials(-1);
      dropMatrix();
      continue;
    }
    const switched = switchFaces();
    // Only a correction that was not restrained conserves.
    if (error <= 1 && !restrained && !switched) break;
    extraIterations++;
    if (switched || error > SLOW * lastError) dropMatrix();
    lastError = error;
  }
  const end = at(patches, patchCount);
  for (let patch = patches; patch != end; patch = at(patch, 1)) {
    const rate = add(patch.rate, transform(patch.byHeat, patch.byWater, patch.point.node.rate));
    patch.gain = addScaled(patch.gain, rate, duration * patch.size);
  }
  return true;
}

/**
 * Steps from the nodes' states, at which the points have been evaluated. Leaves the
 * new states in `trial` and what each patch brought in its `gain`, and returns the error as a share of the tolerance.
 */
export function attemptStep(elapsed: f64, step: f64): f64 {
  const end = at(nodes, nodeCount);
  const span = GAMMA * step;
  if (!fitsMatrix(step)) dropMatrix();
  for (let index = 0; index < patchCount; index++) at(patches, index).gain = pair(0, 0);

  for (let node = nodes; node != end; node = at(node, 1)) node.stage1 = node.state;
  if (!solveStage(elapsed + span, 1 / span, step - span)) return Infinity;

  for (let node = nodes; node != end; node = at(node, 1)) {
    node.stage2 = subtract(node.trial, node.state);
    node.rate = scale(node.stage2, (1 - GAMMA) / GAMMA);
    node.stage1 = add(node.state, node.rate);
  }
  guess();
  if (!solveStage(elapsed + step, 1 / span, span)) return Infinity;

  // The difference from a step at the first stage's rates. The matrix damps it as the stiff parts of an error are damped.
  for (let node = nodes; node != end; node = at(node, 1))
    node.rate = subtract(subtract(node.trial, node.stage1), node.stage2);
  const undamped = SHARE_OF_DIFFERENCE * stepError();
  if (undamped < PLAINLY_SMALL) return undamped;
  for (let node = nodes; node != end; node = at(node, 1)) node.rate = scale(node.rate, 1 / span);
  solveForRates();
  return SHARE_OF_DIFFERENCE * stepError();
}

export function acceptStep(): void {
  const end = at(nodes, nodeCount);
  for (let node = nodes; node != end; node = at(node, 1)) node.state = node.trial;
}

/** Goes back to the nodes' states. */
export function restart(): void {
  const end = at(nodes, nodeCount);
  for (let node = nodes; node != end; node = at(node, 1)) node.trial = node.state;
  evaluatePointsWithSlopes();
  notePotentials();
  dropMatrix();
  switchFaces();
}
