/** −ln(rh) at the driest and wettest inner points: suctions of 2.7 GPa and 1.4 Pa. */
const DRIEST = 20;
const WETTEST = 1e-8;
/** Beyond this −ln(rh), a suction of 14 kPa, few curves still change, and the grid is thinner. */
const VERY_WET = 1e-4;
const VERY_WET_THINNING = 3;

/**
 * Rising values of rh from 0 to 1, evenly spaced in the logarithm of suction, as pore sizes are.
 * `spacing` is the relative step in suction; `knots` are added as they are.
 */
export function rhGrid(spacing: number, knots: readonly number[] = []): Float64Array {
  const values = [0, 1, ...knots];
  for (let dryness = DRIEST; dryness > WETTEST; dryness /= 1 + spacing * (dryness < VERY_WET ? VERY_WET_THINNING : 1)) {
    values.push(Math.exp(-dryness));
  }
  return Float64Array.from(values)
    .sort()
    .filter((rh, index, sorted) => rh !== sorted[index - 1]);
}
