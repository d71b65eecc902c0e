import type { Recipe } from '../../solver/case/detail/junctions/recipe.ts';
import type { AppEvent } from '../../src-main/services/events.ts';
import type { DetailRecord, DetailRunRecord } from '../../src-main/store/detail-records.ts';
import { api, saveFile } from '../host/index.ts';
import { attempt, toasts } from '../ui/toasts.svelte.ts';
import { catalogue, swapped } from './catalogue.svelte.ts';
import { forgetDeleted, noteDeleted, tellIfDeletedElsewhere } from './deleted.ts';
import { opened, toStore, type OpenDetail } from './detail-draft.ts';
import { detailEditor, detailSaving } from './detail-editor.svelte.ts';
import { detailRuns } from './detail-runs.svelte.ts';
import { detailView } from './detail-view.svelte.ts';
import { navigation } from './navigation.svelte.ts';
import { onScreen } from './preview.ts';
import { saving, type Conflict } from './saving.svelte.ts';
import { settings } from './settings.svelte.ts';
import { currentProjectId } from './wall-actions.ts';

let reloading = Promise.resolve();

async function showDetail(detail: OpenDetail | undefined): Promise<void> {
  if (detail?.id !== detailEditor.id) detailView.reset(detail?.junction ? 'steady' : 'drawing');
  detailEditor.open(detail);
  detailRuns.pick();
  await detailRuns.load();
}

export async function openDetail(id: string): Promise<void> {
  navigation.wantedId = id;
  const [detail] = await Promise.all([api.details.get({ id }), catalogue.loadDetails(), catalogue.load()]);
  if (navigation.wantedId !== id) return;
  navigation.screen = 'walls';
  await showDetail(opened(detail));
}

/** Takes over the open detail's newest state, or closes it if it is gone. */
async function reload(): Promise<void> {
  await detailSaving.settled();
  await catalogue.loadDetails();
  const { id = settings.lastDetailId, stored, draft } = detailEditor;
  if (!id) return;
  const found = await api.details.find({ id });
  // An edit meets the other window's changes when it is saved.
  if (detailEditor.stored !== stored || detailEditor.draft !== draft || detailSaving.unsaved(id)) return;
  if (stored && !found) tellIfDeletedElsewhere(stored, detailSaving.conflicts);
  if (!found || !stored) return showDetail(found ? opened(found) : undefined);
  detailEditor.rebase(opened(found));
  await detailRuns.load();
}

/** Catches up with the database. One reload follows another, so that an older answer never comes last. */
export function reloadDetails(): Promise<void> {
  detailView.runsRevision++;
  return (reloading = reloading.then(reload, reload));
}

/** A junction that follows its wall changes its fingerprint, but not its revision. */
async function onDetailChanged(detail: DetailRecord): Promise<void> {
  catalogue.replaceDetail(detail);
  await detailSaving.settled();
  const { stored } = detailEditor;
  if (stored?.id !== detail.id || stored.revision > detail.revision) return;
  if (stored.revision < detail.revision || stored.fingerprint !== detail.fingerprint) await reloadDetails();
}

/** As `followEvent`, for details and their runs. */
export async function followDetailEvent(event: AppEvent): Promise<void> {
  switch (event.kind) {
    case 'detail-changed':
      return onDetailChanged(event.detail);
    case 'details-changed':
    case 'walls-changed':
    case 'data-changed':
      return reloadDetails();
    case 'detail-run-progress':
      return detailRuns.underWay.progress(event.runId, event.share);
    case 'detail-run-changed':
      detailView.runsRevision++;
      return detailRuns.load();
    case 'detail-runs-removed':
      detailView.forget(event.runIds);
      return detailRuns.load();
  }
}

detailSaving.onrebase = (id, base, draft) => {
  if (id !== detailEditor.id) return;
  if (base.id === id) detailEditor.rebase(base, draft);
  else void attempt(() => showDetail(base));
};
detailSaving.ondeleted = () => void attempt(reloadDetails);

/** Saves the edits of a detail that was deleted elsewhere as a free drawing. */
export async function rescueDetail(conflict: Extract<Conflict<OpenDetail>, { kind: 'deleted' }>): Promise<void> {
  const { original, draft } = conflict;
  const projectId = catalogue.projects.find(({ id }) => id === original.projectId)?.id ?? (await currentProjectId());
  await openDetail((await api.details.create({ projectId, draft: toStore(original, draft).draft })).id);
  detailSaving.dismiss(conflict);
}

export async function addBlankDetail(projectId?: string): Promise<void> {
  const request = { projectId: projectId ?? (await currentProjectId()), units: settings.units };
  await openDetail((await api.details.create(request)).id);
}

export async function addJunction(recipe: Recipe): Promise<void> {
  await saving.flush();
  await openDetail((await api.details.createJunction(recipe)).id);
}

/** Opens the wall's stud bay, which is made if it has none, and runs it unless that is done. */
export async function checkStuds(wallId: string): Promise<void> {
  await saving.flush();
  const bay = catalogue.details.find(
    ({ junction }) => junction?.recipe.kind === 'stud-bay' && junction.recipe.wallId === wallId,
  );
  await (bay ? openDetail(bay.id) : addJunction({ kind: 'stud-bay', wallId, parameters: {} }));
  const isRun = detailRuns.current.some(({ status }) => status === 'finished' || status === 'running');
  if (!isRun && !detailEditor.stored?.junction?.fault) await detailRuns.run();
}

export async function duplicateDetail(id: string): Promise<void> {
  await detailSaving.flush();
  const copy = await api.details.duplicate({ id });
  settings.copyRunSettings(id, copy.id);
  await openDetail(copy.id);
}

/** Lets two details of one project change places. */
export async function swapDetails(a: DetailRecord, b: DetailRecord): Promise<void> {
  await api.details.reorder(swapped(catalogue.details, a, b));
  await catalogue.loadDetails();
}

export async function renameDetail(id: string, name: string): Promise<void> {
  if (id === detailEditor.id) return detailEditor.rename(name);
  await detailSaving.flush();
  catalogue.replaceDetail(await api.details.rename({ id, name }));
}

export async function deleteDetail({ id, name, projectId }: DetailRecord): Promise<void> {
  await detailSaving.flush();
  await api.details.remove({ id });
  noteDeleted({ kind: 'detail', id, name, projectId });
  await reloadDetails();
  toasts.show(`Deleted “${name}”.`, () => restoreDetail(id));
}

export async function restoreDetail(id: string): Promise<void> {
  await api.details.restore({ id });
  forgetDeleted(id);
  await openDetail(id);
}

/** Opens the detail as it was run, as a free drawing. */
export async function restoreDetailFromRun({ id, projectId }: DetailRunRecord): Promise<void> {
  await openDetail((await api.detailRuns.restoreDetail({ id, projectId: projectId ?? (await currentProjectId()) })).id);
}

async function detailFileOf(id: string): Promise<File> {
  try {
    await detailSaving.flush();
    return await api.details.export({ id });
  } catch (error) {
    // As for a wall, a file elsewhere rescues edits that the database does not take.
    const unsaved = detailSaving.unsaved(id);
    if (!unsaved?.draft.drawing) throw onScreen(error);
    const text = JSON.stringify(toStore(unsaved.base, unsaved.draft).draft.detail, null, 2);
    return new File([text], 'unsaved-detail.json', { type: 'application/json' });
  }
}

export async function saveDetailFile(id: string): Promise<void> {
  const file = await detailFileOf(id);
  if (await saveFile(file, file.name)) toasts.show(`Saved ${file.name}.`);
}
