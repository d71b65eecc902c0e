import { expect, test } from 'vitest';
import { InputError } from '../../../solver/core/input-error.ts';
import { packDetailSolution, unpackDetailSolution } from '../../../src-main/store/detail-packing.ts';
import { arrayBytes, pack, unpack } from '../../../src-main/store/packing.ts';
import { moistSlab, slab, steady, transient } from '../../solver/detail/details.ts';

const { solution } = transient(moistSlab());
const packed = packDetailSolution(solution, 0);

test('the fields keep the stated precision in a quarter of the room, and all else is exact', () => {
  const opened = unpackDetailSolution(packed.bytes);
  const allowed = [() => 0.001, (rh) => 1e-4 * Math.sqrt(1 - rh), (water) => 1.3e-4 * water];
  const { values } = solution.fields;
  const isOff = (value, at) =>
    !(Math.abs(opened.fields.values[at] - value) <= allowed[at % 3](value) + 1e-7 * Math.abs(value));
  expect(values.filter(isOff)).toHaveLength(0);
  expect({ ...opened, fields: { ...opened.fields, values } }).toEqual(solution);
  expect((unpack(packed.bytes) as { fields: { columns: Uint8Array } }).fields.columns.length).toBeLessThan(
    values.byteLength / 4,
  );
  expect(packed).toMatchObject({ hours: 48, openBytes: arrayBytes(solution) });
});

test('a small run is stored exactly, and so is a steady one of any size', () => {
  expect(unpackDetailSolution(packDetailSolution(solution).bytes)).toEqual(solution);
  const dry = steady(slab()).solution;
  expect(unpackDetailSolution(packDetailSolution(dry, 0).bytes)).toEqual(dry);
});

test.each([
  ['cut short', ({ columns }) => ({ columns: columns.slice(0, -9) })],
  ['too few for the mesh', ({ mesh }) => ({ mesh: { ...mesh, pointCount: 1e9 } })],
  ['without a mesh', () => ({ mesh: undefined })],
])('columns that are %s are refused as damaged', (_, change) => {
  const stored = unpack(packed.bytes) as { fields };
  expect(() =>
    unpackDetailSolution(pack({ ...stored, fields: { ...stored.fields, ...change(stored.fields) } })),
  ).toThrow(InputError);
});
