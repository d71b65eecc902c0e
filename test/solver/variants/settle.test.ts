import { expect, test } from 'vitest';
import { asRun } from '../../../solver/case/input.ts';
import { runCase } from '../../../solver/engine/run.ts';
import { hoursOf, layerSeries } from '../../../solver/solution/sample.ts';
import { solveAndJudge } from '../../../solver/variants/solve.ts';
import { solveUntilSteady } from '../../../solver/variants/until-steady.ts';
import { inputOf, wallOf, YEAR } from '../assess/walls.ts';

const air = (rh) => ({ temperature: 20, rh, heatTransfer: 8, vapourTransfer: 2.5e-8 });
const foil = [{ sd: 20 }, 0.001];
/** A board between two foils, which nears the air's humidity with a time constant of about 0.8 years. */
const board = (from, to, more) =>
  inputOf(
    wallOf([foil, ['osb', 0.01], foil], {
      isothermal: 20,
      initial: { rh: from },
      outside: air(to),
      inside: air(to),
      ...more,
    }),
  );
const DRAFT = { accuracy: 'draft' };

test('a case that asks for it runs on until nothing is too early to tell, and no longer', () => {
  const { solution, assessment } = solveAndJudge(board(0.3, 0.7, { untilSettled: true }), DRAFT);
  const hours = hoursOf(solution);
  expect(assessment.answer.status).toBe('pass');
  expect(hours).toBeGreaterThan(2 * YEAR);
  expect(solveAndJudge(board(0.3, 0.7, { durationHours: hours - YEAR }), DRAFT).assessment.answer.kind).toBe(
    'too-early',
  );
});

test('a run that ends early is the plain run of that length, with its balances and its error', () => {
  const outside = { temperature: '10 + 10*sin(2*pi*t/8760)', rh: 0.7, rain: 0.0002, absorbedRadiation: 20 };
  const input = inputOf(
    wallOf(
      [
        ['foam', 0.05],
        ['spruce', 0.1],
      ],
      { outside, untilSettled: true, output: { intervalHours: 100 } },
    ),
  );
  const settled = solveAndJudge(input, { ...DRAFT, verify: true });
  const hours = hoursOf(settled.solution);
  const plain = runCase(asRun(input, hours), DRAFT, { hourly: true });
  expect(hours).toBeLessThan(30 * YEAR);
  expect(settled.solution.timesHours).toEqual(plain.solution.timesHours);
  expect(layerSeries(settled.solution, 1).at(-1)).toBeCloseTo(layerSeries(plain.solution, 1).at(-1), 4);
  expect(settled.summary.rain_kg_m2).toBeCloseTo(0.0002 * hours, 6);
  expect(Math.abs(settled.summary.waterImbalance_kg_m2)).toBeLessThan(1e-6);
  expect(settled.summary.estimatedError.rh).toBeLessThan(0.01);
});

test('a wall that only dries is decided at once, but is not yet steady', () => {
  expect(hoursOf(solveAndJudge(board(0.7, 0.3, { untilSettled: true }), DRAFT).solution)).toBe(2 * YEAR);
  expect(solveUntilSteady(board(0.7, 0.3), DRAFT).hours).toBeGreaterThan(2 * YEAR);
});

test('an indoor model settles on repeating signals', () => {
  const temperature = {
    points: [
      [0, 0],
      [YEAR / 2, 18],
    ],
    repeatHours: YEAR,
  };
  const wall = wallOf(
    [
      ['foam', 0.1],
      ['gypsum', 0.0125],
    ],
    { outside: { temperature }, inside: { model: 'en15026-normal' } },
  );
  expect(solveUntilSteady(inputOf(wall), DRAFT).assessment.yearlyWater.repeats).toBe(true);
});

test('loads that end leave the run at its own length, with a warning', () => {
  const inside = air({
    points: [
      [0, 0.3],
      [YEAR, 0.6],
    ],
  });
  const { solution, summary } = solveAndJudge(board(0.3, 0.7, { untilSettled: true, inside }), DRAFT);
  expect(hoursOf(solution)).toBe(YEAR);
  expect(summary.warnings).toEqual([expect.stringMatching(/^inside\.rh does not repeat/)]);
});
