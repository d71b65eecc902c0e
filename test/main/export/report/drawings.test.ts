import { readFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { create, type Font } from 'fontkit';
import { describe, expect, test } from 'vitest';
import type { ChartSpec } from '../../../../solver/core/chart-spec.ts';
import { chartConfiguration } from '../../../../solver/present/chart-config.ts';
import { Chart } from '../../../../solver/present/chart-library.ts';
import { decimate } from '../../../../solver/present/decimate.ts';
import type { Shape } from '../../../../solver/present/drawing.ts';
import { cellImage } from '../../../../src-main/export/report/cell-image.ts';
import { documentOf } from '../../../../src-main/export/report/document.ts';
import { widthOf } from '../../../../src-main/export/report/fonts.ts';
import { withPlainLines } from '../../../../src-main/export/report/long-lines.ts';
import type { Block, Report } from '../../../../src-main/export/report/model.ts';
import { linesOf } from '../../../../src-main/export/report/pdf/lines.ts';
import { drawPictures } from '../../../../src-main/export/report/pictures.ts';
import { RecordingCanvas } from '../../../../src-main/export/report/recording-canvas.ts';
import { renderReport } from '../../../../src-main/export/report/render.ts';
import { optionsFor, pdfPages } from './read-back.ts';

const reportOf = (...blocks: Block[]): Report => ({
  title: 'T',
  subject: 'S',
  options: optionsFor('pdf'),
  blocks,
  sheets: [],
});
const flat = (shapes: Shape[]): Shape[] =>
  shapes.flatMap((shape) => (shape.kind === 'group' ? flat(shape.shapes) : shape));
const numbersIn = (path: string) => path.match(/-?[\d.]+/g)!.map(Number);

async function shapesOf(spec: ChartSpec) {
  const { blocks } = await drawPictures(documentOf(reportOf({ kind: 'chart', spec })));
  return blocks.flatMap((block) => (block.kind === 'picture' ? flat(block.drawing.shapes) : []));
}

describe('text', () => {
  const fontOf = (name: string) => create(readFileSync(`node_modules/dejavu-fonts-ttf/ttf/${name}.ttf`)) as Font;

  test.each([false, true])('is as wide as a full OpenType layout makes it (bold: %s)', (bold) => {
    const font = fontOf(bold ? 'DejaVuSansCondensed-Bold' : 'DejaVuSansCondensed');
    for (const word of [
      'Water,',
      'AVATAR',
      'To',
      'office',
      'kg/m³',
      '−5°C≤μ†',
      'Łódź',
      'Ωμέγα',
      'Жилой',
      'q\u0323\u0307',
      'שלום',
    ]) {
      const full = font.layout(word, { liga: false }).advanceWidth / font.unitsPerEm;
      expect(widthOf(word, { size: 1, bold }), word).toBeCloseTo(full, 6);
    }
  });

  test('keeps a figure with its unit', () => {
    const lines = linesOf('At most 10 000 kg/m² in 120 mm', 66).flatMap(({ shapes }) => shapes);
    expect(lines.map((line) => line.kind === 'text' && line.text)).toEqual(['At most', '10 000 kg/m² in', '120 mm']);
  });

  test('is broken into lines that fit, and keeps every letter', () => {
    const text = `Freeze-thaw at 12\u00a0mm, in ${'W'.repeat(40)} and beyond`;
    const lines = linesOf(text, 60).flatMap(({ shapes }) => shapes.filter((shape) => shape.kind === 'text'));
    for (const line of lines) expect(widthOf(line.text, line)).toBeLessThanOrEqual(60);
    expect(
      lines
        .map((line) => line.text)
        .join('')
        .replaceAll(' ', ''),
    ).toBe(text.replaceAll(' ', ''));
    expect(lines.some((line) => line.text.includes('12\u00a0mm'))).toBe(true);
  });
});

test('a recorded circle is round, about an origin that was moved and turned', () => {
  const context = new RecordingCanvas(100, 100);
  context.translate(50, 40);
  context.rotate(Math.PI / 2);
  context.arc(10, 0, 20, 0, 2 * Math.PI);
  context.fill();
  const numbers = context.shapes.flatMap((shape) => (shape.kind === 'path' ? numbersIn(shape.path) : []));
  expect(numbers).toHaveLength(2 + 4 * 6);
  for (let curve = 0; curve < 4; curve++) {
    const [x, y] = [0, 1].map((axis) =>
      [1, 3, 3, 1].reduce((total, weight, point) => total + (weight * numbers[6 * curve + 2 * point + axis]) / 8, 0),
    );
    expect(Math.abs(Math.hypot(x - 500, y - 500) - 200)).toBeLessThan(1);
  }
});

test('one hour’s peak in ten years is drawn at its full height', async () => {
  const x = Array.from({ length: 87_600 }, (_, hour) => hour);
  const y = x.map((hour) => (hour === 40_001 ? 8 : hour === 60_001 ? 0 : 1));
  const shapes = await shapesOf({
    title: '',
    x: { label: 'x' },
    y: { label: 'y', min: -2, max: 10 },
    series: [{ kind: 'line', label: 'Water', ...decimate(x, y) }],
  });
  const paths = shapes.flatMap((shape) => (shape.kind === 'path' ? [numbersIn(shape.path)] : []));
  const heights = paths.reduce((a, b) => (a.length > b.length ? a : b)).filter((_, index) => index % 2 === 1);
  expect((heights[0] - Math.min(...heights)) / (Math.max(...heights) - heights[0])).toBeCloseTo(7, 0);
});

test('cells become an image that is white where there are none', async () => {
  const cells = [
    { left: 9, top: 20, width: 3, height: 1, colour: '#102030' },
    { left: 11, top: 21, width: 5, height: 5, colour: '#a0b0c0' },
  ];
  const context = createCanvas(3, 2).getContext('2d');
  context.drawImage(await loadImage(cellImage(cells, { left: 10, top: 20, width: 3, height: 2 })), 0, 0);
  const pixels = Buffer.from(context.getImageData(0, 0, 3, 2).data)
    .toString('hex')
    .match(/.{8}/g)!;
  expect(pixels.map((pixel) => pixel.slice(0, 6))).toEqual([
    '102030',
    '102030',
    'ffffff',
    'ffffff',
    'a0b0c0',
    'a0b0c0',
  ]);
});

test('a PDF has every kind of series, mark and the section as vectors, with text that can be found', async () => {
  const [x, y] = [
    [0, 1, 2],
    [1, null, 3],
  ] as [number[], (number | null)[]];
  const spec: ChartSpec = {
    title: 'Title',
    x: { label: 'Across' },
    y: { label: 'Upwards', scale: 'log' },
    y2: { label: 'Справа' },
    series: [
      { kind: 'line', label: 'Line', x, y, dashed: true, stepped: true, dots: true, right: true },
      { kind: 'band', label: 'Band', x, low: [1, 1, 1], high: [2, 3, 4] },
      { kind: 'bars', label: 'Bars', x, y },
      ...(['circle', 'square', 'triangle', 'cross'] as const).map((shape) => ({
        kind: 'points' as const,
        label: shape,
        x,
        y,
        shape,
      })),
    ],
    marks: [
      { kind: 'line', axis: 'y', value: 2, label: 'Limit' },
      { kind: 'span', axis: 'x', from: 0, to: 1, label: 'Winter' },
      { kind: 'point', x: 1, y: 2, label: 'Worst' },
    ],
  };
  const wall = { materials: { brick: {} }, layers: [{ material: 'brick', thickness: 0.24 }] };
  const { bytes } = await renderReport(
    reportOf({ kind: 'chart', spec }, { kind: 'sections', walls: [{ wall, caption: 'As built' }] }),
  );
  const [page] = await pdfPages(bytes);
  const labels = [...spec.series, ...spec.marks!].map(({ label }) => label);
  for (const text of [...labels, 'Across', 'Upwards', 'Справа', 'As built', 'Outside', '240'])
    expect(page).toContain(text);
  expect(Buffer.from(bytes).includes('/Subtype /Image')).toBe(false);
});

test('long lines are drawn just as Chart.js draws them with an element for each point', () => {
  const x = Array.from({ length: 1500 }, (_, hour) => hour);
  const wave = x.map((hour) => Math.sin(hour / 9) + (hour === 700 ? 5 : 0));
  const spec: ChartSpec = {
    title: 'Waves',
    x: { label: 'Time', min: 0, max: 1499 },
    y: { label: 'Left' },
    y2: { label: 'Right' },
    series: [
      { kind: 'line', label: 'Peak', x, y: wave },
      { kind: 'line', label: 'Dip', x, y: wave.map((y) => -40 * y), right: true, dashed: true },
      { kind: 'line', label: 'Gap', x, y: wave.map((y, hour) => (hour % 100 < 20 ? null : y)) },
    ],
  };
  const configured = () => chartConfiguration(spec, { theme: 'light', units: 'si', fontFamily: 'sans-serif' });
  const plain = withPlainLines(configured());
  expect(plain.data.datasets.map(({ data }) => data.length)).toEqual([4, 4, 1500]);
  const [quick, usual] = [plain, configured()].map((configuration) => {
    const { canvas, shapes } = new RecordingCanvas(700, 200);
    new Chart(canvas as never, configuration);
    return shapes;
  });
  expect(quick).toEqual(usual);
});
