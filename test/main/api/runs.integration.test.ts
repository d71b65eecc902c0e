import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { firstWall } from '../../../solver/case/templates.ts';
import { isothermalCase, openTestApp, openTestWall, slowCase, smallCase } from '../../support/app.ts';

test('the first start solves an example wall, and no later start makes another', async () => {
  const first = openTestApp({ example: true });
  const [run] = await first.api.runs.list();
  const [wall] = await first.api.walls.list();
  expect(await first.api.runs.wait(run)).toMatchObject({ status: 'finished', fingerprint: wall.fingerprint });
  expect(Object.keys(first.app.store.runs.draft(run.id).files)).toEqual([firstWall().outside.weather]);
  await first.api.projects.remove({ id: wall.projectId });
  await first.app.close();
  expect(await openTestApp({ dataDir: first.app.dataDir, example: true }).api.projects.list()).toEqual([]);
});

test('a run is announced, gets its error estimate unasked, and is there after a restart', async () => {
  const { app, api, wallId } = openTestWall();
  const events = await api.events.listen();
  await events.next();
  const { id } = await api.runs.start({ wallId });
  const seen = [];
  for await (const event of events) {
    if (event.kind !== 'run-changed') continue;
    seen.push(event.run.status);
    if (event.run.summary?.estimatedError) break;
  }
  expect(seen).toEqual(['running', 'finished', 'finished']);
  const before = app.results.get(id);
  expect(before.solution.timesHours).toHaveLength(49);
  await app.close();
  expect(openTestApp({ dataDir: app.dataDir }).app.results.get(id)).toEqual(before);
});

test('a run is a snapshot that outlives its wall and can become a wall again', async () => {
  const { api, wallId } = openTestWall();
  const run = await api.runs.wait(await api.runs.start({ wallId }));
  await api.walls.save({ id: wallId, draft: { case: smallCase({ durationHours: 5 }), files: {} } });
  const restored = { name: 'Small wall (Run 1)', fingerprint: run.fingerprint };
  expect(await api.runs.restoreWall({ id: run.id })).toMatchObject({ ...restored, variantOf: wallId });
  await api.walls.remove({ id: wallId });
  expect(await api.runs.restoreWall({ id: run.id })).toMatchObject({ ...restored, variantOf: null });
  const finer = await api.runs.wait(await api.runs.rerun({ id: run.id, settings: { accuracy: 'fine' } }));
  expect(finer).toMatchObject({ status: 'finished', durationHours: 48, name: 'Run 2' });
  const files = unzipSync(new Uint8Array(await (await api.runs.export(run)).arrayBuffer()));
  expect(Buffer.from(files['layers.csv']).toString().trim().split('\n')).toHaveLength(1 + 49 * 2);
});

test('runs are named, pinned, searched, deleted and brought back', async () => {
  const { api, wallId } = openTestWall();
  const older = await api.runs.wait(await api.runs.start({ wallId }));
  await api.runs.wait(await api.runs.start({ wallId }));
  const names = async (search?: string) => (await api.runs.list({ wallId, search })).map(({ name }) => name);
  expect(await names()).toEqual(['Run 2', 'Run 1']);
  await api.runs.update({ id: older.id, name: 'Östra', note: '100% wet', pinned: true });
  expect([await names(), await names('WET östra'), await names('%'), await names('_')]).toEqual([
    ['Östra', 'Run 2'],
    ['Östra'],
    ['Östra'],
    [],
  ]);
  await api.runs.remove({ ids: [older.id] });
  expect(await names()).toEqual(['Run 2']);
  await api.runs.restore({ ids: [older.id] });
  expect(await names()).toEqual(['Östra', 'Run 2']);
  await api.runs.discard({ ids: [older.id] });
  await expect(api.runs.restore({ ids: [older.id] })).rejects.toThrow('no run');
  expect((await api.runs.start({ wallId })).name).toBe('Run 3');
});

test('a run ends as cancelled, or as interrupted if its child dies or the app quits', async () => {
  const { app, api, wallId } = openTestWall(slowCase());
  const killed = await api.runs.start({ wallId });
  process.kill(app.pool.pids[0], 'SIGKILL');
  expect(await api.runs.wait(killed)).toMatchObject({
    status: 'interrupted',
    message: expect.stringContaining(process.platform === 'win32' ? 'status 1' : 'SIGKILL'),
  });
  expect((await api.runs.cancel(await api.runs.start({ wallId }))).status).toBe('cancelled');
  const left = await api.runs.start({ wallId });
  await app.close();
  expect((await openTestApp({ dataDir: app.dataDir }).api.runs.get(left)).status).toBe('interrupted');
});

test("a wall that cannot run leaves no run behind, and the paper's methods run like the engine", async () => {
  const { api, wallId } = openTestWall(isothermalCase());
  const draft = { case: smallCase({ layers: [{ material: 'granite', thickness: 1 }] }), files: {} };
  await expect(api.runs.start({ wallId, draft })).rejects.toThrow('granite');
  expect(await api.runs.list()).toEqual([]);
  const run = await api.runs.estimate(
    await api.runs.start({ wallId, settings: { method: { name: 'tau', modes: 10 } } }),
  );
  expect(run.summary!.estimatedError!.rh).toBeLessThan(0.01);
});

test('a preview replaces the one before it, follows a change of weather and stores nothing', async () => {
  const { app, api } = openTestApp();
  const preview = (wall = smallCase(), files = {}) => api.previews.run({ draft: { case: wall, files } });
  const [slow, quick] = await Promise.all([preview(slowCase()), preview()]);
  expect([slow.kind, quick.kind]).toEqual(['superseded', 'finished']);
  expect(await preview(smallCase({ initial: { temperature: 20, rh: 80 } }))).toMatchObject({ kind: 'refused' });

  const outsideAt = async (celsius: number) => {
    const { id } = await api.attachments.add({ file: new File([`time_h,air\n0,${celsius}`], 'a.csv'), kind: 'table' });
    const outside = { heatTransfer: 1e6, vapourTransfer: 0, temperature: { file: 'a.csv', column: 'air' }, rh: 0.5 };
    const outcome = await preview(smallCase({ outside }), { 'a.csv': id });
    const { values, pointCount, frameCount } = app.results
      .get((outcome as { id: string }).id)
      .solution.segments.at(-1)!;
    return Math.round(values[(frameCount - 1) * pointCount * 3]);
  };
  expect([await outsideAt(5), await outsideAt(5), await outsideAt(25)]).toEqual([5, 5, 25]);
  expect(await api.runs.list()).toEqual([]);
});

test('a run that ends while nothing can be written is not listed as running once writing works again', async () => {
  const { app, api, wallId } = openTestWall();
  const run = await api.runs.start({ wallId });
  app.db.pragma('query_only = ON');
  expect((await api.runs.wait(run)).status).toBe('running');
  app.db.pragma('query_only = OFF');
  await expect
    .poll(() => api.runs.get(run), { timeout: 10_000 })
    .toMatchObject({ status: 'interrupted', message: expect.stringContaining('read-only') });
});
