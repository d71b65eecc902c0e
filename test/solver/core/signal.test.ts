import { expect, test } from 'vitest';
import { sampled, signalAt } from '../../../solver/core/signal.ts';

test.each([
  ['is hourly', [0, 1, 2, 3], undefined],
  ['is hourly and repeats', [0, 1, 2, 3], 4],
  ['begins late and repeats', [3, 4, 6, 7], 9],
  ['has a jump on the hour', [0, 2, 2, 3], 5],
  ['repeats between the hours', [-0.5, 0, 1, 1.5], 2.5],
])('a table that %s is sampled as it is read at any time', (_, hours, repeatHours) => {
  for (const kind of ['linear', 'step'] as const) {
    const series = { kind, hours: Float64Array.from(hours), values: Float64Array.of(5, 1, 8, 2), repeatHours };
    expect([...sampled(series, 1, 30)]).toEqual(Array.from({ length: 30 }, (_, row) => signalAt(series, 1 + row)));
  }
});
