import type { CheckedSummary } from '../assess/uncertainty.ts';
import { positionText } from '../assess/verdict-text.ts';
import { SECONDS_PER_HOUR } from '../core/constants.ts';
import { upperFirst } from '../core/prose.ts';
import { inUnits } from '../core/text-units.ts';
import {
  formatQuantity,
  formatSignificant,
  toDisplay,
  withUnit,
  type Quantity,
  type UnitSystem,
} from '../core/units.ts';
import type { RunSettings } from '../engine/run-settings.ts';
import type { ErrorEstimate } from '../engine/verify.ts';
import type { Summary } from '../solution/outcome.ts';

export interface AccuracyRow {
  label: string;
  value: string;
}

/** kg/m². A run that misses its water balance by more has lost or made water. */
export const WATER_BALANCE_LIMIT = 1e-3;

/** "Normal accuracy", or the paper's method with its resolution. */
export function describeSettings({ accuracy = 'normal', method }: RunSettings): string {
  if (!method) return `${upperFirst(accuracy)} accuracy`;
  if (method.name === 'tau') return `Chebyshev tau, ${method.modes} modes`;
  return `${method.name === 'euler' ? 'Implicit Euler' : 'Crank–Nicolson'}, ${method.cells} cells`;
}

/** In the unit shown. Anything smaller is rounding noise to a reader. */
const LEAST_SHOWN = 1e-4;

/** Two digits of an error, and no exponent. */
export function smallFigure(value: number, quantity: Quantity, units: UnitSystem, sign = ''): string {
  return Math.abs(toDisplay(value, quantity, units)) < LEAST_SHOWN
    ? `under ${withUnit(String(LEAST_SHOWN), quantity, units)}`
    : sign + formatQuantity(value, quantity, units, 2);
}

/** At the verdicts' places, or for a run without a check at the output depths. Two digits are all that they are good for. */
export function estimateRows({ estimatedError }: CheckedSummary, units: UnitSystem = 'si'): AccuracyRow[] {
  if (!estimatedError) return [];
  const row = (label: string, key: keyof ErrorEstimate, quantity: Quantity): AccuracyRow => {
    const [largest, ofLayer] = [estimatedError.check?.[key], key === 'water_kg_m2'];
    const size = smallFigure(largest?.error ?? estimatedError[key], quantity, units, '± ');
    if (!largest) return { label, value: ofLayer ? size : `${size} at the output depths` };
    const depth = ofLayer ? '' : `, ${positionText({ x: largest.x_m, y: largest.y_m }, units)}`;
    return { label, value: `${size} ${inUnits(largest.place, units)}${depth}` };
  };
  return [
    row('Temperature', 'temperature_C', 'temperatureDifference'),
    row('Relative humidity', 'rh', 'rh'),
    row(
      `Water in a ${estimatedError.check?.water_kg_m2.y_m === undefined ? 'layer' : 'region'}`,
      'water_kg_m2',
      'massPerArea',
    ),
  ];
}

/** What was stored minus what flowed in, and the water that was in play. */
export function balanceRows(summary: Summary, durationHours: number, units: UnitSystem = 'si'): AccuracyRow[] {
  const meanFlux = summary.energyImbalance_J_m2 / (durationHours * SECONDS_PER_HOUR);
  return [
    { label: 'Water unaccounted for', value: smallFigure(summary.waterImbalance_kg_m2, 'massPerArea', units) },
    { label: 'Energy unaccounted for, as a mean flux', value: smallFigure(meanFlux, 'heatFlux', units) },
    { label: 'Rain on the faces', value: formatQuantity(summary.rain_kg_m2, 'massPerArea', units) },
    { label: 'Run-off', value: formatQuantity(summary.runoff_kg_m2, 'massPerArea', units) },
    { label: 'Sun absorbed', value: formatQuantity(summary.absorbedSolar_kWh_m2, 'energyPerArea', units) },
  ];
}

export function effortText({ steps, unknowns, solveSeconds }: Summary): string {
  return `${steps.toLocaleString('en-GB')} steps with up to ${unknowns} unknowns, in ${formatSignificant(solveSeconds, 2)} s`;
}
