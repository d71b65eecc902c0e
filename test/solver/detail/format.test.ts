import { describe, expect, test } from 'vitest';
import { outlineOf, paint, regionAt, visibleAreas } from '../../../solver/case/detail/geometry.ts';
import { filesOfDetail } from '../../../solver/case/detail/input.ts';
import { resolveDetail } from '../../../solver/case/detail/resolve.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { sampled } from '../../../solver/core/signal.ts';
import { InputError, parseCase, runDetail } from '../../../solver/index.ts';
import { weatherWith } from '../climate/weathers.ts';
import { edge, inputOf, MATERIALS, modelOf, moistSlab, region, slab } from './details.ts';

function faultOf(json) {
  try {
    runDetail(inputOf(json));
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('It was accepted.');
}

const withRegion = (...more) => slab({ regions: [...slab().regions, ...more] });
const withEdge = (more) => slab({ edges: [...slab().edges, more] });
const withSides = (base, sides) => base({ sides: { ...base().sides, ...sides } });
const moistRegion = (keys) => moistSlab({ regions: [region('brick', [0, 0.2], [0, 1], keys)] });

test('later regions paint over earlier ones, and lines that differ by rounding are one', () => {
  const grid = paint({
    regions: [
      { x: [0, 0.3], y: [0, 1] },
      { x: [0.1, 0.1 + 0.2], y: [0.5, 2] },
    ],
  });
  expect([grid.x, grid.y]).toEqual([
    [0, 0.1, 0.3],
    [0, 0.5, 1, 2],
  ]);
  expect(
    [
      [0.05, 0.7],
      [0.1, 0.7],
      [0.05, 1.5],
      [0.3, 2],
    ].map((spot) => regionAt(grid, spot)),
  ).toEqual([0, 1, -1, 1]);
  expect(visibleAreas(grid, 2)).toEqual([expect.closeTo(0.2), expect.closeTo(0.3)]);
  expect(outlineOf(grid).reduce((sum, { box }) => sum + box.x[1] - box.x[0] + box.y[1] - box.y[0], 0)).toBeCloseTo(4.6);
});

describe('a fault in the drawing names its key and its place', () => {
  test.each([
    ['lies off the outline', withEdge(edge('inside', [0.1, 0], [0.1, 1])), 'edges.2', [0.1, 0.1, 0, 1]],
    ['lies off the outline', withEdge(edge('inside', [0.5, 1], [0, 1])), 'edges.2', [0.2, 0.5, 1, 1]],
    ['is slanted', withEdge(edge('inside', [0, 0], [0.2, 0.01])), 'edges.2', [0, 0.2, 0, 0.01]],
    ['has no length', withEdge(edge('inside', [0, 0], [0, 0])), 'edges.2', [0, 0, 0, 0]],
    ['overlaps edges.0', withEdge(edge('inside', [0, 1], [0, 0.5])), 'edges.2', [0, 0, 0.5, 1]],
    ['Did you mean "inside"', withEdge(edge('insde', [0, 1], [0.2, 1])), 'edges.2.side', [0, 0.2, 1, 1]],
    ['does not touch the rest', withRegion(region('solid', [0.3, 0.4], [0, 0.1])), 'regions.1', [0.3, 0.4, 0, 0.1]],
    ['only at a corner', withRegion(region('solid', [0.2, 0.4], [1, 2])), 'regions.1', [0.2, 0.2, 1, 1]],
    ['makes a sliver', withRegion(region('solid', [0.1, 0.100001], [0, 1])), 'regions.1.x', [0.1, 0.100001, 0, 1]],
    ['stays empty', withRegion(region('solid', [0, 0.2], [1.00005, 2])), 'regions.1', [0, 0.2, 1, 1.00005]],
    ['shows only as a sliver', withRegion(region('other', [0, 0.19995], [0, 1])), 'regions.0', [0.19995, 0.2, 0, 1]],
    ['runs backwards', withRegion(region('solid', [0.2, 0.1], [0, 1])), 'regions.1.x', [0.1, 0.2, 0, 1]],
    ['not millimetres', withRegion(region('solid', [0, 240], [0, 1])), 'regions.1', [0, 240, 0, 1]],
    ['lies outside the detail', slab({ output: { points: [[0.3, 0.5]] } }), 'output.points.0', [0.3, 0.3, 0.5, 0.5]],
  ])('%s', (words, json, key, place) => {
    const fault = faultOf(json);
    expect(fault.message).toContain(words);
    expect(fault.path.join('.')).toBe(key);
    expect([...fault.place.x, ...fault.place.y]).toEqual(place);
  });
});

describe('any other fault names its key', () => {
  const intricate = Array.from({ length: 120 }, (_, at) =>
    region('metal', [0.0016 * at, 0.0016 * at + 0.0006], [0.008 * at, 0.008 * at + 0.004]),
  );
  test.each([
    ['regions.1.material', 'Did you mean "solid"', withRegion(region('sold', [0, 0.1], [0, 1]))],
    ['regions', 'the limit is 200', withRegion(...Array(200).fill(slab().regions[0]))],
    [
      'regions',
      'would need a mesh of',
      { ...withRegion(...intricate), materials: { solid: { conductivity: 0.04 }, metal: { conductivity: 50 } } },
    ],
    ['durationHours', 'pass the limit', moistSlab({ durationHours: 1e6, output: { intervalHours: 0.1 } })],
    ['materials.solid.conductivity', 'is missing', slab({ materials: { solid: {} } })],
    ['materials.brick.density', 'is missing', moistSlab({ materials: { brick: { conductivity: 1 } } })],
    ['initial', 'not supported in a steady', slab({ initial: { temperature: 10 } })],
    ['initial.temperature', 'is missing', moistSlab({ initial: undefined })],
    ['sides.inside.weather', 'not supported in a steady', withSides(slab, { inside: { weather: 'builtin:x' } })],
    ['sides.inside.temperature', 'must be a number', withSides(slab, { inside: { temperature: 't' } })],
    ['sides.inside.heatTransfer', 'is missing', withSides(slab, { inside: { temperature: 20 } })],
    [
      'sides.outside.heatTransfer',
      'nothing sets',
      withSides(slab, { outside: { temperature: 0, heatTransfer: 0 }, inside: { temperature: 0, heatTransfer: 0 } }),
    ],
    ['sides.west.rh', 'not percent', withSides(moistSlab, { west: { space: 'outdoors', temperature: 0, rh: 80 } })],
    ['sides.west.heatTransfer', 'its default depends', withSides(moistSlab, { west: { temperature: 0, rh: 0.8 } })],
    [
      'sides.inside.rainFactor',
      'sides.inside.space "outdoors"',
      withSides(moistSlab, { inside: { model: 'sine', rainFactor: 0.1 } }),
    ],
    [
      'sides.inside.weather',
      'one weather',
      withSides(moistSlab, { outside: { weather: 'a.epw' }, inside: { weather: 'b.epw' } }),
    ],
    ['sides.inside.ground', 'not supported', withSides(moistSlab, { inside: { ground: {} } })],
    [
      'regions.0.airChanges',
      'has a humidity',
      {
        ...moistRegion({ airChanges: 20 }),
        sides: { ...moistSlab().sides, outside: { temperature: 0, vapourTransfer: 0 } },
      },
    ],
    ['regions.0.inclination', 'only to an air layer', moistRegion({ inclination: 0 })],
    ['regions.0.initial.kept', 'not supported', moistRegion({ initial: { kept: {} } })],
    ...['sources', 'drains', 'studs', 'fixings'].map((key) => [
      `regions.0.${key}`,
      'not supported',
      moistRegion({ [key]: true }),
    ]),
    ...['isothermal', 'airPressureDifference', 'continueFrom', 'measurements'].map((key) => [
      key,
      'not supported',
      moistSlab({ [key]: true }),
    ]),
  ])('%s: %s', (key, words, json) => {
    const fault = faultOf(json);
    expect(fault.message).toContain(words);
    expect(fault.path.join('.')).toBe(key);
  });
});

test('a membrane, a sheet of steel and a foil are no slivers', () => {
  const thin = [0.0002, 0.0006, 0.00005].map((thickness, at) =>
    region('solid', [0.05 * at, 0.05 * at + thickness], [0, 1]),
  );
  const materials = { solid: { conductivity: 1 }, sheet: { conductivity: 50 } };
  expect(modelOf({ ...withRegion(...thin.map((one) => ({ ...one, material: 'sheet' }))), materials }).warnings).toEqual(
    [],
  );
});

test('a hidden region, a hole without a side and a side without an edge get warnings', () => {
  const ring = [
    [
      [0, 0.2],
      [0, 0.4],
    ],
    [
      [0, 0.2],
      [0.6, 1],
    ],
    [
      [0, 0.05],
      [0, 1],
    ],
    [
      [0.15, 0.2],
      [0, 1],
    ],
  ];
  const regions = [
    [
      [0, 0.1],
      [0, 0.1],
    ],
    ...ring,
  ].map(([x, y]) => region('solid', x, y));
  expect(modelOf({ ...withSides(slab, { spare: { temperature: 5, heatTransfer: 5 } }), regions }).warnings).toEqual([
    'regions.0 is wholly painted over.',
    expect.stringContaining('The hole at x = 0.05 m to 0.15 m, y = 0.4 m to 0.6 m has no side'),
    expect.stringContaining('"spare" has no edge'),
  ]);
});

test('sides under weather, and a room that follows it, get the loads of a wall', async () => {
  const { wallTemplates } = await import('../../../solver/case/templates.ts');
  const { weather } = wallTemplates()[0].case.outside;
  const faces = {
    west: { weather, azimuth: 270 },
    top: { weather, inclination: 0 },
    loft: { weather, space: 'unheated', b: 0.7 },
  };
  const inside = { model: 'en15026-normal', coatingSd: 0.2 };
  const shared = { durationHours: 500, start: '10-01', materials: MATERIALS, initial: { temperature: 15, rh: 0.7 } };
  const json = moistSlab({ ...shared, sides: { room: inside, ...faces }, edges: [edge('west', [0, 0], [0, 1])] });
  const { sides } = modelOf(json);
  const hourly = (face) =>
    [
      face.temperature,
      face.humidity.signal,
      face.rain,
      face.absorbedRadiation,
      face.heatTransfer,
      face.vapourTransfer,
    ].map((signal) => sampled(signal, 0, 500));
  Object.values(faces).forEach((outside, index) => {
    const layers = [{ material: 'brick', thickness: 0.2 }];
    const wall = resolveCase({
      case: parseCase({ format: 'dewline-case/1', ...shared, layers, outside, inside }),
      attachments: new Map(),
    });
    expect(hourly(sides[index + 1].face)).toEqual(hourly(wall.outside));
    expect(hourly(sides[0].face)).toEqual(hourly(wall.inside));
  });
  expect(sides.map(({ space }) => space)).toEqual(['room', 'outdoors', 'outdoors', 'unheated']);
  expect(filesOfDetail(inputOf(json).detail)).toEqual([{ name: weather, kind: 'weather' }]);
});

test('a detail of fixed length that leaves whole years of its weather unused says so', () => {
  const sides = { outside: { weather: 'site' }, inside: { temperature: 20, rh: 0.5 } };
  const attachments = new Map([['site', weatherWith({}, {}, 3 * 8760)]]);
  const warns = (untilSettled) =>
    resolveDetail({ ...inputOf(moistSlab({ sides, durationHours: 8760, untilSettled })), attachments })
      .warnings.join()
      .includes('only part of the 3 years');
  expect([false, true].map(warns)).toEqual([true, false]);
});
