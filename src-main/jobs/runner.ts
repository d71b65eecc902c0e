import { InputError } from '../../solver/case/input-error.ts';
import type { RunInput } from '../../solver/case/input.ts';
import { resolveCase } from '../../solver/case/resolve.ts';
import type { Events } from '../events.ts';
import type { Results } from '../results.ts';
import type { RunRecord } from '../store/records.ts';
import { INTERRUPTED, type NewRun } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import type { Pool } from './pool.ts';

export interface RunnerParts {
  store: Store;
  pool: Pool;
  results: Results;
  events: Events;
  explain: (error: unknown) => unknown;
}

/** Takes a run from its start to its stored results and error estimate. */
export class Runner {
  private readonly going = new Map<string, { controller: AbortController; ended: Promise<void> }>();
  private readonly estimating = new Map<string, Promise<void>>();
  private closing = false;

  constructor(private readonly parts: RunnerParts) {}

  /** How many runs this process is solving. */
  get activeCount(): number {
    return this.going.size;
  }

  /** Returns at once, with the status `running`. A wall that cannot be run throws and leaves no run behind. */
  start(request: Omit<NewRun, 'draft'> & { input: RunInput }): RunRecord {
    const { store, events } = this.parts;
    const { input } = request;
    resolveCase(input);
    const run = store.transaction(() => store.runs.begin({ ...request, draft: store.attachments.draftOf(input) }));
    const controller = new AbortController();
    const ended = this.solve(run, input, controller.signal).finally(() => this.going.delete(run.id));
    this.going.set(run.id, { controller, ended });
    events.publish({ kind: 'run-changed', run });
    return run;
  }

  /** The run once this process has stopped working on it. */
  async wait(id: string): Promise<RunRecord> {
    await this.going.get(id)?.ended;
    return this.parts.store.runs.get(id);
  }

  async cancel(id: string): Promise<void> {
    const going = this.going.get(id);
    going?.controller.abort();
    await going?.ended;
  }

  /** The finished run with its error estimate, which is computed now if it is neither stored nor under way. */
  async estimate(id: string): Promise<RunRecord> {
    const run = await this.wait(id);
    if (run.summary?.estimatedError) return run;
    const work = this.estimating.get(id) ?? this.computeEstimate(id).finally(() => this.estimating.delete(id));
    this.estimating.set(id, work);
    await work;
    return this.parts.store.runs.get(id);
  }

  /** Leaves the runs that are going as interrupted. */
  async close(): Promise<void> {
    this.closing = true;
    await Promise.all([...this.going.keys()].map((id) => this.cancel(id)));
  }

  private async solve({ id, settings }: RunRecord, input: RunInput, signal: AbortSignal): Promise<void> {
    const { store, pool, events } = this.parts;
    const onProgress = (share: number): void => events.publish({ kind: 'run-progress', runId: id, share });
    try {
      const outcome = await pool.run('solve', { input, settings }, { signal, onProgress });
      if (outcome.kind === 'stalled') return this.abandon(id, 'stalled', outcome.message);
      if (outcome.kind === 'cancelled') return this.abandon(id, 'cancelled', null);
      store.runs.finish(id, outcome);
      this.announce(id);
      // Whoever asks for the estimate later tries again, and is then told why it fails.
      this.estimate(id).catch(() => undefined);
    } catch (thrown) {
      if (this.closing) return this.abandon(id, 'interrupted', INTERRUPTED);
      if (signal.aborted) return this.abandon(id, 'cancelled', null);
      const error = this.parts.explain(thrown);
      const message = error instanceof Error ? error.message : String(error);
      this.abandon(id, thrown instanceof InputError ? 'stalled' : 'interrupted', message);
    }
  }

  private abandon(id: string, status: 'stalled' | 'cancelled' | 'interrupted', message: string | null): void {
    try {
      this.parts.store.runs.abandon(id, status, message);
    } catch {
      // The disk takes not even this. The window still learns of it, and the next start marks the run.
    }
    this.announce(id, { status, message });
  }

  private async computeEstimate(id: string): Promise<void> {
    const { store, pool, results } = this.parts;
    const { input, settings, solution } = results.get(id);
    const estimate = await pool.run('estimate', { input, settings, solution }, { priority: 'background' });
    if (!estimate) throw new InputError('The error could not be estimated, because the finer run did not finish.');
    store.runs.setEstimate(id, estimate);
    this.announce(id);
  }

  private announce(id: string, changes?: Partial<RunRecord>): void {
    const run = this.parts.store.runs.find(id);
    if (run) this.parts.events.publish({ kind: 'run-changed', run: { ...run, ...changes } });
  }
}
