<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { counted } from '../../solver/core/prose.ts';
  import { connection } from '../host/index.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Panel from '../ui/Panel.svelte';
  import Screen from '../ui/Screen.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import NewStudy from './NewStudy.svelte';
  import { studies } from './studies.svelte.ts';
  import StudyView from './StudyView.svelte';

  $effect(() => {
    if (connection.status !== 'open') return;
    const subscription = new AbortController();
    studies.listen(subscription.signal).catch((error: unknown) => {
      if (!subscription.signal.aborted && connection.status === 'open') toasts.error(error);
    });
    return () => subscription.abort();
  });
</script>

<Screen title="Studies" subtitle="Vary the inputs of a wall or roof to see which values pass">
  {#snippet actions()}
    <Button variant="primary" icon={Plus} disabled={!studies.selected} onclick={() => (studies.selectedId = undefined)}>
      New study
    </Button>
  {/snippet}
  <div class="columns">
    <Panel title="All studies" side="left">
      {#if studies.entries?.length}
        <ul aria-label="Studies">
          {#each studies.entries as { id, name, wallName, status, outdated, done } (id)}
            <li>
              <button
                class="list-item"
                aria-current={id === studies.selectedId}
                onclick={() => (studies.selectedId = id)}
              >
                <span class="grow lines">
                  <span>{name}</span>
                  <span class="small muted">{counted(done, 'variant')} · {wallName}</span>
                </span>
                {#if outdated}
                  <Badge tone="watch">Outdated</Badge>
                {:else if status !== 'finished'}
                  <Badge tone={status === 'running' ? 'accent' : 'watch'}>
                    {status === 'running' ? 'Running' : 'Stopped'}
                  </Badge>
                {/if}
              </button>
            </li>
          {/each}
        </ul>
      {:else if studies.entries}
        <p class="muted none">No studies yet. Choose what to vary, then run the study.</p>
      {/if}
    </Panel>
    <div class="main">
      {#if studies.selected}
        {#key studies.selected.id}<StudyView study={studies.selected} />{/key}
      {:else if studies.entries}
        <NewStudy />
      {/if}
    </div>
  </div>
</Screen>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / 250px minmax(0, 1fr);
    height: 100%;
  }

  ul {
    margin: 0;
    padding: var(--space-2);
    list-style: none;
  }

  .lines {
    display: grid;
    padding: var(--space-1) 0;
    overflow-wrap: anywhere;
  }

  .none {
    padding: var(--space-3);
  }

  .main {
    overflow: auto;
  }
</style>
