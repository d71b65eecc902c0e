import { MediaQuery } from 'svelte/reactivity';
import type { UnitSystem } from '../../solver/core/units.ts';
import type { RunSettings } from '../../solver/engine/run-settings.ts';
import { fieldUnits } from '../ui/units.svelte.ts';
import type { Deleted } from './deleted.ts';

export type Theme = 'system' | 'light' | 'dark';

const prefersDark = new MediaQuery('prefers-color-scheme: dark');

/** What the window remembers between starts. No setting changes a wall. */
class Settings {
  theme = $state<Theme>('system');
  /** Whether a full run follows the preview by itself. */
  autoRun = $state(true);
  /** The share of the height that the section takes above the results. */
  sectionShare = $state(0.44);
  /** The same for a detail's drawing. */
  drawingShare = $state(0.57);
  lastWallId = $state<string>();
  /** Set while a detail stands in place of that wall. */
  lastDetailId = $state<string>();
  /** By the id of a wall or a detail. */
  runSettings = $state.raw<Record<string, RunSettings>>({});
  deleted = $state.raw<Deleted[]>([]);

  /** The theme in force. */
  readonly dark = $derived(this.theme === 'system' ? prefersDark.current : this.theme === 'dark');

  get units(): UnitSystem {
    return fieldUnits.system;
  }

  set units(system: UnitSystem) {
    fieldUnits.system = system;
  }

  /** A copy of a wall or a detail is run as its original is. */
  copyRunSettings(from: string, to: string): void {
    if (this.runSettings[from]) this.runSettings = { ...this.runSettings, [to]: this.runSettings[from] };
  }
}

export const settings = new Settings();
export const STORED_SETTINGS = [
  'units',
  'theme',
  'autoRun',
  'sectionShare',
  'drawingShare',
  'lastWallId',
  'lastDetailId',
  'runSettings',
  'deleted',
] as const;
