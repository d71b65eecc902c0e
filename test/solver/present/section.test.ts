import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CATEGORIES } from '../../../solver/materials/schema.ts';
import { hatchOf, layerCategory } from '../../../solver/present/hatch.ts';
import { commonScale, layerShapes, sectionDrawing, sectionSvg } from '../../../solver/present/section-drawing.ts';
import { stripOf } from '../../../solver/present/hatch-strokes.ts';
import { dimensionText, spreadLabels } from '../../../solver/present/section-labels.ts';
import {
  depthAtPixel,
  layOutSection,
  pixelAtDepth,
  THINNEST_PIXELS,
} from '../../../solver/present/section-geometry.ts';

const box = { left: 10, top: 0, width: 305, height: 100 };

test('layers share one scale, but a membrane stays visible', () => {
  const { pixels } = layOutSection([0.1, 0.0002, 0.2], box);
  [10, 110, 110 + THINNEST_PIXELS, 315].forEach((expected, face) => expect(pixels[face]).toBeCloseTo(expected, 9));
});

test('any wall fills its box, and depths and pixels convert both ways', () => {
  const thickness = fc.double({ min: -6, max: 1, noNaN: true }).map((power) => 10 ** power);
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const property = fc.property(
    fc.array(thickness, { minLength: 1, maxLength: 200, size: 'max' }),
    share,
    (wall, at) => {
      const frame = layOutSection(wall, box);
      const depth = at * frame.faces.at(-1)!;
      expect(frame.width).toBeCloseTo(box.width, 4);
      expect(depthAtPixel(frame, pixelAtDepth(frame, depth))).toBeCloseTo(depth, 9);
    },
  );
  fc.assert(property, { seed: 3 });
});

test('crowded labels move apart evenly and stay within their ends', () => {
  expect(spreadLabels([2, 50, 52, 150, 199], [10, 20, 20, 20, 10], 0, 200)).toEqual([5, 41, 61, 150, 195]);
});

test.each(CATEGORIES)('the hatch of %s stays inside its layer', (category) => {
  for (const width of [1, 5, 40, 400]) {
    const { path } = hatchOf(category, { left: 100, top: 1000, width, height: 90 });
    const lying = hatchOf(category, stripOf({ left: 1000, top: 100, width: 90, height: width }, true)).path;
    const anchors = (text) => [...text.matchAll(/[ML]([\d.]+) ([\d.]+)/g)].map(([, x, y]) => [x, y]);
    expect(anchors(lying)).toEqual(anchors(path).map((point) => point.toReversed()));
    for (const [, points] of path.matchAll(/[MLQ]([\d. -]+)/g)) {
      const numbers = points.split(' ').map(Number);
      expect(
        numbers.every((value, axis) =>
          axis % 2 ? value >= 1000 && value <= 1090 : value >= 100 && value <= 100 + width,
        ),
      ).toBe(true);
    }
  }
});

test('a material without a kind is known by its name, and a stated kind wins', () => {
  const materials = { 'Stone wool': {}, 'Brick slip': { category: 'cladding' as const } };
  expect(layerCategory({ materials }, { material: 'Stone wool', thickness: 0.1 })).toBe('mineral-wool');
  expect(layerCategory({ materials }, { material: 'Brick slip', thickness: 0.02 })).toBe('cladding');
});

test('the drawing gives thicknesses in the chosen units, and none of the user’s text', () => {
  const name = '<script>brick';
  const svg = sectionSvg(
    { materials: { [name]: {} }, layers: [{ material: name, thickness: 0.0889 }] },
    { width: 300, height: 120, units: 'ip' },
  );
  expect([...svg.matchAll(/>([^<]+)</g)].map(([, text]) => text)).toEqual(['1', '3.5', 'in', 'Outside', 'Inside']);
});

test('boards in sixteenths of an inch are dimensioned as fractions, and no other thickness is', () => {
  const inches = [7 / 16, 1 / 2, 3 / 4, 5 / 8, 5.5, 0.008, 0.49];
  expect(inches.map((size) => dimensionText(size * 0.0254, 'ip'))).toEqual([
    '7/16',
    '1/2',
    '3/4',
    '5/8',
    '5.5',
    '0.008',
    '0.49',
  ]);
  expect(dimensionText(0.0127)).toBe('12.7');
});

const sloped = (inclination: number, thicknesses = [0.1, 0.2]) => ({
  materials: { wool: {}, spruce: {} },
  layers: thicknesses.map((thickness) => ({ material: 'wool', thickness })),
  outside: { inclination },
});

test.each([
  ['roof', [0, 25, 100]],
  ['floor', [100, 75, 0]],
] as const)('a %s lies, with its outside where it is in the building', (element, pixels) => {
  const frame = layOutSection([0.125, 0.375], box, element);
  expect(frame).toMatchObject({ ...box, pixels });
  expect(pixelAtDepth(frame, 0.25)).toBe(50);
  expect([depthAtPixel(frame, pixels[1]), depthAtPixel(frame, pixels[2])]).toEqual([0.125, 0.5]);
});

test('a rafter takes its share of a roof’s length, and the whole of its layer’s height', () => {
  const layers = [{ material: 'wool', thickness: 0.2, studs: { material: 'spruce', fraction: 0.25 } }];
  const frame = layOutSection([0.2], { left: 0, top: 0, width: 400, height: 100 }, 'roof');
  expect(layerShapes({ ...sloped(0), layers }, frame)[1].box).toEqual({ left: 300, top: 0, width: 100, height: 100 });
});

test.each([
  [90, 'M0 51L'],
  [0, 'M101 0L'],
  [180, 'M101 102L'],
])('at a slope of %d°, rain comes from the outside edge of the drawing', (inclination, start) => {
  const ways = [{ liquid: true, from: 'outside', to: 0.2, barriers: [] }] as const;
  const { shapes } = sectionDrawing(sloped(inclination), { width: 202, height: 102, annotated: false, ways });
  expect(shapes.filter(({ path }) => path.startsWith(start))).toHaveLength(2);
});

test('a changed layer of a roof is outlined across its length', () => {
  const { shapes } = sectionDrawing(sloped(0), { width: 202, height: 92, annotated: false, changedLayers: [1] });
  expect(shapes.at(-1)).toMatchObject({ path: 'M1 31L201 31L201 91L1 91Z', lineWidth: 2 });
});

test('walls and roofs share the scale at which the tightest fits', () => {
  const size = { width: 602, height: 92, annotated: false };
  expect(commonScale([sloped(90)], size)).toBeCloseTo(2000);
  expect(commonScale([sloped(90), sloped(0), sloped(0, [0.1])], size)).toBeCloseTo(300);
});
