import { expect, test } from 'vitest';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { builtinWeather } from '../../../solver/climate/builtin.ts';
import { REANALYSIS_NOTE } from '../../../solver/climate/reanalysis.ts';
import { sortWarnings } from '../../../solver/present/run-warnings.ts';
import { wallOf } from './made-up-run.ts';

function sorted(changes: object) {
  const weather = { ...builtinWeather('builtin:Berlin'), ...changes };
  const wall = wallOf([['Brick', 0.2]], {
    initial: { temperature: 20, rh: 0.5 },
    outside: { weather: 'builtin:Berlin' },
  });
  const input = { case: wall, attachments: new Map([['builtin:Berlin', weather]]) };
  return sortWarnings(input, resolveCase(input).warnings);
}

test('generated weather is no warning, however its release worded it, and its other warnings stay', () => {
  expect(sorted({})).toEqual({ warnings: [], generatedWeather: expect.stringMatching(/generated/i) });
  expect(sorted({ warnings: ['Made up.', 'Its rain is borrowed.'] })).toEqual({
    warnings: [expect.stringContaining('Its rain is borrowed.')],
    generatedWeather: expect.stringContaining('Made up.'),
  });
});

test('reanalysis is no warning either', () => {
  const { warnings, reanalysis } = sorted({ generated: false, warnings: [REANALYSIS_NOTE] });
  expect([warnings, reanalysis]).toEqual([[], expect.stringContaining('NASA POWER')]);
});

test('measured weather keeps all its warnings', () => {
  expect(sorted({ generated: false, warnings: ['It is generated.'] })).toEqual({
    warnings: [expect.stringContaining('It is generated.')],
  });
});
