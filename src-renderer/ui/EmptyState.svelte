<!-- Stands where there is nothing yet. Its children are the buttons for the next step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon.ts';

  let {
    icon: Glyph,
    title,
    text,
    children,
  }: { icon?: Icon; title: string; text?: string; children?: Snippet } = $props();
</script>

<div class="empty stack">
  {#if Glyph}<span class="muted"><Glyph size={28} strokeWidth={1.4} aria-hidden="true" /></span>{/if}
  <strong>{title}</strong>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    flex: 1;
    align-items: center;
    justify-content: center;
    height: 100%;
    padding: var(--space-4);
    text-align: center;
  }
  strong {
    font-weight: 600;
  }
  p {
    max-width: 46ch;
  }
</style>
