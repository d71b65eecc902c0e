import { unzipSync } from 'fflate';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { firstWall } from '../../../solver/case/templates.ts';
import { builtinWeather } from '../../../solver/climate/builtin.ts';
import { caseWithTable, openTestWall, smallCase, TABLE } from '../../support/app.ts';
import { resultsOf, tablesIn, writeCase } from '../../support/cli.ts';

test('walls are duplicated, ordered, deleted and brought back', async () => {
  const { api, projectId, wallId: id } = openTestWall();
  const names = async () => (await api.walls.list({ projectId })).map(({ name }) => name);
  const copy = await api.walls.duplicate({ id });
  const variant = await api.walls.duplicate({ id, asVariant: true });
  expect((await api.walls.duplicate({ id: variant.id, asVariant: true })).variantOf).toBe(id);
  await api.walls.reorder({ projectId, ids: [copy.id] });
  const order = ['Small wall (copy)', 'Small wall', 'Small wall (variant)', 'Small wall (variant 2)'];
  expect(await names()).toEqual(order);

  await api.walls.remove({ id });
  expect((await api.walls.get(variant)).variantOf).toBeNull();
  await api.walls.restore({ id });
  expect((await api.walls.get(variant)).variantOf).toBe(id);
  await api.projects.remove({ id: projectId });
  expect(await api.walls.list()).toEqual([]);
  await api.projects.restore({ id: projectId });
  expect(await names()).toEqual(order);
});

test('what was deleted is erased only after 30 days', async () => {
  const { app, api, wallId: id } = openTestWall();
  await api.walls.remove({ id });
  const wallsAfter = (days: number) => {
    vi.setSystemTime(Date.now() + days * 86_400_000);
    app.store.purgeDeleted();
    vi.useRealTimers();
    return app.db.prepare('SELECT count(*) FROM walls').pluck().get();
  };
  expect([wallsAfter(29), wallsAfter(31)]).toEqual([1, 0]);
});

test('the fingerprint follows the physics and not the name; a bad edit is refused by its key', async () => {
  const { api, wallId: id } = openTestWall();
  const { fingerprint } = await api.walls.get({ id });
  const name = "'); DROP TABLE walls; --";
  expect(await api.walls.rename({ id, name })).toMatchObject({ name, fingerprint });
  const save = (thickness: number) =>
    api.walls.save({ id, draft: { case: smallCase({ layers: [{ material: 'brick', thickness }] }), files: {} } });
  expect((await save(0.3)).fingerprint).not.toBe(fingerprint);
  await expect(save(-1)).rejects.toMatchObject({ code: 'BAD_REQUEST', message: expect.stringContaining('thickness') });
  expect((await api.walls.get({ id })).draft.case.layers[0].thickness).toBe(0.3);
});

test('project details merge, a logo must be an image, and settings keep any key', async () => {
  const { api, projectId: id } = openTestWall();
  await api.projects.update({ id, details: { client: 'Ωmega' } });
  expect((await api.projects.update({ id, details: { author: 'A' } })).details).toEqual({
    client: 'Ωmega',
    author: 'A',
  });
  await expect(api.projects.update({ id, logo: 'data:image/svg+xml,<svg/>' })).rejects.toThrow('PNG or JPEG');
  await api.settings.set({ key: '__proto__', value: { units: 'ip' } });
  expect(Object.entries(await api.settings.all())).toEqual([['__proto__', { units: 'ip' }]]);
});

test('a wall without side files saves as one case file and opens as it was', async () => {
  const { api, projectId, wallId } = openTestWall(firstWall());
  const file = await api.walls.export({ id: wallId });
  expect(file.name).toMatch(/\.json$/);
  expect((await api.walls.import({ projectId, files: [file] })).draft).toEqual({ case: firstWall(), files: {} });
});

test('a saved wall with a table and weather runs in the command and gives the same numbers', async () => {
  const { app, api, projectId, wallId: id } = openTestWall();
  const builtin = firstWall().outside.weather!;
  const column = '=air, "C"';
  const table = TABLE.replace('air_C', '"=air, ""C"""');
  const wallWith = (weather: string, file: string) => ({
    ...caseWithTable(),
    outside: { weather },
    inside: { ...smallCase().inside, temperature: { file, column } },
  });
  const files = {
    '../../site.epw': app.store.attachments.put(builtinWeather(builtin)),
    '/etc/room.xlsx': (await api.attachments.add({ file: new File([table], 'room.csv'), kind: 'table' })).id,
  };
  await api.walls.save({ id, draft: { case: wallWith('../../site.epw', '/etc/room.xlsx'), files } });

  const zip = await api.walls.export({ id });
  const entries = unzipSync(new Uint8Array(await zip.arrayBuffer()));
  expect(Object.keys(entries).toSorted()).toEqual(['Small wall.json', 'room.csv', 'site.weather.json']);
  expect(Buffer.from(entries['room.csv']).toString()).toMatch(/^time_h,"_=air/);
  const saved = await resultsOf(join(dirname(writeCase({}, entries)), 'Small wall.json'));
  const original = await resultsOf(writeCase(wallWith(builtin, 'room.csv'), { 'room.csv': table }));
  expect(tablesIn(saved)).toEqual(tablesIn(original));

  const { draft } = await api.walls.import({ projectId, files: [zip] });
  expect(await api.climates.summary({ id: draft.files['site.weather.json'] })).toMatchObject({ generated: true });
});

test('a variant leaves behind the template’s description that 1.0.0 stored, and keeps the user’s notes', async () => {
  const notes = 'The timber lies on the warm side and is its own vapour retarder. Surveyed in May.';
  const { api, wallId: id } = openTestWall(smallCase({ notes }));
  expect((await api.walls.duplicate({ id, asVariant: true })).draft.case.notes).toBe('Surveyed in May.');
  expect((await api.walls.get({ id })).draft.case.notes).toBe(notes);
});
