import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chanceText } from '../../../solver/study/answer.ts';
import { findingsOf } from '../../../solver/study/findings.ts';
import { stretchesIn } from '../../../solver/study/limit.ts';
import { planOf } from '../../../solver/study/plan.ts';
import { normalQuantile, stratified } from '../../../solver/study/sampling.ts';
import { SEARCH_POINTS, thresholdOf } from '../../../solver/study/search.ts';
import { percentiles, probabilityOf } from '../../../solver/study/statistics.ts';
import { rankingOf, riskOf } from '../../../solver/study/uncertainty.ts';
import { variantsCsv } from '../../../src-main/export/study-results.ts';
import { readingWith } from './studies.ts';

const path = 'layers.1.thickness';
const sentence = (...parts: Parameters<typeof readingWith>) => findingsOf(readingWith(...parts)).answer?.sentence;

describe('sampling', () => {
  test('every stratum gets exactly one sample', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 300 }), fc.string(), (count, seed) => {
        const strata = stratified(count, seed).map((share) => Math.floor(share * count));
        expect([...strata.sort()]).toEqual([...Array(count).keys()]);
      }),
      { seed: 1 },
    );
  });

  test('the seed alone decides an input’s values', () => {
    const [a, b] = [
      { path: 'a', uniform: [0, 1] },
      { path: 'b', normal: [0, 1] },
    ] as never[];
    const first = (seed: number, ...vary: never[]) => planOf({ samples: 50, seed, vary }).valuesAt(0);
    expect(first(7, b, a)[1]).toBe(first(7, a)[0]);
    expect(first(8, a)).not.toEqual(first(7, a));
  });

  test.each([
    [0.5, 0],
    [0.975, 1.959963985],
    [0.001, -3.090232306],
    [1e-6, -4.753424309],
  ])('the normal quantile of %f is the tabulated one', (share, value) => {
    expect(normalQuantile(share)).toBeCloseTo(value, 7);
  });

  test('normal samples have the mean and deviation asked for', () => {
    const plan = planOf({ samples: 2000, vary: [{ path, normal: [5, 2] }] });
    const values = Array.from({ length: 2000 }, (_, index) => Number(plan.valuesAt(index)[0]));
    const [below, median, above] = percentiles(values, [0.158655, 0.5, 0.841345]);
    for (const miss of [below - 3, median - 5, above - 7]) expect(Math.abs(miss)).toBeLessThan(0.01);
  });
});

describe('statistics', () => {
  // Newcombe, Statistics in Medicine 17 (1998), 857: the score method without continuity correction.
  test.each([
    [81, 263, 0.2553, 0.3662],
    [0, 20, 0, 0.1611],
    [1, 29, 0.0061, 0.1718],
  ])('Wilson’s interval for %i of %i', (hits, trials, low, high) => {
    expect(probabilityOf(hits, trials)).toEqual({
      estimate: hits / trials,
      low: expect.closeTo(low, 4),
      high: expect.closeTo(high, 4),
    });
  });

  test('a small risk is never rounded to none, nor a large one to certainty', () => {
    expect([0, 1e-5, 0.123, 0.9996, 0.99999, 1].map(chanceText)).toEqual([
      '0 %',
      '0.001 %',
      '12 %',
      '99.96 %',
      '99.999 %',
      '100 %',
    ]);
  });

  const vary = ['inside.rh', 'outside.rh', 'initial.rh'].map((path) => ({ path, uniform: [0, 1] as [number, number] }));

  test('the interval holds the true probability in at least 95 % of studies', () => {
    // 2a + 2b > 3 in a triangle of area 1/8.
    const intervals = Array.from(
      { length: 100 },
      (_, seed) => riskOf(readingWith({ samples: 100, seed, vary }, (a, b) => 2 * a + 2 * b).table)!.failing,
    );
    expect(intervals.filter(({ low, high }) => low < 1 / 8 && 1 / 8 < high).length).toBeGreaterThanOrEqual(95);
  });

  test('the ranking finds the shares of variance, also of an effect that is not monotonic', () => {
    // The variances are 1/12 for a and 1/2 for the cosine.
    const reading = readingWith({ samples: 4000, vary }, (a, b) => a + Math.cos(2 * Math.PI * b));
    const ranking = rankingOf(reading, reading.table.columns()[0]);
    expect(ranking.map(({ input }) => input)).toEqual([1, 0, 2]);
    [6 / 7, 1 / 7, 0].forEach((share, at) => expect(Math.abs(ranking[at].share - share)).toBeLessThan(0.03));
  });

  test('variants that were not solved count neither way, and the reader is told', () => {
    const { answer, cautions } = findingsOf(
      readingWith({ samples: 100, vary }, (a) => (a < 0.2 ? NaN : a < 0.6 ? 4 : 0)),
    );
    expect(answer?.sentence).toContain('fails in 50 % of the samples');
    expect(cautions[0]).toContain('20 of 100 variants could not be solved, and the probabilities leave them out');
  });
});

describe('the search for a limit', () => {
  const search = (low = 0.02, high = 0.2) => ({ vary: [{ path, between: [low, high] as [number, number] }] });

  test('ends on the passing side of any threshold, within a step of its grid', () => {
    fc.assert(
      fc.property(fc.double({ min: 0.021, max: 0.199, noNaN: true }), fc.boolean(), (limit, rising) => {
        const reading = readingWith(search(), (x) => (x > limit === rising ? 4 : 0));
        const { value, passes } = thresholdOf(stretchesIn(reading))!;
        expect([passes, value > limit]).toEqual(rising ? ['at-most', false] : ['at-least', true]);
        expect(Math.abs(value - limit)).toBeLessThan(0.18 / 512 + 1e-4);
        expect(reading.table.indices().filter((index) => index < SEARCH_POINTS)).toHaveLength(22);
      }),
      { seed: 1 },
    );
  });

  test('resolves a wide range by ratio', () => {
    const { value } = thresholdOf(stretchesIn(readingWith(search(0.1, 100), (x) => (x < 0.37 ? 4 : 0))))!;
    expect(value / 0.37).toBeGreaterThanOrEqual(1);
    expect(value / 0.37).toBeLessThan(1.015);
  });

  test.each([
    [
      (x: number) => 25 * x,
      /^The wall passes with up to (75|80) mm of board 0\.04\. .* closer look from 80\.\d mm .* fails from 120\.\d mm to 200 mm/,
    ],
    [
      (x: number) => (x > 0.052 && x < 0.103 ? 0 : 4),
      /^The wall passes from 55 mm to 100 mm\. The wall fails .* passes .* and fails/,
    ],
    [
      (x: number) => (x < 0.05 ? 0 : x < 0.1 ? NaN : 4),
      /^The wall passes from 20 mm to 40 mm\. .* could not be solved/,
    ],
    [() => 0, /^Every value in this range passes\. The wall passes from 20 mm to 200 mm\.$/],
    [() => 4, /^No value in this range passes/],
  ])('says what it found: %#', (formula, expected) => {
    expect(sentence(search(), formula)).toMatch(expected);
  });
});

describe('sweeps', () => {
  const thickness = { path, values: [0.16, 0.04, 0.06, 0.1] };

  test('are answered in order of the value, or by name', () => {
    expect(sentence({ vary: [thickness] }, (x) => 25 * x)).toBe(
      'The wall passes from 40 mm to 60 mm, needs a closer look at 100 mm and fails at 160 mm.',
    );
    const climates = { path: 'outside.weather', values: ['builtin:London', 'builtin:Rome'] };
    expect(sentence({ vary: [climates] }, (name) => (name === 'builtin:London' ? 4 : 0))).toBe(
      'The wall passes with Rome and fails with London.',
    );
  });

  test('of two inputs give a map with the first along x, and a curve for each value of the second', () => {
    const { charts } = findingsOf(
      readingWith({ vary: [thickness, { path: 'inside.rh', values: [0.25, 0.5] }] }, (x, rh) => 50 * x * rh),
    );
    expect(charts[0].spec.heatMap?.values).toEqual([0, 0, 0, 0, 2, 0, 0, 1]);
    expect(charts[1].spec.series[1]).toMatchObject({ label: '50 %', x: [0.04, 0.06, 0.1, 0.16], y: [1, 1.5, 2.5, 4] });
  });

  test('say so when nothing changes', () => {
    expect(findingsOf(readingWith({ vary: [thickness] }, () => 1)).cautions).toEqual([
      expect.stringContaining('no effect'),
    ]);
  });

  test('keep a user’s text from becoming a formula', () => {
    const values = ['=1+1', ' @a', 'a;=1', 'a,"b"\nc', -2];
    const lines = [...variantsCsv(readingWith({ vary: [{ path: 'layers.0.material', values }] }, () => 1))]
      .join('')
      .split('\n');
    const cells = lines.slice(1, -1).map((line) => /finished,(.*?),pass/.exec(line)![1]);
    expect(cells).toEqual(["'=1+1", "' @a", `"a;'=1"`, '"a,""b"" c"', '-2']);
  });
});
