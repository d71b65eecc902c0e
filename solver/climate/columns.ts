export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** As `values.map`, which on typed arrays is never compiled into its caller and so takes several times as long. */
export function mapped(values: Float64Array, change: (value: number, index: number) => number): Float64Array {
  const result = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) result[index] = change(values[index], index);
  return result;
}
