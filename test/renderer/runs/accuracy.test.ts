import { expect, test } from 'vitest';
import { balanceRows, estimateRows } from '../../../solver/present/accuracy-text.ts';
import type { Summary } from '../../../solver/solution/outcome.ts';
import { accuracyState } from '../../../src-renderer/runs/accuracy.ts';
import { checkedError } from '../../support/close-call.ts';

const summary = (changes: Partial<Summary> = {}): Summary => ({
  solveSeconds: 1,
  steps: 10,
  unknowns: 20,
  rain_kg_m2: 0,
  runoff_kg_m2: 0,
  absorbedSolar_kWh_m2: 0,
  waterImbalance_kg_m2: 0,
  energyImbalance_J_m2: 0,
  warnings: [],
  estimatedError: { temperature_C: 0.001, rh: 1e-4, water_kg_m2: 1e-4 },
  ...changes,
});

const stateOf = (changes: Partial<Summary>, options = {}, preview = false) =>
  accuracyState({ summary: summary(changes), settings: {}, preview }, options);

test('refining is offered where a verdict could change, however small the error, and not for a large one that is harmless', () => {
  expect(stateOf({ estimatedError: checkedError({ kelvin: 3, tooClose: false }) })).toEqual({
    tone: 'pass',
    sentence: 'The numerical error is about 3 K and 0.2 % RH. It cannot change a verdict.',
    refine: false,
  });
  const close = { estimatedError: checkedError({ kelvin: 0.001, tooClose: true }) };
  expect(stateOf(close)).toMatchObject({ tone: 'watch', refine: true });
  expect(stateOf(close, { isRefining: true })).toMatchObject({
    sentence: expect.stringMatching(/“Wood moisture”\. Refining/),
    refine: false,
  });
});

test('refining is offered for lost water, whatever the estimate', () => {
  expect(stateOf({ waterImbalance_kg_m2: -0.002 })).toMatchObject({ tone: 'watch', refine: true });
});

test('an estimate that an earlier release stored says what it covers', () => {
  expect(stateOf({})).toMatchObject({
    tone: 'neutral',
    sentence: expect.stringMatching(/0\.01 % RH at the output depths.*verdicts was not checked/),
  });
  expect(estimateRows(summary())[1].value).toMatch(/0\.01.% at the output depths/);
});

test('a run without an estimate never looks accurate', () => {
  const unknown = { estimatedError: undefined };
  expect(stateOf(unknown, {}, true).tone).toBe('neutral');
  expect(stateOf(unknown).tone).toBe('neutral');
  expect(stateOf(unknown, { failure: 'It stalled.' })).toMatchObject({ tone: 'watch', sentence: 'It stalled.' });
});

test('the energy balance is a mean flux over the run', () => {
  expect(balanceRows(summary({ energyImbalance_J_m2: 7200 }), 4)[1].value).toBe('0.5 W/m²');
});
