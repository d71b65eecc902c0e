// How a solution's numbers become whole numbers for storage. docs/data.md states the errors that follow from these
// constants. They are part of the stored format, and never change.
import { FIELD_COUNT, FIELDS } from '../../solver/solution/solution.ts';

/** Rounding a run this small would save little, so it is stored exactly. */
export const MOST_EXACT_BYTES = 2e6;

/** One column of a table that is laid out row by row. */
export interface Column<Values> {
  values: Values;
  first: number;
  stride: number;
}

interface Rounding {
  round: (column: Column<Float32Array>, whole: Int32Array) => void;
  restore: (whole: Int32Array, column: Column<Float32Array>) => void;
}

/** Twice as quick as `Math.round`. */
const nearest = (value: number): number => Math.floor(value + 0.5);

const STEPS_PER_KELVIN = 500;

const TEMPERATURE: Rounding = {
  round({ values, first, stride }, whole) {
    for (let row = 0; row < whole.length; row++) whole[row] = nearest(values[first + row * stride] * STEPS_PER_KELVIN);
  },
  restore(whole, { values, first, stride }) {
    for (let row = 0; row < whole.length; row++) values[first + row * stride] = whole[row] / STEPS_PER_KELVIN;
  },
};

const RH_STEPS = 10_000;

/**
 * Steps in √(1 − rh) get finer towards saturation, where suction and the freezing point turn on small differences, and
 * keep 1 exact. Only the paper's methods pass 1; those values count as negative.
 */
const RH: Rounding = {
  round({ values, first, stride }, whole) {
    for (let row = 0; row < whole.length; row++) {
      const deficit = 1 - values[first + row * stride];
      const steps = nearest(Math.sqrt(Math.abs(deficit)) * RH_STEPS);
      whole[row] = deficit < 0 ? -steps : steps;
    }
  },
  restore(whole, { values, first, stride }) {
    for (let row = 0; row < whole.length; row++)
      values[first + row * stride] = 1 - (whole[row] * Math.abs(whole[row])) / RH_STEPS ** 2;
  },
};

const FLOAT_FRACTION_BITS = 23;

/** Keeps so many bits of each number's fraction. The error is relative, so air and concrete fare alike, and 0 stays 0. */
function keepingBits(kept: number): Rounding {
  const dropped = FLOAT_FRACTION_BITS - kept;
  const bitsOf = ({ buffer, byteOffset, length }: Float32Array): Int32Array =>
    new Int32Array(buffer, byteOffset, length);
  return {
    round({ values, first, stride }, whole) {
      const bits = bitsOf(values);
      for (let row = 0; row < whole.length; row++)
        whole[row] = (bits[first + row * stride] + (1 << (dropped - 1))) >> dropped;
    },
    restore(whole, { values, first, stride }) {
      const bits = bitsOf(values);
      for (let row = 0; row < whole.length; row++) bits[first + row * stride] = whole[row] << dropped;
    },
  };
}

const WATER_CONTENT = keepingBits(12);
export const CONDENSATE = keepingBits(16);

const FIELD_ROUNDINGS = [
  [FIELDS.temperature, TEMPERATURE],
  [FIELDS.rh, RH],
  [FIELDS.water, WATER_CONTENT],
] as const;

export type RoundedColumn = [Column<Float32Array>, Rounding];

/** The columns of values that are laid out as `[frame][point][field]`, in their stored order. */
export function fieldColumns(values: Float32Array, pointCount: number): RoundedColumn[] {
  const stride = pointCount * FIELD_COUNT;
  return FIELD_ROUNDINGS.flatMap(([field, rounding]) =>
    Array.from({ length: pointCount }, (_, point): RoundedColumn => [
      { values, first: point * FIELD_COUNT + field, stride },
      rounding,
    ]),
  );
}

const STEPS_PER_MEAN_CHANGE = 1024;

/**
 * For a layer's water and the sums since the start. Fluxes and drying rates are their differences, so the step follows
 * the mean change from row to row, however large the sum has grown.
 */
export function roundSum(
  { values, first, stride }: Column<Float64Array>,
  whole: Int32Array,
): [start: number, step: number] {
  let changes = 0;
  for (let row = 1; row < whole.length; row++)
    changes += Math.abs(values[first + row * stride] - values[first + (row - 1) * stride]);
  const [start, step] = [values[first], changes / whole.length / STEPS_PER_MEAN_CHANGE];
  for (let row = 0; row < whole.length; row++)
    whole[row] = step > 0 ? nearest((values[first + row * stride] - start) / step) : 0;
  return [start, step];
}

export function restoreSum(
  whole: Int32Array,
  { values, first, stride }: Column<Float64Array>,
  start: number,
  step: number,
): void {
  for (let row = 0; row < whole.length; row++) values[first + row * stride] = start + whole[row] * step;
}
