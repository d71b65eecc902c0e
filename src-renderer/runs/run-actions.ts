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
import { api, saveFile } from '../host/index.ts';
import { fullNameOf, isOfDetail, picksOf, routesOf, type AnyRun } from '../state/any-run.ts';
import { keepRun } from '../state/automatic-runs.ts';
import { noteDeleted } from '../state/deleted.ts';
import { restoreDetailFromRun } from '../state/detail-actions.ts';
import { detailRuns } from '../state/detail-runs.svelte.ts';
import { live } from '../state/live.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { restoreDeleted } from '../state/project-actions.ts';
import { restoreFromRun, startRetrofit } from '../state/wall-actions.ts';
import type { MenuItem } from '../ui/menu.ts';
import { toasts } from '../ui/toasts.svelte.ts';

export async function removeRun(run: AnyRun): Promise<void> {
  const [{ id, name, projectId }, picks] = [run, picksOf(run)];
  const place = picks.compared.indexOf(id);
  await routesOf(run).remove({ ids: [id] });
  const deleted = noteDeleted({ kind: isOfDetail(run) ? 'detail-run' : 'run', id, name: fullNameOf(run), projectId });
  toasts.show(`Deleted “${name}”.`, async () => {
    await restoreDeleted(deleted);
    if (place >= 0 && !picks.compared.includes(id)) picks.compared = picks.compared.toSpliced(place, 0, id);
  });
}

async function exportResults(run: AnyRun): Promise<void> {
  const file = await routesOf(run).export({ id: run.id });
  await saveFile(file, file.name);
}

/** A run that goes into a report must not be replaced by the next automatic one. */
export async function openReport(ids: string[], ofDetails = false): Promise<void> {
  for (const id of ids) await (ofDetails ? api.detailRuns : api.runs).update({ id, automatic: false });
  navigation[ofDetails ? 'reportDetailRunIds' : 'reportRunIds'] = ids;
}

export function runMenu(run: AnyRun, onedit: () => void): MenuItem[] {
  const { id, pinned, status } = run;
  const disabled = status !== 'finished';
  return [
    ...(run.automatic ? [{ label: 'Keep', icon: Bookmark, onselect: () => keepRun(run) }] : []),
    { label: 'Name and note…', icon: Pencil, shortcut: 'F2', onselect: onedit },
    {
      label: pinned ? 'Unpin' : 'Pin',
      icon: pinned ? PinOff : Pin,
      onselect: () => routesOf(run).update({ id, pinned: !pinned }),
    },
    'separator',
    ...(isOfDetail(run)
      ? [{ label: 'Restore as a new detail', icon: History, onselect: () => restoreDetailFromRun(run) }]
      : [
          { label: 'Restore as a new wall', icon: History, onselect: () => restoreFromRun(id) },
          { label: 'Start a retrofit from this run', icon: Hammer, disabled, onselect: () => startRetrofit(id) },
        ]),
    status === 'running'
      ? { label: 'Cancel', icon: Square, onselect: () => routesOf(run).cancel({ id }) }
      : {
          label: 'Run again',
          icon: RotateCw,
          onselect: () => (isOfDetail(run) ? detailRuns.runAgain(run) : live.runAgain(run)),
        },
    { label: 'Report…', icon: FileText, disabled, onselect: () => openReport([id], isOfDetail(run)) },
    { label: 'Export result files…', icon: Download, disabled, onselect: () => exportResults(run) },
    'separator',
    { label: 'Delete', icon: Trash, shortcut: 'Del', danger: true, onselect: () => removeRun(run) },
  ];
}
