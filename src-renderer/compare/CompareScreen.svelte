<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import FileText from '@lucide/svelte/icons/file-text';
  import { sharedElement } from '../../solver/assess/verdict.ts';
  import { MOST_COMPARED } from '../../solver/present/chart-compare.ts';
  import { api } from '../host/index.ts';
  import { openReport } from '../runs/run-actions.ts';
  import RunList from '../runs/RunList.svelte';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Panel from '../ui/Panel.svelte';
  import Screen from '../ui/Screen.svelte';
  import Select from '../ui/Select.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import CompareCharts from './CompareCharts.svelte';
  import CompareTable from './CompareTable.svelte';
  import DetailCompareCharts from './DetailCompareCharts.svelte';
  import DetailCompareTable from './DetailCompareTable.svelte';

  let tab = $state<'table' | 'time' | 'profile'>('table');

  const KINDS = [
    { value: 'walls', label: 'Walls' },
    { value: 'details', label: 'Details' },
  ] as const;
  // It opens on the kind whose runs are ticked.
  if (view.compared.length === 0 && detailView.compared.length > 0) navigation.compares = 'details';
  if (view.compared.length > 0 && detailView.compared.length === 0) navigation.compares = 'walls';
  const ofDetails = $derived(navigation.compares === 'details');
  const picks = $derived(ofDetails ? detailView : view);
  const enough = $derived(picks.compared.length >= 2);
  const request = $derived({ ids: picks.compared, units: settings.units, revision: picks.runsRevision });
  const walls = new Latest(
    () => (enough && !ofDetails ? request : undefined),
    ({ ids, units }) =>
      Promise.all([api.results.comparison({ ids, units }), Promise.all(ids.map((id) => api.runs.get({ id })))]),
  );
  const details = new Latest(
    () => (enough && ofDetails ? request : undefined),
    (asked) => Promise.all([api.detailResults.comparison(asked), api.detailResults.differences(asked)]),
  );
  const { error } = $derived(ofDetails ? details : walls);

  const element = $derived(sharedElement(walls.value?.[0].runs.map(({ wall }) => wall) ?? []));
  const isOverTime = $derived(!ofDetails || details.value?.[0].some(({ kind }) => kind === 'transient'));
  const tabs = $derived<{ value: typeof tab; label: string }[]>([
    { value: 'table', label: 'Side by side' },
    ...(isOverTime ? [{ value: 'time' as const, label: 'Over time' }] : []),
    ...(ofDetails ? [] : [{ value: 'profile' as const, label: `Through the ${element}` }]),
  ]);
  const shown = $derived(tabs.some(({ value }) => value === tab) ? tab : 'table');

  async function pickNewest(): Promise<void> {
    const runs = await (ofDetails ? api.detailRuns : api.runs).list({ status: 'finished' });
    const newest = runs.toSorted((a, b) => a.createdAt.localeCompare(b.createdAt)).slice(-2);
    if (newest.length < 2)
      throw new Error(
        `There are not yet two finished runs. Change a ${ofDetails ? 'detail' : 'wall'} and run it again.`,
      );
    picks.compared = newest.map(({ id }) => id);
  }
</script>

<Screen title="Compare" subtitle={enough ? `${picks.compared.length} runs; A is the reference` : undefined}>
  {#snippet actions()}
    <Button variant="ghost" disabled={picks.compared.length === 0} onclick={() => (picks.compared = [])}>Clear</Button>
    <Button
      variant="primary"
      icon={FileText}
      disabled={!enough}
      onclick={() => attempt(() => openReport(picks.compared, ofDetails))}
    >
      Report…
    </Button>
  {/snippet}
  <div class="columns">
    <Panel title="All runs" side="left">
      <div class="list stack">
        {#if ofDetails || catalogue.details.length > 0}<Select
            label="Runs of"
            options={KINDS}
            bind:value={navigation.compares}
          />{/if}
        {#key ofDetails}<RunList {ofDetails} />{/key}
      </div>
    </Panel>
    {#if !enough}
      <EmptyState
        icon={Columns}
        title={picks.compared.length === 1 ? 'Pick one more run' : 'Pick the runs to compare'}
        text="Tick two to {MOST_COMPARED} runs on the left to compare their inputs and results."
      >
        <Button onclick={() => attempt(pickNewest)}>Compare the two newest</Button>
      </EmptyState>
    {:else if error}
      <EmptyState title="These runs cannot be compared" text={error}>
        <Button onclick={() => (picks.compared = [])}>Pick again</Button>
      </EmptyState>
    {:else}
      <Tabs label="Comparison" {tabs} value={shown} onchange={(next) => (tab = next)}>
        {#if ofDetails && details.value}
          {@const [results, differences] = details.value}
          {#if shown === 'table'}
            <DetailCompareTable {results} {differences} />
          {:else}
            <DetailCompareCharts {results} />
          {/if}
        {:else if !ofDetails && walls.value}
          {@const [comparison, records] = walls.value}
          {#if shown === 'table'}
            <CompareTable {comparison} {records} />
          {:else}
            <CompareCharts {comparison} along={shown} />
          {/if}
        {/if}
      </Tabs>
    {/if}
  </div>
</Screen>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / 280px minmax(0, 1fr);
    height: 100%;
  }

  .list {
    padding: var(--space-2);
  }
</style>
