// How large an error in the state is, as a share of what a step may make.
import { at } from './heap.ts';
import { first, larger, second } from './vector.ts';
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

/** The point with the largest error in the last attempt. */
export let worstPoint: i32 = 0;

/** Measures the errors that stand in the nodes' rates, at the worst point. Infinite if one is not a number. */
export function stepError(): f64 {
  let worst: f64 = 0;
  for (let index = 0; index < pointCount; index++) {
    const point = at(points, index);
    const error = point.node.rate;
    const water = abs(second(error)) * point.inverseWidth;
    // As if thawed: melting ice would hide any error in the enthalpy, up to the step after which it is gone.
    const temperature = (first(error) - waterHeat * first(point.potentials) * second(error)) * point.thawedByHeat;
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
