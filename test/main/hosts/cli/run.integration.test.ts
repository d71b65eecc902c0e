import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { version } from '../../../../package.json';
import { caseWithTable, isothermalCase, smallCase, TABLE } from '../../../support/app.ts';
import { CLI, dewline, resultsOf, startProcess, tablesIn, temporaryFolder, writeCase } from '../../../support/cli.ts';
import { slowBoard } from '../../../support/slow-board.ts';

const rowsOf = (csv: string) =>
  csv
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
const summaryIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'));

test('a wall at rest is written at every interval and position, with its known state', async () => {
  const air = { heatTransfer: 8, vapourTransfer: 3e-8, temperature: 20, rh: 0.5 };
  const output = { intervalHours: 0.1, positions: [0.1, 0.0123456789] };
  const wall = smallCase({
    durationHours: 0.3,
    initial: { temperature: 20, rh: 0.5 },
    outside: air,
    inside: air,
    output,
  });
  const [series, layers] = tablesIn(await resultsOf(writeCase(wall)));
  expect(series).toMatch(/^time_h,x_m,temperature_C,rh,vapour_pressure_Pa,water_kg_m3,condensate_kg_m2,/);
  expect(layers).toMatch(/^time_h,layer,water_kg_m2,condensate_kg_m2,/);
  const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 2));
  const pressure = 0.5 * 610.5 * Math.exp((17.269 * 20) / 257.3);
  const times = [0, 0.1, 0.2, 0.3];
  expect(rowsOf(series).map((row) => row.slice(0, 7))).toEqual(
    times.flatMap((time) => [
      [time, 0.0123456789, ...near(20, 0.5, pressure, 10), 0],
      [time, 0.1, ...near(20, 0.5, pressure, 15), 0],
    ]),
  );
  expect(rowsOf(layers).map((row) => row.slice(0, 4))).toEqual(
    times.flatMap((time) => [
      [time, 1, ...near(1), 0],
      [time, 2, ...near(0.75), 0],
    ]),
  );
});

test('a position has the same values however many others are written', async () => {
  const at = async (positions: number[]) => {
    const wall = smallCase({ durationHours: 700, output: { intervalHours: 7, positions } });
    const out = await resultsOf(writeCase(wall), '--save');
    return tablesIn(out)[0]
      .split('\n')
      .filter((line) => line.split(',')[1] === '0.05');
  };
  const alone = await at([0.05]);
  expect(alone).toHaveLength(101);
  expect(await at(Array.from({ length: 1500 }, (_, index) => index / 10_000))).toEqual(alone);
});

test('a saved run is listed, and exports the files that the run wrote', async () => {
  const [data, exported] = [temporaryFolder(), temporaryFolder()];
  const wall = writeCase({ ...caseWithTable(), output: { intervalHours: 2.5 } }, { 'air.csv': TABLE });
  const out = await resultsOf(wall, '--save', '--verify', '--data', data);
  const runs = JSON.parse((await dewline('--data', data, 'runs', 'list', '--json')).stdout);
  expect(runs).toMatchObject([{ name: 'Small wall', status: 'finished' }]);
  expect((await dewline('runs', 'export', runs[0].id, '--out', exported, '--data', data)).status).toBe(0);
  expect(tablesIn(exported)).toEqual(tablesIn(out));
  expect(summaryIn(exported)).toEqual(summaryIn(out));
  expect(summaryIn(out).estimatedError.temperature_C).toBeGreaterThan(0);
});

test('saving changes no number of a case with hourly output', async () => {
  const wall = writeCase(smallCase());
  expect(tablesIn(await resultsOf(wall, '--save'))).toEqual(tablesIn(await resultsOf(wall)));
});

test("the paper's methods take their flags", async () => {
  const wall = writeCase(isothermalCase());
  const stepped = await resultsOf(wall, '--method', 'euler', '--cells', '30', '--step', '0.25');
  expect(summaryIn(stepped).steps).toBe(48 / 0.25);
  const spectral = await resultsOf(
    wall,
    '--method',
    'tau',
    '--modes',
    '9',
    '--quadrature',
    '12',
    '--tolerance',
    '1e-5',
  );
  const lastWater = (folder: string) => rowsOf(tablesIn(folder)[1]).at(-1)![2];
  expect(lastWater(spectral)).toBeCloseTo(lastWater(stepped), 2);
});

test('a run until settled writes all of its years, whether plain, saved or exported', async () => {
  const [data, exported] = [temporaryFolder(), temporaryFolder()];
  const path = writeCase(slowBoard({ untilSettled: true, output: { intervalHours: 730 } }));
  const { duration_h } = JSON.parse((await dewline('assess', path, '--json')).stdout);
  expect(duration_h).toBeGreaterThan(2 * 8760);

  const [plain, saved] = [await resultsOf(path, '--verify'), await resultsOf(path, '--save', '--data', data)];
  const [{ id }] = JSON.parse((await dewline('runs', 'list', '--json', '--data', data)).stdout);
  expect((await dewline('runs', 'export', id, '--out', exported, '--data', data)).status).toBe(0);
  for (const folder of [plain, saved, exported]) {
    expect(summaryIn(folder).duration_h).toBe(duration_h);
    expect(tablesIn(folder).map((table) => rowsOf(table).at(-1)![0])).toEqual([duration_h, duration_h]);
    // 10 mm of a board that holds 120 kg/m³ × rh, close to the air's 70 %.
    expect(rowsOf(tablesIn(folder)[1]).at(-2)![2]).toBeCloseTo(0.84, 1);
  }
  expect(summaryIn(plain).estimatedError.rh).toBeLessThan(0.01);
});

test('a run loads the verdicts only if it is to settle', async () => {
  const loadsVerdicts = async (untilSettled?: boolean) => {
    const coverage = temporaryFolder();
    const args = [CLI, 'run', writeCase(slowBoard({ untilSettled })), '--out', temporaryFolder()];
    expect((await startProcess(process.execPath, args, { env: { NODE_V8_COVERAGE: coverage } }).ended).status).toBe(0);
    const scripts: { url: string }[] = JSON.parse(
      readFileSync(join(coverage, readdirSync(coverage)[0]), 'utf8'),
    ).result;
    return scripts.some(
      ({ url }) => url.startsWith('file:') && readFileSync(new URL(url)).includes('Too early to tell'),
    );
  };
  expect([await loadsVerdicts(), await loadsVerdicts(true)]).toEqual([false, true]);
});

test('a plain run loads no native module and makes no data folder', async () => {
  const [folder, data] = [temporaryFolder(), temporaryFolder()];
  writeFileSync(join(folder, 'guard.mjs'), "process.dlopen = () => { throw new Error('native module'); };");
  const node = ['--import', pathToFileURL(join(folder, 'guard.mjs')).href, CLI];
  const args = [...node, 'run', writeCase(smallCase()), '--out', folder, '--data', data];
  expect((await startProcess(process.execPath, args).ended).status).toBe(0);
  expect(readdirSync(data)).toEqual([]);
  expect((await startProcess(process.execPath, [...args, '--save']).ended).stderr).toContain('native module');
});

test.each([
  [[], { durationHours: -1 }, 'durationHours'],
  [[], { layer: [] }, 'layers'],
  [['--accuracy', 'best'], {}, 'draft, normal, fine'],
  [['--modes', '6'], {}, '--modes needs --method tau'],
  [['--method', 'euler', '--cells', '9'], {}, 'needs --step'],
  [['--method', 'tau', '--modes', '1'], {}, '--modes is 1'],
  [['--method', 'tau', '--modes', '6', '--save'], {}, 'isothermal'],
  [['--nonsense'], {}, 'unknown option'],
])('bad input exits with 2, says why and writes nothing: %j %j', async (flags, changes, message) => {
  const out = join(temporaryFolder(), 'out');
  const { status, stdout, stderr } = await dewline(
    'run',
    writeCase({ ...smallCase(), ...changes }),
    '--out',
    out,
    ...flags,
  );
  expect([status, stdout, existsSync(out)]).toEqual([2, '', false]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('the version and the help exit with 0; no command and an unknown run with 2', async () => {
  expect(await dewline('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect((await dewline('run', '--help')).status).toBe(0);
  expect((await dewline()).status).toBe(2);
  expect((await dewline('runs', 'export', 'abc', '--out', temporaryFolder())).status).toBe(2);
});
