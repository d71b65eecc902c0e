import { api } from '../host/index.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { settings } from '../state/settings.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';

export function searchRemedies(id: string, locked: number[]): Promise<void> {
  return api.advice.search({ id, locked, units: settings.units });
}

/** Starts the search too, unless the run has had one. */
export async function showRemedies(id: string): Promise<void> {
  if (!(await api.advice.remedies({ id })).search) await searchRemedies(id, []);
  view.remediesOf = id;
}

/** Waits for the variant's run, if that is still under way. */
export async function compareWithOriginal(originalId: string, variantRunId: string): Promise<void> {
  const { status, message } = await api.runs.wait({ id: variantRunId });
  if (status !== 'finished') return toasts.error(message ?? 'The variant’s run did not finish.');
  view.compared = [originalId, variantRunId];
  navigation.compares = 'walls';
  navigation.screen = 'compare';
}
