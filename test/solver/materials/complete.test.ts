import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../solver/core/input-error.ts';
import { usableMaterial } from '../../../solver/materials/check.ts';
import { curveChart } from '../../../solver/materials/curve-charts.ts';
import { doubtsAbout, makeEntry } from '../../../solver/materials/entry.ts';
import type { MaterialFigures } from '../../../solver/materials/figures.ts';
import { filledIsotherm, isothermThrough } from '../../../solver/materials/isotherm.ts';
import { linearAt, thinned, type Point } from '../../../solver/materials/points.ts';
import { risingReadings } from '../../../solver/materials/readings.ts';
import { suctionAt } from '../../../solver/physics/humid-air.ts';

const BRICK: MaterialFigures = {
  category: 'masonry',
  density: 1900,
  heatCapacity: 850,
  conductivity: 0.6,
  vapourResistance: 10,
  w80: 18,
  freeSaturation: 190,
  absorptionCoefficient: 0.11,
};
const entryOf = (changes: MaterialFigures = {}) => makeEntry('Brick', { ...BRICK, ...changes });
const curvesOf = (changes: MaterialFigures = {}) => usableMaterial(entryOf(changes).material, 0.1);
const kuenzel = (rh: number) => (190 * 0.0268657 * rh) / (1.0268657 - rh);
const overRh = (...points: Point[]) => ({ of: 'rh' as const, points });

describe('a material from its datasheet', () => {
  test('has Künzel’s isotherm and liquid curves, with b = 1.026866', () => {
    const { waterContent, liquid, redistribution } = curvesOf();
    expect(waterContent(0.5)).toBeCloseTo(4.844, 3);
    expect(waterContent(0.8)).toBeCloseTo(18, 4);
    expect(waterContent(0.95)).toBeCloseTo(63.09, 2);
    expect(waterContent(1)).toBe(190);
    const halfFull = (95 * 1.0268657) / (95 + 190 * 0.0268657);
    expect(liquid!.coefficient(halfFull) / 4.028e-8).toBeCloseTo(1, 3);
    expect(liquid!.coefficient(1) / 1.274e-6).toBeCloseTo(1, 3);
    expect(redistribution!(1) / 1.274e-7).toBeCloseTo(1, 3);
  });

  test('names what was estimated, and nothing that was given', () => {
    expect(Object.keys(entryOf().material.estimated!).sort()).toEqual([
      'conductivity',
      'liquidDiffusivity',
      'mouldClass',
      'redistributionDiffusivity',
      'waterContent',
    ]);
    const bare = makeEntry('Block', { category: 'masonry' }).material;
    for (const key of Object.keys(bare).filter((name) => name !== 'category' && name !== 'estimated')) {
      expect(bare.estimated![key], key).toBeTruthy();
    }
  });

  test('λ rises by 8 % per mass-% in masonry, unless it is a design value', () => {
    expect(curvesOf().conductivity(1)).toBeCloseTo(0.6 * (1 + 0.08 * 10), 1);
    expect(curvesOf({ fixedConductivity: true }).conductivity(1)).toBe(0.6);
  });

  test('a board’s sd becomes μ, and a membrane’s stays', () => {
    const board = { vapourResistance: undefined, sd: 3, thickness: 0.015 };
    expect(entryOf(board).material).toMatchObject({ vapourResistance: 200 });
    expect(entryOf(board).material.sd).toBeUndefined();
    expect(entryOf({ ...board, category: 'membrane' }).material.sd).toBe(3);
    expect(() => entryOf({ ...board, thickness: undefined })).toThrow(/give the thickness/);
  });

  test('A = 0 means no liquid transport', () => {
    expect(curvesOf({ absorptionCoefficient: 0 }).liquid).toBeUndefined();
  });

  test('the liquid curve follows the saturation of an isotherm given as a formula', () => {
    expect(curvesOf({ waterContent: '100 * rh^4' }).liquid!.coefficient(1)).toBeCloseTo(3.8 * 0.0011 ** 2, 12);
  });

  test.each<[MaterialFigures, RegExp]>([
    [{ w80: 160 }, /w80 is 160 .* below 80 % of the free saturation/],
    [{ waterContent: overRh([0.5, 20], [0.8, 10]) }, /falls from 20 .* rh = 0.5 to 10 .* rh = 0.8/],
    [{ waterContent: overRh([0.9, 300]) }, /falls from 300 .* to 190/],
    [{ waterContent: overRh([80, 18]) }, /fraction, not percent/],
    [{ waterContent: '2000 * rh' }, /saturation is 2000/],
    [{ conductivity: '0.6 - 0.01 * w' }, /Conductivity λ at rh = 0.9/],
    [{ vapourResistance: overRh([0, 10], [1, -1]) }, /Vapour resistance μ, row 2/],
    [{ density: -1 }, /density is -1/],
  ])('%j is refused', (changes, message) => {
    expect(() => entryOf(changes)).toThrow(InputError);
    expect(() => entryOf(changes)).toThrow(message);
  });

  test.each<[MaterialFigures, RegExp]>([
    [{ absorptionCoefficient: 6.6 }, /divide it by 60/],
    [{ density: 1.9, w80: 0.1 }, /g\/cm³/],
    [{ freeSaturation: 700 }, /more than pores can hold/],
    [{ porosity: 0.76 }, /porosity of 0.76/],
    [{ category: 'timber', density: 500 }, /3.6 mass-%/],
    [{ vapourResistance: 0.2 }, /below that of still air/],
  ])('%j is doubted', (changes, message) => {
    expect(entryOf().doubts).toEqual([]);
    expect(entryOf(changes).doubts).toEqual([expect.stringMatching(message)]);
  });

  test.each<[MaterialFigures, string]>([
    [{ conductivity: 0.06 }, 'The R per inch, R-2.4/in, is very high for a density of 119 lb/ft³.'],
    [{ vapourResistance: 0.2 }, 'The permeability is 677 perm in, above that of still air, 135 perm in.'],
    [{ category: 'wood-board', density: 200, vapourResistance: 5000 }, '0.0451 to 67.7 is usual'],
  ])('in inch-pound units, the doubt about %j turns round with the unit', (changes, sentence) => {
    expect(doubtsAbout(entryOf(changes), 'ip')).toEqual([expect.stringContaining(sentence)]);
  });
});

describe('filling a sparse isotherm', () => {
  test('recovers Künzel’s curve from four readings, where straight lines are far too wet', () => {
    const readings = [0.5, 0.8, 0.9, 1].map((rh): Point => [rh, kuenzel(rh)]);
    const { points } = filledIsotherm(readings) as { points: Point[] };
    for (const rh of [0.6, 0.85, 0.95, 0.99])
      expect(Math.abs(linearAt(points, rh) / kuenzel(rh) - 1)).toBeLessThan(0.012);
    expect(linearAt(readings, 0.95) / kuenzel(0.95)).toBeGreaterThan(1.7);
  });

  test('passes through any rising readings and rises between them', () => {
    const rising = (most: number) => fc.uniqueArray(fc.integer({ min: 1, max: most }), { minLength: 6, maxLength: 6 });
    const sorted = (values: number[]) => values.toSorted((a, b) => a - b);
    const property = fc.property(rising(999), rising(9000), (humidities, waters) => {
      const readings = sorted(humidities).map((rh, row): Point => [
        row === 5 ? 1 : rh / 1000,
        sorted(waters)[row] / 10,
      ]);
      const curve = isothermThrough(readings);
      for (const [rh, water] of readings) expect(curve(rh)).toBeCloseTo(water, 6);
      for (let rh = 0.005; rh < 1; rh += 0.005) expect(curve(rh)).toBeGreaterThan(curve(rh - 0.005));
      expect((filledIsotherm(readings) as { points: Point[] }).points).toEqual(expect.arrayContaining(readings));
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  test('repeats and plateaus become their mean', () => {
    const { points } = overRh([0.8, 9], [0, 0], [0.449, 5], [0.454, 5.2], [0.7, 9], [1, 50]);
    expect(risingReadings(points)).toEqual(overRh([0.4515, 5.1], [0.75, 9], [1, 50]).points);
  });
});

test('thinning keeps a curve within its tolerance with far fewer rows', () => {
  const rows = Array.from({ length: 1000 }, (_, index): Point => [index / 100, Math.exp(index / 300)]);
  const kept = thinned(rows, (y) => 0.01 * y);
  expect(kept.length).toBeLessThan(20);
  for (const [x, y] of rows) expect(Math.abs(linearAt(kept, x) / y - 1)).toBeLessThanOrEqual(0.01);
});

test('a liquid conductivity is plotted as the diffusivity K · |d suction / dw|', () => {
  const entry = entryOf({ waterContent: '100 * rh', liquidConductivity: 1e-15 });
  const [{ x, y }] = curveChart('liquid', [entry]).series as { x: number[]; y: number[] }[];
  const row = x.findIndex((water) => water > 50);
  expect(y[row] / ((1e-15 * suctionAt(1 / Math.E)) / x[row])).toBeCloseTo(1, 2);
});
