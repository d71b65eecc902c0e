import { airMass, RADIANS_PER_DEGREE } from './sun-position.ts';

/** Perez et al. (1990): the upper bound of the sky's clearness, then f11, f12, f13, f21, f22 and f23. */
const PEREZ = [
  [1.065, -0.008, 0.588, -0.062, -0.06, 0.072, -0.022],
  [1.23, 0.13, 0.683, -0.151, -0.019, 0.066, -0.029],
  [1.5, 0.33, 0.487, -0.221, 0.055, -0.064, -0.026],
  [1.95, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
  [2.8, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
  [4.5, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
  [6.2, 1.06, -1.6, -0.359, 0.264, -1.127, 0.131],
  [Infinity, 0.678, -0.327, -0.25, 0.156, -1.377, 0.251],
];
const LOWEST_SUN = Math.cos(85 * RADIANS_PER_DEGREE);

/** Diffuse light by where it comes from, W/m². A surface gets each part times its own view of it. */
export interface SkyParts {
  /** Times the surface's view of the sky. */
  dome: number;
  /** Times the cosine of the sun's incidence. */
  circumsolar: number;
  /** Times the sine of the inclination. */
  horizon: number;
}

/** The Perez sky, for a sun above the horizon and some diffuse light; all radiation in W/m². */
export function perezSky(diffuse: number, direct: number, cosZenith: number, extraterrestrial: number): SkyParts {
  const zenith = Math.acos(cosZenith);
  const lowSun = 1.041 * zenith * zenith * zenith;
  const clearness = ((diffuse + direct) / diffuse + lowSun) / (1 + lowSun);
  const brightness = (diffuse * airMass(cosZenith)) / extraterrestrial;
  let bin = 0;
  while (bin < PEREZ.length - 1 && clearness >= PEREZ[bin][0]) bin++;
  const f = PEREZ[bin];
  const nearSun = Math.max(0, f[1] + f[2] * brightness + f[3] * zenith);
  return {
    dome: diffuse * (1 - nearSun),
    circumsolar: (diffuse * nearSun) / Math.max(LOWEST_SUN, cosZenith),
    horizon: diffuse * (f[4] + f[5] * brightness + f[6] * zenith),
  };
}

/** The diffuse part of global radiation [W/m²], by Erbs et al. (1982). */
export function erbsDiffuse(global: number, cosZenith: number, extraterrestrial: number): number {
  const k = global / (extraterrestrial * Math.max(cosZenith, 0.065));
  if (k <= 0.22) return global * (1 - 0.09 * k);
  if (k <= 0.8) return global * (0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336))));
  return global * 0.165;
}
