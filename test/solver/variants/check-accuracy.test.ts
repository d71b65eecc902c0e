import { expect, test } from 'vitest';
import { checkOf, closeCalls } from '../../../solver/assess/uncertainty.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { runCase } from '../../../solver/engine/run.ts';
import { simulate } from '../../../solver/engine/wall/simulate.ts';
import { errorSentence, withCloseCalls } from '../../../solver/present/uncertainty-text.ts';
import { seriesAt } from '../../../solver/solution/sample.ts';
import { solveVerified } from '../../../solver/variants/check-accuracy.ts';
import { solveAndJudge } from '../../../solver/variants/solve.ts';
import { panelWall, wallAtLimit } from '../../support/close-call.ts';

const inputOf = (wall) => ({ case: wall, attachments: new Map() });

/** With the accuracies that were solved on the way. */
function verified(wall, settings = {}, onProgress = undefined) {
  const solved = [];
  const solve = (given, progress) => {
    solved.push(given.accuracy ?? 'normal');
    return solveAndJudge(inputOf(wall), given, progress);
  };
  return { ...solveVerified(inputOf(wall), settings, solve, onProgress), solved };
}

/** A shower on brick that sucks it in: the front passes where frost is judged. The room side just follows the air. */
function rainedOn(positions) {
  const wall = panelWall();
  Object.assign(wall.inside, { heatTransfer: 1000, vapourTransfer: 1e-5 });
  Object.assign(wall.materials.brick, {
    category: 'masonry',
    waterContent: '20*rh + 200*rh^20',
    liquidDiffusivity: '1e-10*exp(w/30)',
  });
  const rain = {
    points: [
      [0, 0],
      [10, 0.5],
      [16, 0],
    ],
    interpolation: 'step',
  };
  return { ...wall, outside: { ...wall.outside, rain }, output: { intervalHours: 1, positions } };
}

test('a harmless output depth hides nothing: the check is the same whatever the case asks for', () => {
  const [harmless, wet] = [[0.15], [0.005, 0.15]].map((positions) =>
    verified(rainedOn(positions), { accuracy: 'draft' }),
  );
  const { rh } = checkOf(harmless.summary);
  expect(checkOf(harmless.summary)).toEqual(checkOf(wet.summary));
  expect(rh.error).toBeGreaterThan(20 * harmless.summary.estimatedError.rh);

  const reference = simulate(resolveCase(inputOf(rainedOn([0.15]))), { accuracy: 0.01, hourly: true }).solution;
  const errorAt = (x) => {
    const [own, exact] = [harmless.solution, reference].map((solution) => seriesAt(solution, x, 'rh'));
    return Math.hypot(...own.map((value, hour) => value - exact[hour])) / Math.sqrt(48);
  };
  // Frost is judged at the first three, though its verdict names one at most, and mould at the others.
  const actual = Math.max(...[0.005, 0.05, 0.095, 0.1, 0.15].map(errorAt));
  expect(errorAt(rh.x_m)).toBeGreaterThan(actual / 2);
  expect(rh.error).toBeGreaterThan(actual / 3);
  expect(rh.error).toBeLessThan(3 * actual);
});

test('the estimate at the output positions is that of `run --verify`', () => {
  const wall = { ...rainedOn([0.005, 0.1]), durationHours: 2500.5 };
  wall.outside.temperature = 5;
  const { estimatedError } = runCase(inputOf(wall), { verify: true }, { hourly: true }).summary;
  const checked = verified(wall).summary.estimatedError;
  for (const key of ['temperature_C', 'rh', 'water_kg_m2'])
    expect(checked[key] / estimatedError[key]).toBeCloseTo(1, 1);
});

test('a wall that is far from its limits is solved once, and told so', () => {
  const run = verified(panelWall(), { accuracy: 'draft' });
  expect(run.solved).toEqual(['draft']);
  expect(errorSentence(run)).toMatch(/^The numerical error is about .* RH\. It cannot change a verdict\.$/);
  expect(withCloseCalls(run)).toBe(run.assessment);
});

test.each(['draft', 'normal'])('a wall at its limit at %s accuracy is refined, which decides it', (accuracy) => {
  const run = verified(wallAtLimit(accuracy), { accuracy });
  expect(run.solved).toEqual([accuracy, 'fine']);
  expect(run.settings).toEqual({ accuracy: 'fine', refined: { from: accuracy, criteria: ['wood-moisture'] } });
  expect(closeCalls(run.summary)).toEqual([]);
  expect(errorSentence(run)).toMatch(
    new RegExp(`refined this run, because .* at ${accuracy} accuracy .*“Wood moisture”`),
  );
});

test('what is too close at the finest accuracy is said beside the answer and the verdict, and not solved again', () => {
  const run = verified(wallAtLimit('fine'));
  expect(run.solved).toEqual(['normal', 'fine']);
  const { answer, verdicts } = withCloseCalls(run);
  expect(answer.sentence).toMatch(/Too close to call: even at the finest accuracy.*“Wood moisture”/);
  expect(verdicts.filter(({ sentence }) => sentence.includes('Too close')).map(({ id }) => id)).toEqual([
    'wood-moisture',
  ]);
});

test('it can be cancelled in the run, in its check, in the refined run and in the last check', () => {
  const wall = wallAtLimit('fine');
  const shares = [];
  verified(wall, {}, (share) => void shares.push(share));
  for (const from of [0, 0.2, 0.8, shares.at(-1) - 1e-9])
    expect(verified(wall, {}, (share) => (share > from ? 'cancel' : undefined)).kind).toBe('cancelled');
});
