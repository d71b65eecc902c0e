import { expect, test } from 'vitest';
import { fieldText } from '../../../solver/core/round-values.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { sweepValues, USUAL_STEPS } from '../../../solver/study/ranges.ts';
import { variablesOf } from '../../../solver/study/variables.ts';
import { WALL } from './studies.ts';

test.each<[string, UnitSystem, string]>([
  ['layers.1.thickness', 'si', '15 30 45 60 75 90 105'],
  ['layers.1.thickness', 'ip', '0.5 1 1.5 2 2.5 3 3.5'],
  ['inside.temperature', 'si', '17 18 19 20 21 22 23'],
  ['inside.temperature', 'ip', '62 64 66 68 70 72 74'],
  ['materials.board 0.04.conductivity', 'ip', '3 3.3 3.6 3.9 4.2 4.5 4.8'],
])('a sweep of %s starts from round values in %s units', (path, units, expected) => {
  const { range, quantity } = variablesOf(WALL, units).find((variable) => variable.path === path)!;
  const values = sweepValues(range!, USUAL_STEPS, quantity!, units);
  expect(values.map((value) => fieldText(value, quantity!, units)).join(' ')).toBe(expected);
});

test('every range that is offered in inch-pound units rises, and can be shown', () => {
  for (const { path, range, quantity = 'number' } of variablesOf(WALL, 'ip').filter((variable) => variable.range)) {
    expect(range![0], path).toBeLessThan(range![1]);
    for (const end of range!) expect(fieldText(end, quantity, 'ip'), path).toMatch(/^\d/);
  }
});
