import { expect, test } from 'vitest';
import { brickWithWoodFibre, coldConcrete } from '../../solver/advice/walls.ts';
import { openTestApp, openTestWall, smallCase } from '../../support/app.ts';
import { optionsFor, textOf } from '../export/report/read-back.ts';

async function finished(wall, automatic = false) {
  const opened = openTestWall(wall);
  const started = await opened.api.runs.start({ wallId: opened.wallId, settings: { accuracy: 'draft' }, automatic });
  return { ...opened, run: await opened.api.runs.wait(started) };
}

async function reportText(api, { id }) {
  const file = await api.reports.create({ ids: [id], options: optionsFor('csv') });
  return textOf(new Uint8Array(await file.arrayBuffer()), 'csv');
}

test('causes and remedies are stored with their run, go into its report, and become a variant', async () => {
  const { app, api, run, wallId } = await finished(coldConcrete(), true);
  expect(await reportText(api, run)).toContain('The inside surface is too cold for the room’s humidity.');
  expect((await api.advice.remedies(run)).search).toBeNull();

  await api.advice.search({ id: run.id });
  expect((await api.runs.get(run)).automatic).toBe(false);
  await app.jobs.wait({ kind: 'remedies' });
  const { search } = await api.advice.remedies(run);
  expect(search.state).toBe('finished');
  const [best] = search.remedies;
  expect([best.changes[0].rule, best.answer.status]).toEqual(['insulation-outside', 'pass']);
  expect(await reportText(api, run)).toMatch(/Remedies.*of rendered stone wool outside/s);

  const variant = await api.advice.makeVariant({ id: run.id, case: best.case, title: 'insulated' });
  expect(await api.walls.get({ id: variant.wallId })).toMatchObject({
    variantOf: wallId,
    name: 'Concrete (insulated)',
  });
  expect((await api.runs.wait(variant.run)).verdict).toBe('pass');

  const { causes } = (await api.advice.causes(run)).diagnosis;
  await app.close();
  const again = openTestApp({ dataDir: app.dataDir });
  expect((await again.api.advice.remedies(run)).search).toEqual(search);
  expect(again.app.store.advice.diagnosis(run.id).causes).toEqual(causes);
});

test('remedies arrive one by one, and a cancelled search keeps those that it has', async () => {
  const { app, api, run } = await finished(brickWithWoodFibre());
  const events = await api.events.listen();
  await api.advice.search({ id: run.id });
  for await (const event of events)
    if (event.kind === 'remedies-changed' && (await api.advice.remedies(run)).search.remedies.length > 0) break;
  expect((await api.advice.remedies(run)).search.state).toBe('searching');
  await api.advice.cancel(run);
  const { search } = await api.advice.remedies(run);
  expect([search.state, search.remedies[0].passesAsDrawn]).toEqual(['stopped', true]);

  await api.advice.search({ id: run.id, locked: [0] });
  expect((await api.advice.remedies(run)).search).toEqual({ state: 'searching', locked: [0], remedies: [] });
  await api.runs.discard({ ids: [run.id] });
  expect(app.jobs.list()).toEqual([]);
});

test('a run that shows no trouble has no causes, and a lock on a missing layer is refused', async () => {
  const sound = await finished(smallCase());
  expect((await sound.api.advice.causes(sound.run)).diagnosis).toBeNull();
  await expect(sound.api.advice.search({ id: sound.run.id })).rejects.toThrow('needs no remedy');
  const { api, run } = await finished(coldConcrete());
  await expect(api.advice.search({ id: run.id, locked: [1] })).rejects.toThrow('no layer 2');
});
