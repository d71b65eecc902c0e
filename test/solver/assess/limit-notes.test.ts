import { expect, test } from 'vitest';
import { LIMIT_NOTES } from '../../../solver/assess/limits.ts';
import { inputEntries } from '../../../solver/present/input-text.ts';
import { smallCase } from '../../support/small-case.ts';

test('in inch-pound units, no hint on a limit has a metric figure', () => {
  for (const { reason } of Object.values(LIMIT_NOTES)) expect(reason('ip')).not.toMatch(/°C|g\/m|mm/);
  // 1 lb/ft² is 4.882 kg/m².
  expect(LIMIT_NOTES.dryingReserve.reason('ip')).toBe('By default 0.0512 lb/ft² in roofs, 0.0205 lb/ft² in walls.');
});

// 1 in² is 645.16 mm², and 1 ft is 0.3048 m.
test.each([
  [90, 'si', '1500 mm²/m'],
  [90, 'ip', '0.709 in²/ft'],
  [30, 'si', '1500 mm²/m²'],
  [30, 'ip', '0.216 in²/ft²'],
] as const)('at a slope of %d°, in %s units, a cavity’s openings read %s', (inclination, units, text) => {
  const input = { case: smallCase({ outside: { inclination } }), attachments: new Map() };
  expect(inputEntries({ criteria: { ventOpenings: 1500 } }, [], input, units)).toMatchObject([{ text }]);
});
