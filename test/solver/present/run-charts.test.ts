import { expect, test } from 'vitest';
import { verdictOn } from '../../../solver/assess/wording/verdicts.ts';
import type { ChartSpec, LineSeries } from '../../../solver/core/chart-spec.ts';
import { depthTimeChart } from '../../../solver/present/chart-depth-time.ts';
import { mouldCharts } from '../../../solver/present/chart-mould.ts';
import { profileOf } from '../../../solver/present/chart-profile.ts';
import { tellingSpot } from '../../../solver/present/chart-run.ts';
import {
  fluxChart,
  layerWaterChart,
  moistureChart,
  temperatureChart,
  wallWaterChart,
} from '../../../solver/present/chart-series.ts';
import { cellAt } from '../../../solver/present/chart-values.ts';
import { profileLanes } from '../../../solver/present/profile-lanes.ts';
import { layOutSection } from '../../../solver/present/section-geometry.ts';
import { madeUpRun, wallOf } from './made-up-run.ts';

const wall = wallOf([
  ['Brick', 0.2],
  ['Wool', 0.1],
]);
const run = madeUpRun(wall, {
  temperature: (x, hours) => 100 * x * x + 5 * Math.sin((2 * Math.PI * hours) / 24),
  rh: (_, hours) => (hours === 31 ? 0.99 : 0.5),
  water: (_, hours, layer) => (layer === 0 ? 100 + hours : 2),
  totals: (hours) => [-10 * 3600 * hours, 0.5 * hours * hours, 8 * 3600 * hours, 0, 0, 0, 0],
});
const values = (chart: ChartSpec, series = 0) => (chart.series[series] as LineSeries).y;

test('a series is read at any depth, and says where', () => {
  const chart = temperatureChart(run, 0.07, { units: 'ip' });
  expect(values(chart)[6]).toBeCloseTo(5.49, 4);
  expect(values(chart)[42]).toBeCloseTo(-4.51, 4);
  expect(chart.note).toBe('At 2.76 in, in Brick (layer 1)');
});

test('on an interface, the water is named for the layer that it is read in', () => {
  const chart = moistureChart(run, 0.2);
  expect([chart.series[1].label, values(chart, 1)[3]]).toEqual(['Water in layer 2', 2]);
});

test('air at 20 °C and 50 % has its dew point at 9.3 °C', () => {
  const chart = temperatureChart(madeUpRun(wall, { temperature: () => 20 }), 0.1, { dewPoint: true });
  expect(values(chart, 1)[0]).toBeCloseTo(9.3, 1);
});

test('water is shown per layer, as a change, and summed', () => {
  expect(values(layerWaterChart(run))[10]).toBeCloseTo(22);
  expect(values(layerWaterChart(run, { change: true }))[10]).toBeCloseTo(2);
  expect(values(wallWaterChart(run))[10]).toBeCloseTo(22.2);
});

test('fluxes are the slopes of the sums, in W/m² and kg/(m² h)', () => {
  const heat = fluxChart(run, 'heat');
  expect(heat.series.map((_, index) => values(heat, index)[5])).toEqual([-10, 8]);
  const moisture = fluxChart(run, 'moisture');
  expect([moisture.series[0].x[3], values(moisture)[3]]).toEqual([4, 3.5]);
  expect(values(fluxChart(run, 'heat', { summed: true })).at(-1)).toBeCloseTo(-0.48);
});

test('a profile jumps at an interface, and its envelope spans both meshes', () => {
  const { x, hours, fields } = profileOf(run.solution, 6.4);
  expect(hours).toBe(6);
  expect(fields.water.now.filter((_, index) => x[index] === 0.2)).toEqual([106, 2]);
  x.forEach((depth, index) => {
    expect(fields.temperature.low[index]).toBeCloseTo(100 * depth ** 2 - 5, 4);
    expect(fields.temperature.high[index]).toBeCloseTo(100 * depth ** 2 + 5, 4);
    expect(fields.rh.high[index]).toBeCloseTo(0.99, 6);
  });
});

test('the envelope keeps to a zoomed stretch', () => {
  const { water, rh } = profileOf(run.solution, 0, { from: 10, to: 30 }).fields;
  expect([water.low[0], water.high[0], rh.high[0]]).toEqual([110, 130, 0.5]);
});

test('the curves over a section agree with their axes and keep to their lanes', () => {
  const frame = layOutSection([0.2, 0.1], { left: 50, top: 10, width: 300, height: 200 });
  const [temperature, rh] = profileLanes(profileOf(run.solution, 0), ['temperature', 'rh'], frame, 'ip');
  expect(temperature.y(0)).toBeLessThan(temperature.ticks.find(({ label }) => label === '20')!.y);
  expect(temperature.y(40 / 9)).toBeCloseTo(temperature.ticks.find(({ label }) => label === '40')!.y);
  expect(temperature.y(-5)).toBeLessThan(rh.y(0.99));
  expect(rh.ticks.at(-1)!.label).toBe('100 %');
});

test('a column of the map keeps a one-hour peak, and averages across a change of mesh', () => {
  const highest = depthTimeChart(run, 'rh', { points: 4 }).heatMap!;
  expect([cellAt(highest, 31, 0.1), cellAt(highest, 5, 0.1)]).toEqual([0.99, 0.5]);
  // The third column holds hours 24 to 35, and the mesh changes at hour 25.
  const mean = depthTimeChart(run, 'water', { points: 4, statistic: 'mean' }).heatMap!;
  expect([cellAt(mean, 30, 0.199), cellAt(mean, 30, 0.201)]).toEqual([129.5, 2]);
  const zoomed = depthTimeChart(run, 'water', { range: { from: 40, to: 44 } }).heatMap!;
  expect(cellAt(zoomed, 42, 0.1)).toBe(142);
});

test('a map of many frames has each peak in its own column', () => {
  const wall = { ...wallOf([['Brick', 0.2]]), durationHours: 5999 };
  const long = madeUpRun(wall, { rh: (_, hours) => (hours % 100 === 99 ? 0.3 + hours / 1e4 : 0.2) });
  const { values } = depthTimeChart(long, 'rh', { points: 60 }).heatMap!;
  expect(values).toEqual(values.map((_, cell) => expect.closeTo(0.3099 + (cell % 60) / 100, 4)));
});

test('between nodes, the map of depth and time shows the highest of the values that occurred there', () => {
  // The two faces are wet by turns, so the middle is always at 50 %.
  const seesaw = madeUpRun(wallOf([['Brick', 0.2]]), { rh: (x, hours) => 0.5 + (hours % 2 ? 4 : -4) * (x - 0.1) });
  const { y, values } = depthTimeChart(seesaw, 'rh', { points: 1 }).heatMap!;
  const highest = y.slice(1).map((edge, row) => 0.5 + 4 * Math.abs((edge + y[row]) / 2 - 0.1));
  expect(values).toEqual(highest.map((value) => expect.closeTo(value, 3)));
});

test('the isopleths show the hours in view, and the room side has its own mould limit', () => {
  const [isopleths, index] = mouldCharts(run, 0.2, { range: { from: 30, to: 32 } });
  expect(values(isopleths).map((rh) => rh!.toFixed(2))).toEqual(['0.50', '0.99', '0.50']);
  expect(index.marks).toMatchObject([{ value: 3 }]);
  expect(mouldCharts(run, 0.3)[1].marks).toMatchObject([{ value: 1 }]);
});

test('the outer face has the mould limit of a room side only between two rooms', () => {
  const partition = madeUpRun({ ...wall, outside: { ...wall.outside, space: 'room' } });
  expect([run, partition].map((each) => mouldCharts(each, 0)[1].marks)).toMatchObject([[{ value: 3 }], [{ value: 1 }]]);
});

test('the first look is at the worst verdict, or else at the dampest interface when the wall is wettest', () => {
  const three = wallOf([
    ['Render', 0.01],
    ['Brick', 0.2],
    ['Wool', 0.1],
  ]);
  const { solution } = madeUpRun(three, { rh: (x) => 0.3 + x, water: (_, hours) => 90 - Math.abs(hours - 30) });
  const verdict = (status: 'pass' | 'fail', x: number) => ({
    ...verdictOn('mould', undefined),
    status,
    place: { x, layer: 1, label: '' },
    atHours: 7,
  });
  expect(tellingSpot(solution)).toEqual({ depth: 0.21, hours: 30 });
  expect(tellingSpot(solution, [verdict('pass', 0.05)])).toEqual({ depth: 0.05, hours: 7 });
  expect(tellingSpot(solution, [verdict('pass', 0.05), verdict('fail', 0.1)])).toEqual({ depth: 0.1, hours: 7 });
});
