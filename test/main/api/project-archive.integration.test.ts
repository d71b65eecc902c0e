import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { firstWall } from '../../../solver/case/templates.ts';
import { contentHash, pack } from '../../../src-main/store/packing.ts';
import { caseWithTable, openTestApp, openTestWall, smallCase, TABLE } from '../../support/app.ts';
import { dewline, temporaryFolder } from '../../support/cli.ts';

const LOGO = 'data:image/png;base64,iVBORw0KGgoAAAANSUhEUg==';

async function filledProject({ weather }: { weather: boolean }) {
  const { app, api, projectId, wallId } = openTestWall();
  await api.projects.update({ id: projectId, details: { client: 'Жилстрой' }, logo: LOGO });
  const table = await api.attachments.add({ file: new File([TABLE], 'air.csv'), kind: 'table' });
  const tabled = { case: caseWithTable(), files: { 'air.csv': table.id } };
  const variant = await api.walls.create({ projectId, draft: tabled, variantOf: wallId });
  const { id } = await api.runs.estimate(await api.runs.start({ wallId: variant.id }));
  await api.runs.update({ id, note: 'Signed', pinned: true });
  if (weather) {
    const draft = { case: { ...firstWall(), durationHours: 24 }, files: {} };
    await api.runs.estimate(await api.runs.start({ wallId, draft }));
  }
  await app.jobs.wait({});
  return { app, api, projectId };
}

function contentsOf({ store, results }: ReturnType<typeof openTestApp>['app']) {
  const { name, details, logo, id: projectId } = store.projects.get(store.projects.list()[0].id);
  const walls = store.walls.list(projectId);
  const place = (id: string | null) => walls.findIndex((wall) => wall.id === id);
  return {
    project: { name, details, logo },
    walls: walls.map(({ id, variantOf }) => [place(variantOf), store.attachments.inputOf(store.walls.get(id).draft)]),
    runs: store.runs.list({ projectId }).map((run) => ({
      ...results.get(run.id),
      id: null,
      run: { ...run, id: null, projectId: null, wallId: place(run.wallId) },
    })),
  };
}

/** `toEqual` takes most of a minute over years of weather. */
function withArraysHashed(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return contentHash(pack(value));
  if (typeof value !== 'object' || value === null) return value;
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, part]) => [key, withArraysHashed(part)]));
}

test('a project that one command exports, another imports whole into an empty folder', async () => {
  const { app } = await filledProject({ weather: true });
  const [file, elsewhere] = [join(temporaryFolder(), 'p.dewline'), temporaryFolder()];
  expect((await dewline('project', 'export', 'Test project', '--out', file, '--data', app.dataDir)).status).toBe(0);
  expect(await dewline('--data', elsewhere, 'project', 'import', file)).toMatchObject({ status: 0, stderr: '' });
  expect(withArraysHashed(contentsOf(openTestApp({ dataDir: elsewhere }).app))).toEqual(
    withArraysHashed(contentsOf(app)),
  );
});

test('an imported project brings its weather and its own materials into the libraries, once', async () => {
  const source = openTestWall();
  const rows = Array.from({ length: 24 }, (_, hour) => `2021-01-01 ${String(hour).padStart(2, '0')}:00,${hour},80`);
  const file = new File([['Time,Temperature (°C),RH (%)', ...rows].join('\n')], 'site.csv');
  const climate = await source.api.climates.import({ files: [{ file }] });
  const wall = { ...firstWall(), outside: { weather: 'site.csv' } };
  await source.api.walls.create({
    projectId: source.projectId,
    draft: { case: wall, files: { 'site.csv': climate.id } },
  });
  const archive = await source.api.projects.export({ id: source.projectId });

  const { api } = openTestApp();
  await api.projects.import({ file: archive });
  const { id: projectId } = await api.projects.import({ file: archive });
  const own = (await api.materials.list()).filter(({ builtin }) => !builtin);
  expect(own.map(({ name }) => name)).toEqual(['board', 'brick']);
  expect((await api.materials.get(own[1])).material).toEqual(smallCase().materials.brick);
  const { draft } = await api.walls.get((await api.walls.list({ projectId }))[1]);
  const imported = (await api.climates.list()).filter(({ generated }) => !generated);
  expect(imported).toEqual([{ ...climate, id: draft.files['site.csv'] }]);
});

test('a damaged archive is imported whole or refused whole', async () => {
  const source = await filledProject({ weather: false });
  const whole = new Uint8Array(await (await source.api.projects.export({ id: source.projectId })).arrayBuffer());
  const { app, api } = openTestApp();
  const importing = (bytes: Uint8Array) =>
    api.projects.import({ file: new File([new Uint8Array(bytes)], 'p.dewline') });
  await expect(importing(whole.subarray(0, -100))).rejects.toThrow('cut short');
  await expect(importing(whole.with(whole.length >> 1, ~whole[whole.length >> 1]))).rejects.toThrow('has changed');
  const newer = zipSync({ ...unzipSync(whole), 'project.json': Buffer.from('{"format": "dewline-project/2"}') });
  await expect(importing(newer)).rejects.toThrow('newer release');
  expect(await api.projects.list()).toEqual([]);

  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 3000 }), fc.nat(255), async (fromEnd, byte) => {
      await importing(whole.with(-fromEnd, byte)).catch((error) => expect(error.code).toBe('BAD_REQUEST'));
    }),
    { seed: 7, numRuns: 200 },
  );
  expect(app.store.runs.list({ status: 'finished' })).toHaveLength(app.store.projects.list().length);
});
