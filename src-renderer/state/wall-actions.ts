import type { Wall, WallRecord } from '../../src-main/store/records.ts';
import { api, saveFile } from '../host/index.ts';
import { attempt, toasts } from '../ui/toasts.svelte.ts';
import { catalogue, swapped } from './catalogue.svelte.ts';
import { forgetDeleted, noteDeleted, tellIfDeletedElsewhere } from './deleted.ts';
import { detailEditor } from './detail-editor.svelte.ts';
import type { WallDraft } from './draft.ts';
import { editor } from './editor.svelte.ts';
import { live } from './live.svelte.ts';
import { navigation } from './navigation.svelte.ts';
import { saving, type Conflict } from './saving.svelte.ts';
import { settings } from './settings.svelte.ts';
import { view } from './view.svelte.ts';

let reloading = Promise.resolve();

async function showWall(wall: Wall | undefined): Promise<void> {
  // Variants are flipped through at one date and depth; another wall has its own.
  const family = ({ id, variantOf }: Partial<WallRecord> = {}): string | undefined => variantOf ?? id;
  if (family(wall) !== family(catalogue.wall(editor.wallId))) {
    view.timeHours = view.depth = view.remediesOf = undefined;
    editor.layer = 0;
  }
  editor.open(wall);
  settings.lastWallId = wall?.id;
  await live.follow();
}

/** Shows a wall in the editor, whoever made it. */
export async function openWall(id: string): Promise<void> {
  navigation.wantedId = id;
  const [wall] = await Promise.all([api.walls.get({ id }), catalogue.load()]);
  if (navigation.wantedId !== id) return;
  navigation.screen = 'walls';
  detailEditor.open(undefined);
  await showWall(wall);
}

/** Takes over the open wall's newest revision, or opens another wall if it is gone or none is open. */
async function reload(): Promise<void> {
  await saving.settled();
  const { wallId, projectId, stored, draft } = editor;
  await catalogue.load();
  const { walls } = catalogue;
  const next =
    catalogue.wall(wallId ?? settings.lastWallId) ?? walls.find((wall) => wall.projectId === projectId) ?? walls.at(0);
  const wall = next && (await api.walls.find({ id: next.id }));
  // An edit meets the other window's changes when it is saved.
  if (editor.draft !== draft || editor.stored !== stored || (wallId && saving.unsaved(wallId))) return;
  if (wall === null) return reload();
  if (wall && wall.id === wallId) return editor.rebase(wall);
  if (stored) tellIfDeletedElsewhere(stored, saving.conflicts);
  if (wall || wallId) await showWall(wall);
}

/** Catches up with the database. One reload follows another, so that an older answer never comes last. */
export function reloadWalls(): Promise<void> {
  return (reloading = reloading.then(reload, reload));
}

/** Call when any window has saved a wall. */
export async function onWallSaved(wall: WallRecord): Promise<void> {
  catalogue.replace(wall);
  // The event of this window's own save may come before its answer.
  await saving.settled();
  if (editor.stored?.id === wall.id && editor.stored.revision < wall.revision) await reloadWalls();
}

saving.onrebase = (wallId, base, draft) => {
  if (wallId !== editor.wallId) return;
  if (base.id === wallId) return editor.rebase(base, draft);
  editor.moveTo(base);
  settings.lastWallId = base.id;
  settings.copyRunSettings(wallId, base.id);
  void attempt(() => live.follow());
};
saving.ondeleted = () => void attempt(reloadWalls);

/** Saves the edits of a wall that was deleted elsewhere as a new wall, in its project if that is still there. */
export async function rescueWall(conflict: Extract<Conflict, { kind: 'deleted' }>): Promise<void> {
  await addWall(conflict.draft, catalogue.projects.find(({ id }) => id === conflict.original.projectId)?.id);
  saving.dismiss(conflict);
}

/** The project that new walls and details go to: the open one's, or else the newest, or else a new one. */
export async function currentProjectId(): Promise<string> {
  return (
    detailEditor.stored?.projectId ??
    editor.projectId ??
    (catalogue.projects.at(-1) ?? (await api.projects.create({ name: 'My project' }))).id
  );
}

/** Makes a wall and opens it. */
export async function addWall(draft: WallDraft, projectId?: string): Promise<void> {
  await openWall((await api.walls.create({ projectId: projectId ?? (await currentProjectId()), draft })).id);
}

export async function duplicateWall(id: string, asVariant: boolean): Promise<void> {
  await saving.flush();
  const copy = await api.walls.duplicate({ id, asVariant });
  settings.copyRunSettings(id, copy.id);
  await openWall(copy.id);
}

export async function renameWall(id: string, name: string): Promise<void> {
  if (id === editor.wallId) return editor.rename(name);
  await saving.flush();
  catalogue.replace(await api.walls.rename({ id, name }));
}

/** Lets two walls of one project change places. */
export async function swapWalls(a: WallRecord, b: WallRecord): Promise<void> {
  await api.walls.reorder(swapped(catalogue.walls, a, b));
  await catalogue.load();
}

export async function deleteWall({ id, name, projectId }: WallRecord): Promise<void> {
  await saving.flush();
  await api.walls.remove({ id });
  noteDeleted({ kind: 'wall', id, name, projectId });
  await reloadWalls();
  toasts.show(`Deleted “${name}”.`, () => restoreWall(id));
}

export async function restoreWall(id: string): Promise<void> {
  await api.walls.restore({ id });
  forgetDeleted(id);
  await openWall(id);
}

/** Opens the wall as it was run, as a variant. */
export async function restoreFromRun(runId: string): Promise<void> {
  await openWall((await api.runs.restoreWall({ id: runId })).id);
}

/** Opens a variant of a run's wall whose layers start from the run's end. */
export async function startRetrofit(runId: string): Promise<void> {
  const before = editor.wallId;
  const wall = await api.walls.startRetrofit({ runId });
  if (wall.variantOf && before) settings.copyRunSettings(before, wall.id);
  await openWall(wall.id);
  toasts.show(`“${wall.name}” starts where that run ended. Now add or remove layers.`, async () => {
    if (before && editor.wallId === wall.id) await openWall(before);
    await deleteWall(wall);
  });
}

async function caseFileOf(id: string): Promise<File> {
  try {
    await saving.flush();
    return await api.walls.export({ id });
  } catch (error) {
    // Where the database cannot be written, a file elsewhere is the way to rescue the edits.
    const draft = saving.unsaved(id)?.draft;
    if (!draft) throw error;
    return new File([JSON.stringify(draft.case, null, 2)], 'unsaved-wall.json', { type: 'application/json' });
  }
}

export async function saveCaseFile(id: string): Promise<void> {
  const file = await caseFileOf(id);
  if (await saveFile(file, file.name)) toasts.show(`Saved ${file.name}.`);
}
