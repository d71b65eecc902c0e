// One step of Alexander's two-stage SDIRK method: second order, L-stable and stiffly accurate. With γ = 1 − 1/√2,
//   Y₁ = y + γ h f(Y₁),   Y₂ = y + (1 − γ) h f(Y₁) + γ h f(Y₂).
import { at } from '../../wall/kernel/heap.ts';
import { evaluatePointsWithSlopes } from '../../wall/kernel/points.ts';
import { stepError } from '../../wall/kernel/step-error.ts';
import { add, pair, scale, subtract } from '../../wall/kernel/vector.ts';
import { nodeCount, nodes } from '../../wall/kernel/wall.ts';
import { solve } from './elimination.ts';
import { patchCount, patches } from './network.ts';
import { saturations, switchFaces } from './runoff.ts';
import { dropMatrix, guess, solveStage } from './stage.ts';

const GAMMA: f64 = 1 - Math.SQRT1_2;
/** The second stage is guessed to go on at this share of the first one's pace. */
const PACE: f64 = 0.9;
/** The step is of second order, so its error is less than its difference from one of first order. Not so if a face saturates in it. */
const SHARE_OF_DIFFERENCE: f64 = 0.5;
/** Below this share of the tolerance, that difference needs no closer look. */
const PLAINLY_SMALL: f64 = 0.9;

/**
 * Steps from the nodes' states, at which the points have been evaluated. Leaves the
 * new states in `trial` and what each patch brought in its `gain`, and returns the error as a share of the tolerance.
 */
export function attemptStep(elapsed: f64, step: f64): f64 {
  const end = at(nodes, nodeCount);
  const span = GAMMA * step;
  const saturationsBefore = saturations;
  for (let index = 0; index < patchCount; index++) at(patches, index).gain = pair(0, 0);

  for (let node = nodes; node != end; node = at(node, 1)) node.stage1 = node.state;
  if (!solveStage(elapsed + span, 1 / span, step - span)) return Infinity;

  for (let node = nodes; node != end; node = at(node, 1)) {
    node.stage2 = subtract(node.trial, node.state);
    const rest = scale(node.stage2, (1 - GAMMA) / GAMMA);
    node.stage1 = add(node.state, rest);
    node.rate = scale(rest, PACE);
  }
  guess();
  if (!solveStage(elapsed + step, 1 / span, span)) return Infinity;

  // The difference from a step at the first stage's rates. The matrix damps it as the stiff parts of an error are damped.
  for (let node = nodes; node != end; node = at(node, 1))
    node.rate = subtract(subtract(node.trial, node.stage1), node.stage2);
  const share = saturations == saturationsBefore ? SHARE_OF_DIFFERENCE : 1;
  const undamped = share * stepError();
  if (undamped < PLAINLY_SMALL) return undamped;
  for (let node = nodes; node != end; node = at(node, 1)) node.rate = scale(node.rate, 1 / span);
  solve(nodes);
  return share * stepError();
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
  dropMatrix();
  switchFaces();
}
