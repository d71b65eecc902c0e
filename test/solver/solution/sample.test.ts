import { expect, test } from 'vitest';
import { lobatto } from '../../../solver/core/basis.ts';
import { recordingTimes } from '../../../solver/solution/output-times.ts';
import { framesEvery, meanOver, profileAt, seriesAt, spotReader } from '../../../solver/solution/sample.ts';

const XS = lobatto(4).nodes.map((xi) => (xi + 1) / 2);

/** One frame of two layers a metre thick, each one element of degree 4. */
function solutionOf(outer, inner) {
  const elements = [0, 1].map((layer) => ({ layer, left: layer, right: layer + 1, degree: 4, firstPoint: 5 * layer }));
  const values = Float32Array.from([...XS.flatMap(outer), ...XS.flatMap(inner)]);
  return {
    timesHours: Float64Array.of(0),
    faces: [0, 1, 2],
    segments: [{ firstFrame: 0, frameCount: 1, elements, pointCount: 10, values }],
  };
}

test('between the nodes a field follows its polynomial', () => {
  const solution = solutionOf(
    (x) => [x ** 4, 0.2 + 0.5 * x ** 3, 7],
    () => [1, 0.7, 9],
  );
  expect(seriesAt(solution, 0.3, 'temperature')[0]).toBeCloseTo(0.0081, 6);
  expect(profileAt(solution, 0, [0.3], 'rh')[0]).toBeCloseTo(0.2135, 6);
});

test('an interface has the water of its inner layer, unless the outer one is named', () => {
  const solution = solutionOf(
    () => [0, 0.5, 7],
    () => [0, 0.5, 9],
  );
  expect(seriesAt(solution, 1 - 1e-12, 'water')[0]).toBe(9);
  expect(seriesAt(solution, 1, 'water', { layer: 0 })[0]).toBe(7);
});

test('across a front, where the polynomial would pass 1, rh follows straight lines', () => {
  const solution = solutionOf(
    (x) => [0, x < 0.6 ? 1 : 0.25, 0],
    () => [0, 0.25, 0],
  );
  expect([...profileAt(solution, 0, [0.1, 0.35, (XS[2] + XS[3]) / 2], 'rh')]).toEqual([1, 1, expect.closeTo(0.625, 9)]);
});

test.each(['temperature', 'rh', 'water'] as const)('many spots at once have the %s of each alone', (field) => {
  const smooth = (x) => [x ** 4, 0.2 + 0.5 * x ** 3, 7 + x];
  const front = (x) => [x, x < 0.6 ? 1 : 0.25, x < 0.6 ? 30 : 0];
  const [one, other] = [solutionOf(smooth, front), solutionOf(front, smooth)].map(({ segments }) => segments[0]);
  const coarse = {
    ...one,
    elements: [0, 1].map((layer) => ({ layer, left: layer, right: layer + 1, degree: 1, firstPoint: 2 * layer })),
    pointCount: 4,
    values: Float32Array.from([0, 1, 0.5, 0.7].flatMap(smooth)),
  };
  const segments = [one, coarse, other].map((segment, firstFrame) => ({ ...segment, firstFrame }));
  const solution = {
    ...solutionOf(smooth, smooth),
    timesHours: Float64Array.of(0, 1, 2),
    saturation: [20, 20],
    segments,
  };
  const spots = [0, 0.1, 0.35, 0.7, 1, 1.2, 1.5, 1.9].map((x) => ({ x, layer: x <= 1 ? 0 : 1 }));
  const read = spotReader(solution, spots, field);
  for (const first of [1, 0]) {
    const alone = spots.flatMap(({ x, layer }) => [...seriesAt(solution, x, field, { layer }).subarray(first)]);
    expect([...read(first, 3 - first)]).toEqual(alone);
  }
});

test('a mean over a stretch integrates the polynomial, and at a front the same straight lines as a point', () => {
  const stretch = { layer: 0, from: 0.2, to: 0.4 };
  const smooth = solutionOf(
    (x) => [x ** 4, 0.5, 0],
    () => [0, 0.5, 0],
  );
  expect(meanOver(smooth, [0], stretch, 'temperature')[0]).toBeCloseTo((0.4 ** 5 - 0.2 ** 5) / 5 / 0.2, 7);
  const front = solutionOf(
    (x) => [0, x < 0.6 ? 1 : 0.25, 0],
    () => [0, 0.25, 0],
  );
  expect(meanOver(front, [0], stretch, 'rh')[0]).toBeCloseTo(1, 12);
});

test('a film of condensate is no part of the water content at a depth, but counts in a mean for the criteria', () => {
  const filmed = solutionOf(
    (x) => [0, 1, x === 1 ? 5000 : 10 * x],
    () => [0, 1, 30],
  );
  const solution = { ...filmed, saturation: [10, 40] };
  expect(seriesAt(solution, 1, 'water', { layer: 0 })[0]).toBe(10);
  expect([...profileAt(solution, 0, [0.3, 0.95, 1], 'water')]).toEqual([3, 9.5, 30].map((w) => expect.closeTo(w, 5)));
  expect(meanOver(solution, [0], { layer: 0, from: 0, to: 1 }, 'water')[0]).toBeCloseTo(5 + 4990 / 20, 3);
});

test('between nodes at or below saturation the water content does not swing above it', () => {
  const front = solutionOf(
    (x) => [0, 1, x < 0.9 ? 200 : 150],
    () => [0, 1, 0],
  );
  const xs = Array.from({ length: 100 }, (_, index) => index / 100);
  expect(Math.max(...profileAt(front, 0, xs, 'water'))).toBeGreaterThan(201);
  expect(Math.max(...profileAt({ ...front, saturation: [200, 1] }, 0, xs, 'water'))).toBe(200);
});

test('frames fall on the output times, the whole hours if asked for, and the end', () => {
  const model = { durationHours: 3.2, output: { intervalHours: 1.5, positions: [0] }, layers: [{}] };
  expect([...recordingTimes(model)]).toEqual([0, 1.5, 3, 3.2]);
  const timesHours = recordingTimes(model, true);
  expect([...timesHours]).toEqual([0, 1, 1.5, 2, 3, 3.2]);
  expect(framesEvery({ timesHours }, 1.5)).toEqual([0, 2, 4]);
});
