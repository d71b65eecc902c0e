import { describe, expect, test } from 'vitest';
import { insertLayer, moveLayer, removeLayer, setThickness } from '../../../solver/case/layer-edits.ts';
import { driveFace, runOverPeriod } from '../../../solver/case/logger-edits.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { useIndoorModel, useWeatherNamed } from '../../../solver/case/surface-edits.ts';
import { signalAt } from '../../../solver/core/signal.ts';
import { hoursFrom, tableOf } from '../../support/logger.ts';
import { smallCase } from '../../support/small-case.ts';

const column = { file: 'log.csv', column: 'T' };

test.each<[string, (wall: Case) => void, (number | undefined)[]]>([
  ['a new outer layer', (wall) => insertLayer(wall, 0, { material: 'board', thickness: 0.02 }), [0.07, 0.12, 0.145]],
  ['a thicker layer', (wall) => setThickness(wall, 0, 0.2), [0.1, 0.2, 0.225]],
  ['another order', (wall) => moveLayer(wall, 1, 0), [0.1, 0, 0.025]],
  ['the loss of the inner layer', (wall) => removeLayer(wall, 1), [0.05, 0.1, undefined]],
])('sensors keep their places through %s', (_, edit, depths) => {
  const measurements = [0.05, 0.1, 0.125].map((depth) => ({ ...column, quantity: 'rh' as const, depth }));
  const wall = smallCase({ measurements });
  edit(wall);
  expect(wall.measurements?.map(({ depth }) => depth)).toEqual(depths);
});

describe('a logger with dates drives a face', () => {
  function resolved(hours: number[], start: string | undefined, clock = {}) {
    const wall = smallCase({ start });
    wall.outside.temperature = { ...column, start: '2024-02-28', ...clock };
    wall.inside.temperature = { ...column, start: '2024-02-28', timeZone: 0 };
    const table = tableOf(hours.map((time) => [time, time / 10]));
    return resolveCase({ case: wall, attachments: new Map([['log.csv', table]]) });
  }

  test('by date, past the leap day', () => {
    const { outside, warnings } = resolved(hoursFrom(0, 120), '2024-03-01');
    expect([signalAt(outside.temperature, 2), warnings]).toEqual([5, []]);
  });

  test('on one clock with the other face', () => {
    const { outside, inside } = resolved(hoursFrom(0, 120), '2024-03-01', { timeZone: 1 });
    expect([signalAt(outside.temperature, 2), signalAt(inside.temperature, 2)]).toEqual([5, 4.9]);
  });

  test('with a warning of long gaps', () => {
    const { warnings } = resolved([...hoursFrom(0, 60), ...hoursFrom(70, 120)], '2024-03-01');
    expect(warnings[0]).toMatch(/^outside.temperature: log.csv: Bridged 1 gap.*10 hours, from 1 Mar 2024, 12:00/);
  });

  test('but not in a run of another time', () => {
    expect(() => resolved(hoursFrom(0, 120), '03-01')).toThrow('the run has no year');
    expect(() => resolved(hoursFrom(0, 120), '2023-03-01')).toThrow('none falls within the run');
  });
});

test('a run over the logged period starts at the first midnight and ends with the readings', () => {
  const wall = smallCase({ untilSettled: true });
  runOverPeriod(wall, { start: '2023-12-31', from: 14.5, to: 200.25 });
  expect([wall.start, wall.durationHours, wall.untilSettled]).toEqual(['2024-01-01', 176, undefined]);
});

test('a face is held at its surface readings only as long as they drive it', () => {
  const wall = smallCase({ outside: { weather: 'builtin:London' }, inside: { model: 'en15026-normal' } });
  const readings = { temperature: column, rh: column, onSurface: true, keepsWeather: false };
  for (const side of ['outside', 'inside'] as const) driveFace(wall, side, readings);
  const held = { temperature: column, rh: column, heatTransfer: 1e6, vapourTransfer: 1e-3 };
  expect([wall.outside, wall.inside]).toEqual([held, held]);
  useWeatherNamed(wall.outside, 'builtin:Oslo');
  useIndoorModel(wall.inside, 'sine');
  expect([wall.outside, wall.inside]).toEqual([{ weather: 'builtin:Oslo' }, { model: 'sine' }]);
});

test.each([
  [
    { space: 'room', weather: 'builtin:Oslo', model: 'sine' },
    { space: 'room', weather: 'builtin:Oslo' },
  ],
  [{ space: 'unheated', weather: 'builtin:Oslo', b: 0.5 }, { space: 'unheated' }],
] as const)('a logger replaces the model or the factor b of the space beyond', (outside, kept) => {
  const wall = smallCase({ outside });
  driveFace(wall, 'outside', { temperature: column, rh: column, onSurface: false, keepsWeather: false });
  expect(wall.outside).toEqual({ ...kept, temperature: column, rh: column });
});
