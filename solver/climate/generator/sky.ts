import { mean } from '../columns.ts';
import type { MonthlyClimate } from '../places.ts';
import { sunPath } from '../sun-position.ts';
import { findRoot, inMonth, MONTHS, sigmoid } from './series.ts';

/** The share of a clear sky's light that comes through the thickest cloud. */
const OVERCAST_SHARE = 0.12;

/** Cloud cover from 0 to 1, with each month's mean. */
export function generateCloudCover(climate: MonthlyClimate, gloom: Float64Array): Float64Array {
  const cover = new Float64Array(gloom.length);
  for (const month of MONTHS) {
    const covered = (shift: number): Float64Array => inMonth(gloom, month).map((level) => sigmoid(1.5 * level + shift));
    const miss = (shift: number): number => mean(covered(shift)) - climate.cloudTenths[month] / 10;
    inMonth(cover, month).set(covered(findRoot(miss, -8, 8, 5e-3)));
  }
  return cover;
}

/** Global radiation [W/m²]: that of a clear sky (Haurwitz), dimmed by clouds until each month has its sum. */
export function generateSun(climate: MonthlyClimate, gloom: Float64Array): Float64Array {
  const { up, extraterrestrial } = sunPath(climate, 0.5, gloom.length);
  const clearShare = 0.83 + 2e-5 * climate.elevation;
  const sun = up.map((height, hour) =>
    height > 0 ? clearShare * extraterrestrial[hour] * height * Math.exp(-0.057 / height) : 0,
  );
  for (const month of MONTHS) {
    const [clear, level] = [inMonth(sun, month), inMonth(gloom, month)];
    const dimmed = (shift: number): Float64Array =>
      clear.map((light, hour) => light * (1 - (1 - OVERCAST_SHARE) * sigmoid(level[hour] + shift)));
    const wanted = climate.dailySun[month] / 24;
    const light = dimmed(findRoot((shift) => mean(dimmed(shift)) / wanted - 1, -3, 4, 0.01));
    const scale = wanted / mean(light);
    clear.set(light.map((value) => value * scale));
  }
  return sun;
}
