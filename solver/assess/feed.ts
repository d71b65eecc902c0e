import { lazyHourly, type Hourly } from '../criteria/finding.ts';
import { BLOCK_FRAMES } from '../solution/blocks.ts';
import { meanOver, wholeHourFrames, type Stretch } from '../solution/sample.ts';
import type { Solution } from '../solution/solution.ts';
import type { Place } from './verdict.ts';

export type Where = Pick<Place, 'x' | 'layer'> | Stretch;

/** Some whole hours of a run, one after the other. */
export interface Block {
  solution: Solution;
  /** The solution's frame for each hour. */
  frames: Int32Array;
  firstHour: number;
  lastHour: number;
}

/** All of a run that was recorded with `hourly`. */
export function wholeRun(solution: Solution): Block {
  const frames = wholeHourFrames(solution);
  return { solution, frames, firstHour: 0, lastHour: frames.length - 1 };
}

/** The states at a place, or their mean over a stretch. Each field is read when it is first asked for. */
export function hourlyAt({ solution, frames, firstHour }: Block, where: Where): Hourly {
  const stretch = stretchOf(where);
  return lazyHourly(firstHour, (field) => meanOver(solution, frames, stretch, field));
}

export function stretchOf(where: Where): Stretch {
  return 'x' in where ? { layer: where.layer, from: where.x, to: where.x } : where;
}

interface Follower {
  add: (hourly: Hourly, block: Block) => void;
}

/** Passes a run on to all who follow it, block by block. Nothing is kept here, and each place is read once. */
export class Feed {
  private readonly places = new Map<string, { where: Where; followers: Follower[] }>();
  private readonly readers: ((block: Block) => void)[] = [];
  /** Of the run so far. */
  lastHour = -1;

  /** From now on the follower gets the states at a place. Returns it. */
  follow<Added extends Follower>(where: Where, follower: Added): Added {
    const { layer, from, to } = stretchOf(where);
    const key = `${layer} ${from} ${to}`;
    const followers = [...(this.places.get(key)?.followers ?? []), follower];
    this.places.set(key, { where, followers });
    return follower;
  }

  /** All places that are followed. */
  followed(): Where[] {
    return [...this.places.values()].map(({ where }) => where);
  }

  /** For what is not the state of one place. */
  onBlock(read: (block: Block) => void): void {
    this.readers.push(read);
  }

  /** Takes the next frames of the run, or all of them. It must have been recorded with `hourly`. */
  add(solution: Solution): void {
    const all = wholeHourFrames(solution);
    for (let row = 0; row < all.length; row += BLOCK_FRAMES) {
      const frames = all.subarray(row, row + BLOCK_FRAMES);
      const block = { solution, frames, firstHour: this.lastHour + 1, lastHour: this.lastHour + frames.length };
      for (const { where, followers } of this.places.values()) {
        const hourly = hourlyAt(block, where);
        for (const follower of followers) follower.add(hourly, block);
      }
      for (const read of this.readers) read(block);
      this.lastHour = block.lastHour;
    }
  }
}
