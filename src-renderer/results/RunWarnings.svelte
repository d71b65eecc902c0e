<!-- The first of a run's warnings on one line; all of them open from it. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';

  let { warnings }: { warnings: string[] } = $props();
  let open = $state(false);
</script>

{#if warnings.length > 0}
  <button type="button" class="row small" aria-haspopup="dialog" onclick={() => (open = true)}>
    <TriangleAlert size={13} aria-hidden="true" />
    <strong>{warnings.length === 1 ? 'Warning' : `${warnings.length} warnings`}</strong>
    <span class="truncate">{warnings[0]}</span>
  </button>
{/if}
{#if open}
  <Dialog title="Warnings of this run" width={560} onclose={() => (open = false)}>
    <div class="stack">
      {#each warnings as warning, index (index)}<Notice tone="watch">{warning}</Notice>{/each}
    </div>
  </Dialog>
{/if}

<style>
  button {
    flex: none;
    gap: 6px;
    width: 100%;
    height: 24px;
    padding: 0 var(--space-3);
    border: 0;
    background: var(--watch-soft);
    color: var(--watch);
    white-space: nowrap;
    cursor: pointer;
  }
</style>
