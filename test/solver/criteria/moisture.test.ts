import { describe, expect, test } from 'vitest';
import { CorrosionJudge } from '../../../solver/criteria/corrosion.ts';
import { judgeDrying } from '../../../solver/criteria/drying.ts';
import { judgeInteriorInsulation } from '../../../solver/criteria/interior-insulation.ts';
import { DEFAULT_LIMITS } from '../../../solver/criteria/limits.ts';
import { judgeRainPenetration, RainSpells } from '../../../solver/criteria/rain-penetration.ts';
import { dailyOf, fed, hourlyOf, YEAR, yearly } from './series.ts';

describe('drying', () => {
  /** `waterAt` gives kg/m² by the year; the part is damp from 2 kg/m². */
  const judged = (years, waterAt, sameWeather = true) =>
    judgeDrying(
      { water: Array.from({ length: years + 1 }, (_, year) => waterAt(year)), cycleHours: YEAR, sameWeather },
      2,
      DEFAULT_LIMITS,
    );
  const nearing = (years) => (year) => 20 - 10 * Math.exp(-year / years);
  const WET_AND_DRY_YEARS = [0, 0.4, -0.3, 0.5, -0.5, 0.1, -0.2, 0.3, -0.4, -0.1, 0.5];

  test('a wall on its way to a level is too early to tell, never a failure', () => {
    const grades = [3, 8, 10, 20].map((years) => judged(years, nearing(4)).grade);
    expect(grades).toEqual(['too-early', 'too-early', 'too-early', 'pass']);
  });

  test('a steady gain fails after eight years, once the part is damp', () => {
    expect([3, 7, 8].map((years) => judged(years, (year) => 2 + year).grade)).toEqual([
      'too-early',
      'too-early',
      'fail',
    ]);
    expect([10, 30].map((years) => judged(years, (year) => 0.5 + 0.03 * year).reason)).toEqual([
      'not-yet-damp',
      'stays-dry',
    ]);
  });

  test('a heavy layer that gains under 1 % a year, but for decades, has not settled', () => {
    expect(judged(3, (year) => 20 + 0.1 * year)).toMatchObject({ reason: 'creeps', value: expect.closeTo(0.005, 3) });
    expect(judged(3, (year) => 0.1 + 0.002 * year).grade).toBe('pass');
  });

  test('ten years of real weather show a gain through their scatter, and make none of the scatter alone', () => {
    expect(judged(10, (year) => 2 + year + WET_AND_DRY_YEARS[year], false).reason).toBe('gathers');
    expect(judged(10, (year) => 5 + WET_AND_DRY_YEARS[year], false).reason).toBe('no-gain');
  });
});

describe('corrosion', () => {
  const judged = (days, celsius, { hours = 2 * YEAR, corrosionHours } = {}) =>
    fed(
      new CorrosionJudge({ ...DEFAULT_LIMITS, corrosionHours }),
      hourlyOf(hours, (hour) => ({ celsius, rh: yearly(hour, 1, days) ? 0.9 : 0.7 })),
    ).finding();

  test('counts the damp hours of a year above freezing', () => {
    expect(judged(100, 5)).toMatchObject({
      grade: 'pass',
      value: 2400,
      figures: { monthlyRh: expect.closeTo(0.9, 9) },
    });
    expect([judged(110, 5).grade, judged(240, 5).grade]).toEqual(['watch', 'watch']);
    expect(judged(300, -22)).toMatchObject({ grade: 'pass', value: 0 });
  });

  test('fails at a limit that was set, and cannot tell from part of a year', () => {
    expect(judged(100, 5, { corrosionHours: 2000 }).grade).toBe('fail');
    expect(judged(20, 5, { hours: 1000 }).grade).toBe('too-early');
  });
});

test('masonry that stays wet through behind insulation fails, whatever the materials', () => {
  const wetFor = (days) => dailyOf(YEAR, (hour) => ({ rh: yearly(hour, 10, days) ? 0.995 : 0.8 }));
  expect(
    [60, 100].map(
      (days) => judgeInteriorInsulation(wetFor(days), { sensitive: false, strict: false }, DEFAULT_LIMITS).grade,
    ),
  ).toEqual(['watch', 'fail']);
});

test('a soaked outer leaf is watched, and fails in very severe exposure', () => {
  const rain = (perShower, gapHours) =>
    new Float64Array(YEAR).map((_, hour) => (hour < 10 * gapHours && hour % gapHours === 0 ? perShower : 0));
  const worstSpell = (showers) => {
    const spells = new RainSpells();
    for (const part of [showers.subarray(0, 400), showers.subarray(400)]) spells.add(part);
    return spells.worst;
  };
  expect([worstSpell(rain(12, 90)), worstSpell(rain(12, 100))]).toEqual([120, 12]);
  const grade = (days, showers) =>
    judgeRainPenetration(
      dailyOf(YEAR, (hour) => ({ water: yearly(hour, 10, days) ? 200 : 50 })),
      200,
      worstSpell(showers),
    ).grade;
  expect([grade(20, rain(12, 90)), grade(40, rain(12, 100)), grade(40, rain(12, 90))]).toEqual([
    'pass',
    'watch',
    'fail',
  ]);
});
