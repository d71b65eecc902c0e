import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { studyKey } from '../../../../src-main/services/study-journal.ts';
import { CURRENT_VERSIONS } from '../../../../src-main/store/versions.ts';
import { LEAST_BOARD, uValueWith, WALL } from '../../../solver/study/studies.ts';
import { CLI, dewline, startProcess, temporaryFolder, writeCase } from '../../../support/cli.ts';
import { libraryWall } from '../../../support/library-walls.ts';
import { BUG, onVariant, script } from '../../jobs/faulty-child.ts';

const path = 'layers.1.thickness';

function writeStudy(study: object, wall = WALL, files = {}) {
  const text = JSON.stringify({ format: 'dewline-study/1', case: 'case.json', ...study });
  return join(dirname(writeCase(wall, { ...files, 'study.json': text })), 'study.json');
}

async function run(file: string, out: string, ...flags: string[]) {
  const { status, stdout, stderr } = await dewline('study', file, '--out', out, ...flags);
  expect(status, stderr).toBe(0);
  const csv = readFileSync(join(out, 'variants.csv'), 'utf8');
  const rows = Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;
  return { csv, rows, stdout, stderr, summary: JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8')) };
}

test('a variant that meets a bug has no result, and the same command solves it later', async () => {
  const [file, out] = [writeStudy({ vary: [{ path, values: [0.04, 0.08, 0.12] }] }), temporaryFolder()];
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(script(onVariant(1, BUG)))}` };
  const { status, stderr } = await startProcess(process.execPath, [CLI, 'study', file, '--out', out], { env }).ended;
  expect(stderr).toMatch(/Stopped with 2 variants saved[^]*fault in variant 2: Broken on purpose/);
  expect(status).toBe(1);
  expect(readFileSync(join(out, 'variants.csv'), 'utf8').match(/,(finished|failed),/g)).toHaveLength(2);
  const again = await run(file, out);
  expect(again.stderr).toContain('Found 2 variants solved already');
  expect(again.rows.map((row) => row.status)).toEqual(['finished', 'finished', 'finished']);
});

test("a journal's key follows the version of the engine and that of the rules", () => {
  const base = { study: { vary: [] }, input: { case: WALL, attachments: new Map() } };
  const versions = [{}, { engineVersion: '0.9.0' }, { rulesVersion: '0.9.0' }];
  expect(new Set(versions.map((changed) => studyKey(base, { ...CURRENT_VERSIONS, ...changed }))).size).toBe(3);
});

test('a sweep gives a row for each variant, and a failed one does not stop the rest', async () => {
  const rooms = [0.4, { file: 'room.csv', column: 'rh' }];
  const vary = [
    { path, values: [0.04, -1, 0.12] },
    { path: 'inside.rh', values: rooms },
  ];
  const file = writeStudy({ vary }, WALL, { 'room.csv': 'time_h,rh\n0,0.7\n48,0.7\n' });
  const out = temporaryFolder();
  const { rows, stderr } = await run(file, out, '--report', join(out, 'study.html'));
  expect(rows.map((row) => `${row[path]} ${row.status} ${row['u-value.status']}`)).toEqual(
    ['0.04 finished fail', '-1 failed ', '0.12 finished pass'].flatMap((row) => [row, row]),
  );
  expect(Number(rows[4]['u-value.value'])).toBeCloseTo(uValueWith(0.12), 5);
  expect(rows[1]['surface-condensation.value']).not.toBe(rows[0]['surface-condensation.value']);
  expect(rows[2].message).toContain('layers.1.thickness is -1');
  expect(stderr).toContain('2 of 6 variants could not be solved');
  expect(readFileSync(join(out, 'study.html'), 'utf8')).toContain('Thickness of layer 2 (board 0.04)');
});

test('neither jobs nor shards change the results', async () => {
  const vary = [
    { path, uniform: [0.05, 0.15] },
    { path: 'inside.rh', normal: [0.5, 0.05] },
  ];
  const file = writeStudy({ samples: 24, seed: 5, vary, criterion: 'u-value' });
  const [first, second, together] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];
  const whole = await run(file, temporaryFolder(), '--jobs', '1');
  const uValue = whole.summary.criteria.find(({ id }: { id: string }) => id === 'u-value');
  expect(Math.abs(uValue.failureProbability.estimate - (LEAST_BOARD - 0.05) / 0.1)).toBeLessThan(1 / 24);
  expect(uValue.ranking[0].path).toBe(path);

  const part = await run(file, first, '--shard', '1/2', '--jobs', '3');
  expect(part.rows).toEqual(whole.rows.filter((_, index) => index % 2 === 0));
  expect(part.summary.complete).toBe(false);
  await run(file, second, '--shard', '2/2');
  const merged = await run(file, together, '--merge', first, second);
  expect(merged.stderr).toContain('Found 24 variants');
  expect([merged.csv, merged.summary]).toEqual([whole.csv, whole.summary]);
  expect((await run(file, first, '--shard', '2/2')).csv).toBe(whole.csv);
});

test('the limit is that of the formula', async () => {
  const file = writeStudy({ criterion: 'u-value', vary: [{ path, between: [0.02, 0.2] }] });
  const { summary, stdout, rows } = await run(file, temporaryFolder());
  expect(summary.limit).toMatchObject({ passes: 'at-least', rounded: 0.09 });
  expect(summary.limit.value).toBeGreaterThanOrEqual(LEAST_BOARD);
  expect(summary.limit.value).toBeLessThan(LEAST_BOARD + 0.0005);
  expect(stdout).toMatch(/^Judged by U-value alone, the wall passes with at least 90 mm of board 0\.04\./);
  expect(rows.find((row) => row[path] === '0.09')).toMatchObject({ 'u-value.status': 'pass' });
  expect(rows.map(({ variant }) => Number(variant))).toEqual(rows.map((_, at) => at + 1));
});

test('the limit of wood fibre inside brick is that of thirty years, though the case lasts three', async () => {
  const wall = (board: number, years: number) =>
    libraryWall(
      [
        ['solid-clay-brick-1600', 0.36],
        ['wood-fibre-insulation-board', board],
        ['lime-plaster', 0.01],
      ],
      { weather: 'builtin:Berlin', azimuth: 270 },
      { durationHours: years * 8760 },
    );
  const answerOver = async (board: number, years: number) => {
    const { stdout } = await dewline('assess', writeCase(wall(board, years)), '--json', '--accuracy', 'draft');
    return JSON.parse(stdout).answer.kind;
  };
  const file = writeStudy({ accuracy: 'draft', vary: [{ path, between: [0.03, 0.08] }] }, wall(0.06, 3));
  const { summary, rows } = await run(file, temporaryFolder());
  expect(summary).toMatchObject({ untilSettled: true, limit: { passes: 'at-most' } });
  expect(Math.min(...rows.map(({ years }) => Number(years)))).toBeGreaterThan(3);

  const [thinner, thicker] = [summary.limit.value - 0.002, summary.limit.value + 0.002];
  const answers = await Promise.all([answerOver(thinner, 30), answerOver(thicker, 30), answerOver(thicker, 3)]);
  expect(answers).toEqual(['safe', 'unsafe', 'too-early']);
}, 600_000);

test('a killed study goes on to the same results, but never onto those of a changed one', async () => {
  const file = writeStudy({ samples: 60, vary: [{ path, uniform: [0.05, 0.15] }] }, { ...WALL, durationHours: 1000 });
  const out = temporaryFolder();
  const { child, ended } = startProcess(process.execPath, [CLI, 'study', file, '--out', out, '--jobs', '1']);
  const journal = () => join(out, 'journal', readdirSync(join(out, 'journal'))[0]);
  await expect.poll(() => readFileSync(journal()).length, { timeout: 60_000, interval: 10 }).toBeGreaterThan(0);
  child.kill('SIGKILL');
  await ended;
  expect(existsSync(join(out, 'variants.csv'))).toBe(false);
  appendFileSync(journal(), '{"index":59,"status":"fini');

  const resumed = await run(file, out);
  expect(resumed.stderr).toMatch(/Found \d+ variants solved already/);
  expect(resumed.csv).toBe((await run(file, temporaryFolder())).csv);

  writeFileSync(join(dirname(file), 'case.json'), JSON.stringify(WALL));
  const refused = await dewline('study', file, '--out', temporaryFolder(), '--merge', out);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('of another study')]);
  const changed = await run(file, out);
  expect(changed.stderr).toContain('starts afresh');
  expect(changed.csv).not.toBe(resumed.csv);
});

test.each([
  [{ vary: [{ path: 'layers.1.thicknes', values: [1] }] }, [], 'Did you mean "thickness"?'],
  [{ vary: [{ path: 'outside.weather', values: ['gone.epw'] }] }, [], 'gone.epw'],
  [{ untilSettled: true, vary: [{ path: 'durationHours', values: [1] }] }, [], 'which the study also varies'],
  [{ vary: [{ path, values: [1] }] }, ['--shard', '0/2'], 'I from 1 to N'],
  [{ vary: [{ path: 'layers.0.material', values: ['brik'] }] }, [], 'No variant could be solved'],
])('bad input ends with status 2: %#', async (study, flags, message) => {
  const { status, stderr } = await dewline('study', writeStudy(study), '--out', temporaryFolder(), ...flags);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
