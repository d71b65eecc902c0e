import { api } from '../host/index.ts';
import { isOfDetail, picksOf, routesOf, subjectOf, type AnyRun } from './any-run.ts';
import { navigation } from './navigation.svelte.ts';

/** Turns an automatic run into a numbered one, which nothing replaces. */
export async function keepRun(run: AnyRun): Promise<void> {
  await routesOf(run).update({ id: run.id, automatic: false });
}

/**
 * Removes the automatic runs that `newest` replaces: a run without results replaces none that has them.
 * One that the user is looking at, comparing or reporting is kept instead.
 */
export async function clearAutomaticRuns(newest: AnyRun, shownId: () => string | undefined): Promise<void> {
  const { id } = subjectOf(newest);
  if (!id) return;
  for (const run of await (isOfDetail(newest)
    ? api.detailRuns.list({ detailId: id })
    : api.runs.list({ wallId: id }))) {
    if (!run.automatic || run.createdAt >= newest.createdAt) continue;
    if (run.status === 'finished' && newest.status !== 'finished') continue;
    const watched = [shownId(), picksOf(run).compared, navigation.reportRunIds, navigation.reportDetailRunIds].flat();
    if (watched.includes(run.id)) await keepRun(run);
    else await routesOf(run).discard({ ids: [run.id] });
  }
}
