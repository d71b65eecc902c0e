import { InputError } from './input-error.ts';
import { quote } from './wording.ts';

/** The values that a quantity may take. */
export interface Range {
  low: number;
  high: number;
  unit: string;
  /** Says what the usual slip is when a value is too high. */
  hint?: string;
}

export const RANGES = {
  temperature: { low: -100, high: 200, unit: '°C', hint: 'Temperatures are in °C, not K.' },
  rh: { low: 0, high: 1, unit: '', hint: 'Give a fraction, not percent.' },
  vapourPressure: { low: 0, high: 101_325, unit: 'Pa' },
  rain: { low: 0, high: 10_000, unit: 'mm/h' },
  radiation: { low: -10_000, high: 10_000, unit: 'W/m²' },
  airPressure: { low: -10_000, high: 10_000, unit: 'Pa' },
  airChanges: { low: 0, high: 100_000, unit: '1/h' },
  moistureSource: { low: 0, high: 1000, unit: 'kg/(m² h)' },
  initialWater: { low: 0, high: 1000, unit: 'kg/m³' },
  density: { low: 0.01, high: 25_000, unit: 'kg/m³' },
  heatCapacity: { low: 10, high: 100_000, unit: 'J/(kg K)' },
  conductivity: { low: 1e-4, high: 10_000, unit: 'W/(m K)' },
  storage: { low: 0, high: Infinity, unit: 'kg/m³' },
  vapourResistance: { low: 0.01, high: Infinity, unit: '' },
  vapourPermeability: { low: 0, high: 1e-5, unit: 'kg/(m s Pa)' },
  sd: { low: 1e-5, high: Infinity, unit: 'm' },
  liquidDiffusivity: { low: 0, high: Infinity, unit: 'm²/s' },
  liquidConductivity: { low: 0, high: Infinity, unit: 's' },
} satisfies Record<string, Range>;

/** A formula that reaches a bound exactly may pass it by rounding. */
const ROUNDING = 1e-12;

export function isInRange(value: number, { low, high }: Range): boolean {
  return value >= low && value <= high && value !== Infinity;
}

/** Returns the value, or throws an `InputError` about `subject`, such as "outside.rh at t = 3 h". */
export function checkRange(value: number, range: Range, subject: string): number {
  const { low, high, unit, hint } = range;
  if (isInRange(value, range)) return value;
  const slack = high === Infinity ? 0 : ROUNDING * high;
  if (value < low && value >= low - slack) return low;
  if (value > high && value <= high + slack) return high;
  const bounds = high === Infinity ? `a finite number of at least ${low}` : `between ${low} and ${high}`;
  const advice = hint && value > high ? ` ${hint}` : '';
  throw new InputError(`${subject} is ${quote(value)}; it must be ${`${bounds} ${unit}`.trim()}.${advice}`);
}
