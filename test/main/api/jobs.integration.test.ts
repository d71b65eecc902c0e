import { expect, test } from 'vitest';
import { backUp } from '../../../src-main/store/backups.ts';
import { openTestApp, openTestWall, slowCase, smallCase } from '../../support/app.ts';

const study = { vary: [{ path: 'layers.1.thickness', values: [0.04, 0.08] }] };

/** A project whose wall has a run and a study under way. */
async function busyWall() {
  const opened = openTestWall(slowCase());
  const { api, wallId } = opened;
  const runId = (await api.runs.start({ wallId })).id;
  const studyId = (await api.studies.start({ wallId, name: 'Slow', study })).id;
  const statuses = async () => [(await api.runs.get({ id: runId })).status, (await api.studies.list())[0].status];
  return { ...opened, runId, studyId, statuses };
}

test('deleting a project stops its run, its study and its preview, and no others', async () => {
  const { app, api, projectId, wallId, statuses } = await busyWall();
  const draft = { case: slowCase(), files: {} };
  const other = await api.walls.create({ projectId: (await api.projects.create({ name: 'Other' })).id, draft });
  await api.runs.start({ wallId: other.id });
  const preview = api.previews.run({ draft, wallId });
  await expect.poll(() => app.jobs.list({ kind: 'preview' })).toHaveLength(1);
  await api.projects.remove({ id: projectId });
  expect(await preview).toEqual({ kind: 'superseded' });
  expect(app.jobs.list().map(({ plan }) => plan.owner?.wallId)).toEqual([other.id]);
  await api.projects.restore({ id: projectId });
  expect(await statuses()).toEqual(['cancelled', 'cancelled']);
});

test('deleting a wall stops its run and its study', async () => {
  const { api, wallId, statuses } = await busyWall();
  await api.walls.remove({ id: wallId });
  expect(await statuses()).toEqual(['cancelled', 'cancelled']);
});

test('deleting a run or a study stops that alone', async () => {
  const { app, api, runId, studyId } = await busyWall();
  await api.runs.discard({ ids: [runId] });
  expect(app.jobs.list().map(({ plan }) => plan.kind)).toEqual(['study']);
  await api.studies.remove({ id: studyId });
  expect(app.jobs.list()).toEqual([]);
});

test('a project that another process deletes stops its jobs here', async () => {
  const { app, projectId } = await busyWall();
  await openTestApp({ dataDir: app.dataDir }).api.projects.remove({ id: projectId });
  await expect.poll(() => app.jobs.list(), { timeout: 20_000 }).toEqual([]);
});

test('so does a wall, but not work that was asked for after its deletion', async () => {
  const { app, api, wallId, runId, statuses } = await busyWall();
  const other = openTestApp({ dataDir: app.dataDir }).api;
  await other.walls.remove({ id: wallId });
  await expect.poll(() => app.jobs.list(), { timeout: 20_000 }).toEqual([]);
  expect(await statuses()).toEqual(['cancelled', 'cancelled']);

  const again = await api.runs.rerun({ id: runId });
  const events = await api.events.listen();
  await events.next();
  await other.projects.create({ name: 'Other' });
  for await (const { kind } of events) if (kind === 'data-changed') break;
  await app.jobs.interrupt('The test ended');
  expect((await api.runs.get(again)).status).toBe('interrupted');
});

test('restoring a backup interrupts every job, and says why', async () => {
  const { app, api, runId, statuses } = await busyWall();
  await backUp(app.db, app.dataDir);
  await api.recovery.restore();
  expect(await statuses()).toEqual(['interrupted', 'interrupted']);
  expect((await api.runs.get({ id: runId })).message).toContain('A backup was restored');
});

test("events tell of a study's start, progress and end, and of changes to projects", async () => {
  const { api, wallId, projectId } = openTestWall();
  const events = await api.events.listen();
  await events.next();
  const { id } = await api.studies.wait(await api.studies.start({ wallId, name: 'Two', study }));
  await api.projects.remove({ id: projectId });
  const seen = [];
  for await (const event of events) {
    if (event.kind === 'walls-changed') break;
    seen.push(event);
  }
  expect(seen).toContainEqual({ kind: 'study-progress', studyId: id, progress: expect.objectContaining({ total: 2 }) });
  expect(seen.filter(({ kind }) => kind === 'studies-changed')).toHaveLength(2);
  expect(seen.at(-1)).toEqual({ kind: 'studies-changed' });
});

test("one window's preview does not replace another's", async () => {
  const { api } = openTestApp();
  const draft = { case: smallCase(), files: {} };
  const outcomes = await Promise.all(['a', 'b', 'b'].map((windowId) => api.previews.run({ draft, windowId })));
  expect(outcomes.map(({ kind }) => kind)).toEqual(['finished', 'superseded', 'finished']);
});
