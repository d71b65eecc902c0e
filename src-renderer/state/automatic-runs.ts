import type { RunRecord } from '../../src-main/store/records.ts';
import { api } from '../host/index.ts';
import { navigation } from './navigation.svelte.ts';
import { view } from './view.svelte.ts';

/** Marks the runs that started by themselves. Giving one another name keeps it. */
export const AUTOMATIC_NAME = 'Automatic run';

export const isAutomatic = (run: RunRecord): boolean => run.name === AUTOMATIC_NAME;

export function nextRunName(runs: RunRecord[]): string {
  return `Run ${Math.max(0, ...runs.map(({ name }) => Number(/^Run (\d+)$/.exec(name)?.[1] ?? 0))) + 1}`;
}

/** Turns an automatic run into a numbered one, which nothing replaces. */
export async function keepRun(id: string): Promise<void> {
  const run = await api.runs.get({ id });
  if (!isAutomatic(run) || !run.wallId) return;
  await api.runs.update({ id, name: nextRunName(await api.runs.list({ wallId: run.wallId })) });
}

/** Removes the automatic runs that `newest` replaces. One that the user has shown an interest in is kept instead. */
export async function clearAutomaticRuns(newest: RunRecord): Promise<void> {
  if (!newest.wallId) return;
  const watched = [view.shown?.id, ...view.compared, ...(navigation.reportRunIds ?? [])];
  for (const run of await api.runs.list({ wallId: newest.wallId })) {
    if (!isAutomatic(run) || run.createdAt >= newest.createdAt) continue;
    if (run.pinned || run.note !== '' || watched.includes(run.id)) await keepRun(run.id);
    else await api.runs.discard({ ids: [run.id] });
  }
}
