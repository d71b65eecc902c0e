import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../solver/core/input-error.ts';
import { pack, unpack } from '../../../src-main/store/packing.ts';

test('the bytes are laid out as the manual says', () => {
  const json = '{"a":{"$array":"float32","offset":0,"length":1}}';
  const expected = [Buffer.from('DEWP\x01\0\0\0\x30\0\0\0'), Buffer.from(json), Buffer.alloc(4)];
  expect(pack({ a: Float32Array.of(1) })).toEqual(Buffer.concat([...expected, Buffer.from('0000803f00000000', 'hex')]));
});

test('arrays come back with every bit, also when they are views of a larger one', () => {
  const value = fc.record({
    name: fc.string({ unit: 'grapheme' }),
    a: fc.float32Array(),
    b: fc.array(fc.float64Array()),
  });
  fc.assert(
    fc.property(value, ({ name, a, b }) => {
      const original = { name, a: a.subarray(1), b, 7: Float64Array.of(7) };
      expect(unpack(pack(original))).toEqual(original);
    }),
    { seed: 1 },
  );
});

test('damaged bytes give a value or an InputError', () => {
  const whole = pack({ a: Float64Array.of(1, 2, 3), b: Float32Array.of(4) });
  fc.assert(
    fc.property(fc.nat(whole.length - 1), fc.nat(255), fc.nat(whole.length), (at, byte, length) => {
      const bytes = Buffer.from(whole).fill(byte, at, at + 1);
      for (const damaged of [bytes, bytes.subarray(0, length)]) {
        try {
          unpack(damaged);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }
    }),
    { seed: 2, numRuns: 1000 },
  );
  expect(() => unpack(whole.subarray(0, -8))).toThrow('damaged');
  expect(() => unpack(Buffer.from(whole).fill(3, 4, 5))).toThrow('newer release');
});
