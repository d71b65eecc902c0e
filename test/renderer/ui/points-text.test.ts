import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../solver/core/input-error.ts';
import {
  pointsToText,
  storedPoints,
  textToPoints,
  type Columns,
  type Points,
} from '../../../src-renderer/ui/points-text.ts';

const permeance: Columns = { quantities: ['number', 'sd'], system: 'ip' };
const curve: Points = [
  [0.25, 25],
  [0.9, 0.25],
];

test('a table is shown and typed in inch-pound units, and untouched cells keep their value', () => {
  const text = pointsToText(curve, permeance);
  expect(text).toBe('0.25\t0.13747\n0.9\t13.747');
  const edited = storedPoints(textToPoints(text.replace('\t13.747', '\t10')), permeance, curve);
  expect(edited).toEqual([
    [0.25, 25],
    [0.9, expect.closeTo(0.3437, 4)],
  ]);
});

test('a permeance of 0 is refused', () => {
  expect(() => storedPoints([[0.5, 0]], permeance)).toThrow('Row 1: the value must be more than 0.');
});

test('in SI a table is typed as it is stored', () => {
  const depths: Columns = { quantities: ['thickness', 'temperature'], system: 'si' };
  expect(storedPoints(textToPoints(pointsToText(curve, depths)), depths)).toEqual(curve);
});

describe('typed tables', () => {
  test('read tabs, semicolons and decimal commas, and name a faulty line', () => {
    const points = textToPoints('0\t1,5\r\n\r\n24; 2.5\n48, -3\n');
    expect(points).toEqual([
      [0, 1.5],
      [24, 2.5],
      [48, -3],
    ]);
    expect(textToPoints(pointsToText(points))).toEqual(points);
    expect(() => textToPoints('0 1\n5')).toThrow('Line 2: Give two numbers');
    expect(() => textToPoints('9 1\n5 1')).toThrow('Line 2: The first column must be in rising order');
  });

  test('give finite points or an InputError for any text', () => {
    const property = fc.property(
      fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'019.,;e- \t\n') })),
      (text) => {
        try {
          return textToPoints(text).flat().every(Number.isFinite);
        } catch (error) {
          return error instanceof InputError;
        }
      },
    );
    fc.assert(property, { seed: 5, numRuns: 1000 });
  });
});
