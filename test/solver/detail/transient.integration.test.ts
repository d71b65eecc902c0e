import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { resolveDetail } from '../../../solver/case/detail/resolve.ts';
import { mean } from '../../../solver/core/statistics.ts';
import { simulateDetail } from '../../../solver/engine/detail/simulate.ts';
import {
  layerSeries,
  outputSeries,
  parseCase,
  regionSeries,
  runCase,
  runDetail,
  seriesAt,
} from '../../../solver/index.ts';
import { saturationPressure } from '../../../solver/physics/humid-air.ts';
import { DetailKeeper } from '../../../solver/solution/detail/keeper.ts';
import { hourlyIn } from '../../../solver/solution/detail/sample.ts';
import { readDetailFile } from '../../../src-main/import/detail-file.ts';
import { describeShared, sharedPath } from '../../support/shared.ts';
import { edge, inputOf, MATERIALS, modelOf, moistSlab, region, rms, steady, transient } from './details.ts';
import { plainWall, stripOf } from './junction-details.ts';

/** Of a slab that dries through one face: the share of the first difference that is left at `x` from its tight face. */
function slabFactor(x, length, transfer, seconds) {
  const [biot, diffusivity] = [(transfer * length) / 4e-11, (4e-11 * saturationPressure(20)) / 40];
  let sum = 0;
  for (let mode = 0; mode < 60; mode++) {
    let [low, high] = [mode * Math.PI, (mode + 0.5) * Math.PI];
    for (let round = 0; round < 50; round++) {
      const middle = (low + high) / 2;
      if (middle * Math.tan(middle) < biot) low = middle;
      else high = middle;
    }
    const decay = Math.exp((-(low ** 2) * diffusivity * seconds) / length ** 2);
    sum += ((4 * Math.sin(low)) / (2 * low + Math.sin(2 * low))) * Math.cos((low * x) / length) * decay;
  }
  return sum;
}

test('a block that dries through two faces converges to the product of two series, and knows its error', () => {
  const points = [
    [0, 0],
    [0.03, 0.02],
    [0.055, 0.01],
    [0.01, 0.037],
    [0.06, 0.04],
  ];
  const air = { temperature: 20, rh: 0.4, heatTransfer: 1e5 };
  const block = moistSlab({
    durationHours: 480,
    materials: {
      linear: {
        density: 500,
        heatCapacity: 1000,
        conductivity: 2000,
        waterContent: '40*rh',
        vapourPermeability: 4e-11,
      },
    },
    regions: [region('linear', [0, 0.06], [0, 0.04])],
    sides: { right: { ...air, vapourTransfer: 2e-8 }, top: { ...air, vapourTransfer: 5e-9 } },
    edges: [edge('right', [0.06, 0], [0.06, 0.04]), edge('top', [0, 0.04], [0.06, 0.04])],
    initial: { temperature: 20, rh: 0.9 },
    output: { intervalHours: 8, points },
  });
  const [draft, normal, fine] = ['draft', 'normal', 'fine'].map((accuracy) =>
    transient(block, { accuracy, verify: accuracy === 'normal' }),
  );
  const exact = points.map(([x, y]) =>
    normal.solution.timesHours.map(
      (hours) => 0.4 + 0.5 * slabFactor(x, 0.06, 2e-8, 3600 * hours) * slabFactor(y, 0.04, 5e-9, 3600 * hours),
    ),
  );
  const errorOf = ({ solution }) =>
    Math.max(...exact.map((series, point) => rms(outputSeries(solution, point, 'rh'), series)));
  expect(errorOf(normal)).toBeLessThan(Math.min(1e-3, errorOf(draft)));
  expect(errorOf(fine)).toBeLessThan(errorOf(normal) / 5);
  expect(Math.abs(Math.log(normal.summary.estimatedError.rh / errorOf(normal)))).toBeLessThan(Math.log(2));
});

const WEATHER = {
  temperature: '4 + 7*sin(2*pi*t/24)',
  rh: 0.8,
  absorbedRadiation: 'max(0, 250*sin(2*pi*t/24))',
  rain: {
    points: [
      [0, 0],
      [10, 5],
      [18, 0],
    ],
    interpolation: 'step',
    repeatHours: 60,
  },
};
const ROOM = { temperature: 20, rh: 0.55, coatingSd: 0.1 };

describe.each([
  [
    'wet brick with a variable retarder',
    [
      ['brick', 0.1],
      ['wool', 0.06],
      ['retarder', 0.0002],
      ['board', 0.0125],
    ],
    {},
  ],
  [
    'a ventilated gap and condensation on steel',
    [
      ['brick', 0.02],
      ['air', 0.03, { airChanges: 20 }],
      ['steel', 0.0006],
      ['wool', 0.08],
    ],
    {},
  ],
  [
    'freezing brick',
    [
      ['brick', 0.1],
      ['wool', 0.06],
    ],
    { freezing: true, initial: { temperature: 5, rh: 0.99 } },
  ],
])('plain layers equal the wall: %s', (_, parts, keys) => {
  const shared = { durationHours: 80, materials: MATERIALS, initial: { temperature: 15, rh: 0.7 }, ...keys };
  const outside = keys.freezing ? { ...WEATHER, temperature: '-4 + 7*sin(2*pi*t/24)' } : WEATHER;
  const layers = parts.map(([material, thickness, more]) => ({ material, thickness, ...more }));
  const faces = layers.reduce((list, { thickness }) => [...list, list.at(-1) + thickness], [0]);
  const depths = [
    0,
    ...layers.flatMap(({ material, thickness }, at) => (material === 'steel' ? [] : faces[at] + thickness / 2)),
    faces.at(-1),
  ];
  let wall;

  test.each(['x', 'y'])('along %s', (axis) => {
    wall ??= runCase(
      {
        case: parseCase({ format: 'dewline-case/1', ...shared, layers, outside, inside: ROOM }),
        attachments: new Map(),
      },
      { accuracy: 'fine' },
    );
    // Along y the outside is on top.
    const turned = ([depth, across]) => (axis === 'x' ? [depth, across] : [across, -depth]);
    const model = modelOf(
      moistSlab({
        ...shared,
        regions: layers.map(({ material, airChanges }, at) =>
          axis === 'x'
            ? region(material, [faces[at], faces[at + 1]], [0, 0.5], { airChanges })
            : region(material, [0, 0.5], [-faces[at + 1], -faces[at]], { airChanges }),
        ),
        sides: { inside: ROOM, outside },
        edges: [
          edge('outside', turned([0, 0]), turned([0, 0.5])),
          edge('inside', turned([faces.at(-1), 0]), turned([faces.at(-1), 0.5])),
        ],
        output: { points: depths.map((depth) => turned([depth, 0.2])) },
      }),
    );
    const { solution, summary } = simulateDetail(model, { accuracy: 'fine', refinement: keys.freezing ? 1.5 : 1 });
    depths.forEach((depth, point) => {
      expect(
        rms(outputSeries(solution, point, 'temperature'), seriesAt(wall.solution, depth, 'temperature')),
      ).toBeLessThan(0.03);
      expect(rms(outputSeries(solution, point, 'rh'), seriesAt(wall.solution, depth, 'rh'))).toBeLessThan(0.004);
    });
    layers.forEach((_, at) => {
      const expected = layerSeries(wall.solution, at);
      expect(
        rms(
          regionSeries(solution, at).map((water) => 2 * water),
          expected,
        ),
      ).toBeLessThan(0.01 * Math.max(0.5, mean(expected)));
    });
    expect(2 * summary.rain_kg_m).toBeCloseTo(wall.summary.rain_kg_m2, 8);
    expect((2 * summary.runoff_kg_m) / wall.summary.runoff_kg_m2).toBeCloseTo(1, 1);
  });
});

describe('at normal accuracy, a strip keeps within 0.15 K, 0.015 in rh and 3 % of the water of its wall', () => {
  const { outside, inside, ...rendered } = plainWall('clt-wool', 1200);
  const osb = {
    density: 620,
    heatCapacity: 1500,
    conductivity: 0.13,
    waterContent: '26 * rh / (1.043 - rh)',
    vapourResistance: 150,
    liquidDiffusivity: '3.8 * (0.002/600)^2 * 1000^(w/600 - 1)',
  };
  const sunlit = {
    format: 'dewline-case/1',
    durationHours: 1200,
    materials: { ...MATERIALS, osb },
    layers: [
      { material: 'osb', thickness: 0.015 },
      { material: 'wool', thickness: 0.14 },
      { material: 'steel', thickness: 0.0006 },
    ],
    outside: {
      temperature: '18 + 9*sin(2*pi*t/24)',
      vapourPressure: 1500,
      absorbedRadiation: 'max(0, 350*sin(2*pi*t/24))',
    },
    inside: ROOM,
    initial: { temperature: 15, rh: 0.8 },
  };

  test.each([
    ['water-repellent render in driving rain', { ...rendered, start: '07-25', outside, inside }, [0.004, 0.018]],
    ['bare board in strong sun', sunlit, [0.007, 0.025, 0.08]],
  ])('%s', (_, json, depths) => {
    const wall = runCase({ case: parseCase(json), attachments: new Map() }, { accuracy: 'fine' }).solution;
    const { solution } = transient({ ...stripOf(json, 1), output: { points: depths.map((depth) => [depth, 0.5]) } });
    depths.forEach((depth, point) => {
      const errorIn = (field) => rms(outputSeries(solution, point, field), seriesAt(wall, depth, field));
      expect(errorIn('temperature')).toBeLessThan(0.15);
      expect(errorIn('rh')).toBeLessThan(0.015);
    });
    const water = layerSeries(wall, 0);
    expect(rms(regionSeries(solution, 0), water)).toBeLessThan(0.03 * mean(water));
  });
});

test('a point within a vapour-tight sheet keeps its humidity while the sheet’s faces change theirs', () => {
  const regions = [region('board', [0, 0.2], [0, 1]), region('steel', [0.001, 0.002], [0, 1])];
  const { solution } = transient(
    moistSlab({
      regions,
      output: {
        points: [
          [0.0015, 0.5],
          [0.001, 0.5],
        ],
      },
    }),
  );
  expect(outputSeries(solution, 0, 'rh').at(-1)).toBeCloseTo(0.7, 2);
  expect(outputSeries(solution, 1, 'rh').at(-1)).toBeGreaterThan(0.73);
});

const SILL = moistSlab({
  regions: [
    region('wool', [0, 0.01], [0, 0.01]),
    region('brick', [0, 0.1], [0, 0.1]),
    region('steel', [0.05, 0.1], [0.1, 0.1006]),
    region('wool', [0.1, 0.14], [0, 0.1006]),
  ],
  sides: {
    outside: {
      ...WEATHER,
      rain: {
        points: [
          [0, 0],
          [5, 30],
          [9, 0],
        ],
        interpolation: 'step',
      },
    },
    inside: ROOM,
  },
  edges: [
    edge('outside', [0, 0], [0, 0.1]),
    edge('outside', [0, 0.1], [0.05, 0.1]),
    edge('outside', [0.05, 0.1006], [0.14, 0.1006]),
    edge('inside', [0.14, 0], [0.14, 0.1]),
  ],
  initial: { temperature: 15, rh: 0.05 },
  durationHours: 30,
});

test('a cloudburst on a dry sill with a steel flashing conserves water and heat, and keeps within bounds', () => {
  const { solution, summary } = transient(SILL, { accuracy: 'draft' });
  expect(summary.rain_kg_m).toBeCloseTo(120 * 0.24, 9);
  expect(summary.runoff_kg_m).toBeGreaterThan(0.7 * summary.rain_kg_m);
  expect(Math.abs(summary.waterImbalance_kg_m)).toBeLessThan(1e-9);
  expect(Math.abs(summary.energyImbalance_J_m)).toBeLessThan(0.01);
  expect(solution.fields.values.filter((value, at) => at % 3 === 2).every((water) => water > -1e-3)).toBe(true);
  // A region that is painted over keeps its number.
  expect([Math.max(...regionSeries(solution, 0)), regionSeries(solution, 1)[0]]).toEqual([
    0,
    expect.closeTo(0.01 * 0.261, 4),
  ]);
});

test('beside thin steel, a run under constant loads ends at the steady temperatures', () => {
  const dry = { density: 30, heatCapacity: 850, waterContent: 'rh', vapourPermeability: 0 };
  const json = moistSlab({
    materials: { wool: { ...dry, conductivity: 0.04 }, board: { ...dry, conductivity: 0.2 }, steel: MATERIALS.steel },
    regions: [
      region('board', [0, 0.2], [0, 1]),
      region('wool', [0.015, 0.185], [0, 1]),
      region('steel', [0.015, 0.185], [0.4, 0.4006]),
      region('steel', [0.1844, 0.185], [0.4, 0.45]),
    ],
    sides: {
      outside: { temperature: 0, heatTransfer: 25, vapourTransfer: 0 },
      inside: { temperature: 20, heatTransfer: 8, vapourTransfer: 0 },
    },
    output: {
      points: [
        [0.2, 0.41],
        [0, 0.4],
        [0.1, 0.42],
        [0.18, 0.46],
      ],
    },
  });
  const [{ solution }, expected] = [
    transient(json),
    steady({ ...json, durationHours: undefined, initial: undefined }, { accuracy: 'fine' }),
  ];
  for (const point of json.output.points.keys())
    expect(outputSeries(solution, point, 'temperature').at(-1)).toBeCloseTo(
      outputSeries(expected.solution, point, 'temperature')[0],
      1,
    );
});

test('a foil that conducts 100,000 times better than the wool around it does not spoil single precision', () => {
  const dry = { density: 30, heatCapacity: 850, waterContent: 'rh', vapourPermeability: 0 };
  const json = moistSlab({
    materials: { wool: { ...dry, conductivity: 0.004 }, foil: { ...dry, conductivity: 400 } },
    regions: [region('wool', [0, 0.2], [0, 1]), region('foil', [0.1, 0.1001], [0, 1])],
    sides: {
      outside: { temperature: 0, heatTransfer: 25, vapourTransfer: 0 },
      inside: { temperature: 20, heatTransfer: 8, vapourTransfer: 0 },
    },
    durationHours: 400,
    output: { points: [[0.1, 0.5]] },
  });
  const flow = 20 / (1 / 25 + 0.1999 / 0.004 + 0.0001 / 400 + 1 / 8);
  const { summary } = steady({ ...json, durationHours: undefined, initial: undefined });
  expect(summary.heatFlow_W_m.inside / flow).toBeCloseTo(1, 6);
  expect(outputSeries(transient(json).solution, 0, 'temperature').at(-1)).toBeCloseTo(flow * (1 / 25 + 25), 4);
});

test('a follower gets every hour once and can end the run, and the kept fields stay within their size', () => {
  const model = modelOf(moistSlab({ durationHours: 9000, output: { intervalHours: 500, points: [[0.05, 0.5]] } }));
  const [followed, keeper] = [[], new DetailKeeper(20_000)];
  const onFrames = (block) => {
    const { firstHour, rh } = hourlyIn(block.fields, { spot: [0.05, 0.5] });
    expect(firstHour).toBe(followed.length);
    followed.push(...rh);
    keeper.add(block);
  };
  const { solution } = simulateDetail(
    model,
    { hourly: true },
    { onFrames, end: { hours: [100, 3000, 6000], isReached: () => followed.length > 1000 } },
  );
  expect(followed).toHaveLength(3001);
  expect(rms(followed, outputSeries(solution, 0, 'rh'))).toBeLessThan(1e-7);
  const { fields, timesHours } = structuredClone(keeper.solution());
  expect([timesHours.length, fields.timesHours[0], fields.timesHours.at(-1)]).toEqual([3001, 0, 3000]);
  expect(fields.values.length).toBeLessThanOrEqual(20_000);
  expect(fields.values.length).toBeGreaterThan(8000);
});

test('cancelling and stalling are outcomes', () => {
  expect(runDetail(inputOf(SILL), {}, { onProgress: () => 'cancel' }).kind).toBe('cancelled');
  const sides = {
    ...moistSlab().sides,
    outside: { temperature: 0, heatTransfer: 1, vapourTransfer: 0, absorbedRadiation: 1e4 },
  };
  expect(runDetail(inputOf(moistSlab({ sides })))).toMatchObject({
    kind: 'stalled',
    region: 1,
    message: expect.stringContaining('temperature left the range'),
  });
});

describeShared('converged references', () => {
  test.each(['stud-bay', 'corner', 'beam-end', 'exact-moisture'])('%s is within its limits at normal', async (name) => {
    const read = (file) => readFileSync(sharedPath('details', name, file), 'utf8');
    const limits = JSON.parse(read('limits.json'));
    const [series, regions] = ['series', 'regions'].map((file) =>
      read(`reference/${file}.csv`)
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => line.split(',').map(Number)),
    );
    const model = resolveDetail(await readDetailFile(sharedPath('details', name, 'case.json')));
    const { solution, summary } = simulateDetail(model, { positionsOnly: true });
    model.output.points.forEach(([x, y], point) => {
      const rows = series.filter((row) => row[1] === x && row[2] === y);
      expect(
        rms(
          outputSeries(solution, point, 'temperature'),
          rows.map((row) => row[3]),
        ),
      ).toBeLessThan(limits.temperature_C);
      expect(
        rms(
          outputSeries(solution, point, 'rh'),
          rows.map((row) => row[4]),
        ),
      ).toBeLessThan(limits.rh);
    });
    model.regions.forEach((_, at) => {
      const water = regions.filter((row) => row[1] === at + 1).map((row) => row[2]);
      expect(rms(regionSeries(solution, at), water)).toBeLessThan(limits.water_kg_m * Math.max(0.1, mean(water)));
    });
    expect(Math.abs(summary.waterImbalance_kg_m)).toBeLessThan(1e-9);
  });
});
