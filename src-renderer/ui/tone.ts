import CircleCheck from '@lucide/svelte/icons/circle-check';
import CircleX from '@lucide/svelte/icons/circle-x';
import Info from '@lucide/svelte/icons/info';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import type { Icon } from './icon.ts';

export type Tone = 'neutral' | 'accent' | 'pass' | 'watch' | 'fail';

/** A status is told by its shape as well as by its colour. */
export const TONES: Record<Tone, { icon: Icon; colour: string; background: string }> = {
  neutral: { icon: Info, colour: 'var(--text-muted)', background: 'var(--surface-sunken)' },
  accent: { icon: Info, colour: 'var(--accent)', background: 'var(--accent-soft)' },
  pass: { icon: CircleCheck, colour: 'var(--pass)', background: 'var(--pass-soft)' },
  watch: { icon: TriangleAlert, colour: 'var(--watch)', background: 'var(--watch-soft)' },
  fail: { icon: CircleX, colour: 'var(--fail)', background: 'var(--fail-soft)' },
};
