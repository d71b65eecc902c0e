import { expect, test } from 'vitest';
import { runCase } from '../../../../solver/engine/run.ts';
import { seriesAt } from '../../../../solver/solution/sample.ts';
import { inputOf, wallOf } from '../../assess/walls.ts';

const solved = (outside, durationHours) =>
  runCase(inputOf(wallOf([['brick', 0.05]], { outside, durationHours, output: { intervalHours: 500 } })), {
    accuracy: 'draft',
  });

test('a formula is followed, and summed, far beyond the rows that the kernel holds', () => {
  const outside = { temperature: 't / 1000', heatTransfer: 1e6, rain: '1e-4 + 1e-8 * t' };
  const { solution, summary } = solved(outside, 10_000);
  seriesAt(solution, 0, 'temperature')
    .subarray(1)
    .forEach((celsius, frame) => expect(celsius).toBeCloseTo((frame + 1) / 2, 2));
  expect(summary.rain_kg_m2).toBeCloseTo(1e-4 * 1e4 + 0.5e-8 * 1e8, 9);
});

test.each([
  ['begins long before the run', -5000, undefined, 17_000, 8500],
  ['begins late, and holds its last value', 10, undefined, 23_000, 10_999 + 991],
  ['repeats', 0, 22_000, 30_000, 15_000],
])('a long table that %s brings all its rain', (_, first, repeatHours, hours, wetHours) => {
  const points = Array.from({ length: 22_000 }, (_, row) => [first + row, 0.001 * (row % 2)]);
  const { summary } = solved({ rain: { points, interpolation: 'step', repeatHours } }, hours);
  expect(summary.rain_kg_m2).toBeCloseTo(0.001 * wetHours, 9);
});
