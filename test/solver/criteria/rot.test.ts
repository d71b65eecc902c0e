import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../../solver/criteria/limits.ts';
import { MouldJudge, mouldSettings } from '../../../solver/criteria/mould.ts';
import { VttDecayJudge } from '../../../solver/criteria/vtt-decay.ts';
import { judgeWoodDecay } from '../../../solver/criteria/wood-decay.ts';
import { judgeWoodMoisture } from '../../../solver/criteria/wood-moisture.ts';
import { dailyOf, DAY, fed, hourlyOf, YEAR, yearly } from './series.ts';

describe('the VTT decay model', () => {
  const vttDecay = (hourly) => {
    const judge = fed(new VttDecayJudge(Infinity), hourly);
    return { activation: judge.activation.last(), ...judge.finding(YEAR).figures };
  };

  // By arithmetic from the model's formulas: hours to full activation, and percent of mass lost in the first year.
  test.each([
    [20, 1, 220, 58.2],
    [20, 0.97, 575, 40.5],
    [10, 1, 514, 40.1],
    [10, 0.97, 1043, 23.0],
    [5, 1, 771, 31.0],
  ])('at %d °C and rh %d the fungus is active after %d hours', (celsius, rh, hours, lostPercent) => {
    const { activation, massLoss } = vttDecay(hourlyOf(YEAR, () => ({ celsius, rh })));
    expect(Math.abs(activation.indexOf(1) - hours)).toBeLessThanOrEqual(1);
    expect(100 * massLoss).toBeCloseTo(lostPercent, 0);
  });

  test('nothing starts in frost, at 95 %, or where the fit turns negative; heat counts as 30 °C', () => {
    const after = (celsius, rh) => vttDecay(hourlyOf(50, () => ({ celsius, rh }))).activation[50];
    expect([after(-1, 1), after(20, 0.95), after(0.1, 0.951)]).toEqual([0, 0, 0]);
    expect(after(35, 0.97)).toBe(after(30, 0.97));
  });

  test('activation fades by a half in a dry year, and spells that add up ask for more years', () => {
    const spells = (days, years) =>
      hourlyOf(years * YEAR, (hour) => ({ celsius: 10, rh: yearly(hour, 0, days) ? 1 : 0.8 }));
    const once = vttDecay(hourlyOf(2 * YEAR, (hour) => ({ rh: hour <= 200 ? 1 : 0.5 }))).activation;
    expect(once[200] - once[200 + YEAR]).toBeCloseTo(0.5, 5);
    expect([5, 14, 30].map((days) => fed(new VttDecayJudge(YEAR), spells(days, 2)).finding(YEAR).grade)).toEqual([
      'pass',
      'too-early',
      'fail',
    ]);
  });
});

describe('wood moisture', () => {
  const judged = (share, days, { celsius = 10, strict = false } = {}) =>
    judgeWoodMoisture(
      dailyOf(2 * YEAR, (hour) => ({ celsius, water: 500 * (yearly(hour, 60, days) ? share : 0.175) })),
      500,
      { limit: 0.18, strict },
    );

  test('one day at 18.5 % counts for a thirtieth', () => {
    expect(judged(0.185, 1)).toMatchObject({ grade: 'pass', value: expect.closeTo(0.175 + 0.01 / 30, 9) });
  });

  test('a season under 20 % passes, unless the limit is the user’s', () => {
    expect(judged(0.195, 120)).toMatchObject({ grade: 'pass', limit: 0.2, figures: { daysOver: 120 } });
    expect(judged(0.195, 120, { strict: true }).grade).toBe('fail');
  });

  test('above 20 % it is watched, and fails if it is long and warm, or near fibre saturation', () => {
    const grades = [
      judged(0.23, 60),
      judged(0.23, 120, { celsius: 2 }),
      judged(0.23, 120),
      judged(0.26, 40, { celsius: 2 }),
    ];
    expect(grades.map(({ grade }) => grade)).toEqual(['watch', 'watch', 'fail', 'fail']);
  });

  test('wood that starts soaked has three months to come down', () => {
    const drying = (days) =>
      dailyOf(YEAR, (hour) => ({ celsius: 2, water: Math.max(75, 150 - (25 * hour) / DAY / days) }));
    const grades = [60, 120].map((days) => judgeWoodMoisture(drying(days), 500, { limit: 0.18, strict: false }).grade);
    expect(grades).toEqual(['watch', 'fail']);
  });
});

test('the decay line counts from a week on, and fails from a season', () => {
  const above = (days) => dailyOf(YEAR, (hour) => ({ celsius: 15, rh: yearly(hour, 30, days) ? 0.92 : 0.8 }));
  expect([6, 7, 91].map((days) => judgeWoodDecay(above(days), DEFAULT_LIMITS).grade)).toEqual([
    'pass',
    'watch',
    'fail',
  ]);
});

test.each([0.86, 0.88, 0.9, 0.92, 0.94, 0.97])('a short run at rh %d never passes mould that 30 years fail', (rh) => {
  const gradeAfter = (years) => {
    const hourly = hourlyOf(years * YEAR, (hour) => ({ celsius: 10, rh: yearly(hour, 0, 250) ? rh : 0.7 }));
    const judge = new MouldJudge(mouldSettings('medium-resistant', 'ashrae', DEFAULT_LIMITS), YEAR);
    return fed(judge, hourly).finding(2, YEAR).grade;
  };
  expect(['too-early', 'fail'].includes(gradeAfter(2))).toBe(gradeAfter(30) === 'fail');
});
