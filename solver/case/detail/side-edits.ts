// Edits of a detail's sides and of where they lie. They change it in place.
import type { Space } from '../../climate/space.ts';
import { InputError } from '../../core/input-error.ts';
import { LIMITS } from '../../core/limits.ts';
import { highestBy } from '../../core/statistics.ts';
import {
  AXES,
  boxAround,
  boxHolds,
  DEEPEST_PIER,
  EMPTY,
  lengthOf,
  middleOf,
  otherAxis,
  outlineOf,
  paint,
  regionAt,
  regionIn,
  SAME_LINE,
  type Box,
  type Grid,
  type OutlinePiece,
  type Spot,
} from './geometry.ts';
import { edgesAlong, facingOf, spotBeyond } from './outline.ts';
import { evidentSpace } from './resolve-sides.ts';
import type { Detail, EdgeSpec, RegionSpec } from './schema.ts';
import { steadySide } from './time-edits.ts';

type Drawing = Pick<Detail, 'regions' | 'edges'>;

/** A straight part of the outline with one side, or with none. */
export interface Stretch {
  side?: string;
  from: Spot;
  to: Spot;
}

interface Face extends OutlinePiece {
  region: RegionSpec;
  side?: string;
}

const SIDE_NAMES: Record<Space, string> = {
  outdoors: 'outside',
  room: 'inside',
  unheated: 'unheated',
  ground: 'ground',
};

const sideAt = (edges: EdgeSpec[], { box }: OutlinePiece): string | undefined =>
  edges.find(({ from, to }) => boxHolds(boxAround(from, to), box))?.side;

function facesOf({ regions, edges }: Drawing, grid: Grid = paint({ regions, edges })): Face[] {
  return outlineOf(grid).map((piece) => ({
    ...piece,
    region: regions[regionIn(grid, piece.column, piece.row)],
    side: sideAt(edges, piece),
  }));
}

/** The whole outline, for the user to pick from. */
export function stretchesOf(drawing: Drawing): Stretch[] {
  // The mark lets the stretches without a side be joined as the others are.
  const marked = edgesAlong(facesOf(drawing), ({ side }) => (side === undefined ? '' : `:${side}`));
  return marked.map(({ side, ...ends }) => (side ? { side: side.slice(1), ...ends } : ends));
}

/** Gives a side to all the outline within the box between two spots. Without `side`, it passes nothing there. */
export function assignSide(detail: Detail, { from, to }: Pick<Stretch, 'from' | 'to'>, side?: string): void {
  if (side !== undefined && !Object.hasOwn(detail.sides, side)) throw new InputError(`There is no side “${side}”.`);
  const chosen = boxAround(from, to);
  const grid = paint({ regions: detail.regions, edges: [...detail.edges, { side: '', from, to }] });
  detail.edges = edgesAlong(facesOf(detail, grid), (face) => (boxHolds(chosen, face.box) ? side : face.side));
}

function distance(box: Box, spot: Spot): number {
  return Math.hypot(...AXES.map((axis, at) => Math.max(box[axis][0] - spot[at], spot[at] - box[axis][1], 0)));
}

/** The face of the old outline that a new one carries on, by the first of these ties that any has. */
function forerunnerOf(face: Face, old: { grid: Grid; faces: Face[] }, grid: Grid): Face | undefined {
  const { normal, outwards, box, region } = face;
  const [middle, beyond, along] = [middleOf(box), spotBeyond(face), otherAxis(normal)];
  const isParallel = (other: Face): boolean => facingOf(other) === facingOf(face);
  const isInLine = (other: Face): boolean =>
    isParallel(other) && Math.abs(other.box[normal][0] - box[normal][0]) <= SAME_LINE;
  const isAbreast = (other: Face): boolean => isParallel(other) && boxHolds({ ...box, [along]: other.box[along] }, box);
  const isGone = (other: Face): boolean => {
    const abreast = { ...other, box: { ...box, [normal]: other.box[normal] } };
    const behind = spotBeyond({ ...abreast, outwards: outwards < 0 ? 1 : -1 });
    return regionAt(grid, spotBeyond(abreast)) !== EMPTY || regionAt(grid, behind) === EMPTY;
  };
  const liesBefore = (other: Face): boolean =>
    other.outwards * (beyond[AXES.indexOf(other.normal)] - other.box[other.normal][0]) > 0;
  const ties: ((other: Face) => boolean)[] = [
    (other) => isInLine(other) && isAbreast(other),
    (other) => isParallel(other) && other.region === region,
    isInLine,
    (other) => isAbreast(other) && isGone(other),
    (other) => liesBefore(other) && regionAt(old.grid, beyond) === EMPTY,
  ];
  for (const isTied of ties) {
    const nearest = highestBy(old.faces.filter(isTied), (other) => -distance(other.box, middle));
    if (nearest) return nearest;
  }
  return undefined;
}

/** Whether it is the far end of a floor or a partition that has been drawn out into a room, and so goes on. */
function isNewCut({ sides }: Detail, face: Face, forerunner: Face): boolean {
  const { normal, outwards, box, region } = face;
  const { side } = forerunner;
  if (side === undefined || forerunner.region === region || facingOf(forerunner) !== facingOf(face)) return false;
  const projection = outwards * (box[normal][0] - forerunner.box[normal][0]);
  const isSlender = projection > Math.max(DEEPEST_PIER, lengthOf(region, otherAxis(normal)));
  return isSlender && Object.hasOwn(sides, side) && evidentSpace(side, sides[side]) === 'room';
}

/** Lets `change` alter the regions, and moves the sides onto the new outline. Cuts stay cuts, and a new hole has no side. */
export function keepingSides(detail: Detail, change: () => void): void {
  const before = paint(detail);
  const old = { grid: before, faces: facesOf(detail, before) };
  change();
  // With the old lines, each new face lies either wholly abreast of an old one or not at all.
  const lines = old.faces.map(({ box }): EdgeSpec => ({
    side: '',
    from: [box.x[0], box.y[0]],
    to: [box.x[1], box.y[1]],
  }));
  const grid = paint({ regions: detail.regions, edges: lines });
  detail.edges = edgesAlong(facesOf(detail, grid), (face) => {
    const forerunner = forerunnerOf(face, old, grid);
    return forerunner && !isNewCut(detail, face, forerunner) ? forerunner.side : undefined;
  });
}

function freeSideName({ sides }: Detail, stem: string): string {
  let name = stem;
  for (let count = 2; Object.hasOwn(sides, name); count++) name = `${stem} ${count}`;
  return name;
}

/** A copy of the first side of that kind, if there is one. Returns its name. */
export function addSide(detail: Detail, space: Space): string {
  const sides = Object.entries(detail.sides);
  if (sides.length >= LIMITS.detail.sides) throw new InputError(`A detail has at most ${LIMITS.detail.sides} sides.`);
  const name = freeSideName(detail, SIDE_NAMES[space]);
  const alike = sides.find(([other, spec]) => evidentSpace(other, spec) === space)?.[1];
  detail.sides[name] = { ...JSON.parse(JSON.stringify(alike ?? steadySide(detail, space))), space };
  return name;
}

export function renameSide(detail: Detail, name: string, given: string): void {
  const newName = given.trim();
  if (newName === name) return;
  if (newName === '' || newName === '__proto__' || Object.hasOwn(detail.sides, newName))
    throw new InputError('Each side needs a name of its own.');
  // The old name may have been all that said what lies beyond.
  const space = evidentSpace(name, detail.sides[name]);
  if (space) detail.sides[name].space = space;
  const sides = Object.entries(detail.sides).map(([key, spec]) => [key === name ? newName : key, spec]);
  detail.sides = Object.fromEntries(sides);
  for (const edge of detail.edges) if (edge.side === name) edge.side = newName;
}

/** Its stretches of the outline then pass nothing. */
export function removeSide(detail: Detail, name: string): void {
  Reflect.deleteProperty(detail.sides, name);
  detail.edges = detail.edges.filter(({ side }) => side !== name);
}
