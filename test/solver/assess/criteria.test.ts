import { describe, expect, test } from 'vitest';
import { FrostJudge } from '../../../solver/criteria/frost.ts';
import { DEFAULT_LIMITS } from '../../../solver/criteria/limits.ts';
import { decayRh } from '../../../solver/criteria/wood-decay.ts';
import { freezingRh } from '../../../solver/physics/freezing.ts';
import { assessed, STOCK, wallOf, YEAR } from './walls.ts';
import { fed, hourlyOf } from '../criteria/series.ts';

const DAY = 24;
const FRAME = [
  ['osb', 0.01],
  ['wool', 0.16],
  ['gypsum', 0.0125],
];
const during = (hours, from, days) => hours >= from * DAY && hours < (from + days) * DAY;

describe('drying', () => {
  const judged = (years, rh) =>
    assessed(
      wallOf(
        [
          ['brick', 0.2],
          ['osb', 0.02],
        ],
        { durationHours: years * YEAR },
      ),
      (hours, _, layer) => ({ rh: rh(hours / YEAR, layer) }),
    ).of('drying');

  test('part of a year, or one year of gain, cannot tell', () => {
    expect(judged(0.5, () => 0.5)).toMatchObject({ status: 'watch', needsLongerRun: true, value: null });
    expect(judged(1, (year) => 0.8 + 0.05 * year)).toMatchObject({ status: 'watch', needsLongerRun: true });
  });

  test('seasons are no gain, wherever in the year the run ends', () => {
    expect(judged(2.25, (year) => 0.7 + 0.2 * Math.sin(2 * Math.PI * year)).status).toBe('pass');
  });

  test('a layer that gathers water fails even while the wall as a whole dries', () => {
    const verdict = judged(8, (year, layer) => (layer === 0 ? 0.99 - 0.01 * year : 0.7 + 0.03 * year));
    expect(verdict).toMatchObject({ status: 'fail', place: { layer: 1 }, value: expect.closeTo(0.03 / 0.91, 5) });
    expect(verdict.figures[1].value).toBeLessThan(0);
  });

  test('under weather that does not repeat, a wetter weather face proves nothing', () => {
    const outside = {
      temperature: {
        points: [
          [0, 5],
          [2 * YEAR, 6],
        ],
      },
    };
    const wall = wallOf(
      [
        ['render', 0.02],
        ['foam', 0.1],
      ],
      { durationHours: 2 * YEAR, outside },
    );
    expect(assessed(wall, (hours) => ({ rh: 0.85 + (0.02 * hours) / YEAR })).of('drying').status).toBe('watch');
  });

  test('a gain that levels off, or leaves the layer dry, asks for more years', () => {
    expect(judged(2, (year, layer) => layer * (0.9 - 0.2 * 0.5 ** year))).toMatchObject({
      status: 'watch',
      needsLongerRun: true,
    });
    expect(judged(2, (year) => 0.3 + 0.05 * year)).toMatchObject({ status: 'watch', needsLongerRun: true });
  });
});

describe('wood', () => {
  const panel = (rh, years = 1) =>
    assessed(wallOf(FRAME, { durationHours: years * YEAR }), (hours, _, layer) => ({
      rh: layer === 0 ? rh(hours) : 0.5,
    })).of('wood-moisture');

  test('a panel of 600 kg/m³ reaches 18 % by mass at 108 kg/m³', () => {
    expect(panel(() => 108 / 120).value).toBeCloseTo(0.18, 6);
    expect([0.8, 0.89, 0.91].map((rh) => panel(() => rh).status)).toEqual(['pass', 'pass', 'fail']);
  });

  test('hourly peaks do not count', () => {
    expect(panel((hours) => (hours % DAY === 5 ? 1 : 0.7)).status).toBe('pass');
  });

  test('plant-fibre insulation is judged by mass, by humidity or not at all, as its kind asks', () => {
    const statuses = (name, density) => {
      const materials = {
        [name]: { ...STOCK.wool, category: 'bio-insulation', density, waterContent: `${0.4 * density} * rh` },
      };
      const wall = wallOf([['render', 0.008], [name, 0.06], ...FRAME], { materials, durationHours: 200 * DAY });
      const { of } = assessed(wall, (hours, x) => ({ rh: hours > DAY && x < 0.04 ? 0.85 : 0.4 }));
      return [of('fibre-moisture').status, of('wood-decay').status];
    };
    expect(statuses('Wood fibre board', 160)).toEqual(['fail', 'not-applicable']);
    expect(statuses('Some maker’s board', 160)).toEqual(['fail', 'not-applicable']);
    expect(statuses('Straw bale', 100)).toEqual(['fail', 'not-applicable']);
    expect(statuses('Cellulose', 50)).toEqual(['not-applicable', 'pass']);
    expect(statuses('Cork', 120)).toEqual(['not-applicable', 'not-applicable']);
  });

  test('built-in moisture may leave within three months', () => {
    const wetFor = (days) => panel((hours) => (hours < days * DAY ? 1 : 0.7));
    expect(wetFor(30)).toMatchObject({ status: 'watch', value: expect.closeTo(0.14, 6) });
    expect(wetFor(400).status).toBe('fail');
  });

  test('the wet face of a thick beam is not averaged away', () => {
    const wall = wallOf(
      [
        ['foam', 0.1],
        ['spruce', 0.2],
      ],
      { durationHours: 100 * DAY },
    );
    const { of } = assessed(wall, (_, x) => ({ celsius: 15, rh: 0.96 - 2 * Math.max(0, x - 0.1) }));
    expect(decayRh(15, DEFAULT_LIMITS)).toBeCloseTo(0.905, 12);
    expect(of('wood-moisture')).toMatchObject({ status: 'fail', value: expect.closeTo((0.95 * 110) / 500, 6) });
    expect(of('wood-decay')).toMatchObject({ status: 'fail', value: expect.closeTo(0.95 - 0.905, 6) });
    expect(of('wood-decay').place.x).toBeCloseTo(0.105, 9);
  });

  test('frozen wood does not decay', () => {
    const wall = wallOf(
      [
        ['foam', 0.1],
        ['spruce', 0.02],
      ],
      { durationHours: 10 * DAY },
    );
    expect(assessed(wall, () => ({ celsius: -1, rh: 0.99 })).of('wood-decay').status).toBe('pass');
  });
});

test('condensate in wool is its water beyond the hygroscopic range', () => {
  const judged = (rh) =>
    assessed(wallOf(FRAME, { durationHours: 100 }), (hours, _, layer) => ({
      rh: hours === 50 && layer === 1 ? rh : 0.5,
    })).of('condensate');
  expect(judged(0.952)).toMatchObject({
    status: 'watch',
    value: expect.closeTo(1.6 * 0.16, 4),
    atHours: 50,
    place: { layer: 1 },
  });
  expect([0.94, 0.951, 0.96].map((rh) => judged(rh).status)).toEqual(['pass', 'pass', 'fail']);
});

test('corrosion is judged where air reaches the metal, not where a core is bonded to it', () => {
  const judged = (core) =>
    assessed(
      wallOf([
        ['steel', 0.001],
        [core, 0.1],
        ['steel', 0.001],
      ]),
      (_, x) => ({ rh: x < 0.05 ? 0.95 : 0.5 }),
    ).of('corrosion');
  expect(judged('wool')).toMatchObject({ status: 'watch', value: YEAR, place: { x: 0.001 } });
  expect(judged({ ...STOCK.wool, density: 110 })).toMatchObject({ status: 'pass', value: 0 });
  expect(judged('foam')).toMatchObject({ status: 'pass', value: 0 });
});

test('rain through the outer leaf is judged only where the cavity is filled', () => {
  const judged = (cavity) =>
    assessed(wallOf([['brick', 0.1], ...cavity, ['brick', 0.1]]), (hours, x) => ({
      rh: x <= 0.1 && during(hours, 10, 40) ? 1 : 0.5,
    })).of('rain-penetration');
  expect(judged([['wool', 0.1]])).toMatchObject({ status: 'watch', value: 40 });
  expect(
    judged([
      ['air', 0.05],
      ['wool', 0.1],
    ]).status,
  ).toBe('not-applicable');
});

describe('frost', () => {
  test('the humidity above which pore water freezes matches ribuild/delphin_6_automation', () => {
    expect([-2, -5, -10].map((celsius) => freezingRh(celsius).toFixed(4))).toEqual(['0.9808', '0.9526', '0.9072']);
    for (let celsius = -0.1; celsius > -80; celsius *= 1.5)
      expect(freezingRh(celsius)).toBeGreaterThan(1 + 0.01 * celsius);
  });

  test('a cycle is a freeze followed by a thaw', () => {
    const hourly = hourlyOf(5, (hour) => ({ celsius: (-1) ** hour, rh: 1, water: 1 }));
    const judge = new FrostJudge({ freeSaturation: 1, facing: false }, DEFAULT_LIMITS);
    expect(fed(judge, hourly, 2).finding().figures.cycles).toBe(2);
  });

  test('a thin finishing coat is judged only against a limit that was set', () => {
    const judged = (criteria) =>
      assessed(
        wallOf(
          [
            ['render', 0.005],
            ['foam', 0.1],
          ],
          { durationHours: DAY, criteria },
        ),
        (hours) => ({ celsius: hours === 3 ? -5 : 5, rh: 1 }),
      ).of('frost').status;
    expect([judged(), judged({ frostCycles: 0 })]).toEqual(['not-applicable', 'fail']);
  });

  test('what lies behind the facing is not made for frost', () => {
    const wall = wallOf(
      [
        ['render', 0.02],
        ['brick', 0.24],
      ],
      { durationHours: 10 * DAY },
    );
    const { of } = assessed(wall, (hours) => ({ celsius: hours % DAY === 3 ? -5 : 5, rh: 0.999 }));
    expect(of('frost')).toMatchObject({ status: 'watch', value: 10, limit: 1, place: { layer: 1 } });
  });

  test('crossings alone are no damage, and frost fails only against a limit that was set', () => {
    const judged = (rh, criteria) =>
      assessed(wallOf([['brick', 0.24]], { durationHours: 10 * DAY, criteria }), (hours) => ({
        celsius: hours % DAY === 3 ? -5 : 5,
        rh,
      })).of('frost');
    expect(judged(0.9).figures.map(({ value }) => value)).toEqual([10, 0, 0]);
    expect(judged(0.96)).toMatchObject({ status: 'pass', value: 0, figures: [{ value: 10 }, { value: 10 }, {}] });
    expect(judged(0.999)).toMatchObject({ status: 'pass', value: 10, limit: 25 });
    expect([5, 10].map((frostCycles) => judged(0.999, { frostCycles }).status)).toEqual(['fail', 'pass']);
  });
});

test('behind interior insulation, 95 % fails materials that cannot bear it', () => {
  const judged = (layers, rh, celsius = -1) =>
    assessed(wallOf(layers, { durationHours: 10 * DAY }), (hours) => ({ celsius, rh: hours < DAY ? 0.8 : rh })).of(
      'interior-insulation',
    ).status;
  const mineral = [
    ['brick', 0.3],
    ['foam', 0.06],
  ];
  expect([judged(mineral, 0.94), judged(mineral, 0.97)]).toEqual(['pass', 'watch']);
  expect([judged(mineral, 0.97, 10), judged(mineral, 0.995, 10)]).toEqual(['pass', 'watch']);
  expect(
    judged(
      [
        ['brick', 0.3],
        ['gypsum', 0.01],
        ['foam', 0.06],
      ],
      0.97,
    ),
  ).toBe('fail');
  const gapped = assessed(wallOf(mineral.toSpliced(1, 0, ['air', 0.02]), { durationHours: DAY }), () => ({}));
  expect(gapped.of('interior-insulation').place.x).toBe(0.3);
  expect(judged(mineral.toReversed(), 0.97)).toBe('not-applicable');
});

test('dew on the inside surface fails, but a cold start does not', () => {
  const judged = (celsius) =>
    assessed(wallOf(FRAME, { durationHours: 200 }), (hours) => ({ celsius: celsius(hours) })).of(
      'surface-condensation',
    );
  // Air of 20 °C and 50 % has its dew point at 9.27 °C.
  expect(judged((hours) => (hours === 100 ? 8 : 19))).toMatchObject({
    status: 'fail',
    atHours: 100,
    value: expect.closeTo(-1.27, 2),
  });
  expect(judged(() => 10).status).toBe('watch');
  expect(judged((hours) => Math.min(19, 5 + hours)).status).toBe('pass');
});
