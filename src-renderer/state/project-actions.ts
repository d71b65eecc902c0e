import type { ProjectRecord } from '../../src-main/store/records.ts';
import { api, pickFiles, saveFile } from '../host/index.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { forgetDeleted, noteDeleted, type Deleted } from './deleted.ts';
import { openDetail, restoreDetail } from './detail-actions.ts';
import { detailSaving } from './detail-editor.svelte.ts';
import { detailView } from './detail-view.svelte.ts';
import { navigation } from './navigation.svelte.ts';
import { saving } from './saving.svelte.ts';
import { view } from './view.svelte.ts';
import { currentProjectId, openWall, reloadWalls, restoreWall } from './wall-actions.ts';

async function openProject(projectId: string): Promise<void> {
  const [[wall], [detail]] = await Promise.all([api.walls.list({ projectId }), api.details.list({ projectId })]);
  await (wall ? openWall(wall.id) : detail ? openDetail(detail.id) : reloadWalls());
  view.runsRevision++;
}

export async function deleteProject({ id, name }: ProjectRecord): Promise<void> {
  await Promise.all([saving.flush(), detailSaving.flush()]);
  const all = { projectId: id, limit: Number.MAX_SAFE_INTEGER };
  const runs = view.compared.length > 0 ? await api.runs.list(all) : [];
  const detailRuns = detailView.compared.length > 0 ? await api.detailRuns.list(all) : [];
  await api.projects.remove({ id });
  const deleted = noteDeleted({ kind: 'project', id, name });
  view.forget(runs.map((run) => run.id));
  detailView.forget(detailRuns.map((run) => run.id));
  await reloadWalls();
  toasts.show(`Deleted “${name}”, with all that it holds.`, () => restoreDeleted(deleted));
}

export async function restoreDeleted({ kind, id }: Deleted): Promise<void> {
  if (kind === 'project') await openProject((await api.projects.restore({ id })).id);
  else if (kind === 'wall') await restoreWall(id);
  else if (kind === 'detail') await restoreDetail(id);
  else await (kind === 'run' ? api.runs : api.detailRuns).restore({ ids: [id] });
  forgetDeleted(id);
}

export async function exportProject(id: string): Promise<void> {
  await Promise.all([saving.flush(), detailSaving.flush()]);
  const file = await api.projects.export({ id });
  if (await saveFile(file, file.name)) toasts.show(`Saved ${file.name}.`);
}

/** What files are for, by their endings. A table or JSON file could be anything, so there the screen decides. */
function purposeOf(files: File[]): 'wall' | 'weather' | 'materials' {
  const any = (ending: RegExp): boolean => files.some(({ name }) => ending.test(name));
  const { screen } = navigation;
  if (any(/\.(dewline|zip)$/i) || (any(/\.json$/i) && screen !== 'materials' && screen !== 'climates')) return 'wall';
  if (any(/\.(m6|idf|epjson|xml|gbxml|thmx)$/i)) return 'materials';
  if (any(/\.(epw|wac|c6b|ccd|dat)$/i) || screen === 'climates') return 'weather';
  return screen === 'materials' ? 'materials' : 'wall';
}

async function openCase(files: File[], projectId: string): Promise<void> {
  if (await api.details.isAmong({ files })) await openDetail((await api.details.import({ projectId, files })).id);
  else await openWall((await api.walls.import({ projectId, files })).id);
}

/** Projects, a case or detail file with the tables and weather that it names (both may end in `.dewline`), weather or materials. */
export async function openFiles(files: File[], projectId?: string): Promise<void> {
  const rest: File[] = [];
  for (const file of files) {
    if (/\.dewline$/i.test(file.name) && (await file.slice(0, 2).text()) === 'PK') {
      const project = await api.projects.import({ file });
      await openProject(project.id);
      toasts.show(`Imported the project “${project.name}”.`);
    } else rest.push(file);
  }
  if (rest.length === 0) return;
  const purpose = purposeOf(rest);
  if (purpose === 'weather') navigation.dialog = { kind: 'import-weather', files: rest };
  else if (purpose === 'materials') [navigation.screen, navigation.materialFiles] = ['materials', rest];
  else await openCase(rest, projectId ?? (await currentProjectId()));
}

export async function pickAndOpen(projectId?: string): Promise<void> {
  await openFiles(await pickFiles({ multiple: true }), projectId);
}
