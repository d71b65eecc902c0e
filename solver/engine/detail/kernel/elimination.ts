// Block Gaussian elimination, row by row and without pivoting. It is exact, so thin metal is as safe as anything else.
// It leaves each row's lower entries, the inverse of its pivot, and its upper entries times that inverse.
import { at } from '../../wall/kernel/heap.ts';
import {
  add,
  bothFirst,
  bothSecond,
  first,
  multiply,
  pair,
  scale,
  second,
  subtract,
  transform,
} from '../../wall/kernel/vector.ts';
import { columnAt, Entry, Row, rowCount, rows, scratch, vector } from './matrix.ts';

// @inline
function scratchAt(base: usize, column: usize): Entry {
  return changetype<Entry>(base + 2 * column);
}

// @inline
function copy(target: Entry, source: Entry): void {
  target.heat = source.heat;
  target.water = source.water;
}

// @inline
function spread(entries: Entry, columns: usize, count: i32): void {
  const base = scratch;
  for (let index = 0; index < count; index++) copy(scratchAt(base, columnAt(columns, index)), at(entries, index));
}

/** Takes `multiplier` times the upper entries of an earlier row from the scratch row. */
// @inline
function eliminate(multiplier: Entry, earlier: Row, count: i32): void {
  const base = scratch;
  const a = bothFirst(multiplier.heat);
  const b = bothSecond(multiplier.heat);
  const c = bothFirst(multiplier.water);
  const d = bothSecond(multiplier.water);
  let upper = earlier.upper;
  for (let column = earlier.upperColumns, end = column + 4 * count; column < end; column += 4) {
    const target = scratchAt(base, load<u32>(column));
    const heat = upper.heat;
    const water = upper.water;
    target.heat = subtract(target.heat, add(multiply(a, heat), multiply(b, water)));
    target.water = subtract(target.water, add(multiply(c, heat), multiply(d, water)));
    upper = at(upper, 1);
  }
}

/** The same for two rows at once, which halves the visits to the scratch row. */
// @inline
function eliminateTwo(multiplier: Entry, earlier: Row): void {
  const base = scratch;
  const next = at(earlier, 1);
  const a = bothFirst(multiplier.heat);
  const b = bothSecond(multiplier.heat);
  const c = bothFirst(multiplier.water);
  const d = bothSecond(multiplier.water);
  const following = at(multiplier, 1);
  let upper = earlier.upper;
  const top = subtract(following.heat, add(multiply(a, upper.heat), multiply(b, upper.water)));
  const bottom = subtract(following.water, add(multiply(c, upper.heat), multiply(d, upper.water)));
  following.heat = top;
  following.water = bottom;
  const e = bothFirst(top);
  const f = bothSecond(top);
  const g = bothFirst(bottom);
  const h = bothSecond(bottom);
  let nextUpper = next.upper;
  for (let column = next.upperColumns, end = column + 4 * next.upperCount; column < end; column += 4) {
    upper = at(upper, 1);
    const target = scratchAt(base, load<u32>(column));
    const heat = upper.heat;
    const water = upper.water;
    const heatLeft = subtract(target.heat, add(multiply(a, heat), multiply(b, water)));
    const waterLeft = subtract(target.water, add(multiply(c, heat), multiply(d, water)));
    const nextHeat = nextUpper.heat;
    const nextWater = nextUpper.water;
    target.heat = subtract(heatLeft, add(multiply(e, nextHeat), multiply(f, nextWater)));
    target.water = subtract(waterLeft, add(multiply(g, nextHeat), multiply(h, nextWater)));
    nextUpper = at(nextUpper, 1);
  }
}

function factorRow(index: i32): void {
  const row = at(rows, index);
  const base = scratch;
  const pivot = scratchAt(base, 16 * index);
  spread(row.lower, row.lowerColumns, row.lowerCount);
  spread(row.upper, row.upperColumns, row.upperCount);
  copy(pivot, row);
  for (let entry = 0; entry < row.lowerCount; entry++) {
    const column = columnAt(row.lowerColumns, entry);
    const earlier = at(rows, (<i32>column) >> 4);
    const multiplier = scratchAt(base, column);
    copy(at(row.lower, entry), multiplier);
    if (earlier.joinsNext && entry + 1 < row.lowerCount) {
      eliminateTwo(multiplier, earlier);
      copy(at(row.lower, ++entry), at(multiplier, 1));
    } else eliminate(multiplier, earlier, earlier.upperCount);
  }
  const perDeterminant = 1 / (first(pivot.heat) * second(pivot.water) - second(pivot.heat) * first(pivot.water));
  const top = scale(pair(second(pivot.water), -second(pivot.heat)), perDeterminant);
  const bottom = scale(pair(-first(pivot.water), first(pivot.heat)), perDeterminant);
  row.heat = top;
  row.water = bottom;
  for (let entry = 0; entry < row.upperCount; entry++) {
    const left = scratchAt(base, columnAt(row.upperColumns, entry));
    at(row.upper, entry).heat = transform(left.heat, left.water, top);
    at(row.upper, entry).water = transform(left.heat, left.water, bottom);
  }
}

export function factor(): void {
  for (let index = 0; index < rowCount; index++) factorRow(index);
}

/** The sum of each vector's two lanes. */
// @inline
function sums(a: v128, b: v128): v128 {
  return add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
}

/** Some entries of a row times the vector. */
// @inline
function product(entries: Entry, columns: usize, count: i32): v128 {
  const base = vector;
  let heat = pair(0, 0);
  let water = pair(0, 0);
  let entry = entries;
  let column = columns;
  // Two at a time, so that the sums keep each other waiting half as often.
  for (const end = columns + 4 * (count & ~1); column < end; column += 8) {
    const known = load<v128>(base + load<u32>(column));
    const next = load<v128>(base + load<u32>(column, 4));
    const address = changetype<usize>(entry);
    heat = add(heat, add(multiply(entry.heat, known), multiply(load<v128>(address, 32), next)));
    water = add(water, add(multiply(entry.water, known), multiply(load<v128>(address, 48), next)));
    entry = at(entry, 2);
  }
  if (count & 1) {
    const known = load<v128>(base + load<u32>(column));
    heat = add(heat, multiply(entry.heat, known));
    water = add(water, multiply(entry.water, known));
  }
  return sums(heat, water);
}

/** Replaces the vector by the solution that has it as its right-hand side. */
export function solve(): void {
  const base = vector;
  for (let index = 0; index < rowCount; index++) {
    const row = at(rows, index);
    const left = subtract(load<v128>(base + 16 * index), product(row.lower, row.lowerColumns, row.lowerCount));
    store<v128>(base + 16 * index, sums(multiply(row.heat, left), multiply(row.water, left)));
  }
  for (let index = rowCount - 1; index >= 0; index--) {
    const row = at(rows, index);
    const place = base + 16 * index;
    store<v128>(place, subtract(load<v128>(place), product(row.upper, row.upperColumns, row.upperCount)));
  }
}
