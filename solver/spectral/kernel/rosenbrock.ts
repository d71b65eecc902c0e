// One step of RODAS3 (Sandu et al. 1997): third order, L-stable and stiffly accurate, with four solves of one matrix and
// no iteration. Its last stage is the difference from an embedded second-order solution.
import { factor, solve } from './elimination.ts';
import { addRates } from './equations.ts';
import { at } from './heap.ts';
import { evaluateLoads } from './loads.ts';
import { add, addScaled, first, larger, scale, second, subtract, transform } from './vector.ts';
import { exchangeCount, exchanges, nodeCount, nodes, pointCount, points } from './wall.ts';

const GAMMA: f64 = 0.5;

let perKelvin: f64 = 0;
let perRh: f64 = 0;
let perWaterShare: f64 = 0;
let perLiquidShare: f64 = 0;
/** kg/m³: errors in water are relative to the content plus this. */
const WATER_FLOOR: f64 = 5;

/** The error that one step may make: in K, in rh, as a share of the water content, and of the saturated liquid potential. */
export function setStepTolerances(temperature: f64, rh: f64, waterShare: f64, liquidShare: f64): void {
  perLiquidShare = 1 / liquidShare;
  perKelvin = 1 / temperature;
  perRh = 1 / rh;
  perWaterShare = 1 / waterShare;
}

/**
 * Steps from the nodes' states, as linearised at `elapsed`. Leaves the new states in `trial`, their errors in `rate`, and
 * what each exchange brought in its `gain`.
 */
export function attemptStep(elapsed: f64, step: f64): void {
  const end = at(nodes, nodeCount);
  const endOfExchanges = at(exchanges, exchangeCount);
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
  for (let exchange = exchanges; exchange != endOfExchanges; exchange = at(exchange, 1)) exchange.gain = exchange.rate;
  solve();

  for (let node = nodes; node != end; node = at(node, 1)) {
    node.stage3 = node.rate;
    node.trial = add(node.trial, node.rate);
    node.rate = scale(addScaled(subtract(node.stage1, node.stage2), node.rate, -8.0 / 3), perStep);
  }
  addRates();
  solve();

  for (let node = nodes; node != end; node = at(node, 1)) node.trial = add(node.trial, node.rate);

  // The method's own quadrature of each exchange, with its weights 5/6, −1/6, −1/6 and 1/2. It matches the change in
  // store to rounding only if the elements conserve, which makes the balance a real check.
  for (let exchange = exchanges; exchange != endOfExchanges; exchange = at(exchange, 1)) {
    const node = exchange.point.node;
    const stages = addScaled(subtract(scale(node.stage1, 5), add(node.stage2, node.stage3)), node.rate, 3);
    const rates = addScaled(subtract(scale(exchange.startRate, 4), exchange.gain), exchange.rate, 3);
    const corrections = addScaled(transform(exchange.byHeat, exchange.byWater, stages), exchange.timeSlope, step);
    exchange.gain = scale(add(rates, corrections), step / 6);
  }
}

/** The point with the largest error in the last attempt. */
export let worstPoint: i32 = 0;

/** The last attempt's error as a share of the tolerance, at the worst point. Infinite if the attempt broke down. */
export function stepError(): f64 {
  let worst: f64 = 0;
  for (let index = 0; index < pointCount; index++) {
    const point = at(points, index);
    const error = point.node.rate;
    const water = abs(second(error)) * point.inverseWidth;
    const temperature = first(error) * first(point.potentialsByHeat) + second(error) * first(point.potentialsByWater);
    const content = abs(second(point.node.trial)) * point.inverseWidth + WATER_FLOOR;
    // Near saturation a trace of water can be all of the liquid potential; unchecked, that noise sustains itself.
    const slopes = point.row.moistureSlope;
    const liquid = larger(second(slopes), point.liquidByWater * point.node.width) * point.perLiquid * perLiquidShare;
    const moisture = water * larger(larger(first(slopes) * perRh, liquid), perWaterShare / content);
    const share = larger(moisture, abs(temperature) * perKelvin);
    if (share <= worst) continue;
    worstPoint = index;
    if (isNaN(share)) return Infinity;
    worst = share;
  }
  return worst;
}
