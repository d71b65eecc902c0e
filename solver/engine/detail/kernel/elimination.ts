// Block Gaussian elimination, column by column and without pivoting. Single precision is enough, even for thin metal,
// because each pivot is found as the sum of its column, with no subtraction (Grassmann, Taksar and Heyman 1985).
import { at } from '../../wall/kernel/heap.ts';
import { Node } from '../../wall/kernel/layout.ts';
import { add, pair } from '../../wall/kernel/vector.ts';
import {
  diagonalOf,
  inverseOf,
  offDiagonalOf,
  plus,
  product,
  sumColumns,
  swapColumns,
  times,
  toDoubles,
  toSingles,
  withoutTraces,
} from './block.ts';
import { Column, columnCount, columns, Entry, rowAt, scratch } from './matrix.ts';

// @inline
function take(place: usize): v128 {
  const block = load<v128>(place);
  store<v128>(place, f32x4.splat(0));
  return block;
}

/** Files the two entries between a column's node and an earlier one where `solve` will read them in order. */
// @inline
function file(column: Column, entry: i32, earlier: Column, inflow: v128): void {
  const place = load<i32>(column.places + 4 * entry);
  at(earlier.drawn, place).block = inflow;
  at(column.received, entry).block = at(earlier.passed, place).block;
}

/** In the scratch column, passes what flows into the earlier node of this `entry` on to its later ones. */
// @inline
function passOn(column: Column, entry: i32, earlier: Column): void {
  const base = scratch;
  const inflow = withoutTraces(take(base + rowAt(column.earlierRows, entry)));
  file(column, entry, earlier, inflow);
  let share = earlier.passed;
  for (let row = earlier.laterRows, end = row + 4 * earlier.laterCount; row < end; row += 4, share = at(share, 1)) {
    const target = base + load<u32>(row);
    store<v128>(target, plus(load<v128>(target), product(share.block, inflow)));
  }
}

/** The same for a group of nodes, with one visit to each row that comes after them all. */
// @specialise nodes
function passOnGroup(column: Column, entry: i32, first: Column, nodes: i32): void {
  const base = scratch;
  const inflows = base + rowAt(column.earlierRows, entry);
  const diagonals = registers<v128>(nodes);
  const offDiagonals = registers<v128>(nodes);
  const shares = registers<usize>(nodes);
  for (let node = 0; node < nodes; node++) {
    let sum = take(inflows + 16 * node);
    for (let before = 0; before < node; before++) {
      const share = at(at(first, before).passed, node - before - 1).block;
      sum = plus(sum, plus(times(share, diagonals[before]), swapColumns(times(share, offDiagonals[before]))));
    }
    const inflow = withoutTraces(sum);
    file(column, entry + node, at(first, node), inflow);
    diagonals[node] = diagonalOf(inflow);
    offDiagonals[node] = offDiagonalOf(inflow);
    shares[node] = changetype<usize>(at(at(first, node).passed, nodes - node - 1));
  }
  const rows = at(first, nodes - 1).laterRows;
  const end = <usize>(4 * at(first, nodes - 1).laterCount);
  let offset: usize = 0;
  do {
    const target = base + load<u32>(rows + offset);
    let share = load<v128>(shares[0] + 4 * offset);
    let straight = times(share, diagonals[0]);
    let crossed = times(share, offDiagonals[0]);
    for (let node = 1; node < nodes; node++) {
      share = load<v128>(shares[node] + 4 * offset);
      straight = plus(straight, times(share, diagonals[node]));
      crossed = plus(crossed, times(share, offDiagonals[node]));
    }
    store<v128>(target, plus(plus(load<v128>(target), straight), swapColumns(crossed)));
    offset += 4;
  } while (offset < end);
}

function factorColumn(index: i32): void {
  const column = at(columns, index);
  const base = scratch;
  for (let entry = 0, count = column.count; entry < count; entry++)
    store<v128>(base + rowAt(column.rows, entry), at(column.entries, entry).block);
  store<v128>(base + 16 * columnCount, column.block);

  for (let entry = 0, count = column.earlierCount; entry < count;) {
    const earlier = at(columns, (<i32>rowAt(column.earlierRows, entry)) >> 4);
    const nodes = min(earlier.groupSize, count - entry);
    if (nodes == 1) passOn(column, entry, earlier);
    else passOnGroup(column, entry, earlier, nodes);
    entry += nodes;
  }

  // What comes back to the node itself has not left it.
  take(base + 16 * index);
  const rows = column.laterRows;
  const count = column.laterCount;
  const passed = column.passed;
  let pivot = f32x4.splat(0);
  for (let entry = 0; entry < count; entry++) pivot = plus(pivot, load<v128>(base + rowAt(rows, entry)));
  const inverse = inverseOf(pivot);
  for (let entry = 0; entry < count; entry++)
    at(passed, entry).block = withoutTraces(product(take(base + rowAt(rows, entry)), inverse));
  column.inversePivot = inverse;
  column.isStale = false;
}

/** Of the stale columns. */
export function factor(): void {
  memory.fill(scratch, 0, 16 * (columnCount + 1));
  for (let index = 0; index < columnCount; index++) if (at(columns, index).isStale) factorColumn(index);
}

/**
 * Some entries times the pairs that stand in their rows of the scratch column, taken in the direction `way`. The pair
 * that was found last should come last, so that the others need not wait for it.
 */
// @inline
function gather(entries: Entry, rows: usize, count: i32, way: i32): v128 {
  const base = scratch;
  const first = way > 0 ? 0 : count - 1;
  let entry = at(entries, first);
  let row = rows + 4 * first;
  let terms = f32x4.splat(0);
  for (const end = row + 4 * way * (count & ~1); row != end; row += 8 * way, entry = at(entry, 2 * way)) {
    const one = times(entry.block, load<v128>(base + rowAt(row, 0)));
    terms = plus(terms, plus(one, times(at(entry, way).block, load<v128>(base + rowAt(row, way)))));
  }
  if (count & 1) terms = plus(terms, times(entry.block, load<v128>(base + rowAt(row, 0))));
  return sumColumns(terms);
}

/** Replaces the nodes' rates by the solution that has them as its right-hand side. Returns their sum before. */
export function solve(nodes: Node): v128 {
  let sum = pair(0, 0);
  const base = scratch;
  const count = columnCount;
  for (let index = 0, column = columns; index < count; index++, column = at(column, 1)) {
    const received = gather(column.received, column.earlierRows, column.earlierCount, 1);
    const rate = at(nodes, index).rate;
    sum = add(sum, rate);
    store<v128>(base + 16 * index, plus(toSingles(rate), received));
  }
  for (let index = count - 1, column = at(columns, index); index >= 0; index--, column = at(column, -1)) {
    const drawn = gather(column.drawn, column.laterRows, column.laterCount - 1, -1);
    const change = sumColumns(times(column.inversePivot, plus(load<v128>(base + 16 * index), drawn)));
    store<v128>(base + 16 * index, change);
    at(nodes, index).rate = toDoubles(change);
  }
  return sum;
}
