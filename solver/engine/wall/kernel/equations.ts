// The whole wall as a system of ordinary differential equations: its rates and their slopes.
import { LOAD_AIR_FLOW } from '../kernel-layout.ts';
import { addAirFlow } from './air-flow.ts';
import { assemble } from './assembly.ts';
import { evaluateExchange } from './exchange.ts';
import { addFrontRates } from './front-element.ts';
import { at } from './heap.ts';
import { evaluateLoads, loadAt } from './loads.ts';
import { evaluatePoints } from './points.ts';
import { addSpectralRates } from './spectral-element.ts';
import { add, pair, scale, subtract } from './vector.ts';
import { airFlows, elementCount, elements, exchangeCount, exchanges, nodeCount, nodes } from './wall.ts';

/** s. Loads are parabolas, so a short difference gives their effect's slope in time. */
const TIME_DIFFERENCE: f64 = 1.0 / 128;

function addElementRates(): void {
  const end = at(elements, elementCount);
  for (let element = elements; element != end; element = at(element, 1)) {
    if (element.frontSteps > 0) addFrontRates(element);
    else addSpectralRates(element, element.nodes);
  }
}

function addExchangeRates(): void {
  const end = at(exchanges, exchangeCount);
  for (let exchange = exchanges; exchange != end; exchange = at(exchange, 1)) {
    evaluateExchange(exchange);
    exchange.point.node.rate = add(exchange.point.node.rate, exchange.rate);
  }
}

/** Adds to the nodes' rates those at their trial states, under the loads as last evaluated. */
export function addRates(): void {
  evaluatePoints();
  addElementRates();
  if (airFlows) addAirFlow(loadAt(LOAD_AIR_FLOW).value, 0, false);
  addExchangeRates();
}

/**
 * Sets the nodes' rates and the elements' matrices, under the loads as last evaluated. The points must have been
 * evaluated with their slopes. `airAcceleration` is the air flow's slope in time.
 */
export function setRatesAndMatrices(exactly: bool, airAcceleration: f64 = 0): void {
  const endOfNodes = at(nodes, nodeCount);
  for (let node = nodes; node != endOfNodes; node = at(node, 1)) node.rate = node.timeSlope = pair(0, 0);
  addElementRates();
  addExchangeRates();
  assemble(exactly);
  if (airFlows) addAirFlow(loadAt(LOAD_AIR_FLOW).value, airAcceleration, true);
}

/** The same at the start of a Rosenbrock step, which also needs the rates' slopes in time. */
export function linearise(elapsed: f64, exactly: bool): void {
  const endOfNodes = at(nodes, nodeCount);
  const endOfExchanges = at(exchanges, exchangeCount);
  evaluateLoads(elapsed + TIME_DIFFERENCE);
  const laterSpeed = loadAt(LOAD_AIR_FLOW).value;
  for (let exchange = exchanges; exchange != endOfExchanges; exchange = at(exchange, 1)) {
    evaluateExchange(exchange);
    exchange.timeSlope = exchange.rate;
  }
  evaluateLoads(elapsed);
  setRatesAndMatrices(exactly, (laterSpeed - loadAt(LOAD_AIR_FLOW).value) / TIME_DIFFERENCE);
  for (let exchange = exchanges; exchange != endOfExchanges; exchange = at(exchange, 1)) {
    const node = exchange.point.node;
    exchange.startRate = exchange.rate;
    exchange.timeSlope = scale(subtract(exchange.timeSlope, exchange.rate), 1 / TIME_DIFFERENCE);
    node.timeSlope = add(node.timeSlope, exchange.timeSlope);
  }
  for (let node = nodes; node != endOfNodes; node = at(node, 1)) node.startRate = node.rate;
}
