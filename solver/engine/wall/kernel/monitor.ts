// Reads each element's last Chebyshev coefficients: whether it holds a front just now, and what they say of its error.
import { chebyshev } from './basis.ts';
import { lagOf, noteErrors } from './element-error.ts';
import { at } from './heap.ts';
import { hasIceFront } from './ice.ts';
import { Element, Point } from './layout.ts';
import { ownWater } from './points.ts';
import { add, addScaled, first, larger, multiply, pair, scale, second } from './vector.ts';
import { elementCount, elements, freezes } from './wall.ts';

/** The size of the last coefficient, in rh or relative to the mean water content, that marks a front. */
const FRONT_IN_RH: f64 = 0.02;
const FRONT_IN_WATER: f64 = 0.1;
/** An element stays in the form for fronts for this many steps after the last sign of one, so that it does not flicker. */
const FRONT_STEPS = 4;

// @inline
export function markFront(element: Element): void {
  element.frontSteps = FRONT_STEPS;
}

/** Of heat and of water, m²/s. */
// @inline
function diffusivities(point: Point): v128 {
  const slopes = pair(point.thawedByHeat, abs(second(point.potentialsByWater)));
  return scale(add(multiply(point.coefficients, slopes), pair(0, point.liquidByWater)), point.node.width);
}

// @specialise nodes
export function watchElement(element: Element, seconds: f64, nodes: i32): void {
  let last = pair(0, 0);
  let nextToLast = pair(0, 0);
  let water = pair(0, 0);
  let waterSum: f64 = 0;
  for (let node = 0; node < nodes; node++) {
    const point = at(element.firstPoint, node);
    const fields = pair(first(point.potentials), first(point.moisture));
    // Condensate on an interface is a film, which no polynomial needs to follow.
    const held = -larger(-ownWater(point), -point.saturation);
    last = addScaled(last, fields, chebyshev(nodes, nodes - 1, node));
    nextToLast = addScaled(nextToLast, fields, chebyshev(nodes, nodes - 2, node));
    water = addScaled(water, pair(chebyshev(nodes, nodes - 1, node), chebyshev(nodes, nodes - 2, node)), held);
    waterSum += held;
  }
  if (element.frontSteps > 0) element.frontSteps--;
  const isWettingFront = element.movesLiquid && abs(first(water)) * nodes > FRONT_IN_WATER * waterSum;
  if (nodes > 3) if (abs(second(last)) > FRONT_IN_RH || isWettingFront) markFront(element);
  if (freezes && hasIceFront(element)) markFront(element);

  let inner = pair(0, 0);
  for (let node = 1; node < nodes - 1; node++) inner = add(inner, diffusivities(at(element.firstPoint, node)));
  noteErrors(element, last, nextToLast, water, lagOf(element, scale(inner, 1 / <f64>(nodes - 2)), seconds), seconds);
}

/** Looks at the points as they are, so many seconds after the last look. */
export function watchElements(seconds: f64): void {
  const end = at(elements, elementCount);
  for (let element = elements; element != end; element = at(element, 1)) watchElement(element, seconds, element.nodes);
}
