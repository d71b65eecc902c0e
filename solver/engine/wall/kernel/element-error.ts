// An element's error, from its last Chebyshev coefficient c. Where the profile is smooth, the error is a fraction of c.
// But a load that changes faster than it can spread from one node to the next stays in a skin that the element cannot
// see. Little of that shows in c, so the error is many times c, and the faster c changes the more.
import { at } from './heap.ts';
import { Coefficient, Element } from './layout.ts';
import { add, addScaled, both, first, multiply, pair, scale, second, subtract } from './vector.ts';
import { elementCount, elements } from './wall.ts';

// The squared error over c², as fitted to finer runs of everyday walls.
const IF_SMOOTH: f64 = 0.04;
const AT_FRONT: f64 = 4;
/** Per relative change of c in the time that heat or water takes to spread over width / degree². */
const PER_LAG: f64 = 10;
const AT_MOST: f64 = 100;
/** Symmetry may cancel the last coefficient, so this share of the error by the one before it counts too. */
const LEAST_OF_NEXT_TO_LAST: f64 = 0.1;
/** Errors count as spread over at least this share of a period, so that the shock of a run's start refines little. */
const LEAST_SPREAD: f64 = 0.05;

let perTolerance: v128 = pair(0, 0);
let perWaterTolerance: f64 = 0;
/** s: errors are averaged over this long, and then the mesh is reviewed. */
export let reviewPeriod: f64 = 1;

/** The root mean square error that an element may have over `period` seconds: in K, in rh, and as a share of its water scale. */
export function setMeshTolerances(temperature: f64, rh: f64, waterShare: f64, period: f64): void {
  perTolerance = pair(1 / temperature, 1 / rh);
  perWaterTolerance = 1 / waterShare;
  reviewPeriod = period;
}

/** `PER_LAG` times the times that heat and water take to spread, over the `seconds` between two looks. */
// @inline
export function lagOf(element: Element, diffusivities: v128, seconds: f64): v128 {
  const degree = <f64>(element.nodes - 1);
  const gap = 2 / (element.stretch * degree * degree);
  return f64x2.div(both(PER_LAG * gap * gap), add(scale(diffusivities, seconds), both(1e-30)));
}

// @inline
function note(coefficient: Coefficient, fields: v128, water: f64, least: f64, lag: v128, seconds: f64): void {
  const size = f64x2.abs(fields);
  const change = f64x2.abs(subtract(fields, coefficient.fields));
  const squares = multiply(size, f64x2.pmin(scale(size, AT_MOST), addScaled(multiply(change, lag), size, least)));
  coefficient.fields = fields;
  coefficient.fieldSquares = addScaled(coefficient.fieldSquares, squares, seconds);
  coefficient.waterSquares += water * water * seconds;
}

/** Takes note of the last two coefficients: each as a pair of (temperature, rh), and both of the water content. */
// @inline
export function noteErrors(element: Element, last: v128, nextToLast: v128, water: v128, lag: v128, seconds: f64): void {
  const history = element.history;
  const coefficients = element.coefficients;
  // A skin at the inner end moves both coefficients the same way, and one at the outer end opposite ways.
  const changes = multiply(subtract(last, coefficients.fields), subtract(nextToLast, at(coefficients, 1).fields));
  const weighted = multiply(changes, multiply(perTolerance, perTolerance));
  const together = first(weighted) + second(weighted);
  history.lean += together;
  history.leanSize += abs(together);
  history.seconds += seconds;
  const least = element.frontSteps > 0 ? AT_FRONT : IF_SMOOTH;
  note(coefficients, last, first(water), least, lag, seconds);
  note(at(coefficients, 1), nextToLast, second(water), least, lag, seconds);
}

function errorBy(element: Element, coefficient: Coefficient): f64 {
  // An error that comes fast counts before it has used up the whole period's allowance.
  const watched = element.history.seconds / reviewPeriod;
  const spread = max(max(watched, sqrt(watched)), LEAST_SPREAD);
  const perSecond = 1 / (spread * reviewPeriod);
  const fields = multiply(f64x2.sqrt(scale(coefficient.fieldSquares, perSecond)), perTolerance);
  const water = (sqrt(coefficient.waterSquares * perSecond) * 2) / element.stretch;
  return max(max(first(fields), second(fields)), (water * perWaterTolerance) / element.waterScale);
}

/** As a share of its tolerance. */
export function elementError(index: i32): f64 {
  const element = at(elements, index);
  const hidden = element.nodes > 3 ? LEAST_OF_NEXT_TO_LAST * errorWithLowerDegree(index) : 0;
  return max(errorBy(element, element.coefficients), hidden);
}

export function errorWithLowerDegree(index: i32): f64 {
  return errorBy(at(elements, index), at(at(elements, index).coefficients, 1));
}

/** From −1, if all of an element's error lies at its outer end, to 1 at its inner end. */
export function leanOf(index: i32): f64 {
  const history = at(elements, index).history;
  return history.leanSize > 0 ? history.lean / history.leanSize : 0;
}

/** For how many periods an element has been watched. */
export function periodsWatched(index: i32): f64 {
  return at(elements, index).history.seconds / reviewPeriod;
}

export function anyElementTooCoarse(): bool {
  for (let index = 0; index < elementCount; index++)
    if (at(elements, index).mayRefine && elementError(index) > 1) return true;
  return false;
}

/** Carries an element's history over to the mesh that replaces its own, where it may have another index. */
export function historyOf(index: i32): usize {
  return changetype<usize>(at(elements, index).history);
}
