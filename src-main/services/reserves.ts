import type { Trial } from '../../solver/assess/reserve.ts';
import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { Job } from '../jobs/job.ts';
import type { RunRecord } from '../store/records.ts';
import type { Parts } from './parts.ts';

const PROGRESS_INTERVAL_MS = 200;

/**
 * Whether a run's reserve is tried unasked. A wall that is not safe needs none. Nor does a run of less than a year that
 * cannot tell: each trial would take far longer than the run itself.
 */
function isDue({ reserve, outdated, verdict, durationHours }: RunRecord): boolean {
  return !reserve && !outdated && (verdict === 'pass' || (verdict === 'watch' && durationHours >= HOURS_PER_YEAR));
}

/** Tries finished runs' walls under harder loads and ordinary faults, and stores the trials with the run. */
export class Reserves {
  constructor(private readonly parts: Parts) {}

  /** If the trials fail, whoever asks for them later tries again and is told why. */
  startIfDue(run: RunRecord): void {
    if (isDue(run)) this.trying(run);
  }

  /** The run's trials, which are made now if they are neither stored nor under way. Nothing if they are cancelled. */
  async of(run: RunRecord): Promise<Trial[] | undefined> {
    if (run.reserve) return run.reserve;
    if (run.outdated) throw new InputError('Another release solved this run. Run it again to try its reserve.');
    const ending = await this.trying(run).ended;
    if (ending.kind === 'failed') throw ending.error;
    return ending.kind === 'finished' ? ending.result : undefined;
  }

  /** Whether the run's reserve is under way, or is still owed. */
  isPending(run: RunRecord): boolean {
    return isDue(run) || this.underWay(run) !== undefined;
  }

  private underWay({ id }: RunRecord): Job<Trial[] | undefined> | undefined {
    return this.parts.jobs.list({ kind: 'reserve', runId: id }).at(0) as Job<Trial[] | undefined> | undefined;
  }

  private trying(run: RunRecord): Job<Trial[] | undefined> {
    const { store, pool, jobs, results, events } = this.parts;
    const { id: runId, projectId, wallId, settings } = run;
    const onProgress = (share: number | null): void => events.publish({ kind: 'reserve-progress', runId, share });
    return (
      this.underWay(run) ??
      jobs.start<Trial[] | undefined>({
        kind: 'reserve',
        owner: { projectId, wallId, runId },
        work: (context) => {
          context.onProgress(0);
          const { input, statedCase, assessment } = results.get(runId);
          // Each trial settles in its own time, however long the run took.
          const request = {
            input: { ...input, case: statedCase },
            answer: assessment.answer,
            // The trials are other walls, which a close verdict on this one is no reason to refine.
            accuracy: settings.refined?.from ?? settings.accuracy,
          };
          return pool.run('tryReserve', request, { ...context, priority: 'spare' });
        },
        onProgress,
        progressIntervalMs: PROGRESS_INTERVAL_MS,
        record: (ending) => {
          if (ending.kind === 'finished' && ending.result) store.runs.setReserve(runId, ending.result);
        },
        onEnd: () => {
          const tried = store.runs.find(runId);
          onProgress(tried?.reserve ? 1 : null);
          if (tried?.reserve) events.publish({ kind: 'run-changed', run: tried });
        },
      })
    );
  }
}
