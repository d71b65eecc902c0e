import { INCH } from '../../solver/core/quantities.ts';
import { withoutRoundingNoise } from '../../solver/core/statistics.ts';
import type { UnitSystem } from '../../solver/core/units.ts';

/** m: boards come in fine steps, and anything thicker than `from` in coarse ones. */
const GRIDS = {
  si: { fine: 0.0005, coarse: 0.005, from: 0.03 },
  ip: { fine: INCH / 16, coarse: INCH / 4, from: INCH },
};

/** The nearest thickness that one would order, or the one some steps from it. */
export function snapThickness(thickness: number, units: UnitSystem, steps = 0): number {
  const { fine, coarse, from } = GRIDS[units];
  const step = thickness + (steps * fine) / 2 > from ? coarse : fine;
  return withoutRoundingNoise(Math.max(fine, (Math.round(thickness / step) + steps) * step));
}
