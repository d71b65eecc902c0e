import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { solveAndJudge } from '../../../solver/variants/solve.ts';
import { arrayBytes, pack } from '../../../src-main/store/packing.ts';
import { openTestApp } from '../../support/app.ts';
import { dewline, resultsOf, tablesIn, temporaryFolder, writeCase } from '../../support/cli.ts';
import { sealedBrick } from '../../support/wet-walls.ts';

/** Two columns, from `first` on, of the last `count` rows. */
const lastRows = (table: string, count: number, first: number) =>
  table
    .trim()
    .split('\n')
    .slice(-count)
    .map((line) =>
      line
        .split(',')
        .slice(first, first + 2)
        .map(Number),
    );

/** The source brings 72 kg/m² to the 0.5 that the brick starts with, and saturation takes 10 of them. */
function expectSealedBrick(folder: string) {
  const [series, layers] = tablesIn(folder);
  const near = (value: number) => expect.closeTo(value, 0);
  expect(lastRows(series, 5, 5).slice(0, 3)).toEqual([
    [200, near(15.6)],
    [200, near(31.3)],
    [0.1, near(15.6)],
  ]);
  expect(lastRows(layers, 2, 2)[0]).toEqual([near(72.5), near(62.5)]);
}

test('result files hold saturation and condensate, and a saved run exports the very same files', async () => {
  // Enough frames for the stored run to be rounded.
  const wall = { ...sealedBrick(), output: { intervalHours: 0.125 } };
  const [path, data, exported] = [writeCase(wall), temporaryFolder(), temporaryFolder()];
  const [plain, saved] = [await resultsOf(path), await resultsOf(path, '--save', '--data', data)];
  const [{ id }] = JSON.parse((await dewline('runs', 'list', '--json', '--data', data)).stdout);
  await dewline('runs', 'export', id, '--out', exported, '--data', data);
  const isSame = (folder: string) => tablesIn(folder).join() === tablesIn(saved).join();
  expect([isSame(exported), isSame(plain)]).toEqual([true, false]);
  for (const folder of [plain, saved]) {
    expectSealedBrick(folder);
    const { warnings } = JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'));
    expect(warnings).toEqual([expect.stringContaining('Layer 2 (brick) holds more water than its pores can')]);
  }
  expect((await dewline('assess', path)).stderr).toContain('than its pores can');
});

test('a run of an earlier release, stored without its saturation, shows no impossible water either', async () => {
  const { app, api } = openTestApp();
  const draft = { case: sealedBrick(), files: {} };
  const outcome = solveAndJudge(app.store.attachments.inputOf(draft));
  if (outcome.kind !== 'finished') throw new Error(outcome.kind);
  const { id } = app.store.runs.begin({ draft, settings: {} });
  const bytes = pack({ ...outcome.solution, saturation: undefined });
  app.store.runs.finish(id, { ...outcome, solution: { bytes, hours: 1440, openBytes: arrayBytes(outcome.solution) } });

  const out = temporaryFolder();
  await dewline('runs', 'export', id, '--out', out, '--data', app.dataDir);
  expectSealedBrick(out);
  const { fields, condensate } = await api.results.profile({ id, hours: 1440 });
  expect([Math.max(...fields.water.high), condensate.length]).toEqual([200, 3]);
});
