import type { Assessment } from '../../solver/assess/assess.ts';
import type { SteadyFigures } from '../../solver/assess/detail/steady-figures.ts';
import { DrawingError } from '../../solver/case/detail/drawing-error.ts';
import type { Box } from '../../solver/case/detail/geometry.ts';
import { asRun } from '../../solver/case/input.ts';
import { InputError, type Message } from '../../solver/core/input-error.ts';
import type { RunSettings } from '../../solver/engine/run-settings.ts';
import type { Stalled, Summary } from '../../solver/solution/outcome.ts';
import type { JobOwner } from '../jobs/job.ts';
import type { DetailDraft } from '../store/detail-records.ts';
import type { WallDraft } from '../store/records.ts';
import type { Parts } from './parts.ts';

export type PreviewOutcome =
  /** `id` serves wherever a run's id does. */
  { kind: 'finished'; id: string; summary: Summary; verdicts: Assessment['verdicts'] } | Stalled | NoPreview;

/** `id` serves for a colour map. */
export type DetailPreview = { kind: 'finished'; id: string; figures: SteadyFigures } | NoPreview;

type NoPreview =
  /** It cannot be solved as it stands. A fault in a drawing has a `place`. */
  | { kind: 'refused'; message: string; parts: Message; place?: Box }
  /** A newer request took its place, or it was stopped. */
  | { kind: 'superseded' };

type Caller = { owner?: JobOwner; signal?: AbortSignal };

const SETTINGS: RunSettings = { accuracy: 'draft' };

/** Reruns the wall being edited in the warm child. Each request cancels the one before it from the same window. */
export class Previews {
  constructor(private readonly parts: Parts) {}

  run(draft: WallDraft, caller: Caller = {}): Promise<PreviewOutcome> {
    return this.replacingLast(caller, (signal) => this.solve(draft, signal));
  }

  /** Steady heat alone, even for a detail that is simulated over time. */
  runDetail(draft: DetailDraft, caller: Caller = {}): Promise<DetailPreview> {
    const { store, pool, detailResults } = this.parts;
    return this.replacingLast(caller, async (signal) => {
      const input = store.attachments.detailInputOf(draft);
      const { figures, fields } = await pool.run('previewDetail', input, { signal, priority: 'preview' });
      return { kind: 'finished', id: detailResults.addPreview(fields), figures };
    });
  }

  private async replacingLast<Outcome>(
    caller: Caller,
    solve: (signal: AbortSignal) => Promise<Outcome>,
  ): Promise<Outcome | NoPreview> {
    const { jobs } = this.parts;
    void jobs.cancel({ kind: 'preview', windowId: caller.owner?.windowId });
    const ending = await jobs.start({ kind: 'preview', ...caller, work: ({ signal }) => solve(signal) }).ended;
    if (ending.kind === 'finished') return ending.result;
    if (ending.kind !== 'failed') return { kind: 'superseded' };
    const { error } = ending;
    const where = error instanceof DrawingError && { place: error.place };
    if (error instanceof InputError) return { kind: 'refused', message: error.message, parts: error.parts, ...where };
    throw error;
  }

  private async solve(draft: WallDraft, signal: AbortSignal): Promise<PreviewOutcome> {
    const { store, pool, results } = this.parts;
    // A preview must be quick, so it does not go on until moisture settles.
    const input = asRun(store.attachments.inputOf(draft), draft.case.durationHours);
    const key = JSON.stringify([...input.attachments.keys()].map((name) => [name, draft.files[name]]));
    const request = { case: input.case, settings: SETTINGS, key };
    const options = { signal, priority: 'preview' } as const;
    let outcome = await pool.run('preview', request, options);
    while (outcome.kind === 'needs-attachments') {
      outcome = await pool.run('preview', { ...request, attachments: input.attachments }, options);
    }
    if (outcome.kind === 'cancelled') return { kind: 'superseded' };
    if (outcome.kind === 'stalled') return outcome;
    const { solution, summary, assessment } = outcome;
    const id = results.addPreview({ input, statedCase: draft.case, settings: SETTINGS, solution, summary, assessment });
    return { kind: 'finished', id, summary, verdicts: assessment.verdicts };
  }
}
