import { expect, test } from 'vitest';
import type { PaperMethod } from '../../../solver/engine/paper/settings.ts';
import type { MethodResult } from '../../../solver/validation/compare-methods.ts';
import { conclusionOf } from '../../../solver/validation/conclusion.ts';

const TAU: PaperMethod = { name: 'tau', modes: 9 };
const EULER: PaperMethod = { name: 'euler', cells: 100, stepHours: 1 };
const CRANK: PaperMethod = { ...EULER, name: 'crank-nicolson' };

/** Runs as [error in u, milliseconds]. The last is the chosen one; with none, the method gave up. */
function measured(method: PaperMethod, ...runs: [number, number][]): MethodResult {
  const rest = { method, errors: [], steps: 1, unknowns: 1, warnings: [] };
  const ladder = runs.map(([error, milliseconds]) => ({ ...rest, error, seconds: milliseconds / 1000 }));
  return { method, ladder, chosen: ladder.at(-1) ?? 'It gave up.', coefficients: [] };
}

test('the methods are timed at equal accuracy, where a coarser grid may win', () => {
  const tau = measured(TAU, [1e-2, 1], [2.82e-4, 10]);
  expect(conclusionOf([tau, measured(CRANK, [1e-3, 2], [2e-4, 4], [1e-5, 90])])).toBe(
    'Crank–Nicolson (100 cells) is the fastest at solving this case to within 0.015 % RH: 4 ms, against 10 ms for Chebyshev tau.',
  );
  expect(conclusionOf([tau, measured(CRANK, [1e-3, 2], [1e-5, 90])])).toMatch(/^Chebyshev tau is the fastest.* 90 ms/);
});

test('times that are close name no winner', () => {
  expect(conclusionOf([measured(TAU, [2e-3, 11]), measured(CRANK, [1e-3, 10]), measured(EULER, [1e-3, 123])])).toBe(
    'Crank–Nicolson and Chebyshev tau are about equally fast at solving this case to within 0.1 % RH: 10 ms and 11 ms, ' +
      'against 123 ms for Implicit Euler.',
  );
});

test('a method that gave up is named', () => {
  expect(conclusionOf([measured(TAU), measured(EULER, [2e-3, 5])])).toBe(
    'Implicit Euler solves this case to within 0.1 % RH in 5 ms; Chebyshev tau could not solve it.',
  );
  expect(conclusionOf([measured(TAU)])).toBe('No method could solve this case at these settings.');
});
