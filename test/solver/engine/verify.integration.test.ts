import { describe, expect, test } from 'vitest';
import { parseCase } from '../../../solver/case/parse.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { judgeError } from '../../../solver/engine/error-size.ts';
import { finerAccuracy } from '../../../solver/engine/run-settings.ts';
import { runCase } from '../../../solver/engine/run.ts';
import { difference } from '../../../solver/engine/verify.ts';
import { simulate } from '../../../solver/engine/wall/simulate.ts';
import { errorAgainst } from '../../../solver/validation/judge.ts';
import { describeShared } from '../../support/shared.ts';
import { loadSharedCase } from '../../validation/shared-cases.ts';
import { randomWalls } from './wall/random-walls.ts';
import { HARD_WALLS } from './wall/walls.ts';

const QUANTITIES = ['temperature_C', 'rh', 'water_kg_m2'];
const inputOf = (json) => ({ case: parseCase(json), attachments: new Map() });

function expectWithinThreefold(estimate, actual, noise = 0) {
  expect(estimate).toBeLessThan(3 * actual + noise);
  expect(estimate).toBeGreaterThan(actual / 3 - noise);
}

describe('the error estimate', () => {
  test.each(randomWalls(11, 12).map((json, index) => [index, json]))(
    'of random wall %i is within threefold of a far finer run',
    (index, json) => {
      const input = inputOf({ ...json, durationHours: 36 });
      const { solution, summary } = runCase(input, { accuracy: index % 2 ? 'normal' : 'draft', verify: true });
      const model = resolveCase(input);
      const actual = difference(model, solution, simulate(model, { accuracy: 0.02 }).solution);
      // Frames are stored in single precision.
      for (const quantity of QUANTITIES)
        expectWithinThreefold(summary.estimatedError[quantity], actual[quantity], 3e-6);
    },
    // One wall's reference takes most of a minute on a core of its own, and far longer beside other tests.
    600_000,
  );

  test('is the same whether or not the run recorded every hour', () => {
    const input = inputOf(HARD_WALLS['sealed-flat-roof']);
    const [plain, hourly] = [false, true].map(
      (every) => runCase(input, { verify: true }, { hourly: every }).summary.estimatedError,
    );
    for (const quantity of QUANTITIES) expectWithinThreefold(hourly[quantity], plain[quantity]);
  });

  test('can be cancelled', () => {
    const outcome = runCase(
      inputOf(HARD_WALLS['sealed-flat-roof']),
      { verify: true },
      { onProgress: (share) => (share > 0.3 ? 'cancel' : undefined) },
    );
    expect(outcome.kind).toBe('cancelled');
  });

  test('is put in one sentence, which asks for a finer run when the error is too large', () => {
    const judged = (temperature_C, rh) => judgeError({ temperature_C, rh, water_kg_m2: 0 });
    expect(judged(0.004, 0.0003)).toMatchObject({
      level: 'negligible',
      sentence: expect.stringContaining('0.004 K and 0.03 % RH'),
    });
    expect(judged(0.05, 0.001).level).toBe('acceptable');
    expect(judged(0.01, 0.02)).toMatchObject({ level: 'too-large', sentence: expect.stringContaining('refine') });
    expect(['draft', 'normal', 'fine'].map(finerAccuracy)).toEqual(['normal', 'fine', undefined]);
  });
});

describeShared('the error estimate on the reference years', () => {
  const names = ['year-brick-inside-insulation', 'year-rendered-eps', 'year-timber-frame'];
  test.each(
    names.flatMap((name) => [
      [name, 'draft'],
      [name, 'normal'],
    ]),
  )('%s at %s is within threefold of the true error', async (name, accuracy) => {
    const { input, expected } = await loadSharedCase(name);
    const { solution, summary } = runCase(input, { accuracy, verify: true });
    for (const quantity of QUANTITIES) {
      const curves = expected.references.filter((curve) => curve.quantity === quantity);
      const actual = Math.max(...curves.map((curve) => errorAgainst(solution, input.case.output.intervalHours, curve)));
      expectWithinThreefold(summary.estimatedError[quantity], actual);
    }
  });
});
