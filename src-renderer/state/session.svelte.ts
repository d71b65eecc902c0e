import { untrack } from 'svelte';
import { api, connection } from '../host/index.ts';
import { attempt, toasts } from '../ui/toasts.svelte.ts';
import { followDetailEvent, reloadDetails } from './detail-actions.ts';
import { followEvent } from './events.ts';
import { live } from './live.svelte.ts';
import { settings, STORED_SETTINGS } from './settings.svelte.ts';
import { loadSettings, storeSetting } from './stored-settings.ts';
import { view } from './view.svelte.ts';
import { reloadWalls } from './wall-actions.ts';

export const session = $state({ ready: false });

/** At the start, and after a lost connection, when previews and runs under way may be gone. */
async function catchUp(): Promise<void> {
  const returning = session.ready;
  view.runsRevision++;
  view.remediesRevision++;
  view.reserveShares.clear();
  try {
    if (!returning) await loadSettings();
    await reloadWalls();
    await reloadDetails();
    if (returning) await live.follow();
  } finally {
    session.ready = true;
  }
}

async function listen(signal: AbortSignal): Promise<void> {
  try {
    for await (const event of await api.events.listen(undefined, { signal }))
      void attempt<unknown>(() =>
        event.kind === 'listening' ? catchUp() : Promise.all([followEvent(event), followDetailEvent(event)]),
      );
  } catch (error) {
    if (!signal.aborted && connection.status === 'open') toasts.error(error);
  }
}

/** Ties the window's state to the application. Call it once, as the root component is set up. */
export function startSession(): void {
  $effect(() => {
    if (connection.status !== 'open') return;
    const subscription = new AbortController();
    void untrack(() => listen(subscription.signal));
    return () => subscription.abort();
  });

  for (const key of STORED_SETTINGS) {
    $effect(() => {
      void settings[key];
      if (untrack(() => session.ready)) void attempt(() => storeSetting(key));
    });
  }
}
