import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../solver/core/input-error.ts';
import { mean } from '../../../solver/core/statistics.ts';
import { layerSeries, totalSeries } from '../../../solver/solution/sample.ts';
import { frameRange, TOTALS, type Solution } from '../../../solver/solution/solution.ts';
import { solveAndJudge } from '../../../solver/variants/solve.ts';
import { ColumnReader, ColumnWriter } from '../../../src-main/store/column-coding.ts';
import { arrayBytes, pack, unpack } from '../../../src-main/store/packing.ts';
import { packSolution, SolutionPacker, unpackSolution } from '../../../src-main/store/solution-packing.ts';
import { madeUpRun, wallOf } from '../../solver/present/made-up-run.ts';
import { coldFoil } from '../../support/wet-walls.ts';

const packRounded = (solution: Solution) => packSolution(solution, 0);
const stored = (solution: Solution) => unpackSolution(packRounded(solution).bytes);
const fieldOf = ({ segments }: Solution, field: number) =>
  segments.flatMap(({ values }) => [...values.filter((_, index) => index % 3 === field)]);

/** The largest error, as a share of what is allowed for each value. Single precision adds its own rounding. */
function worstShare(exact: ArrayLike<number>, rounded: ArrayLike<number>, allowed: (value: number) => number) {
  expect(rounded.length).toBe(exact.length);
  return Array.from(exact).reduce((worst, value, index) => {
    const error = Math.abs(rounded[index] - value);
    return Math.max(worst, error === 0 ? 0 : error / (allowed(value) + 1e-7 * Math.abs(value)));
  }, 0);
}

test('columns of any whole numbers come back exactly', () => {
  const columns = fc
    .integer({ min: 1, max: 20 })
    .chain((rows) => fc.array(fc.int32Array({ minLength: rows, maxLength: rows }), { minLength: 1 }));
  fc.assert(
    fc.property(columns, (given) => {
      const writer = new ColumnWriter(given.length, given[0].length);
      for (const column of given) writer.add(column);
      const reader = new ColumnReader(writer.finish(), given.length, given[0].length);
      for (const column of given) {
        const read = new Int32Array(column.length);
        reader.next(read);
        expect(read).toEqual(column);
      }
    }),
    { seed: 1 },
  );
});

describe('a stored solution', () => {
  const { solution } = madeUpRun(
    wallOf(
      [
        ['a', 0.1],
        ['b', 0.2],
      ],
      { durationHours: 2500 },
    ),
    {
      temperature: (x, hours) => 20 + 70 * Math.sin(hours / 4 + 30 * x),
      rh: (x, hours) => (hours % 7 === 0 ? 1 : 1 - 10 ** (-4 * (1 + Math.sin(hours + x)))),
      water: (x, hours) => (hours % 11 === 0 ? 0 : 10 ** (5 * Math.cos(hours / 9 + x))),
      totals: (hours) => [1e10 + 4e4 * Math.sin(hours), 1e-3 * hours, -3e4 * hours, 1e-9 * hours ** 2, 0, 0, 5],
    },
  );
  solution.layerCondensate = solution.layerCondensate.map((_, index) => Math.max(0, Math.sin(index / 50)) ** 9);
  const opened = stored(solution);

  test('keeps its times and meshes', () => {
    expect([opened.timesHours, opened.faces]).toEqual([solution.timesHours, solution.faces]);
    for (const frame of [0, 1024, 1250, 1251, 2500])
      expect(frameRange(opened, frame, frame + 1).segments[0].elements).toEqual(
        frameRange(solution, frame, frame + 1).segments[0].elements,
      );
    expect(packRounded(solution)).toMatchObject({ hours: 2500, openBytes: arrayBytes(opened) });
  });

  test.each([
    ['temperature within 0.001 K', 0, () => 0.001],
    ['rh within 0.0001 √(1 − rh)', 1, (rh: number) => 1e-4 * Math.sqrt(1 - rh)],
    ['the water content within 0.013 %', 2, (water: number) => 1.3e-4 * water],
  ])('keeps %s', (_, field, allowed) => {
    expect(worstShare(fieldOf(solution, field), fieldOf(opened, field), allowed)).toBeLessThanOrEqual(1);
  });

  test('keeps saturation and the absence of condensate exactly, and condensate within 0.001 %', () => {
    const rh = fieldOf(opened, 1);
    expect(fieldOf(solution, 1).every((value, index) => value < 1 || rh[index] === 1)).toBe(true);
    const { layerCondensate } = solution;
    expect(worstShare(layerCondensate, opened.layerCondensate, (amount) => 1e-5 * amount)).toBeLessThanOrEqual(1);
  });

  test('keeps each sum within 0.05 % of its mean change between frames, however large it is', () => {
    const sumsOf = (each: Solution) => [
      ...[0, 1].map((layer) => layerSeries(each, layer)),
      ...Object.keys(TOTALS).map((total) => totalSeries(each, total as keyof typeof TOTALS)),
    ];
    const block = frameRange(solution, 0, 1024);
    const rounded = sumsOf(stored(block));
    sumsOf(block).forEach((exact, index) => {
      const change = mean(exact.subarray(1).map((value, before) => Math.abs(value - exact[before])));
      const errors = exact.map((value, frame) => Math.abs(value - rounded[index][frame]));
      expect(Math.max(...errors)).toBeLessThanOrEqual(5e-4 * change);
    });
  });

  test('is the same when packed in parts, after a first attempt that the engine gave up', () => {
    const packer = new SolutionPacker(0);
    for (const [first, end] of [
      [0, 1500],
      [0, 1],
      [1, 1300],
      [1300, 2501],
    ])
      packer.add(frameRange(solution, first, end));
    expect(Buffer.compare(packer.finish().bytes, packRounded(solution).bytes)).toBe(0);
  });

  test('is exact if it is small, or from an earlier release', () => {
    const exact = frameRange(solution, 0, 5);
    expect(unpackSolution(pack(exact))).toEqual(exact);
  });

  test('that is damaged, or claims more numbers than its bytes can hold, is refused', () => {
    const { bytes } = packRounded(frameRange(solution, 0, 100));
    const changed = (change: object) => {
      const { blocks, ...wall } = unpack(bytes) as { blocks: object[] };
      return pack({ ...wall, blocks: [{ ...blocks[0], ...change }] });
    };
    const flipped = bytes.map((byte, index) => (index === bytes.length - 200 ? byte ^ 1 : byte));
    for (const bad of [
      flipped,
      changed({ pointCount: 1e7 }),
      changed({ pointCount: 7 }),
      changed({ scales: [] }),
      pack(3),
    ])
      expect(() => unpackSolution(bad)).toThrow(new InputError('The stored data is damaged.'));
  });
});

test('rh outside 0 to 1, as the paper’s methods may give, is kept too', () => {
  const { solution } = madeUpRun(wallOf([['a', 0.1]]), { rh: (_, hours) => (hours - 20) / 10 });
  const allowed = (rh: number) => 1e-4 * Math.sqrt(Math.abs(1 - rh));
  expect(worstShare(fieldOf(solution, 1), fieldOf(stored(solution), 1), allowed)).toBeLessThanOrEqual(1.01);
});

test('a solved run keeps its saturation', () => {
  const outcome = solveAndJudge({ case: coldFoil(), attachments: new Map() });
  if (outcome.kind !== 'finished') throw new Error(outcome.kind);
  expect(stored(outcome.solution).saturation).toEqual([0.1, 2]);
});
