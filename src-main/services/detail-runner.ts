import { resolveDetail } from '../../solver/case/detail/resolve.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { NO_DETAIL_ESTIMATE } from '../../solver/engine/detail/verify.ts';
import type { Job, JobOwner } from '../jobs/job.ts';
import type { DetailDraft, DetailRunRecord } from '../store/detail-records.ts';
import type { NewRun, Unfinished } from '../store/run-table.ts';
import type { Parts } from './parts.ts';
import { startRunJob } from './run-job.ts';

const ownerOf = ({ projectId, detailId, id }: DetailRunRecord): JobOwner => ({ projectId, detailId, runId: id });

/** A check that failed would fail again, after as long a wait. */
function lacksCheck({ summary }: DetailRunRecord): boolean {
  return !summary?.estimatedError && !summary?.warnings.includes(NO_DETAIL_ESTIMATE);
}

/** Takes a detail's run from its start to its stored results and error estimate. */
export class DetailRunner {
  constructor(private readonly parts: Parts) {}

  /** Returns at once, with the status `running`. A detail that cannot be run throws and leaves no run behind. */
  start({ draft, ...request }: NewRun<DetailDraft>): DetailRunRecord {
    const { store, pool, events } = this.parts;
    const input = store.attachments.detailInputOf(draft);
    resolveDetail(input);
    const run = store.transaction(() =>
      store.detailRuns.begin({ ...request, draft: { ...draft, files: store.attachments.idsOf(input) } }),
    );
    const { id, settings } = run;
    startRunJob(this.parts, store.detailRuns, id, {
      owner: ownerOf(run),
      work: async (context) => {
        const outcome = await pool.run('solveDetail', { input, settings, omissions: draft.omissions }, context);
        if (!('summary' in outcome)) return outcome;
        store.detailRuns.finish(id, outcome);
        return { kind: 'finished' };
      },
      onProgress: (share) => events.publish({ kind: 'detail-run-progress', runId: id, share }),
      onEnd: (state) => {
        const ended = this.announce(id, state);
        if (ended?.summary && lacksCheck(ended)) this.estimating(ended);
      },
    });
    events.publish({ kind: 'detail-run-changed', run });
    return run;
  }

  /** The run once this process has stopped working on it. */
  async wait(id: string): Promise<DetailRunRecord> {
    await this.parts.jobs.wait({ kind: 'run', runId: id });
    return this.parts.store.detailRuns.get(id);
  }

  /** The finished run with its error estimate, or with a warning that none could be made. */
  async estimate(id: string): Promise<DetailRunRecord> {
    const run = await this.wait(id);
    if (lacksCheck(run)) await this.estimating(run).result();
    return this.parts.store.detailRuns.get(id);
  }

  private estimating(run: DetailRunRecord): Job {
    const { store, pool, jobs, detailResults } = this.parts;
    const work = async ({ signal }: { signal: AbortSignal }): Promise<void> => {
      if (run.outdated) throw new InputError('Another release solved this run. Run it again to estimate its error.');
      const { input, run: record, ...judged } = detailResults.get(run.id);
      const request = { input, run: judged, settings: record.settings };
      const checked = await pool.run('checkDetail', request, { signal, priority: 'background' });
      if (!checked) return;
      store.detailRuns.setCheck(run.id, checked);
      this.announce(run.id);
    };
    const going = jobs.list({ kind: 'estimate', runId: run.id }).at(0);
    return going ?? jobs.start({ kind: 'estimate', owner: ownerOf(run), work });
  }

  /** `changes` reach the window even if the disk did not take them. Nothing is said of a deleted run. */
  private announce(id: string, changes?: Unfinished): DetailRunRecord | undefined {
    const run = this.parts.store.detailRuns.find(id);
    if (run) this.parts.events.publish({ kind: 'detail-run-changed', run: { ...run, ...changes } });
    return run;
  }
}
