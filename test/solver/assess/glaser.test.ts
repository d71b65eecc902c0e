import { describe, expect, test } from 'vitest';
import { glaserChart } from '../../../solver/assess/charts.ts';
import { glaserMonthly, judgeGlaserMonthly } from '../../../solver/assess/steady/glaser-monthly.ts';
import { glaserPeriod, judgeGlaserPeriod } from '../../../solver/assess/steady/glaser-period.ts';
import { verdictOn } from '../../../solver/assess/wording/verdicts.ts';
import { designWall } from '../../../solver/case/steady/design-wall.ts';
import { MONTH_DAYS } from '../../../solver/core/calendar.ts';
import { DEFAULT_LIMITS } from '../../../solver/criteria/limits.ts';
import { saturationPressure } from '../../../solver/physics/humid-air.ts';
import { material, wallOf } from './walls.ts';

const ROOF = { outside: { inclination: 0 } };

describe('the monthly method, against the Passive House Institute’s workbook as given in bldgtyp/ph-navigator', () => {
  const dewPoints = [-8, -6, -2, 3, 8, 13, 17, 16, 12, 5, 0, -5];
  const climate = [-5, -3, 2, 8, 14, 19, 23, 22, 17, 10, 4, -2].map((celsius, month) => ({
    month,
    hours: 24 * MONTH_DAYS[month],
    outside: { celsius, pressure: saturationPressure(dewPoints[month]) },
    inside: { celsius: 20, pressure: 0.5 * saturationPressure(20) },
  }));
  const layers = [
    [material(0.18, 20), 0.02],
    [material(0.04, 2), 0.18],
    [material(0.25, 8), 0.013],
  ];
  const solve = (wall) => glaserMonthly(wall, designWall(wall), climate);

  test.each([
    ['wall', {}, [64.93, 585.52, 1279.45, 1805.58, 2016.19, 1648.88, 400.77, 0, 0, 0, 0, 0], -2064.66],
    ['roof', ROOF, [324.42, 1049.28, 1906.42, 2603.84, 3051.8, 3013.66, 2244.44, 788.34, 0, 0, 0, 0], -1456.1],
  ])('%s', (_, more, storedFromNovember, flowInJune) => {
    const { months } = solve(wallOf(layers, more));
    expect(months[0].month).toBe(10);
    months.forEach(({ stored }, index) => expect(1000 * stored).toBeCloseTo(storedFromNovember[index], 1));
    const rate = months[7].profile.rates.reduce((sum, each) => sum + each);
    expect(1000 * rate * 30 * 86400).toBeCloseTo(flowInJune, 1);
  });

  test('it fails on run-off, or on water that remains, and a retarder cures it', () => {
    const judged = (wall) =>
      verdictOn('glaser-monthly', judgeGlaserMonthly(solve(wall), designWall(wall), DEFAULT_LIMITS));
    expect(judged(wallOf(layers))).toMatchObject({
      status: 'fail',
      place: { x: 0.02 },
      sentence: expect.stringMatching(/run down/),
    });
    const sealed = wallOf(layers, { outside: { vapourTransfer: 0 } });
    const cold = glaserMonthly(
      sealed,
      designWall(sealed),
      climate.map((month) => ({ ...month, outside: { ...month.outside, celsius: month.outside.celsius - 5 } })),
    );
    expect(verdictOn('glaser-monthly', judgeGlaserMonthly(cold, designWall(sealed), DEFAULT_LIMITS)).sentence).toMatch(
      /does not dry/,
    );
    expect(judged(wallOf([...layers, ['roofing', 0.001]]))).toMatchObject({ status: 'pass', value: 0 });
  });
});

describe('the period method', () => {
  /** Layers from the inside, as R and s_d. */
  const wall = (fromInside, more) =>
    wallOf(
      fromInside
        .toReversed()
        .map(([resistance, sd]) =>
          resistance === 0 ? [{ sd }, 1e-6] : [material(0.01 / resistance, sd / 0.01), 0.01],
        ),
      more,
    );
  const solve = (built) => glaserPeriod(built, designWall(built));
  const judged = (built) =>
    verdictOn('glaser-period', judgeGlaserPeriod(solve(built), designWall(built), DEFAULT_LIMITS));
  const light = [
    [0.15, 0.95],
    [0, 2],
    [4, 0.16],
    [0.15, 1.9],
  ];

  // The first two are worked examples of the Lehrbuch der Bauphysik; the third, with two planes, is arithmetic.
  test.each([
    [light, {}, 0.269, 0.659],
    [
      [
        [0.086, 12.6],
        [0, 20],
        [3.5, 4.2],
        [0, 600],
      ],
      ROOF,
      0.032,
      0.036,
    ],
    [
      [
        [0.0214, 0.225],
        [0.3125, 0.1],
        [1, 0.8],
        [0.6, 1.92],
        [0.02, 0.8],
      ],
      {},
      0.413,
      1.005,
    ],
  ])('example %#', (layers, more, condensed, evaporable) => {
    const found = solve(wall(layers, more));
    expect(Math.abs(found.condensed - condensed)).toBeLessThan(0.001);
    expect(Math.abs(found.evaporable - evaporable)).toBeLessThan(0.001);
  });

  test('a zone within a single layer is found, and dries from its middle', () => {
    const { condensed, evaporable, nodes, winter } = solve(
      wallOf([
        [{ sd: 1 }, 1e-6],
        [material(0.09, 20), 0.4],
        ['wool', 0.06],
      ]),
    );
    const wet = nodes.filter((_, node) => winter.rates[node] > 0);
    expect(wet.length).toBeGreaterThan(1);
    expect(condensed).toBeGreaterThan(0);
    const middle = (wet[0].sd + wet.at(-1).sd) / 2;
    expect(evaporable).toBeCloseTo(2e-10 * 500 * (1 / middle + 1 / (9.078 - middle)) * 90 * 86400, 6);
  });

  test('its limits: drying, wood’s gain and the reserve of timber', () => {
    expect(judged(wall(light)).status).toBe('pass');
    expect(
      judged(
        wallOf([
          ['roofing', 0.002],
          ['wool', 0.2],
          ['gypsum', 0.0125],
        ]),
      ).sentence,
    ).toMatch(/than can dry in summer/);
    const sheathed = (retarder) =>
      wallOf([
        ['osb', 0.012],
        ['wool', 0.16],
        [{ sd: retarder }, 0.001],
      ]);
    expect(judged(sheathed(2.5))).toMatchObject({ status: 'fail', limit: expect.closeTo(0.03 * 600 * 0.012, 9) });
    expect(judged(sheathed(5)).status).toBe('pass');
    const flatRoof = wallOf(
      [
        ['roofing', 0.002],
        ['spruce', 0.02],
        ['wool', 0.2],
        [{ sd: 50 }, 0.001],
      ],
      ROOF,
    );
    expect(judged(flatRoof).status).toBe('watch');
  });

  test('the diagram marks the plane where the two pressures meet', () => {
    const { nodes, winter } = solve(wall(light));
    const [saturation, pressure, plane] = glaserChart('Winter', nodes, winter).series;
    expect(plane.x).toEqual([expect.closeTo(1.9, 9)]);
    expect(pressure.y.every((value, node) => value <= saturation.y[node])).toBe(true);
    expect([pressure.y[0], pressure.y.at(-1)]).toEqual([321, 1168]);
  });
});
