import { fileWords, InputError, message, type Subject } from './input-error.ts';
import { formatBound, formatNumber, formatQuantity, isReciprocal, type Quantity, type UnitSystem } from './units.ts';
import { quote } from './wording.ts';

/** The values that a quantity may take. */
export interface Range {
  low: number;
  high: number;
  unit: string;
  /** What the window shows it as, where that is not a number in `unit`. */
  quantity?: Quantity;
  /** Says what the usual slip is when a value is too high. */
  hint?: string;
  /** From where that hint is given; by default, from a little above `high`. */
  hintAbove?: number;
  /** The same for a value that is too low, but above 0. */
  lowHint?: string;
}

export const RANGES = {
  temperature: { low: -100, high: 200, unit: '°C', quantity: 'temperature', hint: 'Temperatures are in °C, not K.' },
  rh: { low: 0, high: 1, unit: '', quantity: 'rh', hint: 'Give a fraction, not percent.' },
  vapourPressure: { low: 0, high: 101_325, unit: 'Pa', quantity: 'vapourPressure' },
  rain: { low: 0, high: 10_000, unit: 'mm/h', quantity: 'rainRate' },
  radiation: { low: -10_000, high: 10_000, unit: 'W/m²', quantity: 'heatFlux' },
  airPressure: { low: -10_000, high: 10_000, unit: 'Pa', quantity: 'pressure' },
  airPermeability: { low: 0, high: 0.01, unit: 'm²' },
  leakPermeance: { low: 0, high: 1000, unit: 'm³/(m² h Pa)', quantity: 'airPermeance' },
  stackHeight: { low: 0, high: 1000, unit: 'm', quantity: 'length' },
  coatingSd: { low: 0, high: 1e6, unit: 'm' },
  signalTime: { low: -1e8, high: 1e8, unit: 'h', hint: 'Times are in hours from the start of the run.' },
  airChanges: { low: 0, high: 100_000, unit: '1/h' },
  moistureSource: { low: 0, high: 1000, unit: 'kg/(m² h)', quantity: 'moistureFlux' },
  initialWater: { low: 0, high: 1000, unit: 'kg/m³', quantity: 'waterContent' },
  density: { low: 0.01, high: 25_000, unit: 'kg/m³', quantity: 'density' },
  heatCapacity: {
    low: 10,
    high: 100_000,
    unit: 'J/(kg K)',
    quantity: 'heatCapacity',
    lowHint: 'Give it in J, not kJ.',
  },
  conductivity: { low: 1e-4, high: 10_000, unit: 'W/(m K)', quantity: 'conductivity' },
  storage: { low: 0, high: Infinity, unit: 'kg/m³', quantity: 'waterContent' },
  vapourResistance: { low: 0.01, high: Infinity, unit: '', lowHint: 'δ is vapourPermeability.' },
  vapourPermeability: {
    low: 0,
    high: 1e-5,
    unit: 'kg/(m s Pa)',
    quantity: 'vapourPermeability',
    hint: 'The factor μ is vapourResistance.',
  },
  sd: { low: 1e-5, high: Infinity, unit: 'm' },
  liquidDiffusivity: { low: 0, high: Infinity, unit: 'm²/s', quantity: 'diffusivity' },
  liquidConductivity: { low: 0, high: Infinity, unit: 's' },
} satisfies Record<string, Range>;

/** A formula that reaches a bound exactly may pass it by rounding. */
const ROUNDING = 1e-12;
/** A value this little above its bound is no slip of the unit. */
const NEAR_MISS = 1.1;

export function isInRange(value: number, { low, high }: Range): boolean {
  return value >= low && value <= high && value !== Infinity;
}

/** Returns the value, or throws an `InputError` about `subject`, such as "outside.rh at t = 3 h". */
export function checkRange(value: number, range: Range, subject: Subject): number {
  const { low, high, unit, hint, hintAbove = NEAR_MISS * high, lowHint } = range;
  if (isInRange(value, range)) return value;
  const slack = high === Infinity ? 0 : ROUNDING * high;
  if (value < low && value >= low - slack) return low;
  if (value > high && value <= high + slack) return high;
  const bounds = high === Infinity ? `a finite number of at least ${low}` : `between ${low} and ${high}`;
  const advice = value > hintAbove ? hint : value > 0 && value < low ? lowHint : undefined;
  // Rounded, a value just beyond a bound would read as the bound itself.
  const shown = Number.isNaN(value) ? 'not a number' : isInRange(Number(quote(value)), range) ? value : quote(value);
  const allowed = `${bounds} ${unit}`.trim();
  const fault = `is ${shown}; it must be ${allowed}.${advice ? ` ${advice}` : ''}`;
  const { quantity } = range;
  // A phrase names a place in a formula or a table, which are typed in the file's units in the window too.
  if (!quantity || Number.isNaN(value) || (typeof subject === 'object' && 'parts' in subject))
    throw new InputError(message`${subject} ${fault}`);
  throw new InputError(message`${subject} ${fileWords(fault, (units) => fieldFault(value, range, quantity, units))}`);
}

function fieldFault(value: number, { low, high }: Range, quantity: Quantity, units: UnitSystem): string {
  const shown = (stored: number): string => formatQuantity(stored, quantity, units, 4);
  const [from, to] = isReciprocal(quantity, units) ? [high, low] : [low, high];
  const bounds =
    high === Infinity
      ? formatBound('at least', low, quantity, units, 4)
      : `between ${formatNumber(from, quantity, units, 4)} and ${shown(to)}`;
  return `is ${shown(value)}; it must be ${bounds}.`;
}
