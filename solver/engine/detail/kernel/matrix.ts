// A sparse matrix of blocks, with a column for each node: how the flows into the other nodes grow with that node's state.
// All that does not reach another node goes to the sink, an extra last row. The diagonal is never stored, since it is
// the sum of its column.
import { allocate, allocateRecords, at } from '../../wall/kernel/heap.ts';
import { plus } from './block.ts';
import { countLinks, nodeIndex, rodRow } from './rods.ts';

@unmanaged
export class Entry {
  block: v128;
}

/** Its own block is what its node stores and gives to the air. Rows are listed as 16 times their index. */
@unmanaged
export class Column extends Entry {
  inversePivot: v128;
  /** As assembled: one for each neighbour. */
  entries: Entry;
  rows: usize;
  count: i32;
  /** The earlier nodes that elimination joins it to, rising, and the share of what each of them gets that it passes on to it. */
  earlierRows: usize;
  earlierCount: i32;
  received: Entry;
  /** Where it stands among the later rows of each of them. */
  places: usize;
  /** The later ones and the sink, the shares that it passes on to them, and how its inflow grows with their states. */
  laterRows: usize;
  laterCount: i32;
  passed: Entry;
  drawn: Entry;
  /** It is to be assembled and factored anew. The others keep what they have. */
  isStale: bool;
  /** Of the nodes from it on that have the same later rows, but for each other, and are eliminated together. */
  groupSize: i32;
  /** In the elimination tree: the first of its later rows, or itself. */
  parent: i32;
  /** While planning: the last node that has reached it. */
  mark: i32;
}

/** Three blocks, two rows and a place for each two nodes that elimination joins. */
const BYTES_PER_JOIN = 60;
/** More would not fit the processor's registers. */
const LARGEST_GROUP = 4;

export let columns: Column = changetype<Column>(0);
export let columnCount: i32 = 0;
/** Room for a block or a pair in each row. */
export let scratch: usize = 0;

// @inline
export function rowAt(rows: usize, index: i32): usize {
  return load<u32>(rows + 4 * index);
}

// @inline
export function addToEntry(entry: Entry, block: v128): void {
  entry.block = plus(entry.block, block);
}

/** For the flow into node `row` by the state of node `column`, which share a rod. */
export function entryAt(row: i32, column: i32): Entry {
  const owner = at(columns, column);
  let index = 0;
  while (index < owner.count && rowAt(owner.rows, index) != <usize>(16 * row)) index++;
  if (index == owner.count) store<u32>(owner.rows + 4 * owner.count++, 16 * row);
  return at(owner.entries, index);
}

function listNeighbours(table: usize, rodCount: i32): void {
  const room = 2 * countLinks(table, rodCount);
  for (let index = 0; index < rodCount; index++) {
    const rod = rodRow(table, index);
    for (let local = 0; local <= rod.degree; local++) at(columns, nodeIndex(rod, local)).count += rod.degree;
  }
  const entries = allocateRecords<Entry>(room);
  const rows = allocate(4 * room);
  for (let index = 0, used = 0; index < columnCount; index++) {
    const column = at(columns, index);
    column.entries = at(entries, used);
    column.rows = rows + 4 * used;
    used += column.count;
    column.count = 0;
  }
  for (let index = 0; index < rodCount; index++) {
    const rod = rodRow(table, index);
    for (let from = 0; from <= rod.degree; from++)
      for (let to = 0; to <= rod.degree; to++) if (to != from) entryAt(nodeIndex(rod, to), nodeIndex(rod, from));
  }
}

/**
 * Elimination joins a node to all on the paths from its earlier neighbours up the elimination tree (Liu 1990). Counts
 * these joins, and with `notesRows` lists each among the later rows of its earlier node.
 */
function traceFill(notesRows: bool): i32 {
  let total = 0;
  for (let index = 0; index < columnCount; index++) {
    const column = at(columns, index);
    column.mark = column.parent = index;
    column.earlierCount = column.laterCount = 0;
    for (let entry = 0; entry < column.count; entry++) {
      const neighbour = (<i32>rowAt(column.rows, entry)) >> 4;
      if (neighbour > index) continue;
      for (let earlier = at(columns, neighbour); earlier.mark != index; earlier = at(columns, earlier.parent)) {
        if (earlier.laterCount == 0) earlier.parent = index;
        if (notesRows) store<u32>(earlier.laterRows + 4 * earlier.laterCount, 16 * index);
        earlier.mark = index;
        earlier.laterCount++;
        column.earlierCount++;
        total++;
      }
    }
  }
  return total;
}

function allocateFactors(room: i32): void {
  const received = allocateRecords<Entry>(room);
  const passed = allocateRecords<Entry>(room);
  const drawn = allocateRecords<Entry>(room);
  const earlierRows = allocate(4 * room);
  const places = allocate(4 * room);
  const laterRows = allocate(4 * room);
  for (let index = 0, earlier = 0, later = 0; index < columnCount; index++) {
    const column = at(columns, index);
    column.received = at(received, earlier);
    column.earlierRows = earlierRows + 4 * earlier;
    column.places = places + 4 * earlier;
    column.passed = at(passed, later);
    column.drawn = at(drawn, later);
    column.laterRows = laterRows + 4 * later;
    earlier += column.earlierCount;
    later += column.laterCount + 1;
  }
}

/** Makes room for the matrix of the nodes that these rods join. Returns false if that would take more than `mostBytes`. */
export function planMatrix(nodeCount: i32, table: usize, rodCount: i32, mostBytes: f64): bool {
  columnCount = nodeCount;
  columns = allocateRecords<Column>(nodeCount);
  scratch = allocate(16 * (nodeCount + 1));
  listNeighbours(table, rodCount);
  const joins = traceFill(false) + nodeCount;
  if (BYTES_PER_JOIN * <f64>joins > mostBytes) return false;
  allocateFactors(joins);
  traceFill(true);
  for (let index = 0; index < nodeCount; index++) at(columns, index).earlierCount = 0;
  for (let index = 0; index < nodeCount; index++) {
    const column = at(columns, index);
    for (let entry = 0; entry < column.laterCount; entry++) {
      const later = at(columns, (<i32>rowAt(column.laterRows, entry)) >> 4);
      store<i32>(later.places + 4 * later.earlierCount, entry);
      store<u32>(later.earlierRows + 4 * later.earlierCount++, 16 * index);
    }
    store<u32>(column.laterRows + 4 * column.laterCount++, 16 * nodeCount);
  }
  for (let index = nodeCount - 1; index >= 0; index--) {
    const column = at(columns, index);
    const joinsNext = column.parent == index + 1 && column.laterCount == at(column, 1).laterCount + 1;
    column.groupSize = joinsNext ? min(at(column, 1).groupSize + 1, LARGEST_GROUP) : 1;
  }
  markAllStale();
  return true;
}

export function markAllStale(): void {
  for (let index = 0; index < columnCount; index++) at(columns, index).isStale = true;
}

/** Marks as stale all columns whose factors depend on a stale one, and sets them all to `shift` times the identity. */
export function resetStaleColumns(shift: f64): void {
  for (let index = 0; index < columnCount; index++) {
    const column = at(columns, index);
    if (!column.isStale) continue;
    at(columns, column.parent).isStale = true;
    column.block = f32x4(<f32>shift, 0, 0, <f32>shift);
    for (let entry = 0; entry < column.count; entry++) at(column.entries, entry).block = f32x4.splat(0);
  }
}
