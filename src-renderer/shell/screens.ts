import BadgeCheck from '@lucide/svelte/icons/badge-check';
import BrickWall from '@lucide/svelte/icons/brick-wall';
import CloudSun from '@lucide/svelte/icons/cloud-sun';
import Columns2 from '@lucide/svelte/icons/columns-2';
import FlaskConical from '@lucide/svelte/icons/flask-conical';
import Sigma from '@lucide/svelte/icons/sigma';
import SwatchBook from '@lucide/svelte/icons/swatch-book';
import type { Component } from 'svelte';
import type { ScreenName } from '../state/navigation.svelte.ts';
import type { Icon } from '../ui/icon.ts';
import ProjectScreen from './ProjectScreen.svelte';

export interface ScreenEntry {
  label: string;
  icon: Icon;
  load: () => Promise<{ default: Component }>;
}

/** All but the first load when they are first opened. */
export const SCREENS: Record<ScreenName, ScreenEntry> = {
  walls: { label: 'Walls', icon: BrickWall, load: async () => ({ default: ProjectScreen }) },
  compare: { label: 'Compare', icon: Columns2, load: () => import('../compare/CompareScreen.svelte') },
  studies: { label: 'Studies', icon: FlaskConical, load: () => import('../studies/StudiesScreen.svelte') },
  materials: { label: 'Materials', icon: SwatchBook, load: () => import('../materials/MaterialsScreen.svelte') },
  climates: { label: 'Climates', icon: CloudSun, load: () => import('../climates/ClimatesScreen.svelte') },
  methods: { label: 'Methods', icon: Sigma, load: () => import('../methods/MethodsScreen.svelte') },
  validation: { label: 'Validation', icon: BadgeCheck, load: () => import('../validation/ValidationScreen.svelte') },
};
