// A 2 × 2 block of single floats in one SIMD register, column by column: the slopes of (heat, water) by the enthalpy, and
// then by the water. A pair that blocks multiply is held as (heat, heat, water, water).

// @inline
export function blockOf(byHeat: v128, byWater: v128): v128 {
  return v128.shuffle<f64>(f32x4.demote_f64x2_zero(byHeat), f32x4.demote_f64x2_zero(byWater), 0, 2);
}

// @inline
export function toSingles(doubles: v128): v128 {
  const singles = f32x4.demote_f64x2_zero(doubles);
  return v128.shuffle<f32>(singles, singles, 0, 0, 1, 1);
}

// @inline
export function toDoubles(singles: v128): v128 {
  return f64x2.promote_low_f32x4(v128.shuffle<f32>(singles, singles, 0, 2, 0, 2));
}

// @inline
export function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

/** Lane by lane. */
// @inline
export function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

/** Turns `times(block, pair)`, or a sum of such, into the pair that is their product. */
// @inline
export function sumColumns(terms: v128): v128 {
  return plus(v128.shuffle<f32>(terms, terms, 0, 0, 1, 1), v128.shuffle<f32>(terms, terms, 2, 2, 3, 3));
}

// @inline
export function diagonalOf(block: v128): v128 {
  return v128.shuffle<f32>(block, block, 0, 0, 3, 3);
}

// @inline
export function offDiagonalOf(block: v128): v128 {
  return v128.shuffle<f32>(block, block, 2, 2, 1, 1);
}

// @inline
export function swapColumns(block: v128): v128 {
  return v128.shuffle<f32>(block, block, 2, 3, 0, 1);
}

// @inline
export function product(left: v128, right: v128): v128 {
  return plus(times(left, diagonalOf(right)), swapColumns(times(left, offDiagonalOf(right))));
}

// @inline
export function inverseOf(block: v128): v128 {
  const terms = times(block, v128.shuffle<f32>(block, block, 3, 2, 1, 0));
  const determinant = f32x4.splat(f32x4.extract_lane(terms, 0) - f32x4.extract_lane(terms, 1));
  return f32x4.div(times(v128.shuffle<f32>(block, block, 3, 1, 2, 0), f32x4(1, -1, -1, 1)), determinant);
}

/** Rounds traces to zero, since products that underflow are very slow on some processors. A kilogram counts as 1 MJ. */
// @inline
export function withoutTraces(block: v128): v128 {
  const coarse = f32x4(1e-8, 1e-14, 1e-2, 1e-8);
  return f32x4.sub(plus(block, coarse), coarse);
}
