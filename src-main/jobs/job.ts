import { EventEmitter, on } from 'node:events';

export type JobKind =
  | 'run'
  | 'estimate'
  | 'reserve'
  | 'causes'
  | 'remedies'
  | 'study'
  | 'preview'
  | 'comparison'
  | 'download'
  | 'severe-year';

/** All that a job belongs to. Deleting any one of them stops it. */
export interface JobOwner {
  projectId?: string | null;
  wallId?: string | null;
  detailId?: string | null;
  runId?: string;
  studyId?: string;
  /** Of the window that asked for it. */
  windowId?: string;
}

export type Ending<Result = unknown> =
  | { kind: 'finished'; result: Result }
  /** The user stopped it, or deleted its owner. */
  | { kind: 'cancelled' }
  /** Dewline stopped it. `reason` is a clause: "Dewline was closed". */
  | { kind: 'interrupted'; reason: string }
  | { kind: 'failed'; error: Error };

type Stop = Extract<Ending, { kind: 'cancelled' | 'interrupted' }>;

/** It fits the options of `Pool.run`. */
export interface JobContext<Progress = number> {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

/** What one job does. Its progress is the share done, 0 to 1, unless it says otherwise. */
export interface JobPlan<Result, Progress = number> {
  kind: JobKind;
  owner?: JobOwner;
  /** The caller's, for a job that ends when its caller leaves. */
  signal?: AbortSignal;
  /** Must reject soon after the context's signal aborts. */
  work(context: JobContext<Progress>): Promise<Result>;
  onProgress?(progress: Progress): void;
  /** The least time between two reports of progress, ms. */
  progressIntervalMs?: number;
  /** Stores the ending. If the disk refuses, it is called again later. */
  record?(ending: Ending<Result>): void;
  /** Called once, after `record`, whether that worked or not. */
  onEnd?(ending: Ending<Result>): void;
}

export type Update<Result> = { kind: 'progress'; share: number } | { kind: 'done'; result: Result };

/** One long piece of work, from its start to its ending. In the application, `Jobs.start` makes it. */
export class Job<Result = unknown, Progress = unknown> {
  /** Never rejects. */
  readonly ended: Promise<Ending<Result>>;
  /** ISO 8601. */
  readonly startedAt = new Date().toISOString();
  /** The latest. */
  progress: Progress | undefined;
  private readonly controller = new AbortController();
  private readonly reports = new EventEmitter();
  private stopped: Stop | undefined;
  private pause: NodeJS.Timeout | undefined;

  constructor(
    readonly plan: JobPlan<Result, Progress>,
    settle: (ending: Ending<Result>) => Ending<Result> = (ending) => ending,
  ) {
    this.ended = this.run().then(settle);
  }

  /** The first reason to stop is the one that counts. */
  stop(how: Stop = { kind: 'cancelled' }): void {
    this.stopped ??= how;
    this.controller.abort();
  }

  /** Rejects with the job's error, or with an `AbortError` if it was stopped. */
  async result(): Promise<Result> {
    const ending = await this.ended;
    if (ending.kind === 'finished') return ending.result;
    throw ending.kind === 'failed' ? ending.error : this.controller.signal.reason;
  }

  /** The latest progress and all that follows, until the job ends. */
  async *progressReports(): AsyncGenerator<Progress, void> {
    const reports = on(this.reports, 'progress', { close: ['end'] });
    void this.ended.then(() => this.reports.emit('end'));
    if (this.progress !== undefined) yield this.progress;
    for await (const [progress] of reports) yield progress;
  }

  /** The same and then the result, for a route that streams them to its caller. */
  async *updates(this: Job<Result, number>): AsyncGenerator<Update<Result>, void> {
    for await (const share of this.progressReports()) yield { kind: 'progress', share };
    yield { kind: 'done', result: await this.result() };
  }

  private async run(): Promise<Ending<Result>> {
    const { plan } = this;
    const { signal } = this.controller;
    const cancel = (): void => this.stop();
    if (plan.signal?.aborted) cancel();
    plan.signal?.addEventListener('abort', cancel);
    try {
      signal.throwIfAborted();
      return { kind: 'finished', result: await plan.work({ signal, onProgress: (progress) => this.report(progress) }) };
    } catch (thrown) {
      return this.stopped ?? { kind: 'failed', error: thrown instanceof Error ? thrown : new Error(String(thrown)) };
    } finally {
      plan.signal?.removeEventListener('abort', cancel);
      clearTimeout(this.pause);
    }
  }

  /** What comes during the pause after a report is reported when the pause ends. */
  private report(progress: Progress): void {
    this.progress = progress;
    if (this.pause) return;
    this.plan.onProgress?.(progress);
    this.reports.emit('progress', progress);
    if (!this.plan.progressIntervalMs) return;
    this.pause = setTimeout(() => {
      this.pause = undefined;
      if (this.progress !== undefined && this.progress !== progress) this.report(this.progress);
    }, this.plan.progressIntervalMs);
  }
}
