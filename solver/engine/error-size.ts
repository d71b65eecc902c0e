// An estimated error in words.
import { toDisplay, unitOf, type UnitSystem } from '../core/units.ts';
import type { ErrorEstimate } from './verify.ts';

/** What `normal` accuracy aims at, and about what a good measurement achieves. */
const ACCEPTABLE = { temperature_C: 0.1, rh: 0.01 };
const NEGLIGIBLE_SHARE = 0.2;

export interface ErrorJudgement {
  level: 'negligible' | 'acceptable' | 'too-large';
  sentence: string;
}

/** "0.04 K and 0.3 % RH". */
export function errorSize(kelvin: number, rh: number, units: UnitSystem = 'si'): string {
  const rounded = (value: number): string => value.toLocaleString('en-GB', { maximumSignificantDigits: 1 });
  const difference = toDisplay(kelvin, 'temperatureDifference', units);
  return `${rounded(difference)} ${unitOf('temperatureDifference', units)} and ${rounded(100 * rh)} % RH`;
}

/** An estimate at the output positions, in one sentence. It cannot tell whether a verdict could change. */
export function judgeError({ temperature_C, rh }: ErrorEstimate, units: UnitSystem = 'si'): ErrorJudgement {
  const share = Math.max(temperature_C / ACCEPTABLE.temperature_C, rh / ACCEPTABLE.rh);
  const size = `The numerical error is about ${errorSize(temperature_C, rh, units)} at the output depths`;
  if (share <= NEGLIGIBLE_SHARE) return { level: 'negligible', sentence: `${size}, which is negligible.` };
  if (share <= 1) return { level: 'acceptable', sentence: `${size}, which is small.` };
  return { level: 'too-large', sentence: `${size}, which is large: refine the run if you rely on the values there.` };
}
