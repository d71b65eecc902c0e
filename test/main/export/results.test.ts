import { expect, test } from 'vitest';
import type { Case } from '../../../solver/case/schema.ts';
import { runCase } from '../../../solver/engine/run.ts';
import type { Summary } from '../../../solver/solution/outcome.ts';
import { frameRange } from '../../../solver/solution/solution.ts';
import { chunksOf } from '../../../src-main/export/atomic-write.ts';
import { resultFiles } from '../../../src-main/export/results.ts';
import { madeUpRun, wallOf } from '../../solver/present/made-up-run.ts';

const rowsOf = ({ content }: ReturnType<typeof resultFiles>[number]) =>
  Array.from(chunksOf(content), (chunk) => Buffer.from(chunk).toString())
    .join('')
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));

function solvedTables(changes: Partial<Case>) {
  const input = {
    case: wallOf([['Brick', 0.02]], { initial: { temperature: 10, rh: 0.5 }, ...changes }),
    attachments: new Map(),
  };
  const outcome = runCase(input, {}, { positionsOnly: true });
  if (outcome.kind !== 'finished') throw new Error(outcome.kind);
  return resultFiles({ input, ...outcome })
    .slice(0, 2)
    .map(rowsOf);
}

test('a run that is read in parts has each time and position once, with its own values', () => {
  const positions = Array.from({ length: 600 }, (_, index) => index / 4000);
  const wall = { ...wallOf([['Brick', 0.2]]), durationHours: 2000, output: { positions, intervalHours: 97 } };
  const { input, solution } = madeUpRun(wall, { temperature: (x, hours) => hours / 100 + 10 * x });
  const [series] = resultFiles({ input, solution, summary: {} as Summary });
  const rows = rowsOf(series)
    .slice(1)
    .map((cells) => cells.map(Number));
  const times = Array.from({ length: 21 }, (_, index) => 97 * index);
  expect(rows.map(([hours, x]) => `${hours} ${x}`)).toEqual(
    times.flatMap((hours) => positions.map((x) => `${hours} ${x}`)),
  );
  expect(Math.max(...rows.map(([hours, x, celsius]) => Math.abs(celsius - hours / 100 - 10 * x)))).toBeLessThan(1e-4);
});

test('the fluxes and the date follow the released columns', () => {
  const added =
    'outside_heat_flux_W_m2,inside_heat_flux_W_m2,outside_moisture_flux_g_m2h,inside_moisture_flux_g_m2h,date';
  expect(solvedTables({}).map(([head]) => head.join())).toEqual([
    `time_h,x_m,temperature_C,rh,vapour_pressure_Pa,water_kg_m3,condensate_kg_m2,${added}`,
    'time_h,layer,water_kg_m2,condensate_kg_m2,outside_moisture_flux_g_m2h,inside_moisture_flux_g_m2h,date',
  ]);
});

test('the first six columns of both files hold numbers, as scripts for the first release expect', () => {
  for (const [, ...rows] of solvedTables({}))
    expect(rows.map((row) => row.slice(0, 6).map(Number).filter(Number.isFinite).length)).toEqual(rows.map(() => 6));
});

test('a steady wall passes the heat of its U-value, in at the warm face and out at the cold one', () => {
  const face = (temperature: number) => ({ temperature, heatTransfer: 10, vapourTransfer: 0 });
  const [series] = solvedTables({
    outside: face(0),
    inside: face(20),
    initial: { temperature: 10, rh: 0.01 },
    durationHours: 240,
  });
  // 20 K over 0.1 + 0.02 / 0.1 + 0.1 m² K/W.
  expect(series.at(-1)?.slice(7, 11).map(Number)).toEqual([expect.closeTo(-50, 1), expect.closeTo(50, 1), 0, 0]);
});

test('the moisture fluxes add up to the water that the wall gained, at any interval', () => {
  const [[, ...series], [, ...rows]] = solvedTables({ output: { intervalHours: 6, positions: [0] } });
  const gained = series.reduce((sum, row) => sum + (6 * (+row[9] + +row[10])) / 1000, 0);
  expect(gained).toBeCloseTo(+rows[rows.length - 1][2] - +rows[0][2], 5);
  expect(Math.abs(gained)).toBeGreaterThan(0.01);
});

test('a flux spans the seam between two blocks', () => {
  const wall = wallOf([['Brick', 0.2]], { output: { intervalHours: 12, positions: [0] } });
  const { input, solution } = madeUpRun(wall, { totals: (hours) => [3600 * hours ** 2, 0, 0, 0, 0, 0, 0] });
  const blocks = () => [frameRange(solution, 0, 20), frameRange(solution, 20, 49)];
  const [series] = resultFiles({ input, blocks, hours: 48, summary: {} as Summary });
  expect(
    rowsOf(series)
      .slice(1)
      .map((row) => +row[7]),
  ).toEqual([0, 12, 36, 60, 84]);
});

test.each([
  ['2023-12-31', 18, ['2023-12-31 00:00', '2023-12-31 18:00', '2024-01-01 12:00']],
  ['2024-02-28', 12.25, ['2024-02-28 00:00', '2024-02-28 12:15', '2024-03-01 00:30']],
  ['10-01', 0.0125, ['0001-10-01 00:00:00', '0001-10-01 00:00:45', '0001-10-01 00:01:30']],
])('rows from %s, every %s h, carry their dates', (start, intervalHours, dates) => {
  const [, [, ...rows]] = solvedTables({ start, durationHours: 2 * intervalHours, output: { intervalHours } });
  expect(rows.map((row) => row.at(-1))).toEqual(dates);
});
