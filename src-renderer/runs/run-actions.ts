import Bookmark from '@lucide/svelte/icons/bookmark';
import Download from '@lucide/svelte/icons/download';
import FileText from '@lucide/svelte/icons/file-text';
import Hammer from '@lucide/svelte/icons/hammer';
import History from '@lucide/svelte/icons/history';
import Pencil from '@lucide/svelte/icons/pencil';
import Pin from '@lucide/svelte/icons/pin';
import PinOff from '@lucide/svelte/icons/pin-off';
import RotateCw from '@lucide/svelte/icons/rotate-cw';
import Square from '@lucide/svelte/icons/square';
import Trash from '@lucide/svelte/icons/trash-2';
import type { RunRecord } from '../../src-main/store/records.ts';
import { api, saveFile } from '../host/index.ts';
import { keepRun } from '../state/automatic-runs.ts';
import { noteDeleted } from '../state/deleted.ts';
import { live } from '../state/live.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { restoreDeleted } from '../state/project-actions.ts';
import { view } from '../state/view.svelte.ts';
import { restoreFromRun, startRetrofit } from '../state/wall-actions.ts';
import type { MenuItem } from '../ui/menu.ts';
import { toasts } from '../ui/toasts.svelte.ts';

export async function removeRun({ id, name, wallName, projectId }: RunRecord): Promise<void> {
  const place = view.compared.indexOf(id);
  await api.runs.remove({ ids: [id] });
  const deleted = noteDeleted({ kind: 'run', id, name: name === wallName ? name : `${wallName}, ${name}`, projectId });
  toasts.show(`Deleted “${name}”.`, async () => {
    await restoreDeleted(deleted);
    if (place >= 0 && !view.compared.includes(id)) view.compared = view.compared.toSpliced(place, 0, id);
  });
}

async function exportResults({ id }: RunRecord): Promise<void> {
  const file = await api.runs.export({ id });
  await saveFile(file, file.name);
}

/** A run that goes into a report must not be replaced by the next automatic one. */
export async function openReport(ids: string[]): Promise<void> {
  for (const id of ids) await keepRun(id);
  navigation.reportRunIds = ids;
}

export function runMenu(run: RunRecord, showDetails: () => void): MenuItem[] {
  const { id, pinned, status } = run;
  const disabled = status !== 'finished';
  return [
    ...(run.automatic ? [{ label: 'Keep', icon: Bookmark, onselect: () => keepRun(id) }] : []),
    { label: 'Name and note…', icon: Pencil, shortcut: 'F2', onselect: showDetails },
    {
      label: pinned ? 'Unpin' : 'Pin',
      icon: pinned ? PinOff : Pin,
      onselect: () => api.runs.update({ id, pinned: !pinned }),
    },
    'separator',
    { label: 'Restore as a new wall', icon: History, onselect: () => restoreFromRun(id) },
    { label: 'Start a retrofit from this run', icon: Hammer, disabled, onselect: () => startRetrofit(id) },
    status === 'running'
      ? { label: 'Cancel', icon: Square, onselect: () => api.runs.cancel({ id }) }
      : { label: 'Run again', icon: RotateCw, onselect: () => live.runAgain(run) },
    { label: 'Report…', icon: FileText, disabled, onselect: () => openReport([id]) },
    { label: 'Export result files…', icon: Download, disabled, onselect: () => exportResults(run) },
    'separator',
    { label: 'Delete', icon: Trash, shortcut: 'Del', danger: true, onselect: () => removeRun(run) },
  ];
}
