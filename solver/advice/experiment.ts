import type { Assessment } from '../assess/assess.ts';
import type { RunInput } from '../case/input.ts';
import type { Accuracy } from '../engine/run-settings.ts';
import type { Recording } from '../solution/outcome.ts';
import { solveVariant, type AssessOptions } from '../variants/solve.ts';

export interface AdviceOptions extends Pick<Recording, 'onProgress'> {
  accuracy?: Accuracy;
}

class Cancelled extends Error {}

/** The many runs of one search, with one measure of progress. */
export class Experiments {
  /** The share done, and that which the next run adds. Neither is known exactly beforehand. */
  private done = 0;
  private step = 0;

  constructor(private readonly options: AdviceOptions) {}

  /** Says that about so many more runs will bring the search to `share`. */
  expect(runs: number, share: number): void {
    this.step = Math.max(0, share - this.done) / Math.max(1, runs);
  }

  /** Does work that reports its own progress, and that gives nothing if it is cancelled. */
  follow<Result>(work: (options: AdviceOptions) => Result | undefined, runs = 1): Result {
    const from = this.done;
    // A search that takes more runs than expected slows down, and never reaches the end.
    const step = Math.min(runs * this.step, (1 - from) / 2);
    const { accuracy, onProgress } = this.options;
    const result = work({ accuracy, onProgress: (share) => onProgress?.(from + step * share) });
    if (result === undefined) throw new Cancelled();
    this.done += step;
    return result;
  }

  /** Null for a wall that is refused or stalls. */
  judge(
    input: RunInput,
    how: Pick<AssessOptions, 'goal' | 'changeLoads'>,
  ): { assessment: Assessment; hours: number } | null {
    return this.follow(({ accuracy, onProgress }) => {
      const outcome = solveVariant(input, () => undefined, { accuracy }, { ...how, onProgress });
      if (outcome.kind === 'cancelled') return undefined;
      return outcome.kind === 'finished' ? outcome : null;
    });
  }
}

/** Gives nothing if the search was cancelled. */
export function experimenting<Result>(
  options: AdviceOptions,
  search: (runs: Experiments) => Result,
): Result | undefined {
  try {
    return search(new Experiments(options));
  } catch (error) {
    if (error instanceof Cancelled) return undefined;
    throw error;
  }
}
