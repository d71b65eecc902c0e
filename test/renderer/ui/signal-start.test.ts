import { expect, test } from 'vitest';
import { startOfSignal } from '../../../src-renderer/ui/signal-start.ts';

test.each([
  [21, 21],
  ['20 + 2*sin(2*pi*t/24)', 20],
  [
    {
      points: [
        [0, 18],
        [12, 22],
      ] as [number, number][],
    },
    18,
  ],
  ['1/t', 0],
  ['20 +', 0],
  [{ file: 'air.csv', column: 'air_C' }, 0],
  [undefined, 0],
])('a temperature of %j starts at %d °C, and never at the lowest that the field takes', (value, start) => {
  expect(startOfSignal(value, 't', { min: -90, max: 100 })).toBe(start);
});
