import { describe, expect, test } from 'vitest';
import { assessmentJson } from '../../../solver/assess/public-json.ts';
import { dailyCycle } from '../../../solver/assess/steady/daily-cycle.ts';
import { thermalRows } from '../../../solver/assess/verdict-text.ts';
import { duplicateLayer, setThickness } from '../../../solver/case/layer-edits.ts';
import { parseCase } from '../../../solver/case/parse.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { designWall } from '../../../solver/case/steady/design-wall.ts';
import { uValue } from '../../../solver/case/steady/u-value.ts';
import { uValueSheet } from '../../../solver/present/u-value-sheet.ts';
import { variantCase } from '../../../solver/study/variant.ts';
import { assessed, inputOf, material, wallOf } from '../assess/walls.ts';
import { element } from './elements.ts';

const ROOF = { outside: { inclination: 0 } };
const SHORT = { durationHours: 2 };
const judged = (wall) => assessed({ ...wall, ...SHORT }, () => ({}));
const steps = (wall) =>
  assessmentJson(judged(wall), 2, []).uCorrections.map(({ id, value_W_m2K }) => [id, value_W_m2K]);
const warningsOf = (wall) => resolveCase(inputOf(wall)).warnings.join(' ');
const near = (value) => expect.closeTo(value, 6);

describe('a taper', () => {
  // The share of a shape's area at each point of the slope, from its thin end to its thick one.
  test.each([
    ['rectangle', () => 1],
    ['thick-apex', (along) => 2 * (1 - along)],
    ['thin-apex', (along) => 2 * along],
  ])('that is a %s has the mean U-value of its area', (shape, share) => {
    const roof = (thickness, keys) =>
      wallOf(
        [
          ['roofing', 0.001],
          ['wool', thickness, keys],
          ['brick', 0.2],
        ],
        ROOF,
      );
    const points = Array.from({ length: 200 }, (_, point) => (point + 0.5) / 200);
    const mean = points.reduce((sum, along) => sum + (share(along) * uValue(roof(0.05 + 0.25 * along)).value) / 200, 0);
    for (const thickness of [0.05, 0.2])
      expect(uValue(roof(thickness, { taper: { thinnest: 0.05, thickest: 0.3, shape } })).value).toBeCloseTo(mean, 4);
    expect(uValue(roof(0.1, { taper: { thinnest: 0.1, thickest: 0.1, shape } })).value).toBeCloseTo(
      uValue(roof(0.1)).value,
      9,
    );
  });

  test('warns unless its thin end is simulated, and keeps its fall when the layer changes', () => {
    const roof = element('tapered-roof');
    expect(warningsOf(roof)).toContain('thin end');
    roof.layers[1].thickness = 0.1;
    expect(warningsOf(roof)).toBe('');
    setThickness(roof, 1, 0.14);
    duplicateLayer(roof, 1);
    expect(roof.layers.slice(1, 3).map(({ taper }) => taper)).toEqual([{ thinnest: 0.14, thickest: 0.34 }, undefined]);
  });
});

test('the corrections are listed in their order, and add up', () => {
  const layers = [
    ['foam', 0.07, { airGaps: 1 }],
    ['foam', 0.105, { rainCooling: {}, airGaps: 2, fixings: { perM2: 4, area: 1e-5, conductivity: 17, length: 0.07 } }],
    ['roofing', 0.001],
    ['brick', 0.12],
  ];
  const roof = wallOf(layers, ROOF);
  const total = uValue(roof).resistance;
  expect(total).toBeCloseTo(0.04 + 2 + 3 + 0.2 + 0.1, 2);
  expect(steps(roof)).toEqual([
    ['air-gaps', near((0.01 * 2 ** 2 + 0.04 * 3 ** 2) / total ** 2)],
    ['fixings', near(((0.8 * 17 * 1e-5 * 4) / 0.105) * (2 / total) ** 2)],
    ['rain-cooling', near(3 * 0.04 * (5 / total) ** 2)],
  ]);
  expect(steps(roof).reduce((sum, [, value]) => sum + value, 1 / total)).toBeCloseTo(uValue(roof).value, 9);
  expect(steps(element('published-edge-insulation')).map(([id, value]) => [id, value < 0])).toEqual([
    ['ground', true],
    ['edge-insulation', true],
  ]);
  expect(steps(element('plain-wall'))).toEqual([]);
});

test('layers outside a well ventilated cavity add nothing, and the other methods ignore corrections', () => {
  const wall = (keys) =>
    wallOf([
      ['foam', 0.05, keys],
      ['air', 0.03, { airChanges: 50 }],
      ['wool', 0.1, keys],
      ['brick', 0.1],
    ]);
  const keys = { airGaps: 2, fixings: { perM2: 5, area: 2e-5 } };
  expect(uValue(wall(keys)).corrections.map(({ layer }) => layer)).toEqual([2, 2]);
  const [plain, corrected] = [judged(wall()), judged(wall(keys))];
  expect(corrected.of('temperature-factor').value).toBe(plain.of('temperature-factor').value);
  expect([corrected.glaser.period, corrected.thermal.dailyCycle]).toEqual([
    plain.glaser.period,
    plain.thermal.dailyCycle,
  ]);
});

test('corrections under 3 % are added, and the verdict says that they may be left out', () => {
  const sentence = (airGaps) =>
    judged(
      wallOf([
        ['wool', 0.1, { airGaps }],
        ['brick', 0.1],
      ]),
    ).of('u-value').sentence;
  expect([0, 1, 2].map((level) => sentence(level).includes('may be left out'))).toEqual([false, true, false]);
});

describe('a steel frame', () => {
  const frame = (studs, fill = 'wool') =>
    uValue(
      wallOf([
        ['foam', 0.035],
        [fill, 0.1, { studs: { material: 'steel', fraction: 0.002, ...studs } }],
        ['gypsum', 0.0125],
      ]),
    );
  const weightOf = ({ value, upperResistance, lowerResistance }) =>
    (1 / value - lowerResistance) / (upperResistance - lowerResistance);

  test('weights its bounds by spacing, depth and flange, and loses its warning', () => {
    const { upperResistance, lowerResistance, warnings } = frame({});
    const common = (0.8 * lowerResistance) / upperResistance - 0.12 / 0.6 - 0.04;
    const frames = [
      frame({}),
      frame({ spacing: 0.6 }),
      frame({ spacing: 0.6, flange: 0.06 }),
      frame({ spacing: 0.6 }, 'air'),
    ];
    expect(frames.map(weightOf)).toEqual([0.5, common + 0.32, common + 0.24, 0.5].map(near));
    expect([warnings.length, frames[1].warnings.length]).toEqual([1, 0]);
  });

  test('keeps its gauge in a study of the spacing, and is doubted with a timber’s width', () => {
    const wall = element('steel-frame');
    const { studs } = variantCase(wall, [{ path: 'layers.3.studs.spacing' }], [0.6]).layers[3];
    expect(studs).toMatchObject({ spacing: 0.6, fraction: near(0.002) });
    wall.layers[3].studs.fraction = 0.1;
    expect(warningsOf(wall)).toContain('gauge of 40 mm');
  });
});

test('a correction that probably applies is asked for', () => {
  const inverted = element('inverted-roof');
  delete inverted.layers[0].rainCooling;
  expect(judged(inverted).of('u-value')).toMatchObject({
    status: 'watch',
    sentence: expect.stringContaining('rain cooling'),
  });
  expect(warningsOf(inverted)).toContain('above the waterproofing');
  const screwed = element('screwed-roof', { criteria: { uValue: 0.25 } });
  expect(judged(screwed).of('u-value').sentence).not.toContain('fixings');
  delete screwed.layers[1].fixings;
  expect(judged(screwed).of('u-value')).toMatchObject({
    status: 'pass',
    sentence: expect.stringContaining('held by fixings'),
  });
  expect(warningsOf(screwed)).toBe('');
});

test('the sheet gives each resistance and each step, in either system of units', () => {
  const lines = (units) =>
    uValueSheet(element('slab-on-ground'), units).tables.flatMap((table) =>
      table.lines.map(({ label, cells }) => [label, ...cells].join(' ').replace(/ +/g, ' ')),
    );
  expect(lines('si')).toEqual([
    'Outer surface 0.040',
    '1 eps 100 0.035 2.857',
    '2 concrete 150 2 0.075',
    'Inner surface 0.170',
    'Total resistance 3.142',
    'Of the plain layers 0.318',
    'Ground −0.086',
    'U-value by ISO 13370 0.232',
    'Rounded to two significant figures 0.23',
  ]);
  expect(lines('ip').slice(-5, -1)).toEqual([
    'Total resistance 17.84',
    'Of the plain layers 0.0560',
    'Ground −0.0152',
    'U-value by ISO 13370 0.0409',
  ]);
});

test('a time shift goes on beyond 24 hours, by a radian for each penetration depth', () => {
  const wall = (thickness) => wallOf([[material(1, 10, { density: 2000 }), thickness]]);
  const shift = (thickness) => dailyCycle(designWall(wall(thickness))).timeShiftHours;
  const depth = Math.sqrt(86400 / (Math.PI * 2e6));
  for (const thickness of [0.7, 0.8, 1.5, 4])
    expect(shift(thickness) - shift(0.5)).toBeCloseTo((24 * (thickness - 0.5)) / depth / (2 * Math.PI), 2);
  expect(Object.fromEntries(thermalRows(judged(wall(0.8)).thermal))['Time shift']).toMatch(
    /^2\d\.\d h, more than a day$/,
  );
});

test('Glaser’s winter can be set', () => {
  const layers = [
    ['roofing', 0.001],
    ['wool', 0.1],
    [{ sd: 2, category: 'membrane' }, 0.001],
  ];
  const run = (criteria) => judged(wallOf(layers, { criteria }));
  expect(run({ glaserWinterDays: 45 }).glaser.period.condensed / run().glaser.period.condensed).toBeCloseTo(0.5, 2);
  // The room's 1403 Pa against saturation at −9.6 °C, 269 Pa, through an sd of 2.13 m for 60 days.
  const harder = run({ glaserOutsideTemperature: -10, glaserInsideRh: 0.6, glaserWinterDays: 60 });
  expect(harder.glaser.period.condensed).toBeCloseTo((2e-10 * (1403 - 269) * 60 * 86400) / 2.13, 2);
  expect(harder.assumptions.join()).toMatch(/60 days at -10 °C and 80\s% outside/);
});

test.each([
  ['slab-on-ground', { outside: { ground: { area: 80 } } }, 'outside.ground.perimeter is missing'],
  ['slab-on-ground', { outside: { inclination: 10 } }, 'outside.inclination is that of a roof'],
  ['slab-on-ground', { outside: { inclination: 90 } }, 'outside.ground.depth is missing'],
  ['slab-on-ground', { outside: { space: 'room' } }, 'outside.ground applies only with outside.space "ground"'],
  [
    'slab-on-ground',
    { outside: { ground: { area: 9, perimeter: 9, depth: 1, void: {} } } },
    'outside.ground.void applies only',
  ],
  [
    'slab-on-ground',
    { outside: { ground: { area: 9, perimeter: 9, edge: { thickness: 0.1, conductivity: 0.04 } } } },
    'either a width',
  ],
  ['ceiling-under-loft', { outside: { b: undefined } }, 'outside.b is missing'],
  ['ceiling-under-loft', { outside: { shade: 'shaded' } }, 'outside.shade applies only with outside.space "outdoors"'],
  ['floor-over-cellar', { outside: { b: 0.5 } }, 'outside.b needs outside.weather'],
  ['plain-wall', { outside: { model: 'sine' } }, 'outside.model applies only with outside.space "room"'],
  ['inverted-roof', { outside: { space: 'room', temperature: 5, rh: 0.5 } }, 'layers.0.rainCooling applies only'],
  ['chiller-partition', { inside: { model: 'en15026-normal' } }, 'needs the weather of the site'],
])('%s with %j is refused', (name, change, fault) => {
  expect(() => resolveCase(inputOf(element(name, change)))).toThrow(fault);
});

test.each([
  [{ fixings: { perM2: 4, area: 18 } }, 'layers.1.fixings.area is 18'],
  [{ fixings: { perM2: 4, area: 1e-5, length: 0.3 } }, 'layers.1.fixings.length is 0.3'],
  [{ taper: { thinnest: 0.25, thickest: 0.3 } }, 'layers.1.thickness is 0.2; it must be between 0.25 and 0.3'],
  [{ taper: { thinnest: 0.1, thickest: 0.3 }, studs: { material: 'concrete', fraction: 0.1 } }, 'cannot be combined'],
  [{ studs: { material: 'concrete', fraction: 0.1, flange: 0.09 } }, 'layers.1.studs.flange is 0.09'],
  [{ airGaps: 3 }, 'layers.1.airGaps is 3'],
  [{ rainCooling: {} }, 'layers.1.rainCooling repeats layers.0.rainCooling'],
])('a layer with %j is refused', (keys, fault) => {
  const roof = element('screwed-roof');
  roof.layers[0].rainCooling = {};
  Object.assign(roof.layers[1], keys);
  expect(() => resolveCase(inputOf(parseCase(roof)))).toThrow(fault);
});
