import { lastAtOrBelow } from '../core/signal.ts';
import { beginsRun } from '../solution/blocks.ts';
import { SAME_TIME } from '../solution/output-times.ts';
import { hoursOf, layerWaterIn, meanOver, type Stretch } from '../solution/sample.ts';
import type { Field, Solution } from '../solution/solution.ts';

/** Reads one series from a solution, at the given frames. */
export type Reader = (solution: Solution, frames: Int32Array) => ArrayLike<number>;

export function fieldReader(stretch: Stretch, field: Field): Reader {
  return (solution, frames) => meanOver(solution, frames, stretch, field);
}

/** Of a layer's water, kg/m². */
export function waterReader(layer: number): Reader {
  return (solution, frames) => Float64Array.from(frames, (frame) => layerWaterIn(solution, frame)[layer]);
}

/** Compares a solution with a second one, whose frames may come block by block so that it need not be kept. */
export class Comparison<Key extends string> {
  /** For each series of each group, the sum of the squared differences so far. */
  private readonly squares = new Map<Reader, number>();
  private next = 1;

  /** Both solutions must have a frame at each of `timesHours`, which start at 0. */
  constructor(
    private readonly solution: Solution,
    private readonly timesHours: Float64Array,
    private readonly groups: Record<Key, Reader[]>,
  ) {}

  /** Takes the next frames of the second solution, or all of them. */
  add(block: Solution): void {
    if (beginsRun(block)) {
      this.next = 1;
      this.squares.clear();
    }
    const times = this.timesHours.subarray(this.next, lastAtOrBelow(this.timesHours, hoursOf(block) + SAME_TIME) + 1);
    this.next += times.length;
    const [own, other] = [this.solution, block].map(({ timesHours }) =>
      Int32Array.from(times, (hours) => lastAtOrBelow(timesHours, hours + SAME_TIME)),
    );
    for (const read of Object.values<Reader[]>(this.groups).flat()) {
      const [first, second] = [read(this.solution, own), read(block, other)];
      let squares = this.squares.get(read) ?? 0;
      for (let row = 0; row < times.length; row++) squares += (first[row] - second[row]) ** 2;
      this.squares.set(read, squares);
    }
  }

  /** The largest root mean square difference over the times after the start, and which series of the group has it. */
  largest(group: Key): { error: number; index: number } {
    const errors = this.groups[group].map((read) => Math.sqrt((this.squares.get(read) ?? 0) / (this.next - 1)));
    const error = Math.max(...errors);
    return { error, index: errors.indexOf(error) };
  }
}
