// The detail as a network: links between the points of each rod, and patches between single points and the world.
import { HIGHEST_DEGREE } from '../../wall/kernel-layout.ts';
import { position } from '../../wall/kernel/basis.ts';
import { allocate, allocateRecords, at } from '../../wall/kernel/heap.ts';
import { Exchange, Point } from '../../wall/kernel/layout.ts';
import { loadAt } from '../../wall/kernel/loads.ts';
import { both } from '../../wall/kernel/vector.ts';
import { pointCount, points } from '../../wall/kernel/wall.ts';
import { Column, columns, Entry, entryAt } from './matrix.ts';
import { countLinks, nodeIndex, pointIndex, RodRow, rodRow, spectralWeight } from './rods.ts';

/** Carries weight × the sum of its two ends' coefficients × the difference of their potentials. */
@unmanaged
export class Link {
  /** For (heat, moisture): half of `spectral` or of `compact`. */
  weights: v128;
  from: Point;
  to: Point;
  /** For what each end gets by the state of the other. */
  intoFrom: Entry;
  intoTo: Entry;
  fromColumn: Column;
  toColumn: Column;
  spectral: f64;
  /** As finite volumes between the same nodes: 0 unless the two are neighbours. */
  compact: f64;
}

@unmanaged
export class Rod {
  degree: i32;
  /** A list of addresses. */
  points: usize;
  firstLink: Link;
  /** It works as finite volumes at least until this step. */
  frontUntil: i32;
  hasMoistureFront: bool;
  hasHeatFront: bool;
}

/** A wall's exchange over some length of the outline, or some area. Its `account` is a side. */
@unmanaged
export class Patch extends Exchange {
  /** Multiplies its rates. */
  size: f64;
  watch: Watch;
}

/** What convergence.ts keeps of a point. A grip is the flow out of it per unit of (temperature, vapour pressure). */
@unmanaged
export class Watch {
  /** Before the last correction. */
  potentials: v128;
  /** The part of the grip that is due to patches. */
  patchGrip: v128;
  /** The slopes of the flows out of it, liquid included, as the factored matrix has them. */
  keptByHeat: v128;
  keptByWater: v128;
  /** Turn a stray flow and a correction into shares of the tolerance. */
  perFlow: v128;
  perChange: v128;
  /** The Kirchhoff potential times the mobility, before the last correction. */
  liquid: f64;
  /** The compact weights of its links together. */
  reach: f64;
  /** Of its node. */
  column: Column;
}

export let rods: Rod = changetype<Rod>(0);
export let links: Link = changetype<Link>(0);
export let patches: Patch = changetype<Patch>(0);
export let watches: Watch = changetype<Watch>(0);
export let rodCount: i32 = 0;
export let linkCount: i32 = 0;
export let patchCount: i32 = 0;

// @inline
export function pointOf(rod: Rod, local: i32): Point {
  return load<Point>(rod.points + 4 * local);
}

function addLink(rod: RodRow, from: i32, to: i32): void {
  const link = at(links, linkCount++);
  const nodes = rod.degree + 1;
  link.from = at(points, pointIndex(rod, from));
  link.to = at(points, pointIndex(rod, to));
  link.intoFrom = entryAt(nodeIndex(rod, from), nodeIndex(rod, to));
  link.intoTo = entryAt(nodeIndex(rod, to), nodeIndex(rod, from));
  link.fromColumn = at(columns, nodeIndex(rod, from));
  link.toColumn = at(columns, nodeIndex(rod, to));
  link.spectral = spectralWeight(rod, from, to);
  link.compact = to == from + 1 ? rod.shape / (position(nodes, to) - position(nodes, from)) : 0;
  link.weights = both(link.spectral / 2);
  at(watches, pointIndex(rod, from)).reach += link.compact;
  at(watches, pointIndex(rod, to)).reach += link.compact;
}

/** Call it once the points are added and the matrix is planned. */
export function linkPoints(table: usize, count: i32, patchRoom: i32): void {
  rods = allocateRecords<Rod>(count);
  links = allocateRecords<Link>(countLinks(table, count));
  patches = allocateRecords<Patch>(patchRoom);
  watches = allocateRecords<Watch>(pointCount);
  rodCount = count;
  linkCount = patchCount = 0;
  let list = allocate(4 * count * (HIGHEST_DEGREE + 1));
  for (let index = 0; index < count; index++) {
    const row = rodRow(table, index);
    const rod = at(rods, index);
    rod.degree = row.degree;
    rod.points = list;
    rod.firstLink = at(links, linkCount);
    for (let from = 0; from <= row.degree; from++, list += 4) {
      store<Point>(list, at(points, pointIndex(row, from)));
      at(watches, pointIndex(row, from)).column = at(columns, nodeIndex(row, from));
      for (let to = from + 1; to <= row.degree; to++) addLink(row, from, to);
    }
  }
}

/** `saturated` is what the whole node holds at rh = 1, for run-off. */
export function addPatch(kind: i32, side: i32, point: i32, size: f64, load: i32, factor: f64, saturated: f64): void {
  const patch = at(patches, patchCount++);
  patch.kind = kind;
  patch.account = patch.airSide = side;
  patch.point = at(points, point);
  patch.watch = at(watches, point);
  patch.size = size;
  patch.load = loadAt(load);
  patch.factor = factor;
  // A hair below, so that a face that is let go finds the slope of its isotherm rather than the flat beyond it.
  patch.saturated = saturated * (1 - 1e-13);
}
