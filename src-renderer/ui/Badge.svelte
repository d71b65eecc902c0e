<script lang="ts">
  import type { Snippet } from 'svelte';
  import { TONES, type Tone } from './tone.ts';

  interface Props {
    tone?: Tone;
    /** Lead with the tone's icon, as a status does. */
    icon?: boolean;
    title?: string;
    children: Snippet;
  }
  let { tone = 'neutral', icon = false, title, children }: Props = $props();
  const look = $derived(TONES[tone]);
</script>

<span {title} style:color={look.colour} style:background={look.background}>
  {#if icon}<look.icon size={12} aria-hidden="true" />{/if}
  {@render children()}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    height: 18px;
    padding: 0 6px;
    border-radius: 9px;
    font-size: 11px;
    font-weight: 550;
    white-space: nowrap;
  }
</style>
