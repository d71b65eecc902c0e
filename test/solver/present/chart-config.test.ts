import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import type { ChartSpec } from '../../../solver/core/chart-spec.ts';
import { colourOf, scaleColour } from '../../../solver/core/palette.ts';
import { chartConfiguration, type ChartLook } from '../../../solver/present/chart-config.ts';
import { Chart } from '../../../solver/present/chart-library.ts';
import { chartText } from '../../../solver/present/chart-values.ts';
import { dateTicks } from '../../../solver/present/date-ticks.ts';

function draw(spec: ChartSpec, look: Partial<ChartLook> = {}) {
  const canvas = createCanvas(600, 300);
  const configuration = chartConfiguration(spec, { theme: 'light', units: 'si', fontFamily: 'sans-serif', ...look });
  const chart = new Chart(canvas as unknown as HTMLCanvasElement, configuration);
  const colourAt = (x: number, y: number) => {
    const [left, top] = [chart.scales.x.getPixelForValue(x), chart.scales.y.getPixelForValue(y)];
    const pixel = canvas.getContext('2d').getImageData(Math.floor(left), Math.floor(top), 1, 1).data;
    return `#${Buffer.from(pixel.subarray(0, 3)).toString('hex')}`;
  };
  return { chart, colourAt };
}

const warming: ChartSpec = {
  title: 'Warming',
  x: { label: 'Time', scale: 'date', calendar: { startHour: 24, year: 2021 } },
  y: { label: 'Temperature', quantity: 'temperature' },
  series: [{ kind: 'line', label: '=1+1\tair', x: [0, 1, 2], y: [-40, null, 100.5] }],
  marks: [{ kind: 'line', axis: 'y', value: 0, label: 'Frost' }],
};

test('data, limits and axis titles all follow the unit system', () => {
  const { chart } = draw(warming, { units: 'ip', title: true, legend: true });
  const [cold, gap, hot] = chart.data.datasets[0].data.map(({ y }) => y);
  expect(cold).toBeCloseTo(-40);
  expect(gap).toBeNaN();
  expect(hot).toBeCloseTo(212.9);
  expect(chart.config.options).toMatchObject({
    scales: { y: { title: { text: 'Temperature, °F' } } },
    plugins: { annotation: { annotations: [{ value: 32 }] } },
  });
});

test('a heat map paints each cell where it belongs, without a DOM', () => {
  const axis = { label: '' };
  const heatMap = { x: [0, 1, 2], y: [0, 1, 2], values: [0, 0, 10, 0], value: axis, colours: 'sequential' as const };
  const { colourAt } = draw({ title: '', x: axis, y: axis, series: [], heatMap });
  expect(colourAt(0.45, 1.45)).toBe(scaleColour('sequential', 1));
  expect(colourAt(1.45, 0.45)).toBe(scaleColour('sequential', 0));
});

test('bars stand at their categories, upright or lying', () => {
  const [names, amount] = [{ label: '', categories: ['A', 'B'] }, { label: 'Amount' }];
  const upright = draw({ title: '', x: names, y: amount, series: [{ kind: 'bars', label: '', x: [0, 1], y: [1, 4] }] });
  expect(upright.chart.scales.x.ticks.map(({ label }) => label)).toEqual(['A', 'B']);
  expect(upright.colourAt(1, 3)).toBe(colourOf(0, 'light'));
  expect(upright.colourAt(0, 3)).not.toBe(colourOf(0, 'light'));
  const series = [{ kind: 'bars' as const, horizontal: true, label: '', x: [1, 4], y: [0, 1] }];
  expect(draw({ title: '', x: amount, y: names, series }).colourAt(3, 1)).toBe(colourOf(0, 'light'));
});

test('a log axis over many decades is labelled at powers of ten', () => {
  const series = [{ kind: 'points' as const, label: '', x: [1, 2], y: [2e-9, 3e-5] }];
  const { chart } = draw({ title: '', x: { label: '' }, y: { label: '', scale: 'log' }, series });
  expect(chart.scales.y.ticks.map(({ label }) => label)).toEqual(
    expect.arrayContaining(['1e−8', '1e−7', '1e−6', '1e−5']),
  );
});

test('copied data have dates, units and gaps, and a name is never a formula', () => {
  expect(chartText(warming, 'si', ',').split('\n')).toEqual([
    "Time\t'=1+1 air (°C)",
    '2021-01-02 00:00\t-40',
    '2021-01-02 01:00\t',
    '2021-01-02 02:00\t100,5',
    '',
  ]);
});

test('a run of three typical years from October names no fourth', () => {
  const labels = (most) => [...dateTicks({ startHour: 273 * 24 }, { from: 0, to: 3 * 8760 }, most).values()];
  expect(labels(3)).toEqual(['Year 1', 'Year 2', 'Year 3']);
  expect(labels(7)).toEqual(['Oct, year 1', 'Apr', 'Oct, year 2', 'Apr', 'Oct, year 3', 'Apr', 'Oct']);
});

test.each([1, 0.99])('the axis of a constant humidity of %d ends at 100 %%', (rh) => {
  const series = [{ kind: 'line' as const, label: '', x: [0, 1], y: [rh, rh] }];
  expect(draw({ title: '', x: { label: '' }, y: { label: '', quantity: 'rh' }, series }).chart.scales.y.max).toBe(100);
});

test('a note that is wider than its picture is broken into lines', () => {
  const note = 'Between one layer and another '.repeat(8).trim();
  const spec = { ...warming, note };
  const canvas = createCanvas(400, 300) as unknown as HTMLCanvasElement;
  const chart = new Chart(
    canvas,
    chartConfiguration(spec, { theme: 'light', units: 'si', fontFamily: 'sans-serif', note: true }),
  );
  const lines = chart.boxes.map((box) => box['options']?.text).find((text) => text?.length > 1);
  expect(lines.join(' ')).toBe(note);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(70);
});

test('date ticks fall on round dates of the run’s calendar', () => {
  const october = { startHour: 273 * 24, year: 2020 };
  expect([...dateTicks(october, { from: 0, to: 8760 }, 5)].slice(0, 3)).toEqual([
    [0, 'Oct 2020'],
    [92 * 24, 'Jan 2021'],
    [182 * 24, 'Apr'],
  ]);
  expect([...dateTicks(undefined, { from: 0, to: 87_600 }, 6).values()].slice(0, 2)).toEqual(['Year 1', 'Year 3']);
  expect([...dateTicks(october, { from: 7, to: 31 }, 4).values()]).toEqual(['1 Oct 12:00', '18:00', '2 Oct', '06:00']);
});
