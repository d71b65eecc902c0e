import { MediaQuery } from 'svelte/reactivity';
import type { UnitSystem } from '../../solver/present/units.ts';

export type Theme = 'system' | 'light' | 'dark';

const prefersDark = new MediaQuery('prefers-color-scheme: dark');

/** How things are shown. No setting changes a stored value. */
class Settings {
  units = $state<UnitSystem>('si');
  theme = $state<Theme>('system');
  /** The theme in force. */
  readonly dark = $derived(this.theme === 'system' ? prefersDark.current : this.theme === 'dark');
}

export const settings = new Settings();
