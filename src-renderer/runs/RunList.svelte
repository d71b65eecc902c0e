<!-- The runs of one wall or detail or, without `subjectId`, of all: those of deleted ones and of the command line too. -->
<script lang="ts">
  import { api } from '../host/index.ts';
  import type { AnyRun } from '../state/any-run.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import TextField from '../ui/TextField.svelte';
  import CompareButtons from './CompareButtons.svelte';
  import RunDialog from './RunDialog.svelte';
  import RunRow from './RunRow.svelte';

  let { subjectId, ofDetails = false }: { subjectId?: string; ofDetails?: boolean } = $props();

  const PAGE = 30;
  /** Fewer runs than this are seen at a glance. */
  const SEARCH_FROM = 5;
  let search = $state('');
  let limit = $state(PAGE);
  let editedId = $state<string>();

  /** Runs follow the names of what was run. */
  const names = $derived((ofDetails ? catalogue.details : catalogue.walls).map(({ name }) => name).join());
  const list = new Latest(
    // One more than is shown tells whether there are more.
    () => ({
      id: subjectId,
      filter: { search: search.trim(), limit: limit + 1 },
      revision: (ofDetails ? detailView : view).runsRevision,
      names,
    }),
    ({ id, filter }): Promise<AnyRun[]> =>
      ofDetails ? api.detailRuns.list({ ...filter, detailId: id }) : api.runs.list({ ...filter, wallId: id }),
  );
  const runs = $derived(list.loaded?.request.id === subjectId ? list.value : undefined);
  const changes = new Latest(
    () => (runs && !ofDetails ? { ids: runs.map(({ id }) => id), units: settings.units } : undefined),
    (request) => api.runs.changes(request),
  );
  const searched = $derived(list.loaded?.request.filter.search);
  const edited = $derived(runs?.find(({ id }) => id === editedId));
</script>

<div class="runs">
  {#if !subjectId || search || searched || (runs?.length ?? 0) >= SEARCH_FROM}
    <div class="search">
      <TextField
        label="Search runs"
        layout="bare"
        type="search"
        maxlength={500}
        placeholder="Search names and notes"
        bind:value={search}
      />
    </div>
  {/if}
  {#if list.error}
    <Notice tone="fail">{list.error}</Notice>
  {:else if runs?.length === 0}
    <p class="small muted">{searched ? `No run matches “${searched}”.` : 'No runs yet. Press Run to keep one.'}</p>
  {:else if runs}
    <ul aria-label="Runs">
      {#each runs.slice(0, limit) as run (run.id)}
        <RunRow {run} change={changes.value?.[run.id]} amongAll={!subjectId} onedit={() => (editedId = run.id)} />
      {/each}
    </ul>
    {#if runs.length > limit}<Button compact variant="ghost" onclick={() => (limit += PAGE)}>
        Show older runs
      </Button>{/if}
  {/if}
  {#if subjectId}<CompareButtons {subjectId} {ofDetails} />{/if}
</div>
{#if edited}<RunDialog run={edited} onclose={() => (editedId = undefined)} />{/if}

<style>
  .runs {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
  }

  .search {
    --control-height: 26px;
    font-size: 12px;
  }

  ul {
    display: flex;
    flex-direction: column;
    gap: 1px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  p {
    padding: var(--space-1) 6px;
    overflow-wrap: anywhere;
  }
</style>
