<!-- Edits that met another window's. They show on every screen, since their wall or detail may be closed or gone. -->
<script lang="ts" generics="Stored extends Saved">
  import type { Conflict, Saved, Saving } from '../state/saving.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  interface Props {
    saving: Saving<Stored>;
    noun: string;
    open: (id: string) => Promise<void>;
    rescue: (conflict: Extract<Conflict<Stored>, { kind: 'deleted' }>) => Promise<void>;
  }
  let { saving, noun, open, rescue }: Props = $props();

  async function openOther(conflict: Conflict<Stored>): Promise<void> {
    await open(conflict.original.id);
    saving.dismiss(conflict);
  }
</script>

{#if saving.conflicts.length > 0}
  <section class="stack" aria-label="Changes in another window">
    {#each saving.conflicts as conflict (conflict)}
      {#if conflict.kind === 'clash'}
        <div role="alert">
          <Notice tone="watch">
            <strong>Another window changed the same part of “{conflict.original.name}”.</strong>
            Both versions are saved. Yours is now “{conflict.variant.name}”.
            {#snippet actions()}
              <Button compact onclick={() => attempt(() => openOther(conflict))}>Open the other version</Button>
              <Button compact onclick={() => saving.dismiss(conflict)}>Dismiss</Button>
            {/snippet}
          </Notice>
        </div>
      {:else}
        <Notice tone="fail">
          <strong>“{conflict.original.name}” was deleted in another window.</strong>
          Your last change to it is not saved.
          {#snippet actions()}
            <Button compact onclick={() => attempt(() => rescue(conflict))}>Save as a new {noun}</Button>
            <Button compact onclick={() => saving.dismiss(conflict)}>Discard the change</Button>
          {/snippet}
        </Notice>
      {/if}
    {/each}
  </section>
{/if}

<style>
  section {
    flex: none;
    gap: var(--space-2);
    padding: var(--space-2);
    border-bottom: 1px solid var(--border);
  }
</style>
