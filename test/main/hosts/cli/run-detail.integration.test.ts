import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { edge, moistSlab, slab } from '../../../solver/detail/details.ts';
import { dewline, resultsOf, temporaryFolder, writeCase } from '../../../support/cli.ts';

const linesOf = (folder, name) => readFileSync(join(folder, name), 'utf8').trim().split('\n');
const summaryIn = (folder) => JSON.parse(linesOf(folder, 'summary.json').join(''));

test('a steady detail gives its temperatures and heat flows', async () => {
  const out = await resultsOf(writeCase(slab({ output: { points: [[0, 0.5]] } })), '--verify');
  const flow = 20 / (0.04 + 0.2 + 0.125);
  expect(readdirSync(out).sort()).toEqual(['series.csv', 'summary.json']);
  expect(linesOf(out, 'series.csv')).toEqual([
    'time_h,x_m,y_m,temperature_C,rh,vapour_pressure_Pa,water_kg_m3',
    `0,0,0.5,${(0.04 * flow).toFixed(6)},,,`,
  ]);
  expect(summaryIn(out)).toMatchObject({
    heatFlow_W_m: { inside: expect.closeTo(flow, 8) },
    estimatedError: { heatFlow_W_m: expect.closeTo(0, 8) },
  });
});

test('a transient detail reads its tables, and has rows at every whole interval', async () => {
  const sides = { ...moistSlab().sides, outside: { temperature: { file: 'air.csv', column: 'air' }, rh: 0.8 } };
  const out = await resultsOf(
    writeCase(moistSlab({ sides, output: { intervalHours: 20 } }), { 'air.csv': 'time_h,air\n0,5\n48,0\n' }),
  );
  expect(linesOf(out, 'regions.csv').map((line) => line.split(',').slice(0, 2).join())).toEqual([
    'time_h,region',
    '0,1',
    '20,1',
    '40,1',
  ]);
  expect(linesOf(out, 'series.csv')[1]).toMatch(/^0,0\.1,0\.5,15,0\.7,/);
  expect(summaryIn(out).waterImbalance_kg_m).toBeCloseTo(0, 9);
});

test.each([
  [
    slab({ edges: [edge('outside', [0.1, 0], [0.1, 1])] }),
    [],
    'edges.0 lies off the outline at x = 0.1 m, y = 0 m to 1 m.',
  ],
  [slab(), ['--method', 'tau', '--modes', '6'], '--method is not supported for a detail.'],
])('bad input exits with 2', async (json, flags, words) => {
  const { status, stderr } = await dewline('run', writeCase(json), '--out', temporaryFolder(), ...flags);
  expect([status, stderr]).toEqual([2, `error: ${words}\n`]);
});

test('a saved run is listed apart from those of walls, and exports the same files', async () => {
  const [data, again] = [['--data', temporaryFolder()], temporaryFolder()];
  const out = await resultsOf(writeCase(moistSlab({ name: 'Brick' })), '--save', ...data);
  expect(JSON.parse((await dewline('runs', 'list', '--json', ...data)).stdout)).toEqual([]);
  const [run] = JSON.parse((await dewline('runs', 'list', '--details', '--json', ...data)).stdout);
  expect(run).toMatchObject({ detailName: 'Brick', status: 'finished' });
  await dewline('runs', 'export', run.id, '--out', again, ...data);
  for (const name of readdirSync(out)) expect(linesOf(again, name)).toEqual(linesOf(out, name));
});
