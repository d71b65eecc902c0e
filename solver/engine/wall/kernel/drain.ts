// In a layer that drains, water beyond saturation leaves at the end of each step. Until then it changes neither the
// humidity nor the flow of liquid, since all curves end at saturation, so no step has to be cut short for it.
import { bookDrained } from './frames.ts';
import { at } from './heap.ts';
import { first, pair, second, subtract } from './vector.ts';
import { pointCount, points, waterHeat } from './wall.ts';

/** Takes the surplus from the trial states, at the temperatures last evaluated. */
export function drainNodes(): void {
  const end = at(points, pointCount);
  for (let point = points; point != end; point = at(point, 1)) {
    const node = point.node;
    const surplus = second(node.trial) - node.mostWater;
    if (surplus <= 0) continue;
    const leaving = pair(waterHeat * first(point.potentials) * surplus, surplus);
    node.trial = subtract(node.trial, leaving);
    bookDrained(leaving);
  }
}
