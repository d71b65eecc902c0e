<!-- A titled group of fields in a panel. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    collapsible?: boolean;
    open?: boolean;
    actions?: Snippet;
    children: Snippet;
  }
  let { title, collapsible = false, open = $bindable(true), actions, children }: Props = $props();
</script>

<section class="stack">
  <div class="head row">
    <h3 class="grow">
      {#if collapsible}
        <button type="button" aria-expanded={open} onclick={() => (open = !open)}>
          <span class="grow">{title}</span>
          <span class="chevron muted" class:open><ChevronRight size={14} aria-hidden="true" /></span>
        </button>
      {:else}{title}{/if}
    </h3>
    {@render actions?.()}
  </div>
  {#if open || !collapsible}{@render children()}{/if}
</section>

<style>
  section {
    padding: var(--space-2) var(--space-3) var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  section:has(> :only-child) {
    padding-bottom: var(--space-2);
  }
  h3 {
    overflow-wrap: anywhere;
  }
  .head,
  button {
    min-height: 24px;
  }
  button {
    display: flex;
    align-items: center;
    width: 100%;
    padding: 0;
    border: 0;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  .chevron {
    display: flex;
  }
  .open {
    rotate: 90deg;
  }
</style>
