<!-- The fields of one thing that was added to a layer, and can be removed again. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon.ts';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    icon?: Icon;
    onremove: () => void;
    children: Snippet;
  }
  let { title, icon: Symbol, onremove, children }: Props = $props();
</script>

<div class="card stack" role="group" aria-label={title}>
  <div class="row">
    {#if Symbol}<Symbol size={14} color="var(--accent)" aria-hidden="true" />{/if}
    <h4 class="grow">{title}</h4>
    <IconButton compact icon={X} label="Remove {title.toLowerCase()}" onclick={onremove} />
  </div>
  {@render children()}
</div>

<style>
  .card {
    padding: var(--space-1) var(--space-2) var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  h4 {
    font-weight: 500;
  }
</style>
