// The rates of all nodes, and their slopes. What a link takes from one node it gives to another, so all is conserved.
// With the mean of its two ends' coefficients, a rod's links keep the order of its polynomial, since
// 2 (c u')' = (c u)'' + c u'' − u c''.
import { EVAPORATION_HEAT, WATER_HEAT_CAPACITY } from '../../../core/constants.ts';
import { EXCHANGE_RUNOFF } from '../../wall/kernel-layout.ts';
import { evaluateExchange, RUNOFF_SPEED } from '../../wall/kernel/exchange.ts';
import { at } from '../../wall/kernel/heap.ts';
import { Point } from '../../wall/kernel/layout.ts';
import { add, addScaled, first, multiply, pair, scale, second, subtract, transform } from '../../wall/kernel/vector.ts';
import { freezes } from '../../wall/kernel/wall.ts';
import { Entry, resetMatrix } from './matrix.ts';
import { Link, linkCount, links, patchCount, patches } from './network.ts';

/** Joins (conduction, vapour) and liquid. Vapour carries its latent heat, and all water `warmth` [J/kg]. */
// @inline
function carry(diffusion: v128, liquid: f64, warmth: f64): v128 {
  const vapour = second(diffusion);
  const water = vapour + liquid;
  return pair(first(diffusion) + EVAPORATION_HEAT * vapour + warmth * water, water);
}

// @inline
function warmthOf(link: Link): f64 {
  return 0.5 * WATER_HEAT_CAPACITY * (first(link.from.potentials) + first(link.to.potentials));
}

// @inline
function liquidDriveOf(link: Link): f64 {
  return second(link.weights) * (second(link.from.moisture) - second(link.to.moisture));
}

/** The first end's weight, of 2, in the mobility. At a front, ice blocks the flow where the water comes from. */
// @inline
function fromWeight(link: Link, liquidDrive: f64): f64 {
  return second(link.weights) == link.spectral / 2 ? 1 : liquidDrive > 0 ? 2 : 0;
}

// @inline
function mobilityOf(link: Link, weight: f64): f64 {
  return weight * link.from.mobility + (2 - weight) * link.to.mobility;
}

// @inline
function addLinkRates(mayFreeze: bool): void {
  const end = at(links, linkCount);
  for (let link = links; link != end; link = at(link, 1)) {
    const drive = multiply(link.weights, subtract(link.from.potentials, link.to.potentials));
    const liquidDrive = liquidDriveOf(link);
    const liquid = liquidDrive * (mayFreeze ? mobilityOf(link, fromWeight(link, liquidDrive)) : 2);
    const flow = carry(multiply(add(link.from.coefficients, link.to.coefficients), drive), liquid, warmthOf(link));
    const losing = link.fromNode;
    const gaining = link.toNode;
    losing.rate = subtract(losing.rate, flow);
    gaining.rate = add(gaining.rate, flow);
  }
}

/** Adds to the nodes' rates those at the points as last evaluated, under the loads as last evaluated. */
export function addRates(): void {
  if (freezes) addLinkRates(true);
  else addLinkRates(false);
  const end = at(patches, patchCount);
  for (let patch = patches; patch != end; patch = at(patch, 1)) patch.watch.patchGrip = pair(0, 0);
  for (let patch = patches; patch != end; patch = at(patch, 1)) {
    evaluateExchange(patch);
    patch.point.node.rate = addScaled(patch.point.node.rate, patch.rate, patch.size);
    if (patch.kind == EXCHANGE_RUNOFF) continue;
    const slopes = pair(first(patch.byTemperature), second(patch.byPressure));
    patch.watch.patchGrip = addScaled(patch.watch.patchGrip, slopes, -patch.size);
  }
}

/** Adds a block, given by its columns, to one entry and takes it from another. */
// @inline
function shiftBlock(gaining: Entry, losing: Entry, byHeat: v128, byWater: v128): void {
  const heat = v128.shuffle<f64>(byHeat, byWater, 0, 2);
  const water = v128.shuffle<f64>(byHeat, byWater, 1, 3);
  gaining.heat = add(gaining.heat, heat);
  gaining.water = add(gaining.water, water);
  losing.heat = subtract(losing.heat, heat);
  losing.water = subtract(losing.water, water);
}

/** The slopes of a link's flow by the state at one end: `sign` is 1 for its first and −1 for its second. */
// @inline
function assembleEnd(link: Link, point: Point, sign: f64, fromEntry: Entry, toEntry: Entry): void {
  const drive = multiply(link.weights, subtract(link.from.potentials, link.to.potentials));
  const coefficients = add(link.from.coefficients, link.to.coefficients);
  const conductances = scale(multiply(link.weights, coefficients), sign);
  const liquidDrive = liquidDriveOf(link);
  const weight = freezes ? fromWeight(link, liquidDrive) : 1;
  const mobility = mobilityOf(link, weight);
  const ownDrive = (sign > 0 ? weight : 2 - weight) * liquidDrive;
  const warmth = warmthOf(link);
  const perKelvin = pair(
    0.5 * WATER_HEAT_CAPACITY * (second(coefficients) * second(drive) + mobility * liquidDrive),
    0,
  );
  const byHeat = carry(
    add(multiply(conductances, point.potentialsByHeat), multiply(drive, point.coefficientsByHeat)),
    ownDrive * point.mobilityByHeat,
    warmth,
  );
  const byWater = carry(
    add(multiply(conductances, point.potentialsByWater), multiply(drive, point.coefficientsByWater)),
    sign * second(link.weights) * mobility * point.liquidByWater + ownDrive * point.mobilityByWater,
    warmth,
  );
  shiftBlock(
    fromEntry,
    toEntry,
    add(byHeat, multiply(perKelvin, point.potentialsByHeat)),
    add(byWater, multiply(perKelvin, point.potentialsByWater)),
  );
}

/** Sets the matrix to `shift` less the rates' slopes. Call it after `addRates`, on points evaluated with their slopes. */
export function assemble(shift: f64): void {
  resetMatrix(shift);
  const endOfLinks = at(links, linkCount);
  for (let link = links; link != endOfLinks; link = at(link, 1)) {
    assembleEnd(link, link.from, 1, link.fromFrom, link.toFrom);
    assembleEnd(link, link.to, -1, link.fromTo, link.toTo);
  }
  const endOfPatches = at(patches, patchCount);
  for (let patch = patches; patch != endOfPatches; patch = at(patch, 1)) {
    const point = patch.point;
    if (patch.kind == EXCHANGE_RUNOFF) {
      patch.byHeat = pair(0, 0);
      patch.byWater = scale(pair(WATER_HEAT_CAPACITY * first(point.potentials), 1), patch.held ? -RUNOFF_SPEED : 0);
    } else {
      patch.byHeat = transform(patch.byTemperature, patch.byPressure, point.potentialsByHeat);
      patch.byWater = transform(patch.byTemperature, patch.byPressure, point.potentialsByWater);
    }
    patch.entry.heat = addScaled(patch.entry.heat, pair(first(patch.byHeat), first(patch.byWater)), -patch.size);
    patch.entry.water = addScaled(patch.entry.water, pair(second(patch.byHeat), second(patch.byWater)), -patch.size);
  }
}
