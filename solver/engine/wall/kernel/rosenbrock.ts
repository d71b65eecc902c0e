// One step of RODAS3 (Sandu et al. 1997): third order, L-stable and stiffly accurate, with four solves of one matrix and
// no iteration. Its last stage is the difference from an embedded second-order solution, which is as stable. In a calm
// hour that solution will do.
import { factor, solve } from './elimination.ts';
import { addRates } from './equations.ts';
import { at } from './heap.ts';
import { evaluateLoads } from './loads.ts';
import { stepError } from './step-error.ts';
import { add, addScaled, scale, subtract, transform } from './vector.ts';
import { exchangeCount, exchanges, nodeCount, nodes } from './wall.ts';

const GAMMA: f64 = 0.5;
/** A third stage below this share of the tolerance leaves the fourth nothing to do. */
const SMALL_THIRD_STAGE: f64 = 0.7;
/** About what the fourth stage would have been, as a share of the third. */
const FOURTH_PER_THIRD: f64 = 0.5;

/**
 * Steps from the nodes' states, as linearised at `elapsed`. Leaves the new states in `trial` and what each exchange
 * brought in its `gain`, and returns the error as a share of the tolerance.
 */
export function attemptRosenbrock(elapsed: f64, step: f64, mayEndEarly: bool): f64 {
  const end = at(nodes, nodeCount);
  const perStep = 1 / step;
  factor(perStep / GAMMA);

  for (let node = nodes; node != end; node = at(node, 1))
    node.rate = addScaled(node.startRate, node.timeSlope, 0.5 * step);
  solve();

  for (let node = nodes; node != end; node = at(node, 1)) {
    node.stage1 = node.rate;
    node.rate = addScaled(addScaled(node.startRate, node.timeSlope, 1.5 * step), node.rate, 4 * perStep);
  }
  solve();

  for (let node = nodes; node != end; node = at(node, 1)) {
    node.stage2 = node.rate;
    node.trial = addScaled(node.state, node.stage1, 2);
    node.rate = scale(subtract(node.stage1, node.rate), perStep);
  }
  evaluateLoads(elapsed + step);
  addRates();
  solve();
  const thirdStage = stepError();
  for (let node = nodes; node != end; node = at(node, 1)) node.trial = add(node.trial, node.rate);
  setSecondOrderGains(step);
  if (mayEndEarly && thirdStage < SMALL_THIRD_STAGE) return FOURTH_PER_THIRD * thirdStage;

  for (let node = nodes; node != end; node = at(node, 1)) {
    node.stage3 = node.rate;
    node.rate = scale(addScaled(subtract(node.stage1, node.stage2), node.rate, -8.0 / 3), perStep);
  }
  addRates();
  solve();
  for (let node = nodes; node != end; node = at(node, 1)) node.trial = add(node.trial, node.rate);
  setThirdOrderGains(step);
  return stepError();
}

// The gains are the method's own quadrature of each exchange. They match the change in store to rounding only if the
// elements conserve, which makes the balance a real check.

/** With the weights 3/4, −1/4 and 1/2. The third stage stands in the nodes' rates. */
function setSecondOrderGains(step: f64): void {
  const end = at(exchanges, exchangeCount);
  for (let exchange = exchanges; exchange != end; exchange = at(exchange, 1)) {
    const node = exchange.point.node;
    const stages = addScaled(subtract(scale(node.stage1, 3), node.stage2), node.rate, 2);
    const rates = scale(add(exchange.startRate, exchange.rate), 2);
    exchange.gain = scale(add(rates, transform(exchange.byHeat, exchange.byWater, stages)), step / 4);
    exchange.thirdRate = exchange.rate;
  }
}

/** With the weights 5/6, −1/6, −1/6 and 1/2. The fourth stage stands in the nodes' rates. */
function setThirdOrderGains(step: f64): void {
  const end = at(exchanges, exchangeCount);
  for (let exchange = exchanges; exchange != end; exchange = at(exchange, 1)) {
    const node = exchange.point.node;
    const stages = addScaled(subtract(scale(node.stage1, 5), add(node.stage2, node.stage3)), node.rate, 3);
    const rates = addScaled(subtract(scale(exchange.startRate, 4), exchange.thirdRate), exchange.rate, 3);
    const corrections = addScaled(transform(exchange.byHeat, exchange.byWater, stages), exchange.timeSlope, step);
    exchange.gain = scale(add(rates, corrections), step / 6);
  }
}
