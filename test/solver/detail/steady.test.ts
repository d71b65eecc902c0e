import { expect, test } from 'vitest';
import { designWall } from '../../../solver/case/steady/design-wall.ts';
import { uValueOf } from '../../../solver/case/steady/u-value.ts';
import { fieldMap, fieldSeries, parseCase } from '../../../solver/index.ts';
import { builtinMaterials, builtinMaterial } from '../../../solver/materials/library.ts';
import { DETAIL_BENCHMARK_IDS } from '../../../solver/validation/catalogue.ts';
import { runDetailBenchmark } from '../../../solver/validation/detail-benchmark.ts';
import { edge, MATERIALS, region, slab, steady } from './details.ts';

test.each(DETAIL_BENCHMARK_IDS)('%s passes at normal', async (id) => {
  const { verdict, findings } = await runDetailBenchmark(id, 'normal');
  expect([verdict, findings.length > 0]).toEqual(['passed', true]);
});

const CORNER = slab({
  regions: [region('solid', [0, 0.2], [0, 1.2]), region('solid', [0, 1.2], [0, 0.2])],
  sides: { outside: { temperature: 0, heatTransfer: 1e7 }, inside: { temperature: 20, heatTransfer: 1e7 } },
  edges: [
    edge('outside', [0, 0], [0, 1.2]),
    edge('outside', [0, 0], [1.2, 0]),
    edge('inside', [0.2, 0.2], [0.2, 1.2]),
    edge('inside', [1.2, 0.2], [0.2, 0.2]),
  ],
});
const CORNER_FLOW = 20 * (2 / 0.2 + 1 - (2 / Math.PI) * Math.LN2);

test('a square corner converges to the conformal map, and knows its error', () => {
  const [draft, normal, fine] = ['draft', 'normal', 'fine'].map(
    (accuracy) => steady(CORNER, { accuracy, verify: true }).summary,
  );
  const errorOf = ({ heatFlow_W_m }) => Math.abs(heatFlow_W_m.inside - CORNER_FLOW);
  expect(errorOf(normal)).toBeLessThan(errorOf(draft));
  expect(errorOf(normal)).toBeLessThan(2e-4 * CORNER_FLOW);
  expect(errorOf(fine)).toBeLessThan(errorOf(normal) / 8);
  expect(normal.estimatedError.heatFlow_W_m / errorOf(normal)).toBeCloseTo(1, 0);
});

test("layers of library materials, air and a membrane give the wall's U-value", () => {
  const materials = { ...MATERIALS, library: builtinMaterial(builtinMaterials()[0].id).material };
  const layers = [
    ['library', 0.1],
    ['air', 0.03],
    ['brick', 0.0698],
    ['retarder', 0.0002],
  ].map(([material, thickness]) => ({ material, thickness }));
  let x = 0;
  const regions = layers.map(({ material, thickness }) => region(material, [x, (x += thickness)], [0, 1]));
  const sides = { outside: { temperature: 0, heatTransfer: 25 }, inside: { temperature: 20, heatTransfer: 1 / 0.13 } };
  const wall = parseCase({ format: 'dewline-case/1', durationHours: 1, materials, layers, outside: {}, inside: {} });
  const { value } = uValueOf(designWall(wall));
  const { summary } = steady(slab({ materials, regions, sides }));
  expect(summary.coupling_W_mK.inside.outside).toBeCloseTo(value, 8);
  expect(summary.surfaces.inside.coldest.temperature_C).toBeCloseTo(20 - 20 * value * 0.13, 4);
});

test('with three air temperatures, the flows follow from symmetric couplings and add up to nothing', () => {
  const temperatures = { outside: -5, inside: 20, cellar: 8 };
  const { summary } = steady(
    slab({
      regions: [region('solid', [0, 0.2], [0, 2]), region('solid', [0.2, 1], [0.9, 1.1])],
      sides: Object.fromEntries(
        Object.entries(temperatures).map(([name, temperature]) => [name, { temperature, heatTransfer: 8 }]),
      ),
      edges: [
        edge('outside', [0, 0], [0, 2]),
        edge('inside', [0.2, 1.1], [0.2, 2]),
        edge('inside', [0.2, 1.1], [1, 1.1]),
        edge('cellar', [0.2, 0], [0.2, 0.9]),
        edge('cellar', [0.2, 0.9], [1, 0.9]),
      ],
    }),
  );
  const { heatFlow_W_m: flows, coupling_W_mK: coupling } = summary;
  expect(flows.outside + flows.inside + flows.cellar).toBeCloseTo(0, 8);
  expect(flows.inside).toBeCloseTo(25 * coupling.inside.outside + 12 * coupling.inside.cellar, 8);
  // The drawing is its own mirror image.
  expect(coupling.outside.cellar / coupling.inside.outside).toBeCloseTo(1, 4);
});

test('radiation on a face without convection is a given heat flux', () => {
  const sides = { ...slab().sides, inside: { temperature: 0, heatTransfer: 0, absorbedRadiation: 50 } };
  const { summary, solution } = steady(slab({ sides }));
  expect(summary.heatFlow_W_m.outside).toBeCloseTo(-50, 8);
  expect(fieldSeries(solution.fields, { spot: [0.13, 0.4] }, 'temperature')[0]).toBeCloseTo(50 * (0.04 + 0.13), 5);
});

test('the coldest place beside a steel web lies on it, and a map is empty outside the detail', () => {
  const materials = { solid: { conductivity: 0.04 }, board: { conductivity: 0.2 }, steel: { conductivity: 50 } };
  const regions = [
    region('board', [0, 0.2], [0, 1]),
    region('solid', [0.015, 0.185], [0, 1]),
    region('steel', [0.015, 0.185], [0.4, 0.4006]),
  ];
  const [normal, fine] = ['normal', 'fine'].map((accuracy) => steady(slab({ materials, regions }), { accuracy }));
  const { coldest } = normal.summary.surfaces.inside;
  expect([coldest.x_m, coldest.y_m]).toEqual([0.2, expect.closeTo(0.4003, 3)]);
  expect(coldest.temperature_C).toBeCloseTo(fine.summary.surfaces.inside.coldest.temperature_C, 2);
  const map = fieldMap(normal.solution.fields, 0, 'temperature', { x: [0, 0.4], y: [0, 0.1] }, 2, 1);
  expect([...map]).toEqual([expect.closeTo(9.9, 0), NaN]);
});
