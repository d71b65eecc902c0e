// An open face that saturates is held there, and what it cannot take runs off, until it would have to draw water from
// nowhere. A Rosenbrock step can only pass over a switch that comes near its end; an iterated step finds it.
import { EXCHANGE_RUNOFF } from '../kernel-layout.ts';
import { RUNOFF_SPEED } from './exchange.ts';
import { at } from './heap.ts';
import { Exchange } from './layout.ts';
import { add, first, pair, second } from './vector.ts';
import { elementCount, elements, exchangeCount, exchanges, waterHeat } from './wall.ts';

/** The largest share of its water that a held face may draw from nowhere. It is paid back at the end of the step. */
const LATE_RELEASE: f64 = 0.01;
/** Of saturation. A long step in heavy rain can leap further, and the surplus would pass for condensate. */
const MOST_OVERSHOOT: f64 = 1.05;

/** Run-off comes last among the exchanges, and the faces first. */
// @inline
function lastExchange(): Exchange {
  return at(exchanges, exchangeCount - 1);
}

// @inline
function excessOf(runoff: Exchange): f64 {
  return second(runoff.point.node.trial) - runoff.saturated;
}

// @inline
function finalRate(runoff: Exchange): f64 {
  return runoff.overflow + RUNOFF_SPEED * excessOf(runoff);
}

function hold(runoff: Exchange, held: bool): void {
  if (held != runoff.held) runoff.element.isReusable = false;
  runoff.held = held;
  runoff.overflow = 0;
}

/** Whether a face saturated or was let go too early in the attempted step for that to be passed over. */
export function anyFaceSwitched(step: f64): bool {
  for (let runoff = lastExchange(); runoff.kind == EXCHANGE_RUNOFF; runoff = at(runoff, -1)) {
    if (!runoff.held) {
      if (excessOf(runoff) > runoff.allowance) return true;
      continue;
    }
    const meanRate = -second(runoff.gain) / step;
    const shortfall = -finalRate(runoff);
    // Below zero lies this share of a straight line with this mean and this end.
    const drawingShare = meanRate > 0 ? (0.5 * shortfall) / (meanRate + shortfall) : 1;
    const drawn = shortfall > 0 ? 0.5 * shortfall * step * drawingShare : 0;
    if (max(drawn, -meanRate * step) > min(runoff.allowance, LATE_RELEASE * runoff.saturated)) return true;
  }
  return false;
}

/** Whether the attempted step took a node within a wetted layer from below saturation to well beyond it. */
export function anyNodeOvershot(): bool {
  const end = at(elements, elementCount);
  for (let element = elements; element != end && element.layer == 0; element = at(element, 1)) {
    for (let local = 1; element.movesLiquid && local < element.nodes - 1; local++) {
      const point = at(element.firstPoint, local);
      const saturated = point.saturation * point.width;
      if (second(point.node.trial) > MOST_OVERSHOOT * saturated && second(point.node.state) <= saturated) return true;
    }
  }
  return false;
}

/** Holds the faces that an iteration has taken beyond saturation, and lets go those that draw water. Tells whether any. */
export function switchFaces(): bool {
  let switched = false;
  for (let runoff = lastExchange(); runoff.kind == EXCHANGE_RUNOFF; runoff = at(runoff, -1)) {
    if (runoff.held ? finalRate(runoff) >= 0 : excessOf(runoff) <= 0) continue;
    hold(runoff, !runoff.held);
    switched = true;
  }
  return switched;
}

/** Moves a face's surplus at the end of an accepted step into its run-off, which is never negative. */
export function spill(runoff: Exchange): void {
  const node = runoff.point.node;
  const excess = excessOf(runoff);
  if (!runoff.held && excess <= 0) return;
  const rate = runoff.held ? finalRate(runoff) : 0;
  const spilled = max(excess, second(runoff.gain));
  const change = pair(-waterHeat * first(runoff.point.potentials) * spilled, -spilled);
  runoff.gain = add(runoff.gain, change);
  node.trial = pair(first(node.trial) + first(change), runoff.saturated + (excess - spilled));
  hold(runoff, rate >= 0 && spilled == excess);
  if (runoff.held) runoff.overflow = rate;
}

/** When the rain stops, a face is nearly always let go; guessing so saves an attempt. */
export function releaseFaces(): void {
  for (let runoff = lastExchange(); runoff.kind == EXCHANGE_RUNOFF; runoff = at(runoff, -1)) hold(runoff, false);
}
