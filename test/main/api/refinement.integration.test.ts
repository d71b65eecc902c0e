import { expect, test } from 'vitest';
import { checkOf, closeCalls } from '../../../solver/assess/uncertainty.ts';
import { openTestWall } from '../../support/app.ts';
import { panelWall, wallAtLimit } from '../../support/close-call.ts';
import { optionsFor } from '../export/report/read-back.ts';

const options = optionsFor('html');

test('a run that no error could change is left alone', async () => {
  const { api, wallId } = openTestWall(panelWall());
  const run = await api.runs.estimate(await api.runs.start({ wallId, settings: { accuracy: 'draft' } }));
  expect(checkOf(run.summary!)!.verdicts.map(({ id }) => id)).toContain('wood-moisture');
  expect(await api.runs.list()).toHaveLength(1);
});

test('a close verdict is refined once and unasked, the first run stays, and a report on it shows the refined one', async () => {
  const { app, api, wallId } = openTestWall(wallAtLimit('fine'));
  const first = await api.runs.wait(await api.runs.start({ wallId }));
  const before = app.store.runs.storedOutput(first.id);
  const text = await (await api.reports.create({ ids: [first.id], options })).text();
  expect(text).toMatch(/Too close to call: even at the finest.*Dewline refined this run.*Run 1, refined/s);

  const [refined, ...others] = await api.runs.list();
  expect(others.map(({ id }) => id)).toEqual([first.id]);
  expect(refined.settings).toEqual({ accuracy: 'fine', refined: { from: 'normal', criteria: ['wood-moisture'] } });
  expect(closeCalls(refined.summary!)).toHaveLength(1);
  const after = app.store.runs.storedOutput(first.id);
  expect({ ...after, summary: { ...after.summary, estimatedError: undefined } }).toEqual(before);
  expect((await api.runs.rerun({ id: refined.id })).settings).toEqual({ accuracy: 'fine' });
});

test('a refinement that is cancelled does not start again, and the report warns', async () => {
  const { app, api, wallId } = openTestWall(wallAtLimit('normal'));
  const first = await app.runner.estimate((await api.runs.start({ wallId })).id);
  await app.jobs.cancel({ kind: 'run' });
  await api.runs.estimate(first);
  const text = await (await api.reports.create({ ids: [first.id], options })).text();
  expect(text).toMatch(/Warnings.*It could change the verdict on “Wood moisture”/s);
  expect((await api.runs.list()).map(({ status }) => status)).toEqual(['cancelled', 'finished']);
});

test('an automatic run of a wall that has been edited since is not refined', async () => {
  const { api, wallId } = openTestWall(panelWall());
  const draft = { case: wallAtLimit('normal'), files: {} };
  const run = await api.runs.estimate(await api.runs.start({ wallId, draft, automatic: true }));
  expect(closeCalls(run.summary!)).toHaveLength(1);
  expect(await api.runs.list()).toHaveLength(1);
});

test('an estimate at the output depths alone keeps its figures and gets a check', async () => {
  const { app, api, wallId } = openTestWall(panelWall());
  const { id } = await api.runs.estimate(await api.runs.start({ wallId }));
  const old = { temperature_C: 1, rh: 0.1, water_kg_m2: 2 };
  app.store.runs.setEstimate(id, old);
  expect((await api.runs.estimate({ id })).summary!.estimatedError).toEqual({ ...old, check: expect.anything() });
});
