<!-- A message in the place that it concerns: a warning, an error or a note. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { TONES, type Tone } from './tone.ts';

  let { tone = 'neutral', children, actions }: { tone?: Tone; children: Snippet; actions?: Snippet } = $props();
  const look = $derived(TONES[tone]);
</script>

<div class="notice" role={tone === 'fail' ? 'alert' : undefined} style:background={look.background}>
  <span style:color={look.colour}><look.icon size={15} aria-hidden="true" /></span>
  <div class="grow">{@render children()}</div>
  {@render actions?.()}
</div>

<style>
  .notice {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 6px 10px;
    border-radius: var(--radius);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  span {
    display: flex;
  }
</style>
