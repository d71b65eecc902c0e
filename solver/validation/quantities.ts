import type { Axis } from '../present/chart-spec.ts';
import type { Quantity as Measure } from '../present/units.ts';
import type { Quantity } from './expected.ts';

/** How each quantity is named and shown, and how a difference of it is. */
export const QUANTITY_LOOKS: Record<Quantity, Axis & { quantity: Measure; difference: Measure }> = {
  temperature_C: { label: 'Temperature', quantity: 'temperature', difference: 'temperatureDifference' },
  rh: { label: 'Relative humidity', quantity: 'rh', difference: 'percent' },
  water_kg_m3: { label: 'Water content', quantity: 'waterContent', difference: 'waterContent' },
  water_kg_m2: { label: 'Water in a layer', quantity: 'massPerArea', difference: 'massPerArea' },
  wall_kg_m2: { label: 'Water in the wall', quantity: 'massPerArea', difference: 'massPerArea' },
};
