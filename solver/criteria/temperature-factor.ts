import { highestBy } from '../core/statistics.ts';
import { dewPoint, type Air } from '../physics/humid-air.ts';
import { findingFor, type Finding } from './finding.ts';
import type { Limits } from './limits.ts';

const REASONS = { mould: 'fail', low: 'watch', below: 'watch', warm: 'pass', meets: 'pass' } as const;
export type TemperatureFactorFinding = Finding<keyof typeof REASONS, 'required'>;

const MOULD_RH = 0.8;
/** K. The factor that a milder month requires is a ratio of two small numbers, and says nothing of the wall. */
const LEAST_DIFFERENCE = 2;

export function isHeated({ inside, outside }: Record<'outside' | 'inside', Air>): boolean {
  return inside.celsius - outside.celsius >= LEAST_DIFFERENCE;
}

/** The f_Rsi that keeps the surface below 80 % rh. */
export function requiredFactor(outsideCelsius: number, inside: Air): number {
  return (dewPoint(Math.max(1, inside.pressure) / MOULD_RH) - outsideCelsius) / (inside.celsius - outsideCelsius);
}

/** Judges a surface's f_Rsi against the worst of the monthly means. Undefined if no month needs heating. */
export function judgeTemperatureFactor(
  value: number,
  months: readonly { outside: Air; inside: Air; atHours: number | null }[],
  { temperatureFactor: floor }: Limits,
): TemperatureFactorFinding | undefined {
  const heated = months
    .filter(isHeated)
    .map(({ outside, inside, atHours }) => ({ required: requiredFactor(outside.celsius, inside), atHours }));
  const worst = highestBy(heated, ({ required }) => required);
  if (!worst) return undefined;
  const { required, atHours } = worst;
  const reason = value < required ? 'mould' : value < floor ? 'low' : 'warm';
  const figures = { required: Math.max(0, required) };
  return findingFor(REASONS, reason, { value, limit: Math.max(floor, required), atHours, figures });
}

/** Where the room's humidity is not known, only the lowest factor counts. */
export function judgeFactorAlone(value: number, { temperatureFactor: limit }: Limits): TemperatureFactorFinding {
  return findingFor(REASONS, value < limit ? 'below' : 'meets', { value, limit });
}
