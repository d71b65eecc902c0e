// What a criterion can carry from one block of a run to the next.
import { indexOfHighest } from '../core/statistics.ts';

type Series = Float32Array | Float64Array;

/** The end of a series that comes in blocks: at least its last `span` entries. */
export class History {
  private readonly blocks: Series[] = [];
  private length = 0;

  constructor(private readonly span = Infinity) {}

  /** The block is kept, not copied. */
  add(block: Series): void {
    this.blocks.push(block);
    this.length += block.length;
    while (this.blocks.length > 1 && this.length - this.blocks[0].length >= this.span) {
      this.length -= this.blocks[0].length;
      this.blocks.shift();
    }
  }

  /** The last `count` entries, or as many as there are. */
  last(count = Infinity): Float64Array {
    const entries = new Float64Array(Math.min(count, this.length));
    for (let index = this.blocks.length - 1, end = entries.length; end > 0; index--) {
      const part = this.blocks[index].subarray(-end);
      end -= part.length;
      entries.set(part, end);
    }
    return entries;
  }

  /** The entry `back` places before the last, or the first if there are too few. */
  before(back: number): number {
    for (let index = this.blocks.length - 1; index >= 0; index--) {
      const block = this.blocks[index];
      if (back < block.length) return block[block.length - 1 - back];
      back -= block.length;
    }
    return this.blocks[0][0];
  }
}

/** The highest entry of a series that comes in blocks; the first, if several are as high. */
export class Peak {
  value = -Infinity;
  at = 0;

  /** `first` is where the block begins in the series. */
  add(block: Series, first: number): void {
    const highest = indexOfHighest(block);
    if (block[highest] > this.value) [this.value, this.at] = [block[highest], first + highest];
  }
}

/** The sum of the last `span` entries of a series that comes in blocks, or of all while there are fewer. */
export class RunningSum {
  private readonly recent: Float64Array;
  private next = 0;
  private sum = 0;

  constructor(span: number) {
    this.recent = new Float64Array(span);
  }

  /** Returns the sum at each entry of the block. */
  add(block: Float64Array): Float64Array {
    const { recent } = this;
    const sums = new Float64Array(block.length);
    for (let row = 0; row < block.length; row++) {
      sums[row] = this.sum += block[row] - recent[this.next];
      recent[this.next] = block[row];
      this.next = (this.next + 1) % recent.length;
    }
    return sums;
  }
}
