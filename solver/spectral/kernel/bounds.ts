// Keeps the water within its bounds: no more than saturation at an open face, and no less than dry anywhere.
import { EXCHANGE_RUNOFF } from '../kernel-layout.ts';
import { RUNOFF_SPEED } from './exchange.ts';
import { at } from './heap.ts';
import { Exchange, Node } from './layout.ts';
import { markFront } from './monitor.ts';
import { add, first, pair, second } from './vector.ts';
import { elementCount, elements, exchangeCount, exchanges, nodeCount, nodes, waterHeat } from './wall.ts';

/** An undershoot in rh that is only the time stepper's noise around a bone-dry node. */
const HARMLESS_UNDERSHOOT: f64 = 1e-4;
/** The share of its water that a held face may draw from nowhere before the step must end where it is let go. */
const LATE_RELEASE: f64 = 0.01;

/** The share of the attempted step after which a face saturates or is let go, if that is too early to pass over; else 1. */
export function shareBeforeFaceSwitches(step: f64): f64 {
  let share: f64 = 1;
  for (let index = exchangeCount - 1; at(exchanges, index).kind == EXCHANGE_RUNOFF; index--) {
    const runoff = at(exchanges, index);
    const node = runoff.point.node;
    const excess = second(node.trial) - runoff.saturated;
    if (runoff.overflow > 0) {
      const shortfall = -runoff.overflow - RUNOFF_SPEED * excess;
      const heldShare = runoff.overflow / (runoff.overflow + shortfall);
      const drawn = 0.5 * shortfall * step * (1 - heldShare);
      if (shortfall > 0 && drawn > LATE_RELEASE * runoff.saturated) share = min(share, heldShare);
    } else if (excess > runoff.allowance) {
      share = min(share, 1 - (excess - 0.5 * runoff.allowance) / (second(node.trial) - second(node.state)));
    }
  }
  return share;
}

/** Moves a face's surplus at the end of an accepted step into its run-off, which is never negative. */
export function spill(runoff: Exchange): void {
  const node = runoff.point.node;
  const excess = second(node.trial) - runoff.saturated;
  if (runoff.overflow == 0 && excess <= 0) return;
  const spilled = max(excess, second(runoff.gain));
  const change = pair(-waterHeat * first(runoff.point.potentials) * spilled, -spilled);
  runoff.gain = add(runoff.gain, change);
  node.trial = pair(first(node.trial) + first(change), runoff.saturated + (excess - spilled));
}

export function anyNodeBelowDry(): bool {
  const end = at(nodes, nodeCount);
  for (let node = nodes; node != end; node = at(node, 1)) if (second(node.trial) < node.driest) return true;
  return false;
}

export enum Undershoot {
  Harmless,
  /** In a polynomial element, which now works as finite volumes. */
  FrontFound,
  StepTooLong,
}

export function judgeUndershoot(): Undershoot {
  let verdict = Undershoot.Harmless;
  for (let index = 0; index < elementCount; index++) {
    const element = at(elements, index);
    for (let local = 0; local < element.nodes; local++) {
      const point = at(element.firstPoint, local);
      const lacking = (point.node.driest - second(point.node.trial)) * point.inverseWidth;
      if (lacking <= 0) continue;
      if (element.frontSteps == 0) verdict = Undershoot.FrontFound;
      else if (verdict == Undershoot.Harmless && lacking * first(point.firstRow.moistureSlope) > HARMLESS_UNDERSHOOT) {
        verdict = Undershoot.StepTooLong;
      }
      markFront(element);
    }
  }
  return verdict;
}

// @inline
function repay(node: Node, debt: f64): f64 {
  const water = second(node.trial) - debt;
  node.trial = pair(first(node.trial), max(water, node.driest));
  return max(0, node.driest - water);
}

/** Fills a harmless undershoot with water from the nearest nodes that have some, so none is made or lost. */
export function fillUndershoot(): void {
  let debt: f64 = 0;
  for (let index = 0; index < nodeCount; index++) debt = repay(at(nodes, index), debt);
  for (let index = nodeCount - 1; index >= 0; index--) debt = repay(at(nodes, index), debt);
}
