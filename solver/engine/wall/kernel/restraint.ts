// Newton's correction follows the slopes where a node stands. From a flat stretch of its curves, such as saturation, it
// would leap right across a steep one, and back again. So it ends where the curves have moved far more than it foresaw.
import { at } from './heap.ts';
import { Point } from './layout.ts';
import { curvesInForce, meanWater } from './points.ts';
import { first, pair, second } from './vector.ts';
import { pointCount, points } from './wall.ts';

/** rh and the liquid potential may change so many times as much as foreseen, plus this share of their saturated values. */
const MOST_SURPRISE: f64 = 2;
const FREE_CHANGE: f64 = 0.003;

/** How much of a change in the node's mean water content [kg/m³] this point allows. */
function allowedChange(point: Point, change: f64): f64 {
  const start = meanWater(point);
  const size = abs(change);
  let row = point.row;
  if (start + change >= row.lowest && start + change <= row.highest) return change;
  const slopes = curvesInForce(row).moistureSlope;
  let rhLeft = MOST_SURPRISE * first(slopes) * size + FREE_CHANGE;
  let liquidLeft = MOST_SURPRISE * second(slopes) * size + FREE_CHANGE / point.perLiquid;
  let covered: f64 = 0;
  while (covered < size) {
    const slope = curvesInForce(row).moistureSlope;
    const reach = min(size, change > 0 ? row.highest - start : start - row.lowest);
    const allowed = covered + min(rhLeft / first(slope), liquidLeft / second(slope));
    if (allowed < reach) return copysign(allowed, change);
    rhLeft -= first(slope) * (reach - covered);
    liquidLeft -= second(slope) * (reach - covered);
    covered = reach;
    row = at(row, change > 0 ? 1 : -1);
  }
  return change;
}

/** Cuts short the corrections that stand in the nodes' rates. Tells whether it cut any. */
export function restrainCorrections(): bool {
  let restrained = false;
  const end = at(points, pointCount);
  for (let point = points; point != end; point = at(point, 1)) {
    const node = point.node;
    const change = second(node.rate) * point.inverseWidth;
    const allowed = allowedChange(point, change);
    if (allowed == change) continue;
    restrained = true;
    // The temperature stays as it was foreseen. That of melting ice does so by itself.
    const withheld = (change - allowed) * node.width;
    const byHeat = first(point.potentialsByHeat);
    const heat = byHeat > 0 ? (withheld * first(point.potentialsByWater)) / byHeat : 0;
    node.rate = pair(first(node.rate) + heat, allowed * node.width);
  }
  return restrained;
}
