import { expect, test } from 'vitest';
import { fieldText, roundDefault, stepped } from '../../../solver/core/round-values.ts';
import { parseQuantity, type Quantity } from '../../../solver/core/units.ts';

test.each<[number, Quantity, string]>([
  [21.1, 'temperature', '70'],
  [23.9, 'temperature', '75'],
  [0.24, 'thickness', '9.45'],
  [500, 'volume', '17700'],
  [9.072, 'moistureProduction', '20'],
  [0, 'sd', '∞'],
])('the metric %d (%s) is shown as %s', (value, quantity, text) => {
  expect(fieldText(value, quantity, 'ip')).toBe(text);
});

test.each<[string, Quantity]>([
  ['0.4375', 'thickness'],
  ['11.875', 'thickness'],
  ['70.25', 'temperature'],
  ['0', 'temperature'],
  ['0.0625', 'sd'],
  ['3.714', 'conductivity'],
  ['12345', 'volume'],
])('%s typed in inch-pound units (%s) keeps its digits', (text, quantity) => {
  expect(fieldText(parseQuantity(text, quantity, 'ip'), quantity, 'ip')).toBe(text);
});

test('an arrow key steps from the number shown', () => {
  expect([stepped('70', 1), stepped('0.1', -1), stepped('0.6', 1, 0.05), stepped('∞', 1)]).toEqual([
    '71',
    '0.09',
    '0.65',
    '∞',
  ]);
});

test('a default is a trade size in inch-pound units, and stays as it is in SI', () => {
  const inches = [0.0002, 0.011, 0.0125, 0.089, 0.1, 0.14, 0.24].map((metres) =>
    fieldText(roundDefault(metres, 'thickness', 'ip'), 'thickness', 'ip'),
  );
  expect(inches).toEqual(['0.0079', '0.4375', '0.5', '3.5', '4', '5.5', '9.5']);
  expect(roundDefault(0.1, 'thickness', 'si')).toBe(0.1);
});
