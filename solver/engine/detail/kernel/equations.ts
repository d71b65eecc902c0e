// The rates of all nodes, and their slopes. What a link takes from one node it gives to another, so all is conserved.
// With the mean of its two ends' coefficients, a rod's links keep the order of its polynomial, since
// 2 (c u')' = (c u)'' + c u'' − u c''.
import { EXCHANGE_RUNOFF } from '../../wall/kernel-layout.ts';
import { evaluateExchange, RUNOFF_SPEED } from '../../wall/kernel/exchange.ts';
import { at } from '../../wall/kernel/heap.ts';
import { Point } from '../../wall/kernel/layout.ts';
import { add, addScaled, first, multiply, pair, scale, second, subtract, transform } from '../../wall/kernel/vector.ts';
import { freezes, latentHeat, waterHeat } from '../../wall/kernel/wall.ts';
import { blockOf } from './block.ts';
import { addToEntry, resetStaleColumns } from './matrix.ts';
import { Link, linkCount, links, patchCount, patches, pointOf, Rod, rodCount, rods } from './network.ts';

/** Joins (conduction, vapour) and liquid. Vapour carries `latent` heat, and all water its `warmth`, both in J/kg. */
// @inline
function carry(diffusion: v128, liquid: f64, latent: f64, warmth: f64): v128 {
  const vapour = second(diffusion);
  const water = vapour + liquid;
  return pair(first(diffusion) + latent * vapour + warmth * water, water);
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

// @specialise nodes
function addRodRates(rod: Rod, nodes: i32): void {
  const potentials = registers<v128>(nodes);
  const coefficients = registers<v128>(nodes);
  const liquids = registers<f64>(nodes);
  const warmths = registers<f64>(nodes);
  const rates = registers<v128>(nodes);
  const latent = latentHeat;
  const halfCapacity = 0.5 * waterHeat;
  const mayFreeze = freezes;
  for (let local = 0; local < nodes; local++) {
    const point = pointOf(rod, local);
    potentials[local] = point.potentials;
    coefficients[local] = point.coefficients;
    liquids[local] = second(point.moisture);
    warmths[local] = halfCapacity * first(potentials[local]);
    rates[local] = point.node.rate;
  }
  let link = rod.firstLink;
  for (let from = 0; from < nodes; from++) {
    for (let to = from + 1; to < nodes; to++) {
      const weights = link.weights;
      const drive = multiply(weights, subtract(potentials[from], potentials[to]));
      const liquidDrive = second(weights) * (liquids[from] - liquids[to]);
      const flow = carry(
        multiply(add(coefficients[from], coefficients[to]), drive),
        mayFreeze ? liquidDrive * mobilityOf(link, fromWeight(link, liquidDrive)) : liquidDrive + liquidDrive,
        latent,
        warmths[from] + warmths[to],
      );
      rates[from] = subtract(rates[from], flow);
      rates[to] = add(rates[to], flow);
      link = at(link, 1);
    }
  }
  for (let local = 0; local < nodes; local++) pointOf(rod, local).node.rate = rates[local];
}

/** Adds to the nodes' rates those at the points as last evaluated, under the loads as last evaluated. */
export function addRates(): void {
  const endOfRods = at(rods, rodCount);
  for (let rod = rods; rod != endOfRods; rod = at(rod, 1)) addRodRates(rod, rod.degree + 1);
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

/** The slopes of a link's flow out of one end by that end's state. `liquid` holds those of its liquid part. */
// @inline
function slopesAt(point: Point, conductances: v128, drive: v128, liquid: v128, warmth: f64): v128 {
  const byHeat = add(multiply(conductances, point.potentialsByHeat), multiply(drive, point.coefficientsByHeat));
  const byWater = add(multiply(conductances, point.potentialsByWater), multiply(drive, point.coefficientsByWater));
  return blockOf(carry(byHeat, first(liquid), latentHeat, warmth), carry(byWater, second(liquid), latentHeat, warmth));
}

// @inline
function mobilitySlopes(point: Point): v128 {
  return pair(point.mobilityByHeat, point.mobilityByWater);
}

/** It leaves out how the warmth of the moving water changes, which is slight beside conduction. */
// @inline
function assembleLink(link: Link): void {
  const from = link.from;
  const to = link.to;
  const drive = multiply(link.weights, subtract(from.potentials, to.potentials));
  const conductances = multiply(link.weights, add(from.coefficients, to.coefficients));
  const warmth = 0.5 * waterHeat * (first(from.potentials) + first(to.potentials));
  const liquidDrive = second(link.weights) * (second(from.moisture) - second(to.moisture));
  const weight = freezes ? fromWeight(link, liquidDrive) : 1;
  const passage = second(link.weights) * (freezes ? mobilityOf(link, weight) : 2);
  let fromLiquid = pair(0, passage * from.liquidByWater);
  let toLiquid = pair(0, passage * to.liquidByWater);
  if (freezes) {
    fromLiquid = addScaled(fromLiquid, mobilitySlopes(from), weight * liquidDrive);
    toLiquid = addScaled(toLiquid, mobilitySlopes(to), (weight - 2) * liquidDrive);
  }
  if (link.fromColumn.isStale) addToEntry(link.intoTo, slopesAt(from, conductances, drive, fromLiquid, warmth));
  if (link.toColumn.isStale) addToEntry(link.intoFrom, slopesAt(to, conductances, f64x2.neg(drive), toLiquid, warmth));
}

/** Sets the stale columns to `shift` less the rates' slopes. Call it after `addRates`, on points evaluated with their slopes. */
export function assemble(shift: f64): void {
  resetStaleColumns(shift);
  const endOfLinks = at(links, linkCount);
  for (let link = links; link != endOfLinks; link = at(link, 1))
    if (link.fromColumn.isStale || link.toColumn.isStale) assembleLink(link);
  const endOfPatches = at(patches, patchCount);
  for (let patch = patches; patch != endOfPatches; patch = at(patch, 1)) {
    const point = patch.point;
    const column = patch.watch.column;
    if (!column.isStale) continue;
    if (patch.kind == EXCHANGE_RUNOFF) {
      patch.byHeat = pair(0, 0);
      patch.byWater = scale(pair(waterHeat * first(point.potentials), 1), patch.held ? -RUNOFF_SPEED : 0);
    } else {
      patch.byHeat = transform(patch.byTemperature, patch.byPressure, point.potentialsByHeat);
      patch.byWater = transform(patch.byTemperature, patch.byPressure, point.potentialsByWater);
    }
    addToEntry(column, blockOf(scale(patch.byHeat, -patch.size), scale(patch.byWater, -patch.size)));
  }
}
