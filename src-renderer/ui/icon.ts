import type { LucideProps } from '@lucide/svelte';
import type { Component } from 'svelte';

/** Import each icon by its own path, as `@lucide/svelte/icons/plus`: the whole set slows the build. */
export type Icon = Component<LucideProps>;
