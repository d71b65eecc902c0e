import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { layerWaterIn } from '../../../../solver/solution/sample.ts';
import { readCaseFile } from '../../../../src-main/import/case-file.ts';
import { readStudyFile } from '../../../../src-main/import/study-file.ts';
import { caseWithTable, openTestWall, smallCase, TABLE } from '../../../support/app.ts';
import { dewline, resultsOf, tablesIn, writeCase } from '../../../support/cli.ts';

const OLD = { ...caseWithTable(), name: 'Old wall', initial: { temperature: 15, rh: 0.95 } };
const lined = (continueFrom: string) =>
  smallCase({ name: 'Lined', continueFrom, layers: [{ material: 'board', thickness: 0.03 }, ...OLD.layers] });

/** The old wall lies in a folder of its own, with its table. */
function writeRetrofit(old: object = OLD) {
  const path = writeCase(lined('before\\OLD.json'));
  const folder = join(dirname(path), 'before');
  mkdirSync(folder);
  writeFileSync(join(folder, 'old.json'), JSON.stringify(old));
  writeFileSync(join(folder, 'air.csv'), TABLE);
  return { path, oldPath: join(folder, 'old.json'), beside: (name: string) => join(dirname(path), name) };
}

/** kg/m² in each layer. */
const waterAt = (out: string, hours: number) =>
  tablesIn(out)[1]
    .split('\n')
    .filter((line) => line.startsWith(`${hours},`))
    .map((line) => Number(line.split(',')[2]));

test('run starts the layers that remain with the water that the old wall ends with', async () => {
  const { path, oldPath } = writeRetrofit();
  const [before, after] = [waterAt(await resultsOf(oldPath), 48), waterAt(await resultsOf(path), 0)];
  expect(after[1] / before[0]).toBeCloseTo(1, 2);
  expect(after[2] / before[1]).toBeCloseTo(1, 2);
  // The new board holds 30·rh kg/m³.
  expect(after[0] / (30 * 0.6 * 0.03)).toBeCloseTo(1, 1);
});

test('assess, report and study say where the wall starts, and that the old wall had not settled', async () => {
  const { path, beside } = writeRetrofit();
  const study = {
    format: 'dewline-study/1',
    case: 'case.json',
    vary: [{ path: 'layers.0.thickness', values: [0.06] }],
  };
  writeFileSync(beside('study.json'), JSON.stringify(study));
  const said = 'layers 2 and 3 are those of “Old wall” on 3 Jan';
  for (const args of [
    ['assess', path],
    ['report', path, '--out', beside('report.html')],
    ['study', beside('study.json'), '--out', beside('study'), '--jobs', '1'],
  ]) {
    const { status, stderr } = await dewline(...args);
    expect([status, stderr]).toEqual([0, expect.stringContaining(said)]);
    expect(stderr).toContain('had not settled');
  }
  expect(readFileSync(beside('report.html'), 'utf8')).toContain(said);
  expect((await readStudyFile(beside('study.json'))).input.case).toEqual((await readCaseFile(path)).case);
});

test.each([
  [{ ...OLD, layers: [] }, /^In .*old.json: layers/],
  [{ ...OLD, continueFrom: 'gone.json' }, /gone.json: there is no such file/],
  [{ ...OLD, continueFrom: '../case.json' }, /continueFrom leads in a circle/],
])('a fault in the old wall is refused with its file: %#', async (old, words) => {
  await expect(readCaseFile(writeRetrofit(old).path)).rejects.toThrow(words);
});

test('the app opens a case together with its old wall, and keeps the state in place of the name', async () => {
  const { api, projectId } = openTestWall();
  const texts = { 'old.json': JSON.stringify(OLD), 'new.json': JSON.stringify(lined('old.json')), 'air.csv': TABLE };
  const files = Object.entries(texts).map(([name, text]) => new File([text], name));
  const { draft } = await api.walls.import({ projectId, files });
  expect(draft).toEqual({ case: (await readCaseFile(writeRetrofit().path)).case, files: {} });
  await expect(api.walls.import({ projectId, files: [files[1]] })).rejects.toThrow('needs the file old.json');
});

test('a retrofit outlives its run, and its case file needs nothing else', async () => {
  const { app, api, projectId, wallId } = openTestWall(smallCase({ initial: OLD.initial }));
  const run = await api.runs.wait(await api.runs.start({ wallId }));
  const atEnd = layerWaterIn(app.results.get(run.id).solution, 48);
  const retrofit = await api.walls.startRetrofit({ runId: run.id });
  expect(retrofit).toMatchObject({
    name: 'Small wall (retrofit)',
    variantOf: wallId,
    draft: { case: { start: '01-03' } },
  });
  await api.runs.discard({ ids: [run.id] });

  const copy = await api.walls.import({ projectId, files: [await api.walls.export({ id: retrofit.id })] });
  expect(copy.fingerprint).toBe(retrofit.fingerprint);
  const next = await api.runs.wait(await api.runs.start({ wallId: copy.id }));
  expect(layerWaterIn(app.results.get(next.id).solution, 0)).toEqual(atEnd.map((water) => expect.closeTo(water, 3)));
});
