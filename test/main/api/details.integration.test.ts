import { unzipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { wallTemplates } from '../../../solver/case/templates.ts';
import { NO_DETAIL_ESTIMATE } from '../../../solver/engine/detail/verify.ts';
import { backUp, restoreBackup } from '../../../src-main/store/backups.ts';
import { edge, MATERIALS, moistSlab, slab } from '../../solver/detail/details.ts';
import { openTestApp, openTestWall, slowCase, TABLE } from '../../support/app.ts';
import { optionsFor, pdfPages, textOf } from '../export/report/read-back.ts';
import { epwRows, epwText } from '../import/weather/files.ts';

const concrete = () => wallTemplates().find(({ id }) => id === 'concrete-etics')!.case;
const draftOf = (detail) => ({ detail, files: {} });
const manifestOf = async (file) =>
  JSON.parse(new TextDecoder().decode(unzipSync(new Uint8Array(await file.arrayBuffer()))['project.json']));

test('a junction follows its wall, outlives it, and can be drawn on freely', async () => {
  const { api, wallId } = openTestWall(concrete());
  const recipe = { kind: 'floor-slab' as const, wallId, parameters: { bearing: 0.15 } };
  const { id } = await api.details.createJunction(recipe);
  await api.details.rename({ id, name: 'First floor' });
  const run = await api.detailRuns.wait(await api.detailRuns.start({ detailId: id }));
  expect(run).toMatchObject({ status: 'finished', fingerprint: (await api.details.get({ id })).fingerprint });
  const withThickness = async (layer, thickness) => {
    const { draft } = await api.walls.get({ id: wallId });
    draft.case.layers[layer].thickness = thickness;
    await api.walls.save({ id: wallId, draft });
    return api.details.get({ id });
  };

  const thicker = await withThickness(1, 0.2);
  expect(thicker).toMatchObject({ name: 'First floor', revision: 2 });
  expect(thicker.draft.detail.regions[1].x).toEqual([0.005, 0.205]);
  expect(thicker.fingerprint).not.toBe(run.fingerprint);

  expect((await withThickness(2, 0.1)).fingerprint).not.toBe(thicker.fingerprint);
  await expect(api.detailRuns.start({ detailId: id })).rejects.toThrow(/Bearing is 0.15/);
  expect((await withThickness(2, 0.18)).fingerprint).toBe(thicker.fingerprint);

  await api.walls.remove({ id: wallId });
  expect(await api.details.save({ id, draft: thicker.draft, recipe })).toMatchObject({
    fingerprint: thicker.fingerprint,
  });
  expect((await api.details.duplicate({ id, draft: thicker.draft, recipe })).fingerprint).toBe(thicker.fingerprint);
  await api.details.save({ id, draft: thicker.draft });
  await api.walls.restore({ id: wallId });
  expect(await withThickness(1, 0.3)).toMatchObject({ junction: null, draft: thicker.draft });
});

test('an edit on an old revision is a conflict, and a copy keeps it', async () => {
  const { api, projectId } = openTestWall();
  const { id, revision } = await api.details.create({ projectId });
  await api.details.rename({ id, name: 'Theirs' });
  const draft = draftOf(slab({ name: 'Mine', edges: [] }));
  await expect(api.details.save({ id, draft, revision })).rejects.toMatchObject({ code: 'CONFLICT' });
  await api.details.duplicate({ id, draft });
  await api.details.remove({ id });
  await expect(api.details.save({ id, draft, revision: 2 })).rejects.toMatchObject({ code: 'CONFLICT' });
  await api.details.restore({ id });
  expect((await api.details.list()).map(({ name }) => name)).toEqual(['Theirs', 'Mine (copy)']);
});

test('a preview gives the steady field, or the place of a fault', async () => {
  const { api } = openTestApp();
  const preview = (await api.details.preview({ draft: draftOf(slab()) })) as { id: string };
  const view = { x: [0, 0.2] as [number, number], y: [0, 1] as [number, number] };
  const picture = { hours: 0, width: 300, height: 200, dark: false, isotherms: false, view, marks: [] };
  const { value } = await api.detailResults.picture({
    ...picture,
    id: preview.id,
    field: 'temperature',
    spot: [0.05, 0.5],
  });
  expect(value).toBeCloseTo((20 * (0.04 + 0.05)) / (0.04 + 0.2 + 0.125), 3);
  const astray = slab({ edges: [...slab().edges, edge('inside', [0.1, 0], [0.1, 1])] });
  expect(await api.details.preview({ draft: draftOf(astray) })).toMatchObject({
    kind: 'refused',
    parts: expect.arrayContaining([['edges', 2]]),
    place: { x: [0.1, 0.1], y: [0, 1] },
  });
});

test('a run is cancelled by the user, or with its detail', async () => {
  const { api, projectId } = openTestWall();
  const { outside, durationHours } = slowCase();
  const draft = draftOf(moistSlab({ durationHours, sides: { ...moistSlab().sides, outside } }));
  const { id } = await api.details.create({ projectId, draft });
  const [first, second] = [await api.detailRuns.start({ detailId: id }), await api.detailRuns.start({ detailId: id })];
  expect(await api.detailRuns.cancel(first)).toMatchObject({ name: 'Run 1', status: 'cancelled' });
  await api.details.remove({ id });
  expect(await api.detailRuns.get(second)).toMatchObject({ name: 'Run 2', status: 'cancelled' });
});

test('details and their runs travel in files, project files and backups, apart from walls', async () => {
  const { app, api, projectId, wallId } = openTestWall(concrete());
  const { format, ...lists } = await manifestOf(await api.projects.export({ id: projectId }));
  expect([format, ...Object.keys(lists)].join()).toBe('dewline-project/1,project,attachments,walls,runs,studies');
  const outside = { temperature: { file: 'air.csv', column: 'air_C' }, rh: 0.8 };
  const json = JSON.stringify(moistSlab({ sides: { ...moistSlab().sides, outside } }));
  const read = await api.details.import({
    projectId,
    files: [new File([json], 'Brick.json'), new File([TABLE], 'air.csv')],
  });
  const again = await api.details.import({ projectId, files: [await api.details.export(read)] });
  expect(again).toMatchObject({ name: 'Brick', fingerprint: read.fingerprint });
  await api.details.save({ ...read, draft: { ...read.draft, omissions: ['No leak.'] } });
  await api.details.createJunction({ kind: 'outer-corner', wallId, parameters: {} });
  const run = await api.detailRuns.estimate(await api.detailRuns.start({ detailId: read.id }));
  expect(run).toMatchObject({ durationHours: 48, summary: { estimatedError: { rh: expect.any(Number) } } });
  expect(run.summary!.warnings[0]).toBe('No leak.');
  await api.runs.discard({ ids: [run.id] });
  expect([await api.runs.list(), (await api.walls.list()).length]).toEqual([[], 1]);
  expect((await api.detailRuns.export(run)).name).toBe('Brick.zip');

  const contentsOf = async (of: typeof api) => {
    const [[{ id, detailId, fingerprint }], details] = [await of.detailRuns.list(), await of.details.list()];
    expect(details[0]).toMatchObject({ id: detailId, fingerprint });
    expect(details[2].junction!.recipe.wallId).toBe((await of.walls.list())[0].id);
    const { summary, assessment } = await of.detailResults.get({ id });
    const series = await of.detailResults.charts({ id, of: { name: 'point', spot: [0.01, 0.5] } });
    return { summary, assessment, series, details: details.map((detail) => [detail.name, detail.fingerprint]) };
  };
  const [imported, restored] = [openTestApp(), openTestApp()];
  await imported.api.projects.import({ file: await api.projects.export({ id: projectId }) });
  restoreBackup(restored.app.db, restored.app.dataDir, await backUp(app.db, app.dataDir));
  for (const copy of [imported, restored]) expect(await contentsOf(copy.api)).toEqual(await contentsOf(api));
});

test('a deleted detail, run or project comes back whole, and a run outlives its erased detail', async () => {
  const { app, api, projectId } = openTestWall();
  const { id } = await api.details.create({ projectId, draft: draftOf(slab({ name: 'Slab' })) });
  const run = await api.detailRuns.estimate(await api.detailRuns.start({ detailId: id }));
  const lists = async () => [await api.details.list(), await api.detailRuns.list()];
  const [details, runs] = await lists();
  await api.projects.remove({ id: projectId });
  expect(await lists()).toEqual([[], []]);
  await api.projects.restore({ id: projectId });
  await api.detailRuns.remove({ ids: [run.id] });
  expect(await lists()).toEqual([details, []]);
  await api.detailRuns.restore({ ids: [run.id] });
  await api.details.remove({ id });
  expect(await lists()).toEqual([[], runs]);
  await api.details.restore({ id });
  expect(await lists()).toEqual([details, runs]);

  app.db.exec("UPDATE details SET deleted_at = '2020-01-01'");
  app.store.purgeDeleted();
  expect(await lists()).toEqual([[], [{ ...run, detailId: null }]]);
  expect(await api.detailRuns.restoreDetail({ id: run.id, projectId })).toMatchObject({
    name: 'Slab (Run 1)',
    fingerprint: run.fingerprint,
  });
});

test('a project file keeps a junction whose wall is deleted, and fills the libraries from a drawing', async () => {
  const { api, projectId, wallId } = openTestWall(concrete());
  const junction = await api.details.createJunction({ kind: 'outer-corner', wallId, parameters: {} });
  await api.walls.remove({ id: wallId });
  const json = JSON.stringify(moistSlab({ sides: { ...moistSlab().sides, outside: { weather: 'site.epw' } } }));
  const files = [new File([json], 'Brick.json'), new File([epwText(epwRows(48))], 'site.epw')];
  await api.details.import({ projectId, files });

  const other = openTestApp().api;
  await other.projects.import({ file: await api.projects.export({ id: projectId }) });
  expect(await other.details.get((await other.details.list())[0])).toMatchObject({
    junction: null,
    draft: junction.draft,
  });
  expect((await other.climates.list())[0]).toMatchObject({ fileName: 'site.epw' });
  const brick = (await other.materials.list()).find(({ name }) => name === 'brick')!;
  expect((await other.materials.get(brick)).material).toMatchObject(MATERIALS.brick);
});

test('runs over time are overlaid, each under its letter', async () => {
  const { api, projectId } = openTestWall();
  const ids: string[] = [];
  for (const rh of [0.7, 0.9]) {
    const draft = draftOf(moistSlab({ name: 'Brick', initial: { temperature: 15, rh } }));
    const { id } = await api.details.create({ projectId, draft });
    ids.push((await api.detailRuns.wait(await api.detailRuns.start({ detailId: id }))).id);
  }
  const of = { name: 'field' as const, field: 'rh' as const, place: [0.1, 0.5] as [number, number] };
  const [{ series }] = await api.detailResults.compareOverTime({ ids, of });
  expect(series.map(({ label, y }) => [label, y[0]])).toEqual([
    ['A: Brick', expect.closeTo(0.7, 4)],
    ['B: Brick', expect.closeTo(0.9, 4)],
  ]);
});

describe('a report', () => {
  async function runsOf(...details: object[]) {
    const opened = openTestWall();
    const ids: string[] = [];
    for (const detail of details) {
      const { id } = await opened.api.details.create({ projectId: opened.projectId, draft: draftOf(detail) });
      ids.push((await opened.api.detailRuns.start({ detailId: id })).id);
    }
    const bytesOf = async (options) =>
      new Uint8Array(await (await opened.api.detailResults.report({ ids, options })).arrayBuffer());
    return { ...opened, ids, bytesOf };
  }

  test('waits for the run and its check, and its preview has the pages of the PDF', async () => {
    const { api, ids, bytesOf } = await runsOf(slab({ name: 'Slab' }));
    const options = optionsFor('pdf');
    const pages = await pdfPages(await bytesOf(options));
    // 1 / (0.04 + 0.2 + 0.125), over 1 m.
    expect(pages[0]).toMatch(/Thermal bridge assessment Slab.*L2D 2\.740 W.*The numerical error of L2D/);
    expect(pages.join()).toContain('Stored run Run 1');
    const preview = await api.detailResults.reportPreview({ ids, options });
    expect(preview.pages).toHaveLength(pages.length);
    expect(preview.sections).toContain('u-value');
    expect(preview.sections).not.toContain('glaser');
  });

  test('compares a steady detail with one over time, and says whose materials it lists', async () => {
    const { bytesOf } = await runsOf(slab({ name: 'Dry' }), moistSlab({ name: 'Moist' }));
    const text = await textOf(await bytesOf(optionsFor('csv')), 'csv');
    expect(text).toMatch(/Hygrothermal comparison Dry and one alternative.*A: Steady heat flow.*B: 48 hours/);
    expect(text).toContain('brick In B 1900');
  });

  test('does not repeat a check that has failed', async () => {
    const { app, api, ids, bytesOf } = await runsOf(slab());
    await api.detailRuns.estimate({ id: ids[0] });
    const { summary, assessment } = app.detailResults.get(ids[0]);
    app.store.detailRuns.setCheck(ids[0], {
      summary: { ...summary, estimatedError: undefined, warnings: [NO_DETAIL_ESTIMATE] },
      assessment: { ...assessment, check: undefined },
    });
    const run = vi.spyOn(app.pool, 'run');
    expect(await textOf(await bytesOf(optionsFor('csv')), 'csv')).toContain('The error could not be estimated');
    expect(run.mock.calls.map(([task]) => task)).toEqual(['reportDetails']);
  });
});
