// A factored matrix serves for many steps. What it gets wrong shows without another solve: after a correction, each
// point's potentials are held against what the matrix foresaw. That finds old slopes and kinks alike, and in metal too.
import { saturationPressure } from '../../wall/kernel/air.ts';
import { at } from '../../wall/kernel/heap.ts';
import { Point } from '../../wall/kernel/layout.ts';
import { curvesInForce, ownWater } from '../../wall/kernel/points.ts';
import {
  add,
  addScaled,
  both,
  first,
  larger,
  multiply,
  pair,
  scale,
  second,
  subtract,
  transform,
} from '../../wall/kernel/vector.ts';
import { pointCount, points } from '../../wall/kernel/wall.ts';
import { Watch, watches } from './network.ts';

/** kg/m³: errors in water are relative to the content plus this. */
const WATER_FLOOR: f64 = 1;
/** A flow that strays by this share of what was foreseen shows that the kept slopes no longer tell the error. */
const FAR_OFF: f64 = 0.3;
/** A point that is left with this share of the tolerance gets new slopes when next the matrix is renewed. */
const STALE: f64 = 0.3;

let perKelvin: f64 = 0;
let perRh: f64 = 0;
let perWaterShare: f64 = 0;

/** What the last correction was, in the measure of `remainingError`. */
export let correctionSize: f64 = 0;

/** The error that an iteration may leave: in K, in rh, and as a share of the water content. */
export function setIterationTolerances(temperature: f64, rh: f64, waterShare: f64): void {
  perKelvin = 1 / temperature;
  perRh = 1 / rh;
  perWaterShare = 1 / waterShare;
}

// @inline
function gripOf(point: Point, watch: Watch): v128 {
  return addScaled(watch.patchGrip, point.coefficients, watch.reach);
}

// @inline
function liquidOf(point: Point): f64 {
  return point.mobility * second(point.moisture);
}

/** Turns a change in the node's mean water content into a share of the tolerance. */
// @inline
function perContentOf(point: Point): f64 {
  const row = point.row;
  return larger(
    perRh * first(row.moistureSlope),
    (perWaterShare * row.ownWaterSlope) / (abs(ownWater(point)) + WATER_FLOOR),
  );
}

/** Call it between assembling and factoring. */
export function keepSlopes(shift: f64): void {
  for (let index = 0; index < pointCount; index++) {
    const point = at(points, index);
    const watch = at(watches, index);
    if (!watch.column.isStale) continue;
    const grip = gripOf(point, watch);
    const blocking = scale(pair(point.mobilityByHeat, point.mobilityByWater), second(point.moisture));
    const liquid = scale(add(blocking, pair(0, point.mobility * point.liquidByWater)), watch.reach);
    watch.keptByHeat = addScaled(multiply(grip, point.potentialsByHeat), pair(0, 1), first(liquid));
    watch.keptByWater = addScaled(multiply(grip, point.potentialsByWater), pair(0, 1), second(liquid));
    const perContent = perContentOf(point);
    watch.perChange = pair(perKelvin * point.thawedByHeat, perContent * point.inverseWidth);
    // A stray flow of water goes on until storage, or the flows out of the point, take it up.
    watch.perFlow = pair(perKelvin / first(grip), second(watch.perChange) / (shift + abs(second(watch.keptByWater))));
  }
}

/** Call it before a correction, unless `remainingError` has seen the points as they are. */
export function notePotentials(): void {
  for (let index = 0; index < pointCount; index++) {
    at(watches, index).potentials = at(points, index).potentials;
    at(watches, index).liquid = liquidOf(at(points, index));
  }
}

/** As the second of `perFlow`, by the present slopes. A matrix whose own are steeper holds the point back. */
// @inline
function presentPerFlow(point: Point, watch: Watch, shift: f64): f64 {
  const slopes = scale(curvesInForce(point.row).moistureSlope, point.inverseWidth);
  const grips = pair(
    second(gripOf(point, watch)) * saturationPressure(first(point.potentials)),
    watch.reach * point.mobility,
  );
  const perContent = perContentOf(point) * point.inverseWidth;
  return perContent / (shift + first(grips) * first(slopes) + second(grips) * second(slopes));
}

/**
 * About what the next correction would be at the worst point, as a share of the tolerance. The last one stands in the
 * nodes' rates, and the points have been evaluated after it. Infinite if one is not a number. Marks stale columns.
 */
export function remainingError(shift: f64): f64 {
  const stale = both(STALE);
  let worst = pair(0, 0);
  let largest = pair(0, 0);
  let sums = pair(0, 0);
  const end = at(points, pointCount);
  for (let point = points, watch = watches; point != end; point = at(point, 1), watch = at(watch, 1)) {
    const change = point.node.rate;
    const liquid = liquidOf(point);
    const diffusion = multiply(gripOf(point, watch), subtract(point.potentials, watch.potentials));
    const actual = add(diffusion, pair(0, watch.reach * (liquid - watch.liquid)));
    const foreseen = transform(watch.keptByHeat, watch.keptByWater, change);
    const stray = subtract(actual, foreseen);
    const isFarOff = abs(second(stray)) > FAR_OFF * abs(second(foreseen));
    let error = multiply(f64x2.abs(stray), watch.perFlow);
    if (isFarOff && abs(second(stray)) * second(watch.perChange) > shift)
      error = f64x2.pmax(error, pair(0, abs(second(stray)) * presentPerFlow(point, watch, shift)));
    if (v128.any_true(f64x2.gt(error, stale))) watch.column.isStale = true;
    watch.potentials = point.potentials;
    watch.liquid = liquid;
    worst = f64x2.pmax(worst, error);
    largest = f64x2.pmax(largest, multiply(f64x2.abs(change), watch.perChange));
    sums = add(sums, stray);
  }
  correctionSize = max(first(largest), second(largest));
  return isFinite(first(sums) + second(sums)) ? max(first(worst), second(worst)) : Infinity;
}
