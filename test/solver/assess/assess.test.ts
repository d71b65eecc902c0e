import { describe, expect, test } from 'vitest';
import { assessRun } from '../../../solver/assess/assess.ts';
import { mouldOverTime } from '../../../solver/assess/mould.ts';
import { simulatedMonths } from '../../../solver/assess/steady/simulated-months.ts';
import { CRITERIA } from '../../../solver/assess/verdict.ts';
import { designWall } from '../../../solver/case/steady/design-wall.ts';
import { builtinWeather } from '../../../solver/climate/builtin.ts';
import { PLACES } from '../../../solver/climate/places.ts';
import { assessed, inputOf, material, prescribed, STOCK, wallOf } from './walls.ts';

const FRAME = [
  ['osb', 0.015],
  ['wool', 0.16],
  ['gypsum', 0.0125],
];
const HUMID = { celsius: 22, rh: 0.97 };
const criticalPlaces = (layers, more) =>
  assessed(wallOf(layers, { durationHours: 2, ...more }), () => ({})).mould.map(({ x }) => x);

describe('critical places', () => {
  test('the weather face and what lies bonded or shut off behind it are left out', () => {
    expect(
      criticalPlaces([
        ['render', 0.01],
        ['foam', 0.14],
        ['brick', 0.2],
        ['render', 0.01],
      ]),
    ).toEqual([0.36]);
  });

  test('the cold side of interior insulation counts, even between inert materials', () => {
    expect(
      criticalPlaces([
        ['brick', 0.3],
        ['render', 0.01],
        ['wool', 0.05],
      ]),
    ).toEqual([0.31, 0.36]);
  });

  test('a rain screen is outdoors, but a deck under roofing is not', () => {
    const behind = [
      ['spruce', 0.02],
      ['air', 0.04, { airChanges: 50 }],
      ['osb', 0.01],
      ['wool', 0.1],
    ];
    expect(criticalPlaces(behind)).toEqual([0.07, 0.17]);
    expect(criticalPlaces([['roofing', 0.002], ...behind])).toEqual([0.002, 0.022, 0.072, 0.172]);
  });

  test('a trickle of outdoor air behind the insulation does not put the sheathing outdoors', () => {
    const wall = wallOf(FRAME.toSpliced(2, 0, ['air', 0.03, { airChanges: 0.5 }]), { durationHours: 2016 });
    const { of, answer } = assessed(wall, (_, x) => (x <= 0.015 ? HUMID : {}));
    expect([of('mould').status, of('wood-moisture').status, answer.status]).toEqual(['fail', 'pass', 'fail']);
    expect(of('wood-moisture').value).toBeCloseTo((120 * 0.97) / 600, 6);
  });

  test.each([0, 0.1, '0.1', 9, { points: [[0, 0.1]] }])(
    'logs are judged alike with %j air changes behind them',
    (airChanges) => {
      const layers = [
        ['spruce', 0.15],
        ['air', 0.02, { airChanges }],
        ['wool', 0.05],
        ['gypsum', 0.0125],
      ];
      const { of } = assessed(wallOf(layers, { durationHours: 2016 }), (_, x) => (x <= 0.17 ? HUMID : {}));
      expect(of('mould')).toMatchObject({ status: 'fail', place: { x: 0.15 } });
      expect(of('vtt-decay').status).toBe('fail');
    },
  );

  test('logs are no rain screen even before a flushed cavity, and a rate that varies counts by its mean', () => {
    const behind = (thickness, airChanges) =>
      criticalPlaces([
        ['spruce', thickness],
        ['air', 0.02, { airChanges }],
        ['wool', 0.05],
      ]);
    expect(behind(0.15, 50)).toEqual([0.15, 0.22]);
    expect(behind(0.02, '50 + 10*sin(t)')).toEqual([0.09]);
  });

  test('a trickle of air changes nothing in a brick veneer wall', () => {
    const judged = (keys) =>
      assessed(wallOf([['brick', 0.1], ['air', 0.03, keys], ...FRAME], { durationHours: 2400 }), (hours, x) =>
        x <= 0.1 && hours > 24 ? { rh: 1 } : {},
      ).verdicts.map(({ id, status }) => [id, status]);
    expect(judged({ airChanges: 0.1 })).toEqual(judged({}));
    expect(judged({})).toEqual(
      expect.arrayContaining([
        ['mould', 'pass'],
        ['interior-insulation', 'not-applicable'],
      ]),
    );
  });

  test('inert materials that closed-cell foam seals off are left out, but a foil seals nothing', () => {
    expect(
      criticalPlaces([
        ['brick', 0.3],
        ['foam', 0.05],
      ]),
    ).toEqual([0.35]);
    expect(
      criticalPlaces([
        ['brick', 0.3],
        ['wool', 0.05],
        ['roofing', 0.001],
      ]),
    ).toContain(0.3);
  });

  test('sheathing behind a breather membrane and a flushed cavity is judged for mould on its inner face', () => {
    const lined = (sd) =>
      criticalPlaces([
        ['render', 0.02],
        ['air', 0.02, { airChanges: 50 }],
        [{ sd, category: 'membrane' }, 0.001],
        ...FRAME,
      ]);
    expect(lined(0.1)).toEqual([0.056, 0.216, 0.2285]);
    expect(lined(5)).toContain(0.041);
  });

  test('a deck under tiles or render is judged like one under a membrane', () => {
    const deck = [
      ['render', 0.01],
      ['osb', 0.02],
      ['air', 0.04, { airChanges: 2 }],
      ['wool', 0.1],
    ];
    expect(criticalPlaces(deck)).toEqual([0.01, 0.03, 0.07, 0.17]);
  });

  test('a log wall that is wet through to its middle fails, however dry its room side', () => {
    const wall = wallOf([['spruce', 0.2]], { durationHours: 2400 });
    const { of } = assessed(wall, (_, x) => ({ rh: x > 0.15 ? 0.5 : 0.97 }));
    expect(of('wood-moisture')).toMatchObject({
      status: 'fail',
      place: { label: 'in the middle of spruce (layer 1)' },
    });
  });

  test('an insulating plaster counts as interior insulation', () => {
    const layers = [
      ['brick', 0.3],
      [material(0.05, 5, { category: 'plaster' }), 0.06],
    ];
    const { of } = assessed(wallOf(layers, { durationHours: 96 }), (hours) => ({ rh: hours < 48 ? 0.7 : 0.995 }));
    expect(of('interior-insulation')).toMatchObject({ status: 'watch', place: { x: 0.3 } });
  });

  test('a sealed face, sheathing in a barely ventilated cavity and a leak all count', () => {
    expect(criticalPlaces(FRAME, { outside: { vapourTransfer: 0 } })).toContain(0);
    expect(criticalPlaces([['brick', 0.1], ['air', 0.02, { airChanges: 2 }], ...FRAME])).toContain(0.12);
    expect(
      criticalPlaces([
        ['wool', 0.2, { sources: [{ kind: 'air-leak', depth: 0.05 }] }],
        ['gypsum', 0.01],
      ]),
    ).toContain(0.05);
  });
});

describe('mould', () => {
  const wall = wallOf(FRAME, { durationHours: 2016 });
  const wetAt = (depth) => (_, x) => (Math.abs(x - depth) < 1e-9 ? HUMID : {});

  test('the more sensitive side of an interface decides, and makes the wall unsafe', () => {
    const { of, answer } = assessed(wall, wetAt(0.015));
    expect(of('mould')).toMatchObject({
      status: 'fail',
      value: expect.closeTo(3.6235, 2),
      atHours: 2016,
      place: { x: 0.015, layer: 0 },
    });
    expect(of('mould-ashrae').value).toBeCloseTo(3.2132, 2);
    expect(of('surface-mould').status).toBe('pass');
    expect(answer.sentence).toBe('Not safe: visible mould grows between osb and wool (layers 1 and 2).');
  });

  test('a wet weather face fails nothing, though its index can be read', () => {
    expect(assessed(wall, wetAt(0)).of('mould').status).toBe('pass');
    expect(mouldOverTime(wall, prescribed(wall, wetAt(0)), 0).index.at(-1)).toBeCloseTo(3.6235, 2);
  });

  test('frames between the hours change nothing, and a run without hourly frames is refused', () => {
    expect(assessed(wall, wetAt(0.015), { stepHours: 0.25 }).of('mould').value).toBeCloseTo(3.6235, 2);
    expect(() => assessed(wall, wetAt(0.015), { stepHours: 6 })).toThrow(/hourly/);
  });

  test('an index that is still rising does not pass, and the limit can be changed', () => {
    const short = (criteria) => assessed(wallOf(FRAME, { durationHours: 300, criteria }), wetAt(0.015)).of('mould');
    expect(short()).toMatchObject({ status: 'watch', needsLongerRun: true });
    expect(short({ mouldIndex: 0.5 })).toMatchObject({ status: 'fail', limit: 0.5 });
  });
});

test('a material without a kind is recognised by its name or its properties, and the guess is stated', () => {
  const kindOf = (name, spec, thickness = 0.02) =>
    designWall(wallOf([[name, thickness]], { materials: { [name]: { ...spec, category: undefined } } })).layers[0]
      .category;
  expect(['Stone wool', 'Plasterboard', 'OSB 3', 'lime_render'].map((name) => kindOf(name, material(0.2)))).toEqual([
    'mineral-wool',
    'gypsum-board',
    'wood-board',
    'plaster',
  ]);
  expect(
    [{ ...STOCK.osb, heatCapacity: 1500 }, STOCK.foam, STOCK.steel, STOCK.brick].map((spec) =>
      kindOf('constructor', spec),
    ),
  ).toEqual(['wood-board', 'foam-insulation', 'metal', 'masonry']);
  expect(assessed(wallOf([[material(0.04, 50), 0.1]], { durationHours: 1 }), () => ({})).assumptions[0]).toMatch(
    /m0 as “Foam insulation”/,
  );
});

test.each([
  ['a year', FRAME, {}],
  ['half an hour', FRAME, { durationHours: 0.25 }],
  ['isothermal', [[{ waterContent: '9 * rh', vapourResistance: 5 }, 0.1]], { isothermal: 20, durationHours: 30 }],
  [
    'sealed',
    FRAME,
    { outside: { vapourTransfer: 0 }, inside: { temperature: 20, rh: 0, heatTransfer: 8, vapourTransfer: 0 } },
  ],
  ['a lone cavity', [['air', 0.05, { airChanges: 20 }]], { start: '10-15' }],
  ['no storage', [[material(1, 10, { waterContent: 0, category: 'stone' }), 0.1]], { durationHours: 48 }],
])('%s gives every criterion, as plain JSON', (_, layers, more) => {
  const wall = wallOf(layers, more);
  const solution = prescribed(wall, (hours) => ({ celsius: hours % 24 === 2 ? -1 : 18 }), {
    stepHours: Math.min(1, wall.durationHours),
  });
  const assessment = assessRun(inputOf(wall), solution);
  expect(assessment.verdicts.map(({ id }) => id)).toEqual(Object.keys(CRITERIA));
  JSON.stringify([assessment, simulatedMonths(solution, assessment.climate)], (key, value) => {
    if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
    return value;
  });
});

test('the simulated months are means of the same hours as the climate’s', () => {
  const wall = wallOf(FRAME, { start: '02-01' });
  const solution = prescribed(wall, (hours) => ({ rh: hours < 28 * 24 ? 0.9 : 0.5 }));
  const [january, february] = simulatedMonths(solution, assessRun(inputOf(wall), solution).climate);
  expect(february.pressure[3] / february.saturation[3]).toBeCloseTo(0.9, 5);
  const [{ water }] = simulatedMonths(solution, assessRun(inputOf(wall), solution).climate, 0.175);
  expect(water).toBeCloseTo(10 * 0.0125, 9);
  expect(january.pressure[3]).toBeCloseTo(1168.5, 0);
});

test('a leak behind a rain screen that no rain reached is not taken as tested', () => {
  const headline = (keys) => {
    const layers = [
      ['spruce', 0.02],
      ['air', 0.04, { airChanges: 50 }],
      ['wool', 0.2, keys],
    ];
    return assessed(wallOf(layers), () => ({})).answer.headline;
  };
  expect(headline({})).toBe('Safe in this climate');
  expect(headline({ sources: [{ kind: 'rain-leak' }] })).toBe('Safe without rain');
});

test('a short run gets no year of Glaser from a room whose air is known only for the run', () => {
  const points = [
    [0, -5],
    [4380, 20],
  ];
  const monthly = (inside) => {
    const outside = { temperature: { points, repeatHours: 8760 } };
    return assessed(wallOf(FRAME, { durationHours: 48, outside, inside }), () => ({})).glaser.monthly;
  };
  expect(monthly({ temperature: 20, rh: 0.5 }).months).toHaveLength(12);
  expect(monthly({ model: 'en15026-normal' })).toBeNull();
});

test('a pass under rain that raised a warning says so', () => {
  const wall = wallOf([['foam', 0.2]], { outside: { weather: 'site.epw' } });
  const solution = prescribed(wall, () => ({}));
  const headline = (rainWarnings) => {
    const weather = { ...builtinWeather(PLACES.find(({ rain }) => rain).name), rainWarnings };
    return assessRun({ case: wall, attachments: new Map([['site.epw', weather]]) }, solution).answer.headline;
  };
  expect(headline([])).toBe('Safe in this climate');
  expect(headline(['Its rain is missing in most hours.'])).toBe('Passes, but check the rain data');
});

describe('weather without rain data', () => {
  const weather = { ...builtinWeather('Berlin'), rain: undefined };
  const kindOf = (layers, outside = {}, file = weather) => {
    const wall = wallOf(layers, { outside: { weather: 'site.epw', ...outside } });
    const input = { case: wall, attachments: new Map([['site.epw', file]]) };
    return assessRun(
      input,
      prescribed(wall, () => ({})),
    ).answer;
  };
  const BARE = [
    ['brick', 0.3],
    ['wool', 0.1],
    ['roofing', 0.001],
    ['gypsum', 0.0125],
  ];

  test('cannot pass a wall that absorbs rain', () => {
    expect(kindOf(BARE)).toMatchObject({ status: 'watch', kind: 'needs-rain' });
    expect(kindOf(BARE, {}, { ...weather, rain: new Float64Array(8760) }).kind).toBe('needs-rain');
    expect(kindOf([['brick', 0.1], ['air', 0.03, { airChanges: 20 }], ...FRAME]).kind).toBe('needs-rain');
  });

  test('is enough for a wall that sheds rain, or that the case shelters from it', () => {
    expect(
      kindOf([
        ['steel', 0.001],
        ['foam', 0.1],
      ]).kind,
    ).toBe('safe');
    expect(kindOf(BARE, { rainExposure: 'none' }).kind).toBe('safe-without-rain');
  });
});
