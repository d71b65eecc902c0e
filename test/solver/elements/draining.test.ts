import { expect, test } from 'vitest';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { drainIfBallast } from '../../../solver/case/roof-covering.ts';
import { verdictChart } from '../../../solver/present/chart-verdict.ts';
import { layerSeries, seriesAt } from '../../../solver/solution/sample.ts';
import { libraryWall } from '../../support/library-walls.ts';
import { assessed, inputOf, material, wallOf } from '../assess/walls.ts';
import { element, solved } from './elements.ts';

const ROOF = { outside: { inclination: 0 } };

test('gravel fills to saturation, and all further rain runs off with its heat', () => {
  const { solution, summary } = solved(element('gravel-roof'));
  const water = layerSeries(solution, 0);
  expect(water.at(-1)).toBeCloseTo(50 * 0.06, 1);
  // The saturated air lets only a little evaporate from the slightly warmer stones.
  expect(summary.runoff_kg_m2).toBeGreaterThan(240 - 3 - 2);
  expect(summary.runoff_kg_m2).toBeLessThan(240 - (water.at(-1) - water[0]));
  expect([summary.waterImbalance_kg_m2, summary.energyImbalance_J_m2 / 1e6]).toEqual([
    expect.closeTo(0, 6),
    expect.closeTo(0, 6),
  ]);
  expect(summary.warnings).toEqual([]);
});

test('water that drains at once warms or cools the layer as a stream through it does', () => {
  const bed = material(100, 10, { category: 'stone' });
  const stream = { drains: true, sources: [{ kind: 'rain-leak', fraction: 1 }] };
  const outside = { temperature: 0, rain: 7.2, heatTransfer: 0, vapourTransfer: 0, inclination: 0 };
  const inside = { temperature: 20, heatTransfer: 8, vapourTransfer: 0 };
  const { solution } = solved(
    wallOf([[bed, 0.05, stream]], { outside, inside, durationHours: 48, initial: { temperature: 20, rh: 1 } }),
  );
  // 0.002 kg/(m² s) of water at 4180 J/(kg K) against 8 W/(m² K) from the room.
  expect(seriesAt(solution, 0.025, 'temperature').at(-1)).toBeCloseTo((20 * 8) / (8 + 8.36), 1);
});

test('without draining, the same gravel is doubted before the run and overfilled in it', () => {
  const roof = element('gravel-roof');
  delete roof.layers[0].drains;
  expect(solved(roof).summary.warnings).toEqual([
    expect.stringContaining('does not drain'),
    expect.stringContaining('more water than its pores can'),
  ]);
});

test('nothing above the waterproofing is judged for mould, and Glaser does not apply', () => {
  const layers = (keys) => [
    ['spruce', 0.03, keys],
    ['osb', 0.02],
    ['roofing', 0.001],
    ['osb', 0.02],
    ['gypsum', 0.0125],
  ];
  const wetAbove = (_, x) => ({ rh: x < 0.0505 ? 0.99 : 0.5 });
  const [plain, draining] = [{}, { drains: true }].map((keys) => assessed(wallOf(layers(keys), ROOF), wetAbove));
  for (const id of ['mould', 'wood-moisture'])
    expect([plain.of(id).status, draining.of(id).status]).toEqual(['fail', 'pass']);
  expect(draining.of('glaser-period')).toMatchObject({
    status: 'not-applicable',
    sentence: expect.stringContaining('gravel or planting'),
  });
  expect(draining.thermal.uValue.resistance).toBeCloseTo(plain.thermal.uValue.resistance - 0.03 / 0.13, 9);
  expect(assessed(wallOf(layers({ drains: true }), ROOF), () => ({ rh: 0.99 })).of('mould').place.x).toBeGreaterThan(
    0.05,
  );
});

test('insulation that drains keeps its resistance', () => {
  const resistance = (drains) =>
    assessed(
      wallOf(
        [
          ['foam', 0.1, { drains }],
          ['brick', 0.1],
        ],
        { durationHours: 2 },
      ),
      () => ({}),
    ).thermal.uValue.resistance;
  expect(resistance(true)).toBe(resistance(false));
});

test('gravel from the library drains on a roof, with rain at its foot, until something else takes its place', () => {
  const roof = libraryWall(
    [
      ['roof-gravel', 0.05],
      ['bitumen-roofing-membrane', 0.005],
      ['concrete-2200', 0.2],
    ],
    { weather: 'builtin:London', inclination: 0 },
  );
  drainIfBallast(roof, 0);
  expect(roof.layers[0]).toMatchObject({ drains: true, sources: [{ kind: 'rain-leak', fraction: 0.4, depth: 0.04 }] });
  expect(resolveCase(inputOf(roof)).warnings).toEqual([expect.stringContaining('generated')]);
  roof.layers[0].material = 'concrete-2200';
  drainIfBallast(roof, 0);
  expect(roof.layers[0]).toEqual({ material: 'concrete-2200', thickness: 0.05 });
});

test('a screed’s drying time is that of the diffusion equation, as a date', () => {
  const screed = { waterContent: '100 * rh', vapourPermeability: 1e-11, category: 'concrete' };
  const dried = (dryingTime) => {
    const open = { rh: 0.5, vapourTransfer: 1 };
    const more = {
      isothermal: 20,
      start: '2027-03-01',
      initial: { rh: 0.95 },
      inside: open,
      outside: { temperature: 20, vapourTransfer: 0 },
    };
    const wall = wallOf([[screed, 0.05, { dryingTime }]], { ...more, durationHours: 2400 });
    return { ...solved(wall), input: inputOf(wall) };
  };
  // At the sealed face and this late, the first term of the series is all that is left.
  const rate = ((1e-11 * 2337) / 100) * (Math.PI / 0.1) ** 2;
  const hours = Math.log(((4 / Math.PI) * 0.45) / 0.15) / rate / 3600;
  const run = dried({ rh: 0.65, depthFromInside: 0.05 });
  const verdict = run.of('drying-time');
  expect(Math.abs(verdict.value - hours)).toBeLessThan(5);
  expect(verdict).toMatchObject({
    status: 'pass',
    limit: null,
    advisory: true,
    sentence: expect.stringContaining('on 7 May 2027, after 67 days'),
  });
  expect(verdictChart(run, verdict).marks).toMatchObject([{ value: 0.65 }]);
  expect(dried({ rh: 0.51 }).of('drying-time')).toMatchObject({
    status: 'watch',
    value: null,
    place: { x: expect.closeTo(0.03, 9) },
  });
});
