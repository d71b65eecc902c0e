import { expect, test } from 'vitest';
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
