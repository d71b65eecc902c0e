import type { AppEvent } from '../../src-main/services/events.ts';
import { live } from './live.svelte.ts';
import { view } from './view.svelte.ts';
import { onWallSaved, reloadWalls } from './wall-actions.ts';

/** Keeps the window in step with what it, another window or another process has done to walls and runs. */
export async function followEvent(event: AppEvent): Promise<void> {
  switch (event.kind) {
    case 'wall-changed':
      return onWallSaved(event.wall);
    case 'walls-changed':
      // A project's runs go and come back with it.
      view.runsRevision++;
      return reloadWalls();
    case 'data-changed':
      view.runsRevision++;
      await reloadWalls();
      return live.onDataChanged();
    case 'run-progress':
      return live.underWay.progress(event.runId, event.share);
    case 'reserve-progress':
      if (event.share === null) view.reserveShares.delete(event.runId);
      else view.reserveShares.set(event.runId, event.share);
      return;
    case 'remedy-progress':
      return void view.remedyShares.set(event.runId, event.share);
    case 'remedies-changed':
      return void view.remediesRevision++;
    case 'run-changed':
      view.runsRevision++;
      return live.onRunChanged(event.run);
    case 'runs-removed':
      view.forget(event.runIds);
      if (view.remediesOf && event.runIds.includes(view.remediesOf)) view.remediesOf = undefined;
      return live.onRunsRemoved(event.runIds);
  }
}
