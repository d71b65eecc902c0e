import type { ProjectRecord } from '../../src-main/store/records.ts';
import { api, pickFiles, saveFile } from '../host/index.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { saving } from './saving.svelte.ts';
import { view } from './view.svelte.ts';
import { currentProjectId, openWall, reloadWalls } from './wall-actions.ts';

async function openProject(projectId: string): Promise<void> {
  const [first] = await api.walls.list({ projectId });
  await (first ? openWall(first.id) : reloadWalls());
  view.runsRevision++;
}

export async function deleteProject({ id, name }: ProjectRecord): Promise<void> {
  await saving.flush();
  const runs = view.compared.length > 0 ? await api.runs.list({ projectId: id, limit: Number.MAX_SAFE_INTEGER }) : [];
  await api.projects.remove({ id });
  view.compared = view.compared.filter((picked) => !runs.some((run) => run.id === picked));
  await reloadWalls();
  view.runsRevision++;
  toasts.show(`Deleted “${name}”, with its walls and runs.`, async () =>
    openProject((await api.projects.restore({ id })).id),
  );
}

export async function exportProject(id: string): Promise<void> {
  await saving.flush();
  const file = await api.projects.export({ id });
  if (await saveFile(file, file.name)) toasts.show(`Saved ${file.name}.`);
}

/** A project file, or a case file with the tables and weather that it names. Both may end in `.dewline`. */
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
  await openWall((await api.walls.import({ projectId: projectId ?? (await currentProjectId()), files: rest })).id);
}

export async function pickAndOpen(projectId?: string): Promise<void> {
  await openFiles(await pickFiles({ multiple: true }), projectId);
}
