import { describe, expect, test } from 'vitest';
import { dailyCycle } from '../../../solver/assess/steady/daily-cycle.ts';
import { idealMoistureBuffer } from '../../../solver/assess/steady/moisture-buffer.ts';
import { airLayerResistance } from '../../../solver/case/steady/air-spaces.ts';
import { designWall } from '../../../solver/case/steady/design-wall.ts';
import { uValue } from '../../../solver/case/steady/u-value.ts';
import { requiredFactor } from '../../../solver/criteria/temperature-factor.ts';
import { dewPoint, saturationPressure } from '../../../solver/physics/humid-air.ts';
import { assessed, material, wallOf } from './walls.ts';

const ROOF = { temperature: undefined, rh: undefined, weather: 'roof.epw', inclination: 0 };

describe('U-value', () => {
  test('a roof with rafters and an air layer gives the figures of maikweeting-tech/waermeschutz', () => {
    const studs = { material: 'spruce', fraction: 0.12 };
    const layers = [
      [material(0.045), 0.06],
      [material(0.035), 0.2, { studs }],
      ['air', 0.03],
      [material(0.25), 0.0125],
    ];
    const found = uValue(wallOf(layers, { outside: ROOF }));
    expect(found.upperResistance).toBeCloseTo(6.402, 3);
    expect(found.lowerResistance).toBeCloseTo(5.994, 3);
    expect(found.value).toBeCloseTo(0.1613, 4);
    expect(found.warnings).toEqual([]);
  });

  test('air layers are interpolated by the direction of the heat flow', () => {
    expect(airLayerResistance(0.02, 'horizontal')).toBeCloseTo(0.175, 12);
    expect(airLayerResistance(0.075, 'downward')).toBeCloseTo(0.215, 12);
    expect(airLayerResistance(1, 'upward')).toBe(0.16);
  });

  test('a ventilated cavity drops what lies outside it, by degrees', () => {
    const resistance = (airChanges, criteria) =>
      uValue(
        wallOf(
          [
            ['brick', 0.12],
            ['air', 0.05, { airChanges }],
            ['wool', 0.1],
          ],
          { criteria },
        ),
      ).resistance;
    const [closed, open] = [0.04 + 0.2 + 0.18 + 2.5 + 0.13, 0.13 + 2.5 + 0.13];
    expect(resistance(0.5)).toBeCloseTo(closed, 10);
    expect(resistance(50)).toBeCloseTo(open, 10);
    expect(resistance(50, { ventOpenings: 750 })).toBeCloseTo(0.75 * closed + 0.25 * open, 10);
  });

  test('λ is read at 80 % rh', () => {
    expect(uValue(wallOf([[material('0.1 + 0.01 * w'), 0.26]])).resistance).toBeCloseTo(1.17, 10);
  });

  test('metal studs and distant bounds are flagged', () => {
    const framed = (name) =>
      uValue(
        wallOf(
          [
            ['foam', 0.02],
            ['wool', 0.2, { studs: { material: name, fraction: 0.05 } }],
          ],
          { materials: { concrete: material(2.3) } },
        ),
      );
    expect(framed('steel').warnings[0]).toMatch(/Metal studs/);
    expect(framed('concrete').warnings[0]).toMatch(/conduct too well/);
  });

  test('an isothermal case without conductivities has none', () => {
    expect(uValue(wallOf([[{ waterContent: 'rh', vapourResistance: 5 }, 0.1]], { isothermal: 20 }))).toBeNull();
  });

  test('it fails only against a limit that was set, and never decides the answer', () => {
    const judged = (criteria) => assessed(wallOf([['wool', 0.08]], { criteria }), () => ({}));
    expect(judged().of('u-value').status).toBe('watch');
    expect(judged({ uValue: 0.5 }).of('u-value').status).toBe('pass');
    const missed = judged({ uValue: 0.2 });
    expect([missed.of('u-value').status, missed.answer.status]).toEqual(['fail', 'pass']);
    expect(missed.answer.sentence).toMatch(/passes the simulation\. .*The U-value is above its limit/);
  });

  test('the transient one is the month’s heat loss over its temperature difference', () => {
    const { thermal } = assessed(wallOf([['wool', 0.1]]), () => ({}), { insideHeat: (hours) => 6 * 3600 * hours });
    expect(thermal.monthly).toHaveLength(12);
    for (const { value } of thermal.monthly) expect(value).toBeCloseTo(6 / 15, 10);
    const mild = assessed(wallOf([['wool', 0.1]], { outside: { temperature: 18 } }), () => ({}));
    expect(mild.thermal.monthly[0].value).toBeNull();
  });
});

describe('ISO 13786, against runs of SimoneAragno/becalib', () => {
  const concrete = [0.2, 1.8, 2400, 1000];
  const cavityWall = [
    [0.3, 1.8, 2400, 1000],
    [0.1, 0.034, 70, 700],
    [0.08, 0.35, 750, 840],
    [0.12, 0.8, 1800, 840],
    [0.02, 0.9, 1400, 840],
  ];
  test.each([
    [[concrete], [3.557, 1.827, 0.5136, 5.676, 86170, 170870]],
    [
      [concrete, [0.1, 0.04, 30, 1400], [0.005, 1, 1200, 1500]],
      [0.3589, 0.06056, 0.1687, 8.109, 82290, 12480],
    ],
    [cavityWall, [0.2718, 0.008804, 0.03239, 17.854, 78780, 106040]],
  ])('wall %#', (fromInside, expected) => {
    const wall = wallOf(
      fromInside
        .toReversed()
        .map(([thickness, conductivity, density, heatCapacity]) => [
          material(conductivity, 10, { density, heatCapacity }),
          thickness,
        ]),
    );
    const cycle = dailyCycle(designWall(wall));
    const found = [
      uValue(wall).value,
      cycle.periodicTransmittance,
      cycle.decrement,
      cycle.timeShiftHours,
      cycle.insideHeatCapacity,
      cycle.outsideHeatCapacity,
    ];
    found.forEach((value, index) => expect(value / expected[index]).toBeCloseTo(1, 3));
  });

  test('a very thick layer stays finite', () => {
    expect(Object.values(dailyCycle(designWall(wallOf([['brick', 100]])))).every(Number.isFinite)).toBe(true);
  });
});

describe('f_Rsi', () => {
  test('the required factor matches pachi/condensaciones, and DIN 4108-2’s 12.6 °C', () => {
    expect(saturationPressure(20)).toBeCloseTo(2337, 0);
    expect(saturationPressure(-5)).toBeCloseTo(401, 0);
    expect(requiredFactor(5, { celsius: 20, pressure: 0.55 * saturationPressure(20) })).toBeCloseTo(0.6057, 4);
    expect(dewPoint((0.5 * saturationPressure(20)) / 0.8)).toBeCloseTo(12.6, 1);
    expect(requiredFactor(-5, { celsius: 20, pressure: 0.5 * saturationPressure(20) })).toBeCloseTo(0.7, 1);
  });

  test('it uses R_si = 0.25 in both places, against the climate and the floor', () => {
    const judged = (thickness, temperature) =>
      assessed(wallOf([['brick', thickness]], { durationHours: 48, outside: { temperature } }), () => ({})).of(
        'temperature-factor',
      );
    expect(judged(0.24, 5).value).toBeCloseTo(1 - 0.25 / 0.69, 10);
    expect([judged(0.24, -5), judged(0.24, 5), judged(0.5, 5), judged(0.24, 30)].map(({ status }) => status)).toEqual([
      'fail',
      'watch',
      'pass',
      'not-applicable',
    ]);
  });
});

test('the ideal moisture buffer value of a linear material', () => {
  expect(idealMoistureBuffer({ waterContent: (rh) => 40 * rh, vapourPermeability: () => 2e-11 })).toBeCloseTo(2.502, 3);
});
