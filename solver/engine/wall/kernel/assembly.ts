// Most slopes hardly change from one step to the next, so an element keeps its matrix until they have
// drifted. Any such matrix conserves, and RODAS3's embedded solution keeps its order with it, so the step control sees
// the error that this makes.
import { RUNOFF_SPEED } from './exchange.ts';
import { assembleFront } from './front-element.ts';
import { at } from './heap.ts';
import { addToBlock, Element, Exchange, Point } from './layout.ts';
import { assembleSpectral, sumStiffness } from './spectral-element.ts';
import { addScaled, both, first, pair, scale, second, subtract, transform } from './vector.ts';
import { airFlows, elementCount, elements, exchangeCount, exchanges, freezes, waterHeat } from './wall.ts';

/** An exchange may rule a thin node alone, so its slopes get only this share of the tolerated drift. */
const SHARE_FOR_EXCHANGES: f64 = 0.3;

let toleratedDrift: f64 = 0;

/** As a share of each slope. */
export function setToleratedDrift(share: f64): void {
  toleratedDrift = share;
}

/** The vapour flux per gradient of (enthalpy, water). */
// @inline
function vapourSlopes(point: Point): v128 {
  return scale(pair(second(point.potentialsByHeat), second(point.potentialsByWater)), second(point.coefficients));
}

/** True in each lane that has moved by more than a share of its kept value. */
// @inline
function drifted(now: v128, kept: v128, share: f64): v128 {
  return f64x2.gt(f64x2.abs(subtract(now, kept)), scale(f64x2.abs(kept), share));
}

// @inline
function hasDrifted(element: Element): bool {
  let lanes = pair(0, 0);
  for (let node = 0; node < element.nodes; node++) {
    const point = at(element.firstPoint, node);
    const kept = at(element.drives, node);
    lanes = v128.or(lanes, drifted(vapourSlopes(point), kept.assembledVapour, toleratedDrift));
    lanes = v128.or(lanes, drifted(both(point.liquidByWater), both(kept.assembledLiquid), toleratedDrift));
  }
  return v128.any_true(lanes);
}

// @inline
function hasExchangeDrifted(exchange: Exchange): bool {
  const share = SHARE_FOR_EXCHANGES * toleratedDrift;
  const byTemperature = drifted(exchange.byTemperature, exchange.assembledByTemperature, share);
  return v128.any_true(v128.or(byTemperature, drifted(exchange.byPressure, exchange.assembledByPressure, share)));
}

function assembleElement(element: Element): void {
  const isFront = element.frontSteps > 0;
  element.condensedShift = 0;
  element.isReusable = !(isFront || airFlows || freezes);
  if (isFront) {
    assembleFront(element);
    return;
  }
  sumStiffness(element, element.nodes);
  assembleSpectral(element, element.nodes);
  for (let node = 0; node < element.nodes; node++) {
    at(element.drives, node).assembledVapour = vapourSlopes(at(element.firstPoint, node));
    at(element.drives, node).assembledLiquid = at(element.firstPoint, node).liquidByWater;
  }
}

function assembleExchange(exchange: Exchange): void {
  const point = exchange.point;
  exchange.assembledByTemperature = exchange.byTemperature;
  exchange.assembledByPressure = exchange.byPressure;
  exchange.byHeat = transform(exchange.byTemperature, exchange.byPressure, point.potentialsByHeat);
  exchange.byWater = transform(exchange.byTemperature, exchange.byPressure, point.potentialsByWater);
  if (exchange.held)
    exchange.byWater = addScaled(exchange.byWater, pair(waterHeat * first(point.potentials), 1), -RUNOFF_SPEED);
  addToBlock(exchange.diagonal, exchange.byHeat, exchange.byWater, -1);
}

/** Brings the elements' matrices up to date with the points, drives and exchanges: `exactly`, or nearly. */
export function assemble(exactly: bool): void {
  const endOfElements = at(elements, elementCount);
  const endOfExchanges = at(exchanges, exchangeCount);
  for (let exchange = exchanges; exchange != endOfExchanges; exchange = at(exchange, 1))
    if (hasExchangeDrifted(exchange)) exchange.element.isReusable = false;
  for (let element = elements; element != endOfElements; element = at(element, 1)) {
    element.isRenewed = exactly || !element.isReusable || element.frontSteps > 0 || hasDrifted(element);
    if (element.isRenewed) assembleElement(element);
  }
  for (let exchange = exchanges; exchange != endOfExchanges; exchange = at(exchange, 1))
    if (exchange.element.isRenewed) assembleExchange(exchange);
}
