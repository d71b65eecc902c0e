// Nested dissection (George 1973). The nodes on a line between elements come after all those that it parts, which keeps
// elimination from filling the matrix.

/** From the first up to the end, for columns and for rows of nodes. */
type Block = [first: number, end: number][];

/**
 * Numbers the nodes that are `present`, in a table of `[row][column]`; the others get −1. `cuts` lists the columns and
 * the rows that lie between elements.
 */
export function dissect(present: Uint8Array, width: number, cuts: [number[], number[]]): Int32Array {
  const height = present.length / width;
  const sums = new Int32Array((width + 1) * (height + 1));
  for (let row = 0; row < height; row++) {
    for (let column = 0, inRow = 0; column < width; column++)
      sums[(row + 1) * (width + 1) + column + 1] =
        sums[row * (width + 1) + column + 1] + (inRow += present[row * width + column]);
  }
  const before = (column: number, row: number): number => sums[row * (width + 1) + column];
  const count = (block: Block): number =>
    before(block[0][1], block[1][1]) -
    before(block[0][0], block[1][1]) -
    before(block[0][1], block[1][0]) +
    before(block[0][0], block[1][0]);
  const part = (block: Block, axis: number, first: number, end: number): Block =>
    axis === 0 ? [[first, end], block[1]] : [block[0], [first, end]];

  const numbers = new Int32Array(present.length).fill(-1);
  let next = 0;
  const numberAll = (block: Block): void => {
    for (let row = block[1][0]; row < block[1][1]; row++) {
      for (let column = block[0][0]; column < block[0][1]; column++)
        if (present[row * width + column]) numbers[row * width + column] = next++;
    }
  };
  const visit = (block: Block): void => {
    const total = count(block);
    let [bestAxis, bestCut, least] = [-1, 0, Infinity];
    for (let axis = 0; axis < 2; axis++) {
      const [first, end] = block[axis];
      for (const cut of cuts[axis]) {
        if (cut <= first || cut >= end - 1) continue;
        const [below, on] = [count(part(block, axis, first, cut)), count(part(block, axis, cut, cut + 1))];
        // Short lines that leave even halves.
        const cost = on / (below * (total - below - on));
        if (cost < least) [bestAxis, bestCut, least] = [axis, cut, cost];
      }
    }
    if (bestAxis < 0) return numberAll(block);
    visit(part(block, bestAxis, block[bestAxis][0], bestCut));
    visit(part(block, bestAxis, bestCut + 1, block[bestAxis][1]));
    numberAll(part(block, bestAxis, bestCut, bestCut + 1));
  };
  visit([
    [0, width],
    [0, height],
  ]);
  return numbers;
}
