import { basename } from 'node:path';
import { filesOfDetail } from '../../../solver/case/detail/input.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import type { DetailOutcome } from '../../../solver/solution/detail/outcome.ts';
import { solveDetail, type DetailRequest } from '../../jobs/solve-detail.ts';
import type { TaskContext } from '../../jobs/task.ts';
import type { App } from '../../services/app.ts';

/** Solves in this process and stores the run, however it ends. `failure` is what kept it from being stored. */
export function solveAndSaveDetail(
  { store, explain }: App,
  { input: given, settings, path }: DetailRequest & { path: string },
  context: TaskContext,
): { outcome: DetailOutcome; id?: string; failure?: unknown } {
  const { attachments, detailRuns: runs } = store;
  const { detail } = given;
  const input = { detail, attachments: attachments.withGenerated(given.attachments, filesOfDetail(detail)) };
  const name = detail.name?.trim() || basename(path);
  const { id } = store.transaction(() =>
    runs.begin({ draft: { detail, files: attachments.idsOf(input) }, settings, name }),
  );
  let outcome: ReturnType<typeof solveDetail> | undefined;
  try {
    outcome = solveDetail({ input, settings }, context);
    if ('summary' in outcome) runs.finish(id, outcome);
    else runs.abandon(id, outcome.kind, 'message' in outcome ? outcome.message : null);
    return { outcome, id };
  } catch (fault) {
    // After any other fault, such as a full disk, the run shows as interrupted.
    if (fault instanceof InputError) runs.discard([id]);
    if (!outcome) throw fault;
    return { outcome, failure: explain(fault) };
  }
}
