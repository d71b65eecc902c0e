import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../solver/core/input-error.ts';
import { QUANTITIES, type Quantity } from '../../../solver/core/quantities.ts';
import { formatBound, formatQuantity, formatRange, parseQuantity, toDisplay } from '../../../solver/core/units.ts';
import { stillAirPermeability } from '../../../solver/physics/humid-air.ts';

const quantities = fc.constantFrom(...(Object.keys(QUANTITIES) as Quantity[]));
const systems = fc.constantFrom('si' as const, 'ip' as const);

describe('typed text', () => {
  test.each([
    ['12.5', 0.0125],
    ['12,5 mm', 0.0125],
    [' 12,5mm ', 0.0125],
    [',5', 0.0005],
    ['0,125 m', 0.125],
    ['1 200', 1.2],
    ['24 CM', 0.24],
    ['200 µm', 0.0002],
    ['1/2 in', 0.0127],
    ['½"', 0.0127],
    ['3½ in', 0.0889],
    ['3 1/2"', 0.0889],
    ['3-1/2 inches', 0.0889],
    ['6 mil', 0.0001524],
    ['1 ft', 0.3048],
    ['1e2', 0.1],
  ])('%j is %d m, exactly as one would write it', (text, metres) => {
    expect(parseQuantity(text, 'thickness')).toBe(metres);
  });

  test('a bare number is in the unit shown, and a typed unit wins', () => {
    expect(parseQuantity('2', 'thickness', 'ip')).toBe(0.0508);
    expect(parseQuantity('2 mm', 'thickness', 'ip')).toBe(0.002);
    expect(parseQuantity('68', 'temperature', 'ip')).toBe(20);
    expect(parseQuantity('−40 F', 'temperature')).toBe(-40);
    expect(parseQuantity('9 °F', 'temperatureDifference')).toBe(5);
    expect(parseQuantity('80 %', 'rh')).toBe(0.8);
    expect(parseQuantity('90 d', 'years')).toBe(2160);
    expect(parseQuantity('8 w/m2k', 'transmittance', 'ip')).toBe(8);
  });

  test.each([
    ['', /Enter a number/],
    ['thick', /“thick” is not a number/],
    ['12 kg', /“kg” is not a unit here. Use mm, in, m/],
    ['1,200', /could mean 1200 or 1.200/],
    ['1.200,5', /not a unit/],
    ['1 2', /not a unit/],
    ['1/0', /not a finite number/],
    ['1e999', /not a finite number/],
    ['1'.repeat(1000), /at most 80 characters/],
  ])('%j is refused', (text, message) => {
    expect(() => parseQuantity(text, 'thickness')).toThrow(message);
  });

  test('any text gives a finite number or an InputError', () => {
    const numberLike = fc.string({ unit: fc.constantFrom(...'0123456789.,/ -+e½"min%') });
    const property = fc.property(
      fc.oneof(numberLike, fc.string({ unit: 'binary' })),
      quantities,
      systems,
      (...given) => {
        let outcome;
        try {
          outcome = parseQuantity(...given);
        } catch (error) {
          outcome = error;
        }
        return Number.isFinite(outcome) || outcome instanceof InputError;
      },
    );
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  test('what is shown in one system reads back in the other', () => {
    const values = fc.double({ min: 1e-3, max: 1e5, noNaN: true });
    const property = fc.property(values, quantities, systems, systems, (value, quantity, shownIn, readIn) => {
      // Without a unit, these are read in the reader's own system or refused.
      fc.pre(shownIn === readIn || !(quantity === 'resistance' || (quantity === 'mu' && shownIn === 'si')));
      const read = parseQuantity(formatQuantity(value, quantity, shownIn, 12), quantity, readIn);
      expect(read / value).toBeCloseTo(1, 6);
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});

// The SI value of one inch-pound unit, as conversion tables print it.
test.each<[Quantity, number]>([
  ['density', 16.01846],
  ['massPerArea', 4.882428],
  ['conductivity', 0.1442279],
  ['kValue', 0.1442279],
  ['volume', 0.02831685],
  ['suction', 6894.757],
  ['heatCapacityPerArea', 20.44175],
  ['moistureBuffer', 0.6974896],
  ['smallMassPerArea', 0.3051517],
  ['airLeakage', 18.288],
  ['rainFactor', 2.236936],
  ['transmittance', 5.678263],
  ['resistance', 0.1761102],
  ['heatCapacity', 4186.8],
  ['heatFlux', 3.154591],
  ['energyPerArea', 3.154591],
  ['vapourTransfer', 5.72135e-11],
  ['vapourPermeability', 1.45322e-12],
])('one inch-pound unit of %s is %d', (quantity, si) => {
  expect(toDisplay(si, quantity, 'ip')).toBeCloseTo(1, 4);
});

describe('reciprocal units', () => {
  test('a layer typed as 1 perm, or 1 in of 1 perm in, passes 1 perm in the solver', () => {
    const perm = 5.72135e-11;
    expect(stillAirPermeability(20) / parseQuantity('1', 'sd', 'ip') / perm).toBeCloseTo(1, 4);
    expect(stillAirPermeability(20) / (0.0254 * parseQuantity('1', 'mu', 'ip')) / perm).toBeCloseTo(1, 4);
  });

  test('R-values are written and read as on a label', () => {
    expect(formatQuantity(3.346, 'resistance', 'ip')).toBe('R-19');
    expect(formatQuantity(0.04, 'conductivity', 'ip')).toBe('R-3.61/in');
    expect(parseQuantity('R19', 'resistance', 'ip')).toBeCloseTo(3.346, 3);
    expect(parseQuantity('R-5 per inch', 'conductivity')).toBeCloseTo(0.02885, 5);
    expect(() => parseQuantity('R2.5', 'resistance')).toThrow(/metric or inch-pound/);
  });

  test('no resistance is an infinite permeance, and no permeance is refused', () => {
    expect(formatQuantity(0, 'sd', 'ip')).toBe('∞ perm');
    expect(parseQuantity('∞', 'sd', 'ip')).toBe(0);
    expect(() => parseQuantity('∞', 'sd')).toThrow(/not a finite number/);
    expect(() => parseQuantity('0', 'sd', 'ip')).toThrow('Must be more than 0 perm.');
  });

  test('bounds and ranges turn round', () => {
    expect(formatBound('at least', 2, 'sd', 'si')).toBe('at least 2 m');
    expect(formatBound('at least', 2, 'sd', 'ip')).toBe('at most 1.72 perm');
    expect(formatRange(0.25, 25, 'sd', 'ip', 2)).toBe('0.14 to 14 perm');
  });
});

test('British vapour resistances and resistivities are read', () => {
  expect(parseQuantity('250 MNs/g', 'sd')).toBe(50);
  expect(parseQuantity('50 MN s/(g m)', 'mu')).toBe(10);
  expect(parseQuantity('50 MNs/gm', 'mu')).toBe(10);
});

test('numbers are shown with their unit, and without noise or a negative zero', () => {
  expect(formatQuantity(0.1 + 0.2, 'thickness')).toBe('300 mm');
  expect(formatQuantity(0.0127, 'thickness', 'ip')).toBe('0.5 in');
  expect(formatQuantity(0.0111125, 'thickness', 'ip')).toBe('0.4375 in');
  expect(formatQuantity(0.16, 'thickness', 'ip')).toBe('6.3 in');
  expect(formatQuantity(-0.01, 'temperature')).toBe('0 °C');
  expect(formatQuantity(1845.4, 'density')).toBe('1845 kg/m³');
  expect(formatQuantity(2.5e-8, 'vapourTransfer')).toBe('2.5e-8 s/m');
  expect(formatQuantity(270, 'angle')).toBe('270°');
  expect(formatQuantity(NaN, 'rh')).toBe('– %');
});
