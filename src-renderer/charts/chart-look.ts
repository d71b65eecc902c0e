import type { ChartLook } from '../../solver/present/chart-config.ts';
import { type Colour, colourOf } from '../../solver/present/palette.ts';
import { settings } from '../state/settings.svelte.ts';

/** The user's theme and units. Whatever calls it follows a change of either. */
export function currentLook(): ChartLook {
  return { theme: settings.dark ? 'dark' : 'light', units: settings.units, fontFamily: "'Inter Variable', sans-serif" };
}

/** A chart's colour, for things drawn beside it. */
export function themed(colour: Colour): string {
  return colourOf(colour, currentLook().theme);
}
