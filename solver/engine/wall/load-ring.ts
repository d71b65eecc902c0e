import { doublesAt, type KernelCore } from './kernel-core.ts';
import { LOAD_ROW_SIZE } from './kernel-layout.ts';
import { integrateRow, SHORTEST_ROW } from './load-table.ts';

const RING_ROWS = 2048;
/** A step passes one row at the most, so this many never reach the end of a ring that was filled before them. */
export const STEPS_PER_FILLING = RING_ROWS - 8;
/** It never begins, so the row before it holds for ever. */
const CLOSING_ROW = Float64Array.of(Infinity, 0, 0, 0);

/**
 * A long load, laid out only a little ahead of the run. The kernel reads it as a table that repeats with a period of 0,
 * and finds later rows in the place of those that it has passed.
 */
export class LoadRing {
  private readonly address: number;
  private waiting: Float64Array = new Float64Array(0);
  /** Rows since the start of the run. */
  private written = 0;
  private passed = 0;
  private passedIntegral = 0;

  /** Adds the load to the kernel. */
  constructor(
    private readonly kernel: KernelCore,
    private readonly stretches: Iterator<Float64Array, void>,
  ) {
    this.address = kernel.allocate(RING_ROWS * LOAD_ROW_SIZE * Float64Array.BYTES_PER_ELEMENT);
    this.fill(0);
    kernel.addLoad(this.address, RING_ROWS, 0, 0);
  }

  /** Replaces the rows that ended before `now` [s]. */
  fill(now: number): void {
    const rows = this.rows();
    for (; this.passed + 1 < this.written && rows[offsetOf(this.passed + 1)] < now - SHORTEST_ROW; this.passed++)
      this.passedIntegral += integrateRow(rows, offsetOf(this.passed), rows[offsetOf(this.passed + 1)]);
    while (
      this.written - this.passed < RING_ROWS &&
      (this.written === 0 || rows[offsetOf(this.written - 1)] < Infinity)
    ) {
      if (this.waiting.length === 0) this.waiting = this.stretches.next().value ?? CLOSING_ROW;
      const room = RING_ROWS - Math.max(this.written - this.passed, this.written % RING_ROWS);
      const next = this.waiting.subarray(0, room * LOAD_ROW_SIZE);
      rows.set(next, offsetOf(this.written));
      this.written += next.length / LOAD_ROW_SIZE;
      this.waiting = this.waiting.subarray(next.length);
    }
  }

  /** From 0 to `now` [s], which the run has just reached. */
  integral(now: number): number {
    const rows = this.rows();
    let sum = this.passedIntegral;
    for (let row = this.passed; row + 1 < this.written; row++)
      sum += integrateRow(rows, offsetOf(row), Math.min(now, rows[offsetOf(row + 1)]));
    return sum;
  }

  private rows(): Float64Array {
    return doublesAt(this.kernel, this.address, RING_ROWS * LOAD_ROW_SIZE);
  }
}

function offsetOf(row: number): number {
  return (row % RING_ROWS) * LOAD_ROW_SIZE;
}
