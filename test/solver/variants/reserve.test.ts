import { describe, expect, test } from 'vitest';
import { answerOf } from '../../../solver/assess/answer.ts';
import { answerWithReserve, trialOf } from '../../../solver/assess/reserve.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { wallTemplates } from '../../../solver/case/templates.ts';
import { damperRoom, startWet, worstAzimuths } from '../../../solver/variants/harder-loads.ts';
import { airLeakPlace, rainLeakLayer } from '../../../solver/variants/leaks.ts';
import { tryReserve } from '../../../solver/variants/reserve.ts';
import { STANDARD_IDS } from '../../../solver/variants/standard-names.ts';
import { setUpBy } from '../../../solver/variants/standards.ts';
import { inputOf, wallOf } from '../assess/walls.ts';

const airLeakLayer = (wall) => airLeakPlace(wall)?.layer;
const STUDS = { studs: { material: 'spruce', fraction: 0.1 } };
const THICKNESS = {
  brick: 0.1,
  render: 0.015,
  wool: 0.1,
  foam: 0.1,
  osb: 0.012,
  spruce: 0.1,
  gypsum: 0.0125,
  air: 0.03,
};
const built = (names, more) =>
  wallOf(
    names.split(' ').map((name) => (name === 'bay' ? ['wool', 0.14, STUDS] : [name, THICKNESS[name] ?? 0.001])),
    more,
  );
const IN_BERLIN = { outside: { weather: 'builtin:Berlin' }, inside: { model: 'en15026-normal' } };

test.each([
  ['brick air roofing osb bay gypsum', 2, 4],
  ['render roofing osb bay gypsum', 1, 3],
  ['render foam osb wool gypsum', 2, 3],
  ['render wool bay osb gypsum', 2, 2],
  ['render foam brick render', 2, undefined],
  ['render brick wool gypsum', 1, undefined],
  ['brick wool brick render', 1, undefined],
  ['brick render bay gypsum', undefined, 2],
  ['render wool spruce', 2, undefined],
  ['steel foam steel', undefined, undefined],
  ['brick', undefined, undefined],
])('in "%s" rain leaks to layer %s and air to layer %s', (names, rain, air) => {
  expect([rainLeakLayer(built(names)), airLeakLayer(built(names))]).toEqual([rain, air]);
});

test('a roof gets no rain leak, and no air leak above its deck', () => {
  const roof = (names) => built(names, { outside: { inclination: 2 } });
  expect([rainLeakLayer, airLeakLayer].map((find) => find(roof('roofing osb wool roofing gypsum')))).toEqual([
    undefined,
    2,
  ]);
  expect(airLeakLayer(roof('roofing wool roofing osb'))).toBeUndefined();
});

test('the worst sides follow the weather, also south of the equator', () => {
  const sides = (outside) => worstAzimuths(inputOf(built('brick', { outside })));
  const berlin = sides({ weather: 'builtin:Berlin' });
  expect(berlin.coldest).toBe(0);
  expect(Math.abs(berlin.wettest - 250)).toBeLessThan(50);
  expect(sides({ weather: 'builtin:Sydney' }).coldest).toBe(180);
});

test.each([
  [2, 'roof'],
  [180, 'floor'],
])('at a slope of %d°, a %s faces nowhere', (inclination, element) => {
  const input = inputOf(built('brick', { ...IN_BERLIN, outside: { ...IN_BERLIN.outside, inclination } }));
  expect(worstAzimuths(input)).toEqual({});
  expect(setUpBy('din4108', input).assumptions).toContain(`A flat ${element} has no worst orientation.`);
});

test('a damper room has five points more, however its air is given', () => {
  const damper = (inside) => damperRoom(built('brick', { inside }));
  expect(damper({ temperature: 20, rh: 0.5 }).rh).toBeCloseTo(0.55, 12);
  expect(damper({ temperature: 20, rh: '0.4' }).rh).toBe('min(1, (0.4) + 0.05)');
  expect(damper({ model: 'en15026-normal' }).settings).toEqual({
    coldRh: expect.closeTo(0.35),
    warmRh: expect.closeTo(0.65),
  });
  expect(damper({ temperature: 20, vapourPressure: 1000 }).vapourPressure).toBe(1117);
  expect(damper({ model: 'iso13788-class2' }).settings).toEqual({ coldExcess: 768 });
  expect(damper({ temperature: 20, rh: { file: 'room.csv', column: 'rh' } })).toBeUndefined();
});

test('a wet start wets wood and masonry, and dries nothing', () => {
  const wall = built('brick wool spruce spruce osb');
  wall.layers[3].initial = { rh: 0.99 };
  startWet(wall);
  expect(wall.layers.map(({ initial }) => initial)).toEqual([
    { waterContent: expect.closeTo(200 * 0.9 ** 20, 1) },
    undefined,
    { waterContent: 0.18 * 500 },
    { rh: 0.99 },
    { waterContent: expect.closeTo(0.995 * 120, 6) },
  ]);
});

test('a wet start dries no part of a starting profile', () => {
  // The spruce holds 110 · rh kg/m³, and a wet start gives it 90.
  const startOf = (rh) => {
    const wall = built('spruce', { initial: { temperature: 20, rh } });
    startWet(wall);
    const [{ material, initial }] = resolveCase(inputOf(wall)).layers;
    const water = (start) => (initial.moisture.as === 'rh' ? material.waterContent(start) : start);
    return [0.025, 0.075].map((x) => Number(water(initial.moisture.at(x)).toFixed(2)));
  };
  expect(startOf('0.95 - x')).toEqual([101.75, 96.25]);
  expect(startOf('1 - 4*x')).toEqual([99, 90]);
  expect(startOf('0.5 - x')).toEqual([90, 90]);
});

test('a rain leak that no rain would reach is not tried, and so not passed', () => {
  const wall = built('render foam gypsum', {
    ...IN_BERLIN,
    outside: { weather: 'builtin:Berlin', rainExposure: 'none' },
  });
  const trials = tryReserve(inputOf(wall), answerOf('safe-without-rain', 'All is well.'), { accuracy: 'draft' });
  expect(trials.find(({ id }) => id === 'rain-leak').status).toBe('not-applicable');
});

describe('the answer with its reserve', () => {
  const [safe, unsafe] = [answerOf('safe', 'All is well.'), answerOf('unsafe', 'Mould grows.')];
  const failing = (id, azimuth) => trialOf({ kind: 'judged', id, azimuth, answer: unsafe, verdicts: [] });

  test('is no longer safe if an ordinary fault fails the wall', () => {
    expect(failing('air-leak').sentence).toBe('With an air leak, mould grows.');
    expect(answerWithReserve(safe, [failing('air-leak')])).toMatchObject({
      status: 'watch',
      sentence: 'Safe only without faults: it passes as drawn, but fails with an air leak.',
    });
  });

  test('mentions another orientation, and a fault that could not be tested', () => {
    const untried = trialOf({ kind: 'untried', id: 'rain-leak', reason: 'No rain.' });
    expect(answerWithReserve(safe, [failing('orientation', 0), untried])).toMatchObject({
      status: 'pass',
      reason: 'All is well. It would fail facing north. It could not be tested with a 1\u00a0% rain leak.',
    });
    expect(answerWithReserve(unsafe, [failing('air-leak')])).toBe(unsafe);
  });
});

describe('setting a wall up by a standard', () => {
  const frame = inputOf(built('render foam osb bay gypsum', IN_BERLIN));
  const then = (standard, input) => inputOf(setUpBy(standard, input).case);

  test('ASHRAE 160 doubles the start, adds the rain leak and says that it leaves air leaks out', () => {
    const { case: wall, assumptions } = setUpBy('ashrae160', frame);
    expect(wall).toMatchObject({
      durationHours: 87_600,
      inside: { model: 'ashrae160-simplified' },
      criteria: { mouldDecline: 0.1 },
    });
    expect(wall.layers[4].initial.waterContent).toBeCloseTo(19.9, 6);
    expect(wall.layers.map(({ sources }) => sources?.map(({ kind }) => kind).join())).toEqual([
      undefined,
      undefined,
      'rain-leak',
      undefined,
      undefined,
    ]);
    expect(assumptions).toContainEqual(expect.stringContaining('Air leaks are left out'));
  });

  test('DIN 4108-3 adds both leaks, five points indoors and the rain side', () => {
    const { case: wall } = setUpBy('din4108', frame);
    expect(wall).toMatchObject({ start: '10-01', untilSettled: true, inside: { model: 'en15026-medium' } });
    expect(wall.layers[3].sources).toEqual([{ kind: 'air-leak', depth: 0, permeance: 0.007 }]);
    expect(wall.outside.azimuth).toBe(worstAzimuths(frame).wettest);
  });

  test('a second click changes nothing, and another standard takes back the start and the limits', () => {
    for (const standard of STANDARD_IDS) expect(then(standard, then(standard, frame))).toEqual(then(standard, frame));
    const { layers, criteria } = then('bs5250', then('ashrae160', frame)).case;
    expect([layers.some(({ initial }) => initial), criteria]).toEqual([false, undefined]);
  });

  test.each(STANDARD_IDS)('%s gives a valid wall of every template', (standard) => {
    for (const template of wallTemplates())
      expect(resolveCase(then(standard, inputOf(template.case))).layers).not.toHaveLength(0);
  });

  test('it needs weather', () => {
    expect(() => setUpBy('bs5250', inputOf(built('brick')))).toThrow(/needs weather/);
  });
});
