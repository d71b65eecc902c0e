// One step of Alexander's two-stage SDIRK method: second order, L-stable and stiffly accurate. It costs several
// Rosenbrock steps, but its stages are iterated until they hold, so it can stride across kinks in the curves.
import { factor, solve } from './elimination.ts';
import { setRatesAndMatrices } from './equations.ts';
import { at } from './heap.ts';
import { evaluateLoads } from './loads.ts';
import { evaluatePointsWithSlopes } from './points.ts';
import { restrainCorrections } from './restraint.ts';
import { switchFaces } from './runoff.ts';
import { stepError } from './step-error.ts';
import { add, addScaled, pair, scale, subtract, transform } from './vector.ts';
import { exchangeCount, exchanges, nodeCount, nodes } from './wall.ts';

const GAMMA: f64 = 1 - Math.SQRT1_2;
/** Of one stage. */
const MOST_ITERATIONS = 12;
const ITERATIONS_ON_KEPT_MATRICES = 4;
/** As a share of a step's tolerance. */
const SMALL_CORRECTION: f64 = 0.3;
/** The step is of second order, so its error is less than its difference from one of first order. */
const SHARE_OF_DIFFERENCE: f64 = 0.5;

let iterations: i32 = 0;

/** Whether the last attempt took only two iterations a stage, and so met no kink. */
export function wasSmooth(): bool {
  return iterations <= 4;
}

/**
 * Solves trial = stage1 + span · rate(trial) by Newton's iteration, and adds what each exchange brings in `duration`
 * seconds at that state to its gain. Returns false if the iteration does not settle.
 */
function solveStage(elapsed: f64, span: f64, duration: f64): bool {
  const end = at(nodes, nodeCount);
  evaluateLoads(elapsed);
  for (let iteration = 0; ; iteration++) {
    if (iteration == MOST_ITERATIONS) return false;
    iterations++;
    setRatesAndMatrices(iteration >= ITERATIONS_ON_KEPT_MATRICES);
    factor(1 / span);
    for (let node = nodes; node != end; node = at(node, 1))
      node.rate = addScaled(node.rate, subtract(node.stage1, node.trial), 1 / span);
    solve();
    const size = stepError();
    if (size == Infinity) return false;
    const restrained = restrainCorrections();
    for (let node = nodes; node != end; node = at(node, 1)) node.trial = add(node.trial, node.rate);
    evaluatePointsWithSlopes();
    // Only a correction that was not restrained conserves.
    if (!switchFaces() && !restrained && size < SMALL_CORRECTION) break;
  }
  for (let index = 0; index < exchangeCount; index++) {
    const exchange = at(exchanges, index);
    const rate = add(exchange.rate, transform(exchange.byHeat, exchange.byWater, exchange.point.node.rate));
    exchange.gain = addScaled(exchange.gain, rate, duration);
  }
  return true;
}

/** As `attemptRosenbrock`, from points that were evaluated at the nodes' states. It leaves no linearisation behind. */
export function attemptIterated(elapsed: f64, step: f64): f64 {
  const end = at(nodes, nodeCount);
  const span = GAMMA * step;
  iterations = 0;
  for (let index = 0; index < exchangeCount; index++) at(exchanges, index).gain = pair(0, 0);

  for (let node = nodes; node != end; node = at(node, 1)) node.stage1 = node.state;
  if (!solveStage(elapsed + span, span, step - span)) return Infinity;

  for (let node = nodes; node != end; node = at(node, 1)) {
    node.stage2 = subtract(node.trial, node.state);
    node.stage1 = addScaled(node.state, node.stage2, (1 - GAMMA) / GAMMA);
  }
  if (!solveStage(elapsed + step, span, span)) return Infinity;

  // The difference from a step at the first stage's rates, damped by the step's matrix as the stiff parts of an error are.
  for (let node = nodes; node != end; node = at(node, 1))
    node.rate = scale(subtract(subtract(node.trial, node.stage1), node.stage2), 1 / span);
  solve();
  return SHARE_OF_DIFFERENCE * stepError();
}
