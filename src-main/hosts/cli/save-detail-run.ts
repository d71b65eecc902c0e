import { basename } from 'node:path';
import { InputError } from '../../../solver/core/input-error.ts';
import type { DetailOutcome } from '../../../solver/solution/detail/outcome.ts';
import { solveDetail, type DetailRequest } from '../../jobs/solve-detail.ts';
import type { TaskContext } from '../../jobs/task.ts';
import type { App } from '../../services/app.ts';

/** Solves in this process and stores the run, however it ends. `failure` is what kept it from being stored. */
export function solveAndSaveDetail(
  { store: { attachments, detailRuns: runs }, explain }: App,
  { input: given, settings, path }: DetailRequest & { path: string },
  context: TaskContext,
): { outcome: DetailOutcome; id?: string; failure?: unknown } {
  const input = attachments.detailInputOf({ detail: given.detail, files: attachments.idsOf(given) });
  const draft = { detail: input.detail, files: attachments.idsOf(input) };
  const { id } = runs.begin({ draft, settings, name: input.detail.name?.trim() || basename(path) });
  let outcome: ReturnType<typeof solveDetail> | undefined;
  try {
    outcome = solveDetail({ input, settings }, context);
    if ('summary' in outcome) runs.finish(id, outcome);
    else runs.abandon(id, outcome.kind, 'message' in outcome ? outcome.message : null);
    return { outcome, id };
  } catch (fault) {
    if (outcome) return { outcome, failure: explain(fault) };
    if (fault instanceof InputError) runs.discard([id]);
    throw fault;
  }
}
