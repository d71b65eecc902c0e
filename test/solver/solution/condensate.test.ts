import { describe, expect, test } from 'vitest';
import { parseCase } from '../../../solver/case/parse.ts';
import { sum } from '../../../solver/core/statistics.ts';
import type { Accuracy } from '../../../solver/engine/run-settings.ts';
import { runCase } from '../../../solver/engine/run.ts';
import { depthTimeChart } from '../../../solver/present/chart-depth-time.ts';
import { profileChart, profileOf } from '../../../solver/present/chart-profile.ts';
import { condensateCharts, moistureChart } from '../../../solver/present/chart-series.ts';
import { condensateAt, condensatePlanes } from '../../../solver/solution/condensate.ts';
import { layerSeries, seriesAt } from '../../../solver/solution/sample.ts';
import { coldFoil, DEW_RATE, sealedBrick } from '../../support/wet-walls.ts';

function solved(wall: unknown, accuracy?: Accuracy, positionsOnly = false) {
  const input = { case: parseCase(wall), attachments: new Map() };
  const outcome = runCase(input, { accuracy }, { positionsOnly });
  if (outcome.kind !== 'finished') throw new Error(outcome.kind);
  return { input, ...outcome };
}

const highest = (values: (number | null)[]) => Math.max(...values.map(Number));

describe.each(['draft', 'normal', 'fine'] as const)('at %s accuracy', (accuracy) => {
  test('dew on a cold foil gathers at the rate of diffusion, beside saturated wool and without a warning', () => {
    const { solution, summary } = solved(coldFoil(), accuracy);
    const dew = condensateAt(solution, 0.001);
    expect((dew[1000] - dew[500]) / 500 / DEW_RATE).toBeCloseTo(1, 2);
    expect(dew[1000]).toBeGreaterThan(2);
    expect(seriesAt(solution, 0.001, 'water')[1000]).toBe(2);
    expect(seriesAt(solution, 0.001, 'water', { layer: 0 })[1000]).toBeCloseTo(0.1, 6);
    expect([0.051, 0.101].map((x) => condensateAt(solution, x)[1000])).toEqual([0, 0]);
    expect(summary.warnings).toEqual([]);
  });

  test('an even source in sealed brick leaves a quarter of its surplus at each face and half in the middle', () => {
    const { solution } = solved(sealedBrick(), accuracy);
    const surplus = 0.5 + 0.05 * 1440 - 10;
    const shares = condensatePlanes(solution).map((x) => condensateAt(solution, x).at(-1)! / surplus);
    expect(shares).toEqual([0, 0, 0.25, 0.5, 0.25, 0, 0].map((share) => expect.closeTo(share, 2)));
    expect(sum(shares) * surplus).toBeCloseTo(layerSeries(solution, 1, 'condensate').at(-1)!, 4);
    expect(seriesAt(solution, 0.02, 'water').at(-1)).toBe(200);
    expect(layerSeries(solution, 1).at(-1)).toBeCloseTo(72.5, 1);
  });
});

test.each([0.001, 0.01, 0.051])('the condensate at %s m is the same when no other position is kept', (x) => {
  const wall = { ...sealedBrick(), output: { intervalHours: 240, positions: [x] } };
  const [whole, part] = [false, true].map((positionsOnly) => solved(wall, 'normal', positionsOnly).solution);
  expect(condensateAt(part, x)).toEqual(condensateAt(whole, x));
});

test('charts show water up to saturation, and the condensate beside it', () => {
  const run = solved(coldFoil());
  const dew = layerSeries(run.solution, 1, 'condensate')[1000];
  expect(moistureChart(run, 0.001).series[1]).toMatchObject({ y: expect.toSatisfy((y) => highest(y) === 2) });
  expect(condensateCharts(run, 0.002)[0].series).toMatchObject([
    { y: expect.arrayContaining([expect.closeTo(dew, 5)]) },
  ]);
  expect(condensateCharts(run, 0.05)).toEqual([]);

  const { fields, condensate } = profileOf(run.solution, 1000);
  expect([highest(fields.water.high), condensate]).toEqual([2, [{ x: 0.001, amount: expect.closeTo(dew, 5) }]]);
  expect(profileChart(run, 'water', 1000).series.at(-1)).toMatchObject({
    x: [0.001],
    y: [expect.closeTo(dew, 5)],
    right: true,
  });

  const { heatMap, series } = depthTimeChart(run, 'water');
  expect(highest(heatMap!.values)).toBeLessThanOrEqual(2);
  expect(series).toMatchObject([{ label: expect.stringMatching(/^Condensate at 1\smm, up to 2\.\d+\skg\/m²$/) }]);
});

describe('the warning about a layer that holds more than its pores can', () => {
  // Of the densest mineral, 3300 kg/m³, the brick would be half pores: 25 kg/m². The source brings that by 500 h.
  test('names the layer, when and how much', () => {
    const { warnings } = solved({ ...sealedBrick(), output: { intervalHours: 24 } }).summary;
    expect(warnings).toHaveLength(1);
    expect(warnings[0]).toMatch(/^Layer 2 \(brick\) holds more water than its pores can, first after 22 days\./);
    expect(warnings[0]).toMatch(/reaches 72\.5\skg\/m² after 60 days, and has room for at most 25\.\d\skg\/m²/);
  });

  test('is not raised by a sheet without pores whose dew lies in the wool beside it', () => {
    const wall = coldFoil();
    wall.materials.foil = {
      density: 7800,
      heatCapacity: 450,
      conductivity: 50,
      waterContent: 0,
      vapourResistance: 1e7,
    };
    wall.layers[0].thickness = 0.003;
    const { solution, summary } = solved(wall);
    expect(layerSeries(solution, 0).at(-1)).toBeGreaterThan(1);
    expect(summary.warnings.join()).not.toContain('pores');
  });

  test('is raised by wool, once the drops would fill it', () => {
    const wall = sealedBrick();
    wall.materials.brick = coldFoil().materials.wool;
    expect(solved(wall).summary.warnings).toContainEqual(expect.stringContaining('first after 50 days'));
  });
});
