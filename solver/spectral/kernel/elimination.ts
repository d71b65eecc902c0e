// Block Gaussian elimination of (shift · I + matrix), element by element and without pivoting. Within an element the inner
// nodes go first and the outer end last, so only one step of each element has to wait for the element before it.
import { at } from './heap.ts';
import { Block, blockAt, Element } from './layout.ts';
import { add, first, multiply, pair, scale, second, subtract, transform } from './vector.ts';
import { elementCount, elements } from './wall.ts';

/** What the elements so far leave on the diagonal of the node that they share with the next; at the end, its inverse. */
const REMAINDER = changetype<Block>(memory.data(32, 16));

// @inline
function storeInverse(target: Block, byHeat: v128, byWater: v128): void {
  const inverseDeterminant = 1 / (first(byHeat) * second(byWater) - second(byHeat) * first(byWater));
  target.byHeat = scale(pair(second(byWater), -second(byHeat)), inverseDeterminant);
  target.byWater = scale(pair(-first(byWater), first(byHeat)), inverseDeterminant);
}

// @inline
function apply(block: Block, vector: v128): v128 {
  return transform(block.byHeat, block.byWater, vector);
}

/** A block times the column at `address`, whose two entries are read straight into both lanes. */
// @inline
function applyToStored(byHeat: v128, byWater: v128, address: usize): v128 {
  return add(multiply(byHeat, v128.load64_splat(address)), multiply(byWater, v128.load64_splat(address, 8)));
}

// In the three functions below, ranks count the order of elimination: the node of rank r is (r + 1) % last, or last.

/** Leaves in `factors`, by rank: the pivots' inverses, the columns below them, and their rows times those inverses. */
// @specialise nodes
export function factorElement(element: Element, shift: f64, nodes: i32): void {
  const last = nodes - 1;
  const matrix = element.matrix;
  const factors = element.factors;
  for (let pivot = 0; pivot < nodes; pivot++) {
    // Crout's order: each entry is finished at once, from the factors before it.
    for (let entry = 0; entry < 2 * (nodes - pivot) - 1; entry++) {
      const row = entry < nodes - pivot ? pivot + entry : pivot;
      const column = entry < nodes - pivot ? pivot : entry - last + 2 * pivot;
      const given = blockAt(
        matrix,
        nodes,
        row < last ? (row + 1) % last : last,
        column < last ? (column + 1) % last : last,
      );
      let byHeat = given.byHeat;
      let byWater = given.byWater;
      for (let earlier = 0; earlier < pivot; earlier++) {
        const lower = blockAt(factors, nodes, row, earlier);
        const lowerByHeat = lower.byHeat;
        const lowerByWater = lower.byWater;
        const upper = changetype<usize>(blockAt(factors, nodes, earlier, column));
        byHeat = subtract(byHeat, applyToStored(lowerByHeat, lowerByWater, upper));
        byWater = subtract(byWater, applyToStored(lowerByHeat, lowerByWater, upper + offsetof<Block>('byWater')));
      }
      const target = blockAt(factors, nodes, row, column);
      if (row > column) {
        target.byHeat = byHeat;
        target.byWater = byWater;
      } else if (row < column) {
        target.byHeat = apply(blockAt(factors, nodes, pivot, pivot), byHeat);
        target.byWater = apply(blockAt(factors, nodes, pivot, pivot), byWater);
      } else if (pivot == last) {
        REMAINDER.byHeat = byHeat;
        REMAINDER.byWater = byWater;
      } else {
        if (pivot == last - 1) {
          byHeat = add(byHeat, REMAINDER.byHeat);
          byWater = add(byWater, REMAINDER.byWater);
        }
        storeInverse(target, add(byHeat, pair(shift, 0)), add(byWater, pair(0, shift)));
      }
    }
  }
}

// @specialise nodes
export function sweepForward(element: Element, nodes: i32): void {
  const last = nodes - 1;
  const factors = element.factors;
  const firstNode = element.firstNode;
  const solved = registers<v128>(nodes);
  for (let row = 0; row < nodes; row++) {
    const node = at(firstNode, row < last ? (row + 1) % last : last);
    let value = node.rate;
    for (let earlier = 0; earlier < row; earlier++)
      value = subtract(value, apply(blockAt(factors, nodes, row, earlier), solved[earlier]));
    if (row < last) value = apply(blockAt(factors, nodes, row, row), value);
    node.rate = solved[row] = value;
  }
}

// @specialise nodes
export function sweepBack(element: Element, nodes: i32): void {
  const last = nodes - 1;
  const factors = element.factors;
  const firstNode = element.firstNode;
  const solved = registers<v128>(nodes);
  solved[last] = at(firstNode, last).rate;
  for (let row = last - 1; row >= 0; row--) {
    const node = at(firstNode, (row + 1) % last);
    let value = node.rate;
    for (let later = last; later > row; later--)
      value = subtract(value, apply(blockAt(factors, nodes, row, later), solved[later]));
    node.rate = solved[row] = value;
  }
}

export function factor(shift: f64): void {
  REMAINDER.byHeat = REMAINDER.byWater = pair(0, 0);
  const end = at(elements, elementCount);
  for (let element = elements; element != end; element = at(element, 1)) factorElement(element, shift, element.nodes);
  storeInverse(REMAINDER, add(REMAINDER.byHeat, pair(shift, 0)), add(REMAINDER.byWater, pair(0, shift)));
}

/** Replaces the nodes' rates by the solution that has them as its right-hand side. */
export function solve(): void {
  const before = at(elements, -1);
  const innermost = at(before, elementCount);
  for (let element = before; element != innermost;) {
    element = at(element, 1);
    sweepForward(element, element.nodes);
  }
  const lastNode = at(innermost.firstNode, innermost.nodes - 1);
  lastNode.rate = apply(REMAINDER, lastNode.rate);
  for (let element = innermost; element != before; element = at(element, -1)) sweepBack(element, element.nodes);
}
