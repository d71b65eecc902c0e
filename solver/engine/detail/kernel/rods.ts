// On Gauss–Lobatto nodes with a lumped mass, an element is a bundle of rods: one polynomial along each of its lines of
// nodes, in x and in y. The engine hands them over as a table; ../rods.ts makes it.
import { stiffness } from '../../wall/kernel/basis.ts';
import { first } from '../../wall/kernel/vector.ts';

/** A row of that table. */
@unmanaged
export class RodRow {
  /** Twice the width that it stands for, over its length. */
  shape: f64;
  /** W/(m K), for a steady detail. */
  conductivity: f64;
  degree: i32;
  /** Followed by the others, seven in all, and then by as many nodes. */
  firstPoint: i32;
}

const MOST_NODES = 7;
const ROW_BYTES = 80;

// @inline
export function rodRow(table: usize, index: i32): RodRow {
  return changetype<RodRow>(table + index * ROW_BYTES);
}

// @inline
export function pointIndex(rod: RodRow, local: i32): i32 {
  return load<i32>(changetype<usize>(rod) + 4 * local, offsetof<RodRow>('firstPoint'));
}

// @inline
export function nodeIndex(rod: RodRow, local: i32): i32 {
  return pointIndex(rod, MOST_NODES + local);
}

/** What flows between two of its nodes per unit of their difference and of the coefficient. It may be negative. */
export function spectralWeight(rod: RodRow, from: i32, to: i32): f64 {
  let sum: f64 = 0;
  for (let through = 0; through <= rod.degree; through++) sum -= first(stiffness(rod.degree + 1, from, to, through));
  return sum * rod.shape;
}

/** Each two nodes of a rod have one. */
export function countLinks(table: usize, rodCount: i32): i32 {
  let count = 0;
  for (let index = 0; index < rodCount; index++) {
    const degree = rodRow(table, index).degree;
    count += (degree * (degree + 1)) / 2;
  }
  return count;
}
