import { INCH } from '../../core/quantities.ts';
import { highestBy, withoutRoundingNoise } from '../../core/statistics.ts';
import type { UnitSystem } from '../../core/units.ts';

/** The thicknesses in which boards, battens and insulation are sold, m. */
const SOLD: Record<UnitSystem, number[]> = {
  si: [5, 8, 10, 12.5, 15, 20, 25, 30, 40, 50, 60, 80, 100, 120, 140, 160, 180, 200, 240].map((mm) => mm / 1000),
  ip: [0.25, 0.375, 0.5, 0.625, 0.75, 1, 1.5, 2, 3, 4, 5, 6, 8, 10].map((inches) =>
    withoutRoundingNoise(inches * INCH),
  ),
};

/** The nearest size that can be bought. */
export function sold(thickness: number, units: UnitSystem): number {
  return highestBy(SOLD[units], (size) => -Math.abs(size - thickness)) ?? thickness;
}

/** Each size once. */
export function soldSizes(thicknesses: number[], units: UnitSystem): number[] {
  return [...new Set(thicknesses.map((thickness) => sold(thickness, units)))];
}
