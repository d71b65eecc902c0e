<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Snippet } from 'svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Progress from '../ui/Progress.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  interface Props {
    underWay: { run: { name: string }; share: number }[];
    saving: { failure?: string; busy: boolean };
    oncancel: () => Promise<void>;
    /** How the results on screen stand to what is edited. */
    standing: Snippet;
    /** Their accuracy. */
    children: Snippet;
  }
  let { underWay, saving, oncancel, standing, children }: Props = $props();
  const going = $derived(underWay.at(-1));
</script>

<div class="status row small">
  <span class="row" data-testid="result-state">
    {@render standing()}
  </span>
  <div class="grow">
    {@render children()}
  </div>
  {#if going}
    <span class="muted truncate">{going.run.name}</span>
    <div class="progress"><Progress label="Running" value={going.share || undefined} /></div>
    <Button compact variant="ghost" onclick={() => attempt(oncancel)}>Cancel run</Button>
  {/if}
  <span class="saved row muted" data-testid="save-state">
    {#if saving.failure !== undefined}
      <Badge tone="fail" icon>Not saved</Badge>
    {:else if saving.busy}
      Saving
    {:else}
      <Check size={12} aria-hidden="true" />Saved
    {/if}
  </span>
</div>

<style>
  .status {
    grid-area: status;
    min-width: 0;
    padding: 0 var(--space-3);
    border-top: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .progress {
    width: 120px;
  }
  .saved {
    justify-content: flex-end;
    gap: 3px;
    min-width: 56px;
  }
</style>
