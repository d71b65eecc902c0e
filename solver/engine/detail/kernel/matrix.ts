// A sparse matrix of 2 × 2 blocks, a row for each node, with room for all that elimination in the nodes' order fills in.
import { allocate, allocateRecords, at } from '../../wall/kernel/heap.ts';
import { nodeIndex, rodRow } from './rods.ts';

/** The two rows of a block: the slopes of a heat rate and of a water rate, each by (enthalpy, water). */
@unmanaged
export class Entry {
  heat: v128;
  water: v128;
}

/** Its entries before and after the diagonal. Columns rise, and are held as 16 times their index. */
@unmanaged
export class Row extends Entry {
  lower: Entry;
  lowerColumns: usize;
  lowerCount: i32;
  upper: Entry;
  upperColumns: usize;
  upperCount: i32;
  /** Whether its upper columns are the next row's and that row itself, so that the two can be eliminated together. */
  joinsNext: bool;
  /** While planning: its parent in the elimination tree, and the last row that has reached it. */
  parent: i32;
  mark: i32;
  /** While planning: the first in the list of its neighbours that come before it. */
  firstNeighbour: usize;
}

export let rows: Row = changetype<Row>(0);
export let rowCount: i32 = 0;
/** A pair for each row: the right-hand side, and then the solution. */
export let vector: usize = 0;
/** An entry for each column. */
export let scratch: usize = 0;
let entries: usize = 0;
let entryBytes: usize = 0;

// @inline
export function columnAt(columns: usize, index: i32): usize {
  return load<u32>(columns + 4 * index);
}

/** Each item of a list is a neighbour and the address of the next item. */
function listNeighbours(table: usize, rodCount: i32): void {
  for (let index = 0; index < rodCount; index++) {
    const rod = rodRow(table, index);
    let item = allocate(4 * rod.degree * (rod.degree + 1));
    for (let to = 1; to <= rod.degree; to++) {
      for (let from = 0; from < to; from++, item += 8) {
        const later = at(rows, max(nodeIndex(rod, from), nodeIndex(rod, to)));
        store<i32>(item, min(nodeIndex(rod, from), nodeIndex(rod, to)));
        store<usize>(item, later.firstNeighbour, 4);
        later.firstNeighbour = item;
      }
    }
  }
}

/**
 * A row has entries on the paths from its neighbours up the elimination tree (Liu 1990). Counts them, and with
 * `notesColumns` writes each one's mirror image into the upper columns.
 */
function traceFill(notesColumns: bool): i32 {
  let total = 0;
  for (let index = 0; index < rowCount; index++) {
    const row = at(rows, index);
    row.mark = row.parent = index;
    row.lowerCount = row.upperCount = 0;
    for (let item = row.firstNeighbour; item != 0; item = load<usize>(item, 4)) {
      for (let earlier = at(rows, load<i32>(item)); earlier.mark != index; earlier = at(rows, earlier.parent)) {
        if (earlier.upperCount == 0) earlier.parent = index;
        if (notesColumns) store<u32>(earlier.upperColumns + 4 * earlier.upperCount, 16 * index);
        earlier.mark = index;
        earlier.upperCount++;
        row.lowerCount++;
        total++;
      }
    }
  }
  return total;
}

/** Makes room for the matrix of the nodes that these rods join. Returns false if that would take more than `mostBytes`. */
export function planMatrix(nodeCount: i32, table: usize, rodCount: i32, mostBytes: f64): bool {
  rowCount = nodeCount;
  rows = allocateRecords<Row>(nodeCount);
  vector = allocate(16 * nodeCount);
  scratch = allocate(32 * nodeCount);
  listNeighbours(table, rodCount);
  const half = traceFill(false);
  if (72 * <f64>half > mostBytes) return false;
  entryBytes = 64 * half;
  entries = allocate(entryBytes);
  const columns = allocate(8 * half);
  for (let index = 0, lower = 0, upper = half; index < rowCount; index++) {
    const row = at(rows, index);
    row.lower = at(changetype<Entry>(entries), lower);
    row.upper = at(changetype<Entry>(entries), upper);
    row.lowerColumns = columns + 4 * lower;
    row.upperColumns = columns + 4 * upper;
    lower += row.lowerCount;
    upper += row.upperCount;
  }
  traceFill(true);
  for (let index = 0; index < rowCount; index++) at(rows, index).lowerCount = 0;
  for (let index = 0; index < rowCount; index++) {
    const row = at(rows, index);
    for (let entry = 0; entry < row.upperCount; entry++) {
      const later = at(rows, (<i32>columnAt(row.upperColumns, entry)) >> 4);
      store<u32>(later.lowerColumns + 4 * later.lowerCount++, 16 * index);
    }
    row.joinsNext = row.parent == index + 1 && row.upperCount == at(row, 1).upperCount + 1;
  }
  return true;
}

export function entryAt(rowIndex: i32, column: i32): Entry {
  const row = at(rows, rowIndex);
  if (column == rowIndex) return row;
  const columns = column < rowIndex ? row.lowerColumns : row.upperColumns;
  let found = 0;
  for (let count = column < rowIndex ? row.lowerCount : row.upperCount; count > 1; count -= count >> 1)
    if (columnAt(columns, found + (count >> 1)) <= <usize>(16 * column)) found += count >> 1;
  return at(column < rowIndex ? row.lower : row.upper, found);
}

/** Sets the matrix to `shift` times the identity. */
export function resetMatrix(shift: f64): void {
  memory.fill(entries, 0, entryBytes);
  for (let index = 0; index < rowCount; index++) {
    at(rows, index).heat = f64x2(shift, 0);
    at(rows, index).water = f64x2(0, shift);
  }
}
