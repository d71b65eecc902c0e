import type { Diagnosis } from '../../solver/advice/causes.ts';
import { needsAdvice } from '../../solver/assess/answer.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { UnitSystem } from '../../solver/core/units.ts';
import type { Job, JobOwner } from '../jobs/job.ts';
import type { AdvisedRun } from '../jobs/tasks/advice.ts';
import type { RemedySearch } from '../store/advice.ts';
import type { Parts } from './parts.ts';

const PROGRESS_INTERVAL_MS = 200;

/** Finds why a finished run's wall fails and what fixes it, and stores both with the run. */
export class Advisor {
  /** By the run's id. */
  private readonly searching = new Map<string, RemedySearch>();

  constructor(private readonly parts: Parts) {}

  /** Found now, if they are neither stored nor under way. Nothing for a sound wall, or one that another release solved. */
  async causesOf(runId: string): Promise<Diagnosis | undefined> {
    const { store, pool, jobs } = this.parts;
    const stored = store.advice.diagnosis(runId);
    const request = stored ? undefined : this.requestFor(runId);
    if (!request) return stored;
    const job =
      (jobs.list({ kind: 'causes', runId }).at(0) as Job<Diagnosis | undefined> | undefined) ??
      jobs.start<Diagnosis | undefined>({
        kind: 'causes',
        owner: this.ownerOf(runId),
        work: ({ signal }) => pool.run('diagnose', request, { signal, priority: 'background' }),
        record: (ending) => {
          if (ending.kind === 'finished' && ending.result) store.advice.setDiagnosis(runId, ending.result);
        },
      });
    return job.result();
  }

  remediesOf(runId: string): RemedySearch | undefined {
    return this.searching.get(runId) ?? this.parts.store.advice.search(runId);
  }

  /** Takes the place of any earlier search for this run. Answers once it has begun; events tell of the rest. */
  async search(runId: string, locked: number[], units: UnitSystem): Promise<void> {
    const { store, pool, jobs, events } = this.parts;
    const request = this.requestFor(runId);
    if (!request) throw new InputError('This run needs no remedy, or another release solved it. Run the wall again.');
    const stray = locked.find((layer) => layer >= request.input.case.layers.length);
    if (stray !== undefined) throw new InputError(`The wall has no layer ${stray + 1} to lock.`);
    while (jobs.list({ kind: 'remedies', runId }).length > 0) await jobs.cancel({ kind: 'remedies', runId });

    const search: RemedySearch = { state: 'searching', locked, remedies: [] };
    const update = (changes: Partial<RemedySearch>): void => {
      Object.assign(search, changes);
      events.publish({ kind: 'remedies-changed', runId });
    };
    this.searching.set(runId, search);
    jobs.start({
      kind: 'remedies',
      owner: this.ownerOf(runId),
      work: async ({ signal, onProgress }) => {
        onProgress(0);
        update({});
        const diagnosis = await this.causesOf(runId);
        if (!diagnosis) return;
        const onPartial = (remedies: RemedySearch['remedies'] = []): void => update({ remedies });
        const options = { signal, onProgress, onPartial, priority: 'background' } as const;
        search.remedies = (await pool.run('findRemedies', { ...request, diagnosis, locked, units }, options)) ?? [];
      },
      onProgress: (share) => events.publish({ kind: 'remedy-progress', runId, share }),
      progressIntervalMs: PROGRESS_INTERVAL_MS,
      record: (ending) => {
        search.state = ending.kind === 'finished' ? 'finished' : 'stopped';
        if (ending.kind === 'failed') search.message = ending.error.message;
        store.advice.setSearch(runId, search);
      },
      onEnd: () => {
        this.searching.delete(runId);
        update({});
      },
    });
  }

  private ownerOf(runId: string): JobOwner {
    const { projectId, wallId } = this.parts.store.runs.get(runId);
    return { projectId, wallId, runId };
  }

  private requestFor(runId: string): AdvisedRun | undefined {
    const { run, input, statedCase, assessment, settings } = this.parts.results.get(runId);
    if (!run || run.outdated || !needsAdvice(assessment.answer)) return undefined;
    // The experiments are other walls, which a close verdict on this one is no reason to refine.
    const accuracy = settings.refined?.from ?? settings.accuracy;
    return { input: { ...input, case: statedCase }, hours: input.case.durationHours, assessment, accuracy };
  }
}
