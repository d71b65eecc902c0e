// A rod that holds a sharp front works as finite volumes between the same nodes, with the same masses. Water then flows
// only from wetter nodes to drier ones, so nothing undershoots, and switching needs no change of the state.
import { saturationPressure } from '../../wall/kernel/air.ts';
import { chebyshev } from '../../wall/kernel/basis.ts';
import { at } from '../../wall/kernel/heap.ts';
import { meanWater, ownWater } from '../../wall/kernel/points.ts';
import { first, pair, scale, second } from '../../wall/kernel/vector.ts';
import { nodeCount, nodes } from '../../wall/kernel/wall.ts';
import { pointOf, Rod, rodCount, rods } from './network.ts';

/** The size of the last Chebyshev coefficient, in rh or relative to the mean water content, that marks a front. */
const FRONT_IN_RH: f64 = 0.05;
const FRONT_IN_WATER: f64 = 0.25;
/** With a greater ratio between the coefficients of two neighbours, the links of negative weight could outweigh the others. */
const UNEVEN: f64 = 3;
/** A front ends when its signs have fallen to this share, so that it does not flicker. */
const FADED: f64 = 0.6;
/** Steps for which a rod in which a node has undershot stays a front. */
const STEPS_AFTER_UNDERSHOOT = 8;
/** An undershoot in rh that is only the stepper's noise around a bone-dry node. */
const HARMLESS_UNDERSHOOT: f64 = 1e-3;

function setForm(rod: Rod, hasHeatFront: bool, hasMoistureFront: bool): void {
  rod.hasHeatFront = hasHeatFront;
  rod.hasMoistureFront = hasMoistureFront;
  const end = at(rod.firstLink, (rod.degree * (rod.degree + 1)) / 2);
  for (let link = rod.firstLink; link != end; link = at(link, 1)) {
    link.weights = scale(
      pair(hasHeatFront ? link.compact : link.spectral, hasMoistureFront ? link.compact : link.spectral),
      0.5,
    );
    link.fromColumn.isStale = link.toColumn.isStale = true;
  }
}

/** The signs of a front in (heat, moisture); from 1 on there is one. */
// @inline
function signsIn(rod: Rod): v128 {
  const degree = rod.degree;
  let ratios = pair(1, 1);
  let pressure: f64 = 0;
  let water: f64 = 0;
  let waterSum: f64 = 0;
  let blocking: f64 = 1;
  let before = pointOf(rod, 0);
  for (let local = 0; local <= degree; local++) {
    const point = pointOf(rod, local);
    // Condensate on a joint is a film, which no polynomial needs to follow.
    const held = min(ownWater(point), point.saturation);
    pressure += chebyshev(degree + 1, degree, local) * second(point.potentials);
    water += chebyshev(degree + 1, degree, local) * held;
    waterSum += held;
    const least = f64x2.pmin(point.coefficients, before.coefficients);
    ratios = f64x2.pmax(ratios, f64x2.div(f64x2.pmax(point.coefficients, before.coefficients), least));
    if (point.mobility != before.mobility)
      blocking = max(blocking, max(point.mobility / before.mobility, before.mobility / point.mobility));
    before = point;
  }
  const inRh = abs(pressure) / (FRONT_IN_RH * saturationPressure(first(before.potentials)));
  const inWater = before.perLiquid > 0 ? (abs(water) * (degree + 1)) / (FRONT_IN_WATER * waterSum) : 0;
  const uneven = max(second(ratios), before.perLiquid > 0 ? blocking : 1);
  // The last coefficient of a parabola is mostly its ordinary bend.
  const inShape = degree == 2 ? 0 : max(inRh, inWater);
  return pair(first(ratios) / UNEVEN, max(uneven / UNEVEN, inShape));
}

/** Gives each rod the form that suits the points as last evaluated. Tells whether any has changed. */
export function reviewFronts(step: i32): bool {
  let changed = false;
  const end = at(rods, rodCount);
  for (let rod = rods; rod != end; rod = at(rod, 1)) {
    if (rod.degree == 1) continue;
    const signs = signsIn(rod);
    const keeps = step < rod.frontUntil;
    const inHeat = first(signs) > 1 || (rod.hasHeatFront && (keeps || first(signs) > FADED));
    const inMoisture = second(signs) > 1 || (rod.hasMoistureFront && (keeps || second(signs) > FADED));
    if (inHeat == rod.hasHeatFront && inMoisture == rod.hasMoistureFront) continue;
    setForm(rod, inHeat, inMoisture);
    changed = true;
  }
  return changed;
}

export enum Undershoot {
  None,
  /** In a polynomial rod, which now works as finite volumes. */
  FrontFound,
  StepTooLong,
}

function anyNodeBelowDry(): bool {
  const end = at(nodes, nodeCount);
  for (let node = nodes; node != end; node = at(node, 1)) if (second(node.trial) < node.driest) return true;
  return false;
}

/** No node may hold less water than its material does at rh = 0. */
export function judgeUndershoot(step: i32): Undershoot {
  if (!anyNodeBelowDry()) return Undershoot.None;
  let verdict = Undershoot.None;
  const end = at(rods, rodCount);
  for (let rod = rods; rod != end; rod = at(rod, 1)) {
    for (let local = 0; local <= rod.degree; local++) {
      const point = pointOf(rod, local);
      const floor = min(point.node.driest, second(point.node.state));
      const lacking = (floor * point.inverseWidth - meanWater(point)) * first(point.firstRow.moistureSlope);
      if (lacking <= 0) continue;
      rod.frontUntil = step + STEPS_AFTER_UNDERSHOOT;
      if (!rod.hasMoistureFront) {
        setForm(rod, rod.hasHeatFront, true);
        verdict = Undershoot.FrontFound;
      } else if (verdict == Undershoot.None && lacking > HARMLESS_UNDERSHOOT) verdict = Undershoot.StepTooLong;
    }
  }
  return verdict;
}
