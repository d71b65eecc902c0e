import { checkOf, refinementFor } from '../../solver/assess/uncertainty.ts';
import type { RunInput } from '../../solver/case/input.ts';
import { resolveCase } from '../../solver/case/resolve.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { NO_ESTIMATE } from '../../solver/engine/verify.ts';
import type { Job, JobOwner } from '../jobs/job.ts';
import type { RunRecord } from '../store/records.ts';
import type { NewRun, Unfinished } from '../store/run-table.ts';
import { StorageError } from '../store/storage-error.ts';
import type { Parts } from './parts.ts';
import type { Reserves } from './reserves.ts';
import { startRunJob } from './run-job.ts';
import { checkStorable } from './storable.ts';

const ownerOf = ({ projectId, wallId, id }: RunRecord): JobOwner => ({ projectId, wallId, runId: id });

/** A run that another release solved keeps whatever estimate it has. */
function lacksEstimate({ summary, outdated }: RunRecord): boolean {
  return !summary?.estimatedError || (!outdated && !checkOf(summary));
}

/** Takes a run from its start to its stored results and error estimate, refines it if need be, and starts its reserve. */
export class Runner {
  constructor(
    private readonly parts: Parts,
    private readonly reserves: Reserves,
  ) {}

  /** Returns at once, with the status `running`. A wall that cannot be run throws and leaves no run behind. */
  start({ input, ...request }: Omit<NewRun<unknown>, 'draft'> & { input: RunInput }): RunRecord {
    const { store, pool, events } = this.parts;
    const { settings } = request;
    checkStorable(resolveCase(input), settings);
    const run = store.transaction(() => store.runs.begin({ ...request, draft: store.attachments.draftOf(input) }));
    const { id } = run;
    startRunJob(this.parts, store.runs, id, {
      owner: ownerOf(run),
      work: async (context) => {
        const outcome = await pool.run('solve', { input, settings }, context);
        if (outcome.kind === 'finished') store.runs.finish(id, outcome);
        return outcome;
      },
      onProgress: (share) => events.publish({ kind: 'run-progress', runId: id, share }),
      onEnd: (state) => {
        const ended = this.announce(id, state);
        // If it fails, whoever asks for the estimate later tries again and is told why.
        if (ended?.summary) this.estimating(ended);
        if (ended) this.reserves.startIfDue(ended);
      },
    });
    events.publish({ kind: 'run-changed', run });
    return run;
  }

  /** The run once this process has stopped working on it. */
  async wait(id: string): Promise<RunRecord> {
    await this.parts.jobs.wait({ kind: 'run', runId: id });
    return this.parts.store.runs.get(id);
  }

  /** The finished run with its error estimate, which is computed now if it is neither stored nor under way. */
  async estimate(id: string): Promise<RunRecord> {
    const run = await this.wait(id);
    if (!lacksEstimate(run)) return run;
    await this.estimating(run).result();
    return this.parts.store.runs.get(id);
  }

  /** The finished run that refined this one, if there is any. Waits for one that is under way. */
  async refinementOf(run: RunRecord): Promise<RunRecord | undefined> {
    if (!run.summary || !refinementFor(run.summary, run.settings)) return undefined;
    const { runs } = this.parts.store;
    const refines = ({ wallId, fingerprint, settings, outdated }: RunRecord): boolean =>
      wallId === run.wallId && fingerprint === run.fingerprint && settings.refined !== undefined && !outdated;
    for (const { id } of runs.list({ wallId: run.wallId ?? undefined }).filter(refines)) {
      await this.parts.jobs.wait({ kind: 'run', runId: id });
      const refined = runs.find(id);
      if (refined?.summary) return refined;
    }
    return undefined;
  }

  private estimating(run: RunRecord): Job {
    const { store, pool, jobs, results } = this.parts;
    return (
      jobs.list({ kind: 'estimate', runId: run.id }).at(0) ??
      jobs.start({
        kind: 'estimate',
        owner: ownerOf(run),
        work: async ({ signal }) => {
          if (run.outdated)
            throw new InputError('Another release solved this run. Run it again to estimate its error.');
          const { input, settings, solution, assessment, summary } = results.get(run.id);
          const request = { input, settings, solution, verdicts: assessment.verdicts };
          const outcome = await pool.run('estimate', request, { signal, priority: 'background' });
          if (outcome.kind !== 'finished') throw new InputError(NO_ESTIMATE);
          store.runs.setEstimate(run.id, { ...outcome.estimatedError, ...summary.estimatedError });
          this.refineIfDue(store.runs.get(run.id));
          this.announce(run.id);
        },
      })
    );
  }

  /** Called once in a run's life, when its estimate is stored, so a refinement that was cancelled stays cancelled. */
  private refineIfDue({ id, name, automatic, fingerprint, projectId, wallId, ...run }: RunRecord): void {
    const { store, jobs } = this.parts;
    const settings = run.summary && refinementFor(run.summary, run.settings);
    // An automatic run of a wall that has been edited since is about to be replaced anyway.
    if (!settings || (automatic && store.walls.find(wallId ?? '')?.fingerprint !== fingerprint)) return;
    const input = store.attachments.inputOf(store.runs.draft(id));
    const place = { projectId: projectId ?? undefined, wallId: wallId ?? undefined };
    try {
      this.start({ input, settings, automatic, name: automatic ? undefined : `${name}, refined`, ...place });
    } catch (error) {
      // Too large to store. The run still says that it needs refining, and whoever tries is told why that fails.
      if (error instanceof StorageError) return;
      throw error;
    }
    if (automatic) void jobs.cancel({ kind: 'reserve', runId: id });
  }

  /** `changes` reach the window even if the disk did not take them. Nothing is said of a deleted run. */
  private announce(id: string, changes?: Unfinished): RunRecord | undefined {
    const run = this.parts.store.runs.find(id);
    if (run) this.parts.events.publish({ kind: 'run-changed', run: { ...run, ...changes } });
    return run;
  }
}
