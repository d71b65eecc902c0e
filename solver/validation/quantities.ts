import type { Axis } from '../core/chart-spec.ts';
import { counted } from '../core/prose.ts';
import { formatQuantity, formatSignificant, type Quantity, type UnitSystem } from '../core/units.ts';
import type { Finding } from './judge.ts';

/** How each quantity is named and shown, and how a difference of it is. */
export const QUANTITY_LOOKS: Record<Finding['quantity'], Axis & { quantity: Quantity; difference: Quantity }> = {
  temperature_C: { label: 'Temperature', quantity: 'temperature', difference: 'temperatureDifference' },
  rh: { label: 'Relative humidity', quantity: 'rh', difference: 'percent' },
  water_kg_m3: { label: 'Water content', quantity: 'waterContent', difference: 'waterContent' },
  water_kg_m2: { label: 'Water in a layer', quantity: 'massPerArea', difference: 'massPerArea' },
  wall_kg_m2: { label: 'Water in the wall', quantity: 'massPerArea', difference: 'massPerArea' },
  heatFlow_W_m: { label: 'Heat flow', quantity: 'heatFlowPerLength', difference: 'heatFlowPerLength' },
};

export const FINDING_COLUMNS = ['Quantity', 'Compared with', 'Largest difference', 'Share of the limit'];

/** A row under `FINDING_COLUMNS`. */
export function describeFinding(
  { quantity, against, count, error, share }: Finding,
  units: UnitSystem = 'si',
): string[] {
  const { label, difference } = QUANTITY_LOOKS[quantity];
  const noun = { bands: 'band', readings: 'reading', references: 'reference curve' }[against];
  return [
    label,
    counted(count, noun),
    `${formatQuantity(error, difference, units, 2)}${quantity === 'rh' ? ' RH' : ''}`,
    against === 'readings' ? 'no limit' : `${formatSignificant(100 * share, 2)} %`,
  ];
}
