import { expect, test } from 'vitest';
import type { Summary } from '../../../solver/solution/outcome.ts';
import { chunksOf } from '../../../src-main/export/atomic-write.ts';
import { resultFiles } from '../../../src-main/export/results.ts';
import { madeUpRun, wallOf } from '../../solver/present/made-up-run.ts';

test('a run that is read in parts has each time and position once, with its own values', () => {
  const positions = Array.from({ length: 600 }, (_, index) => index / 4000);
  const wall = { ...wallOf([['Brick', 0.2]]), durationHours: 2000, output: { positions, intervalHours: 97 } };
  const { input, solution } = madeUpRun(wall, { temperature: (x, hours) => hours / 100 + 10 * x });
  const [series] = resultFiles({ input, solution, summary: {} as Summary });
  const text = Array.from(chunksOf(series.content), (chunk) => Buffer.from(chunk).toString()).join('');
  const rows = text
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
  const times = Array.from({ length: 21 }, (_, index) => 97 * index);
  expect(rows.map(([hours, x]) => `${hours} ${x}`)).toEqual(
    times.flatMap((hours) => positions.map((x) => `${hours} ${x}`)),
  );
  expect(Math.max(...rows.map(([hours, x, celsius]) => Math.abs(celsius - hours / 100 - 10 * x)))).toBeLessThan(1e-4);
});
