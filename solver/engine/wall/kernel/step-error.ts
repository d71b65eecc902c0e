// How large an error in the state is, as a share of what a step may make.
import { at } from './heap.ts';
import { Point } from './layout.ts';
import { meanWater } from './points.ts';
import { add, first, larger, multiply, pair, scale, second } from './vector.ts';
import { pointCount, points, waterHeat } from './wall.ts';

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

/** A point's error is the larger of these two. */
// @inline
function errorsAt(point: Point): v128 {
  const error = point.node.rate;
  const water = abs(second(error)) * point.inverseWidth;
  // As if thawed: melting ice would hide any error in the enthalpy, up to the step after which it is gone.
  const temperature = (first(error) - waterHeat * first(point.potentials) * second(error)) * point.thawedByHeat;
  const inContents = pair(
    abs(temperature) * perKelvin,
    (water * perWaterShare) / (abs(meanWater(point)) + WATER_FLOOR),
  );
  // The steeper slopes of the step's two ends count: those at its start damped the error, even if a kink ended them.
  const slopes = f64x2.pmax(point.row.moistureSlope, point.moistureSlope);
  // Near saturation a trace of water can be all of the liquid potential; unchecked, that noise sustains itself.
  const inPotentials = multiply(scale(slopes, water), pair(perRh, point.perLiquid * perLiquidShare));
  return f64x2.pmax(inContents, inPotentials);
}

// @inline
function worseOf(errors: v128): f64 {
  return larger(first(errors), second(errors));
}

/** Measures the errors that stand in the nodes' rates, at the worst point. Infinite if one is not a number. */
export function stepError(): f64 {
  let worst = pair(0, 0);
  let sums = pair(0, 0);
  const end = at(points, pointCount);
  for (let point = points; point != end; point = at(point, 1)) {
    const errors = errorsAt(point);
    worst = f64x2.pmax(worst, errors);
    sums = add(sums, errors);
  }
  return isNaN(first(sums) + second(sums)) ? Infinity : worseOf(worst);
}

/** The point with the largest error in the last attempt. */
export function worstPoint(): i32 {
  let worst = 0;
  for (let index = 1; index < pointCount; index++) {
    if (worseOf(errorsAt(at(points, index))) > worseOf(errorsAt(at(points, worst)))) worst = index;
  }
  return worst;
}
