import { logError } from '../store/log.ts';
import { Job, type Ending, type JobKind, type JobOwner, type JobPlan } from './job.ts';

/** Picks the jobs that have all that it names. */
export type JobFilter = { [Key in keyof JobOwner]?: string } & { kind?: JobKind };

function matches({ plan: { kind, owner } }: Job, filter: JobFilter): boolean {
  const own: Record<string, unknown> = { kind, ...owner };
  return Object.entries(filter).every(([key, value]) => own[key] === value);
}

/** Every long job of this process. */
export class Jobs {
  private readonly going = new Set<Job>();
  /** How jobs ended while the disk took no more. */
  private readonly unrecorded = new Map<Job, Ending>();
  private closed = false;

  /** `explain` puts a refusal by the disk into words. */
  constructor(private readonly explain: (error: unknown) => unknown) {}

  /** Starts the work at once. */
  start<Result, Progress = number>(plan: JobPlan<Result, Progress>): Job<Result, Progress> {
    if (this.closed) throw new DOMException('Dewline is closing.', 'AbortError');
    const job: Job<Result, Progress> = new Job(plan, (ending) => this.settle(job, ending));
    this.going.add(job);
    return job;
  }

  /** Those that have not ended yet. */
  list(filter: JobFilter = {}): Job[] {
    return [...this.going].filter((job) => matches(job, filter));
  }

  async wait(filter: JobFilter): Promise<void> {
    await Promise.all(this.list(filter).map(({ ended }) => ended));
  }

  /** Answers when they have ended. */
  async cancel(filter: JobFilter): Promise<void> {
    for (const job of this.list(filter)) job.stop();
    await this.wait(filter);
  }

  /** Stops every job. `reason` is a clause: "A backup was restored". */
  async interrupt(reason: string): Promise<void> {
    for (const job of this.going) job.stop({ kind: 'interrupted', reason });
    await this.wait({});
  }

  close(): Promise<void> {
    this.closed = true;
    return this.interrupt('Dewline was closed');
  }

  /** How a job ended that the database still lists as running. */
  unrecordedEnding(filter: JobFilter): Ending | undefined {
    return [...this.unrecorded].find(([job]) => matches(job, filter))?.[1];
  }

  /** Stores the endings that could not be stored before. Throws if the disk still refuses. */
  recordEndings(): void {
    for (const [job, ending] of this.unrecorded) {
      job.plan.record?.(ending);
      this.unrecorded.delete(job);
    }
  }

  private settle<Result>(job: Job<Result>, ending: Ending<Result>): Ending<Result> {
    if (ending.kind === 'failed') {
      ending = { kind: 'failed', error: this.explain(ending.error) as Error };
      logError('main process', ending.error);
    }
    this.going.delete(job);
    try {
      job.plan.record?.(ending);
    } catch {
      this.unrecorded.set(job, ending);
    }
    try {
      job.plan.onEnd?.(ending);
    } catch (error) {
      if (this.closed) return ending;
      console.error(this.explain(error));
      logError('main process', error);
    }
    return ending;
  }
}
