import { inUnits, materialLabel } from '../../solver/core/text-units.ts';
import { formatQuantity, type Quantity } from '../../solver/core/units.ts';
import { settings } from './settings.svelte.ts';

/** A stored value with its unit, in the user's system. Markup that calls it follows a change of system. */
export function show(value: number, quantity: Quantity, digits?: number): string {
  return formatQuantity(value, quantity, settings.units, digits);
}

/** A material's name in the user's system. */
export function showMaterial(name: string): string {
  return materialLabel(name, settings.units);
}

/** One of Dewline's own sentences, with its figures in the user's system. */
export function showText(text: string): string {
  return inUnits(text, settings.units);
}

/** "24 Dec 2026, 10:15", in local time. */
export function showMoment(time: string | number): string {
  return new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}
