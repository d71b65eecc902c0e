<!-- A run's remedies as they are found, in place of the charts. The editor stays free meanwhile. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import X from '@lucide/svelte/icons/x';
  import { remedyTitle, shortfall } from '../../solver/advice/wording.ts';
  import { api } from '../host/index.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { showMaterial } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Progress from '../ui/Progress.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { searchRemedies } from './remedy-actions.ts';
  import RemedyItem from './RemedyItem.svelte';

  let { runId }: { runId: string } = $props();

  const found = new Latest(
    () => ({ id: runId, revision: view.remediesRevision }),
    ({ id }) => api.advice.remedies({ id }),
  );
  const search = $derived(found.value?.search);
  const locked = $derived(search?.locked ?? []);
  const searching = $derived(search?.state === 'searching');
  let showsLocks = $state(false);

  function setLock(layer: number, on: boolean): void {
    void attempt(() => searchRemedies(runId, on ? [...locked, layer] : locked.filter((other) => other !== layer)));
  }
</script>

<section aria-label="Remedies">
  <div class="head row">
    <h2>What fixes it</h2>
    <div class="grow">
      {#if searching}<Progress label="Trying remedies" value={view.remedyShares.get(runId) || undefined} />{/if}
    </div>
    {#if searching}
      <Button compact variant="ghost" onclick={() => attempt(() => api.advice.cancel({ id: runId }))}>Cancel</Button>
    {:else if found.value && search?.state !== 'finished'}
      <Button compact onclick={() => attempt(() => searchRemedies(runId, locked))}>Search again</Button>
    {/if}
    <Button compact icon={Lock} aria-expanded={showsLocks} onclick={() => (showsLocks = !showsLocks)}>
      {locked.length > 0 ? `${locked.length} locked` : 'Lock layers'}
    </Button>
    <IconButton compact icon={X} label="Back to the charts" onclick={() => (view.remediesOf = undefined)} />
  </div>
  <div class="body stack">
    {#if found.error}<Notice tone="fail">{found.error}</Notice>{/if}
    {#if found.value}
      {@const { run, wall } = found.value}
      {@const lacking = search?.state === 'finished' && shortfall(search.remedies)}
      {#if showsLocks}
        <div class="locks small" role="group" aria-label="Locked layers">
          <p class="muted">A locked layer stays as it is, and a locked face stays uncovered.</p>
          {#each wall.layers as { material }, layer (layer)}
            <Checkbox
              label="{layer + 1} {showMaterial(material)}"
              checked={locked.includes(layer)}
              onchange={(on) => setLock(layer, on)}
            />
          {/each}
        </div>
      {/if}
      {#if editor.fingerprint !== run.fingerprint}
        <p class="small muted">These are changes to “{run.wallName}” as it was in {run.name}.</p>
      {/if}
      {#if search?.message}<Notice tone="fail">{search.message}</Notice>{/if}
      {#if lacking}<Notice tone="watch">{lacking}</Notice>{/if}
      {#if search?.state === 'stopped'}<p class="small muted">
          The search was stopped. There may be better remedies.
        </p>{/if}
      {#if searching && search?.remedies.length === 0}<p class="muted">Simulating changes that suit the cause…</p>{/if}
      <ol>
        {#each search?.remedies ?? [] as remedy (remedyTitle(remedy))}
          <RemedyItem {runId} {remedy} {searching} />
        {/each}
      </ol>
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
  .head {
    flex: none;
    padding: 6px var(--space-2) 6px var(--space-3);
  }
  h2 {
    font-size: var(--text-body);
  }
  .body {
    gap: var(--space-1);
    padding: 0 var(--space-3) var(--space-2);
    overflow-y: auto;
  }
  .locks {
    display: flex;
    flex-wrap: wrap;
    gap: 2px var(--space-3);
    padding-bottom: var(--space-1);
  }
  .locks p {
    flex-basis: 100%;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
