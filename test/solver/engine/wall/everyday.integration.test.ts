import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HOURS_PER_YEAR } from '../../../../solver/core/constants.ts';
import { estimateError } from '../../../../solver/engine/verify.ts';
import { everydayWalls } from '../../../support/everyday-walls.ts';
import { libraryWall } from '../../../support/library-walls.ts';
import { modelOf, solve } from './walls.ts';

const MOST_STEPS_A_YEAR = 40_000;

const lasting = (json, years, more = {}) => ({ ...json, durationHours: years * HOURS_PER_YEAR, ...more });
const slowWall = (name) =>
  JSON.parse(readFileSync(new URL(`../../../fixtures/slow-walls/${name}.json`, import.meta.url), 'utf8'));

function stepsAYear(json, accuracy = 'normal') {
  const { summary } = solve({ ...json, output: { intervalHours: 24 } }, accuracy);
  expect(Math.abs(summary.waterImbalance_kg_m2)).toBeLessThan(1e-6);
  return summary.steps / (json.durationHours / HOURS_PER_YEAR);
}

test.each(everydayWalls(3, 5).map((json, index) => [index, json.name, json]))(
  'wall %i, %s, takes few steps, in frost too, and hardly more in later years',
  (_, __, json) => {
    const early = stepsAYear(lasting(json, 3));
    expect(early).toBeLessThan(MOST_STEPS_A_YEAR);
    expect(stepsAYear(lasting(json, 8)) / early).toBeLessThan(1.3);
    expect(stepsAYear(lasting(json, 1, { freezing: true }))).toBeLessThan(MOST_STEPS_A_YEAR);
  },
);

test('at most one wall in twenty is more than 0.1 K or 0.01 in rh from a finer run, on any face or in any middle', () => {
  const shares = everydayWalls(3, 20).map((json) => {
    const error = estimateError(modelOf(lasting(json, 1)), solve(lasting(json, 1)).solution, {});
    return Math.max(error.temperature_C / 0.1, error.rh / 0.01);
  });
  expect(shares.filter((share) => share > 1).length).toBeLessThanOrEqual(1);
  expect(Math.max(...shares)).toBeLessThan(2);
});

test.each([
  ['kinks in a typed isotherm', 'ten-years-london', 'normal'],
  ['a saturated air layer', 'foil-cavity-15-years', 'normal'],
  ['ice in an air layer', 'frozen-cavity', 'draft'],
])('%s cost no more in later years than in the first', (_, name, accuracy) => {
  const json = slowWall(name);
  const first = stepsAYear(lasting(json, 1), accuracy);
  expect(first).toBeLessThan(MOST_STEPS_A_YEAR / 2);
  expect(stepsAYear(json, accuracy) / first).toBeLessThan(1.3);
});

test('a liquid conductivity that leaps a thousandfold from row to row takes few steps under driving rain', () => {
  const json = libraryWall([['solid-clay-brick-1600', 0.24]], { weather: 'builtin:Brest', azimuth: 240 });
  const [{ material }] = json.layers;
  const points = [
    [0, 1e-20],
    [20, 1e-17],
    [60, 1e-14],
    [120, 1e-11],
    [180, 1e-8],
  ];
  const { density, heatCapacity, conductivity, waterContent, vapourResistance } = json.materials[material];
  const liquidConductivity = { of: 'w', interpolation: 'log', points };
  json.materials[material] = {
    density,
    heatCapacity,
    conductivity,
    waterContent,
    vapourResistance,
    liquidConductivity,
  };
  expect(stepsAYear(lasting(json, 1))).toBeLessThan(MOST_STEPS_A_YEAR);
});

test('a mesh that a wet start has refined gets coarser once the wall is dry, and keeps the water', () => {
  const layers = [
    ['etics-render-system', 0.008],
    ['glass-wool-board-73', 0.12],
    ['solid-clay-brick-1600', 0.24, { initial: { rh: 0.999 } }],
  ];
  const { solution, summary } = solve(lasting(libraryWall(layers, { weather: 'builtin:Rome', azimuth: 0 }), 6));
  const points = solution.segments.map(({ pointCount }) => pointCount);
  expect(points.at(-1)).toBeLessThan(Math.max(...points) - 4);
  expect(Math.abs(summary.waterImbalance_kg_m2)).toBeLessThan(1e-6);
});

test('dew that sets in on a metal roof late in an hour does not slip past the error control', () => {
  const layers = [
    ['aluminium-sheet', 0.001],
    ['air-layer-foil', 0.028, { airChanges: 100 }],
    ['osb-650', 0.018],
    ['glass-wool-board-73', 0.13],
  ];
  const json = lasting(libraryWall(layers, { weather: 'builtin:Toronto', inclination: 35 }), 1);
  const model = modelOf({ ...json, output: { positions: [0] } });
  expect(estimateError(model, solve(json).solution, {}).temperature_C).toBeLessThan(0.05);
});

test('a closed cavity that soaked brick keeps saturated stays one element, and takes few steps', () => {
  const layers = [
    ['solid-clay-brick-1600', 0.096],
    ['air-layer', 0.04],
    ['building-paper-30-minute', 0.0002],
    ['particleboard', 0.012],
    ['glass-fibre-batt-r38', 0.2],
    ['retarder-sd-10-m', 0.0003],
  ];
  const json = lasting(libraryWall(layers, { weather: 'builtin:Glasgow', azimuth: 225, solarAbsorptance: 0.8 }), 2);
  const { solution, summary } = solve(json);
  expect(solution.segments.at(-1).elements.filter(({ layer }) => layer === 1)).toHaveLength(1);
  expect(summary.steps / 2).toBeLessThan(MOST_STEPS_A_YEAR / 2);
});

test('cloudbursts on brick leave no water beyond saturation, even in the long steps of a draft', () => {
  const rain = {
    points: [
      [0, 0],
      [100, 8],
      [104, 0],
    ],
    interpolation: 'step',
    repeatHours: 219,
  };
  const json = lasting(libraryWall([['solid-clay-brick-1600', 0.36]], { weather: 'builtin:Brest', rain }), 1);
  expect(Math.max(...solve(json, 'draft').solution.layerCondensate)).toBeLessThan(0.1);
});
