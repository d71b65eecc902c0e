import { describe, expect, test } from 'vitest';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { uValue } from '../../../solver/case/steady/u-value.ts';
import { useGivenOutdoorAir, useSpace, useWeatherNamed } from '../../../solver/case/surface-edits.ts';
import { wallTemplates } from '../../../solver/case/templates.ts';
import { builtinWeather } from '../../../solver/climate/builtin.ts';
import { hourlyAir } from '../../../solver/climate/face.ts';
import { SPACES } from '../../../solver/climate/space.ts';
import { isZero, sampled, signalAt } from '../../../solver/core/signal.ts';
import { mean, sum } from '../../../solver/core/statistics.ts';
import { saturationPressure } from '../../../solver/physics/humid-air.ts';
import { seriesAt } from '../../../solver/solution/sample.ts';
import { variablesOf } from '../../../solver/study/variables.ts';
import { variantCase } from '../../../solver/study/variant.ts';
import { airLeakPlace } from '../../../solver/variants/leaks.ts';
import { tryReserve } from '../../../solver/variants/reserve.ts';
import { setUpBy } from '../../../solver/variants/standards.ts';
import { assessed, inputOf, material, wallOf, YEAR } from '../assess/walls.ts';
import { element, solved } from './elements.ts';

const LONDON = builtinWeather('builtin:London');
const UNSET = { temperature: undefined, rh: undefined };
/** The model of a wall under London's year with other temperatures, from 1 January. */
function under(celsius, wall, outside = {}) {
  const weather = { ...LONDON, temperature: LONDON.temperature.map((_, row) => celsius(row)) };
  const stated = { ...wall, outside: { ...wall.outside, ...UNSET, ...outside, weather: 'site' } };
  return resolveCase({ case: stated, attachments: new Map([['site', weather]]) });
}

describe('between two rooms', () => {
  const [WARM, COLD] = [{ model: 'en15026-high' }, { temperature: '3 + sin(2 * pi * t / 8760)', rh: 0.85 }];
  const LAYERS = [
    ['gypsum', 0.0125],
    ['wool', 0.04],
    ['osb', 0.012],
    ['brick', 0.1],
    ['foam', 0.02],
    ['steel', 0.001],
  ];
  function between(layers, outside, inside) {
    const wall = wallOf(layers, { inside, durationHours: 1.2 * YEAR });
    return { ...wall, outside: { space: 'room', weather: 'builtin:London', ...outside } };
  }

  test.each([
    [WARM, COLD],
    [COLD, WARM],
  ])(
    'swapping the sides changes no verdict, and no trial',
    (first, second) => {
      const walls = [between(LAYERS, first, second), between(LAYERS.toReversed(), second, first)];
      const [one, other] = walls.map((wall) => solved(wall).assessment);
      expect(other.answer.kind).toBe(one.answer.kind);
      expect(other.verdicts.map(({ id, status }) => [id, status])).toEqual(
        one.verdicts.map(({ id, status }) => [id, status]),
      );
      one.verdicts.forEach(({ id, value }, at) =>
        expect(Math.abs(other.verdicts[at].value - value), id).toBeLessThanOrEqual(0.03 * Math.abs(value) + 0.002),
      );
      const [trials, swapped] = walls.map((wall) =>
        tryReserve(inputOf(wall), one.answer, { accuracy: 'draft' }).map(({ id, status }) => [id, status]),
      );
      expect(swapped).toEqual(trials);
    },
    60_000,
  );

  test('the warm face is judged wherever it is, at the humidity that the steady state gives', () => {
    const { of, solution, assessment } = solved(element('chiller-partition', { durationHours: YEAR }));
    // 2 K + 20 K × (0.125 + 0.2) ÷ 0.45 with transfer coefficients of 8.
    expect(seriesAt(solution, 0, 'temperature').at(-1)).toBeCloseTo(16.44, 0);
    for (const id of ['surface-mould', 'temperature-factor'])
      expect(of(id)).toMatchObject({
        status: 'fail',
        place: { x: 0, label: expect.stringContaining('outer room side') },
      });
    expect([of('mould').status, of('glaser-period').status, assessment.glaser.period]).toEqual([
      'not-applicable',
      'not-applicable',
      null,
    ]);
    expect(of('glaser-monthly').status).not.toBe('not-applicable');
  });

  test('a model outside gives the same air as inside, and the weather nothing else', () => {
    const room = { model: 'iso13788-class3', settings: { coldTemperature: 18 } };
    const { outside, inside } = resolveCase(inputOf(between(LAYERS, room, room)));
    expect(outside).toEqual(inside);
    expect([outside.rain, outside.absorbedRadiation, outside.skyRadiation].every(isZero)).toBe(true);
  });
});

describe('an unheated space', () => {
  test('lies between the room and the last day’s mean by b, with the outdoor vapour up to saturation', () => {
    const celsius = (row) => (row < 1000 ? 0 : 25) + 5 * Math.sin((2 * Math.PI * row) / 24);
    const model = under(celsius, element('ceiling-under-loft', { durationHours: YEAR }), { b: 0.75 });
    const air = hourlyAir(model.outside, 0, 2000);
    expect([air.celsius[500], air.celsius[507], air.celsius[1500]]).toEqual(
      [5, 5, 23.75].map((right) => expect.closeTo(right, 6)),
    );
    const outdoors = hourlyAir(under(celsius, element('plain-wall')).outside, 0, 2000).pressure;
    expect(air.pressure).toEqual(
      outdoors.map((pressure, hour) => Math.min(pressure, saturationPressure(air.celsius[hour]))),
    );
    expect(air.pressure).not.toEqual(outdoors);
    expect([signalAt(model.outside.heatTransfer, 0), isZero(model.outside.rain)]).toEqual([8, true]);
  });

  test('follows a room that does not repeat, and yields to its own temperature', () => {
    const inside = { temperature: '20 + t / 8760', rh: 0.5 };
    const loft = element('ceiling-under-loft', { inside, durationHours: 2 * YEAR });
    expect(signalAt(under(() => 0, loft, { b: 0.5 }).outside.temperature, 2 * YEAR)).toBeCloseTo(11, 6);
    expect(signalAt(under(() => 0, loft, { temperature: 7 }).outside.temperature, 100)).toBe(7);
  });

  test('has its outer face judged as a concealed one, and is never safe "without rain"', () => {
    const floor = wallOf(
      [
        ['osb', 0.02],
        ['wool', 0.1],
      ],
      { outside: { space: 'unheated', inclination: 180 } },
    );
    expect(assessed(floor, (_, x) => ({ rh: x === 0 ? 0.95 : 0.5 })).of('mould')).toMatchObject({
      status: 'fail',
      place: { x: 0 },
    });
    expect(assessed(floor, () => ({})).answer.kind).toBe('safe');
  });

  test('under a suspended floor has b = U ÷ U of the floor itself', () => {
    const floor = element('published-suspended-floor');
    const model = under(() => 0, floor);
    expect(signalAt(model.outside.temperature, 10)).toBeCloseTo(20 * (1 - 0.6962 * (0.17 + 0.2 + 0.17)), 1);
    expect(model.warnings.join()).toContain('Vapour from the soil is left out');
  });
});

describe('the ground', () => {
  const slab = element('slab-on-ground', { durationHours: YEAR });

  test('holds a slab’s face between the room and a damped, late season', () => {
    // 4 °C for 90 days, and 10 °C over the year.
    const { outside } = under((row) => (row < 2160 ? 4 : (10 * YEAR - 4 * 2160) / (YEAR - 2160)), slab);
    expect(signalAt(outside.temperature, 1500)).toBeCloseTo(20 - 0.2321 * (3.142 - 0.04) * (20 - (10 - 0.563 * 6)), 1);
    expect([outside.humidity.as, signalAt(outside.humidity.signal, 0), signalAt(outside.heatTransfer, 0)]).toEqual([
      'rh',
      0.99,
      1000,
    ]);
  });

  test.each(['slab-on-ground', 'published-basement-wall', 'published-edge-insulation'])(
    'makes %s lose U × the yearly mean difference',
    (name) => {
      const wall = element(name, { durationHours: YEAR });
      const face = mean(sampled(under((row) => LONDON.temperature[row], wall).outside.temperature, 1, YEAR));
      const { value, resistance } = uValue(wall);
      expect((20 - face) / (resistance - 0.04)).toBeCloseTo(value * (20 - mean(LONDON.temperature)), 6);
    },
  );

  test('rules out Glaser and the temperature factor, and says what it assumes', () => {
    const { of, assessment } = solved({
      ...slab,
      durationHours: 24,
      outside: { ...slab.outside, ...UNSET, weather: 'builtin:London' },
    });
    for (const id of ['glaser-monthly', 'glaser-period', 'temperature-factor'])
      expect(of(id)).toMatchObject({ status: 'not-applicable', sentence: expect.stringContaining('ground') });
    expect([assessment.glaser, assessment.assumptions.join()]).toEqual([
      null,
      expect.stringMatching(/99\s% relative humidity, without liquid/),
    ]);
  });

  test('needs a whole year of weather', () => {
    const short = Object.fromEntries(
      Object.entries(LONDON).map(([key, value]) => [key, value instanceof Float64Array ? value.slice(0, 100) : value]),
    );
    const wall = { ...slab, durationHours: 24, outside: { ...slab.outside, weather: 'site' } };
    expect(() => resolveCase({ case: wall, attachments: new Map([['site', short]]) })).toThrow('needs a whole one');
  });
});

test.each([
  ['shaded', 0.35, 1],
  ['solar-panels', 0.3, 0.5],
  ['decking', 0.35, 1],
])('%s leaves %d of the sun and %d of the sky', (shade, sun, sky) => {
  const [open, shaded] = [{}, { shade }].map(
    (outside) => resolveCase(inputOf(element('inverted-roof', { outside }))).outside,
  );
  const share = (key) => sum(shaded[key].values) / sum(open[key].values);
  expect([share('absorbedRadiation'), share('skyRadiation')]).toEqual([expect.closeTo(sun, 9), expect.closeTo(sky, 9)]);
});

describe('an air leak', () => {
  const TIGHT = material(0.04, 1e6, { density: 30, waterContent: 'rh' });
  const leaky = (depth, outside, inside) =>
    wallOf([[TIGHT, 0.1, { sources: [{ kind: 'air-leak', depth }] }]], {
      outside: { ...outside, heatTransfer: 8, vapourTransfer: 0 },
      inside: { ...inside, vapourTransfer: 0 },
      durationHours: 1000,
      initial: { temperature: 0, rh: 0.5 },
    });
  const [WARM, COLD] = [
    { temperature: 20, rh: 0.6 },
    { temperature: -20, rh: 0.9 },
  ];
  const gain = (wall) => {
    const { layerWater } = solved(wall).solution;
    return layerWater.at(-1) - layerWater[0];
  };

  test('carries the warmer side’s vapour inwards in a cold store, as it does outwards in a house', () => {
    // 0.004 m³/(m² h Pa) × 4.35 Pa × (10.37 − 1.03) g/m³ for 1000 h.
    expect([gain(leaky(0.1, WARM, COLD)), gain(leaky(0, COLD, WARM))]).toEqual([
      expect.closeTo(0.1625, 2),
      expect.closeTo(0.1625, 2),
    ]);
  });

  test('is tried at the cold side, and doubted at the warm one', () => {
    const frame = wallOf([
      ['osb', 0.012],
      ['wool', 0.14],
      ['gypsum', 0.0125],
    ]);
    expect([airLeakPlace(frame), airLeakPlace(frame, 'inside')]).toEqual([
      { layer: 1, depth: 0 },
      { layer: 1, depth: 0.14 },
    ]);
    const warnings = (wall) => resolveCase(inputOf(wall)).warnings.join();
    expect(
      [leaky(0, WARM, COLD), leaky(0.1, WARM, COLD), leaky(0, COLD, WARM)].map((wall) =>
        warnings(wall).includes('warm side'),
      ),
    ).toEqual([true, false, false]);
  });
});

describe('every template', () => {
  const walls = wallTemplates()
    .filter(({ case: { outside, layers } }) => outside.space || layers[0].drains)
    .map((template) => template.case);

  test('can be given any other space, with weather or without', () => {
    for (const wall of walls)
      for (const space of Object.keys(SPACES)) {
        const changed = structuredClone({ ...wall, durationHours: 24, inside: { temperature: 20, rh: 0.5 } });
        useSpace(changed, space);
        expect(resolveCase(inputOf(changed)).layers).toHaveLength(wall.layers.length);
        if (changed.outside.model) continue;
        useGivenOutdoorAir(changed.outside);
        resolveCase(inputOf(changed));
        useWeatherNamed(changed.outside, 'builtin:Oslo');
        expect(resolveCase(inputOf(changed)).space).toBe(
          space === 'ground' && changed.outside.ground.void ? 'unheated' : space,
        );
      }
  });

  test('is offered only studies that fit it, and takes a standard’s set-up', () => {
    for (const wall of walls) {
      for (const { path, range, choices, scale, leakInto } of variablesOf(wall)) {
        const values = range ?? choices?.slice(0, 1).map(({ value }) => value) ?? [];
        if (leakInto !== undefined || path.startsWith('materials')) continue;
        for (const value of values)
          resolveCase(inputOf(variantCase({ ...wall, durationHours: 24 }, [{ path, scale }], [value])));
      }
      expect(resolveCase(inputOf(setUpBy('ashrae160', inputOf(wall)).case)).durationHours).toBe(10 * YEAR);
    }
  }, 60_000);
});
