import type { RunRecord } from '../../src-main/store/records.ts';
import { attempt } from '../ui/toasts.svelte.ts';
import { routesOf, type AnyRun } from './any-run.ts';

/** The runs of the open wall or detail that are being solved. */
export class RunsUnderWay<Run extends AnyRun = RunRecord> {
  /** Oldest first, with the share done. */
  list = $state.raw<{ run: Run; share: number }[]>([]);

  has(id: string): boolean {
    return this.list.some(({ run }) => run.id === id);
  }

  /** Takes note of a run as it now stands. Returns whether it has just ended. */
  update(run: Run): boolean {
    const known = this.has(run.id);
    if (run.status !== 'running') this.forget([run.id]);
    else if (known) this.list = this.list.map((entry) => (entry.run.id === run.id ? { ...entry, run } : entry));
    else this.list = [...this.list, { run, share: 0 }];
    return known && run.status !== 'running';
  }

  progress(id: string, share: number): void {
    this.list = this.list.map((entry) => (entry.run.id === id ? { ...entry, share } : entry));
  }

  forget(ids: string[]): void {
    this.list = this.list.filter(({ run }) => !ids.includes(run.id));
  }

  discardAutomatic(): void {
    const runs = this.list.map(({ run }) => run).filter(({ automatic }) => automatic);
    const ids = runs.map(({ id }) => id);
    this.forget(ids);
    if (ids.length > 0) void attempt(() => routesOf(runs[0]).discard({ ids }));
  }

  async cancel(): Promise<void> {
    await Promise.all(this.list.map(({ run }) => routesOf(run).cancel({ id: run.id })));
  }
}
