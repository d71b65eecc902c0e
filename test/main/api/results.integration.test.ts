import { expect, test } from 'vitest';
import { SIMULATED } from '../../../solver/assess/wall-findings.ts';
import type { Case } from '../../../solver/case/schema.ts';
import type { RunSettings } from '../../../solver/engine/run-settings.ts';
import type { ResultView } from '../../../src-main/api/results.ts';
import { openTestApp, smallCase } from '../../support/app.ts';

const VIEWS: ResultView[] = [
  { name: 'verdict' },
  ...SIMULATED.map((criterion) => ({ name: 'verdict' as const, criterion })),
  { name: 'series' },
  { name: 'profile', field: 'water' },
  { name: 'map', field: 'temperature', statistic: 'mean' },
  { name: 'water', change: true },
  { name: 'fluxes', summed: false },
  { name: 'mould' },
  { name: 'dew-point' },
];

function numbersIn(value: unknown): number[] {
  if (typeof value === 'number') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

test('unusual runs give finite charts, alone and compared, whatever depth and time are asked', async () => {
  const { api } = openTestApp();
  const { id: projectId } = await api.projects.create({ name: 'Project' });
  const unusual: [Partial<Case>, RunSettings][] = [
    [{ durationHours: 0.5, layers: [{ material: 'brick', thickness: 0.1 }] }, {}],
    [{ durationHours: 30.25, output: { intervalHours: 0.4 } }, {}],
    [{ isothermal: 20 }, { method: { name: 'tau', modes: 8 } }],
  ];
  const ids: string[] = [];
  for (const [changes, settings] of unusual) {
    const wall = await api.walls.create({ projectId, draft: { case: smallCase(changes), files: {} } });
    const { id } = await api.runs.wait(await api.runs.start({ wallId: wall.id, settings }));
    ids.push(id);
    for (const view of VIEWS) {
      const { charts, depth } = await api.results.charts({ id, view, depth: 9, hours: 1e6 });
      expect(depth).toBeLessThanOrEqual(0.15);
      expect(numbersIn(charts).every(Number.isFinite), view.name).toBe(true);
    }
    expect(numbersIn(await api.results.profile({ id, range: { from: 1e5, to: 2e5 } })).every(Number.isFinite)).toBe(
      true,
    );
  }
  const [overlaid] = await api.results.compareOverTime({ ids, of: 'heat-loss' });
  expect(overlaid.series).toHaveLength(2);
  const profiles = await api.results.compareProfiles({ ids, field: 'rh', align: 'inside', when: 'lowest' });
  expect(numbersIn(profiles).every(Number.isFinite)).toBe(true);
  const { differences } = await api.results.comparison({ ids });
  expect(differences.map(({ label }) => label)).toEqual(expect.arrayContaining(['Layer', 'Duration', 'Method']));
});

test('runs follow their wall’s name, and say what they changed', async () => {
  const { api } = openTestApp();
  const { id: projectId } = await api.projects.create({ name: 'Project' });
  const wall = await api.walls.create({ projectId, draft: { case: smallCase(), files: {} } });
  const ids: string[] = [];
  for (const thickness of [0.1, 0.2, 0.2]) {
    const draft = { case: smallCase({ layers: [{ material: 'brick', thickness }] }), files: {} };
    ids.push((await api.runs.wait(await api.runs.start({ wallId: wall.id, draft }))).id);
  }
  expect(await api.runs.changes({ ids })).toEqual({
    [ids[1]]: { since: 'Run 1', text: expect.stringMatching(/^brick 200\smm$/) },
  });

  await api.walls.rename({ id: wall.id, name: 'Gable' });
  expect((await api.runs.list({ search: 'gable' })).map(({ wallName }) => wallName)).toEqual(Array(3).fill('Gable'));
  expect((await api.runs.export({ id: ids[0] })).name).toBe('Gable.zip');
});

test('a preview is served like a run, and nine runs are not compared', async () => {
  const { api } = openTestApp();
  const preview = await api.previews.run({ draft: { case: smallCase(), files: {} } });
  if (preview.kind !== 'finished') throw new Error(preview.kind);
  const { id } = preview;
  const { charts } = await api.results.charts({ id, view: { name: 'series' }, range: { from: 10, to: 13 } });
  expect(charts[0].series[0].x).toEqual([10, 11, 12, 13]);
  expect(await api.results.summary({ id })).toMatchObject({ preview: true, durationHours: 48 });
  await expect(api.results.comparison({ ids: Array(9).fill(id) })).rejects.toThrow(/8/);
});
