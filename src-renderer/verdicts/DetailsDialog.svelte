<script lang="ts" module>
  const TABS = [
    { value: 'glaser', label: 'Glaser' },
    { value: 'thermal', label: 'Thermal figures' },
    { value: 'years', label: 'Year to year' },
    { value: 'assumptions', label: 'Assumptions' },
  ] as const;
  export type DetailsTab = (typeof TABS)[number]['value'];
</script>

<script lang="ts">
  import { yearlyWaterChart } from '../../solver/assess/charts.ts';
  import Chart from '../charts/Chart.svelte';
  import { api } from '../host/index.ts';
  import { showMaterial, showText } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import Progress from '../ui/Progress.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import GlaserView from './GlaserView.svelte';
  import ThermalView from './ThermalView.svelte';

  let { runId, tab = $bindable(), onclose }: { runId: string; tab: DetailsTab; onclose: () => void } = $props();
  const details = new Latest(
    () => ({ id: runId }),
    (run) => api.assess.details(run),
  );
</script>

<Dialog title="Details of the verdicts" width={1120} height={660} flush {onclose}>
  <Tabs label="Details" tabs={TABS} bind:value={tab}>
    {#snippet children(shown)}
      <div class="page">
        {#if details.error}
          <Notice tone="fail">{details.error}</Notice>
        {:else if !details.value}
          <Progress label="Loading" />
        {:else}
          {@const { assessment, simulated, faces, layerNames } = details.value}
          {@const { glaser, thermal, yearlyWater, verdicts, climate } = assessment}
          {#if shown === 'assumptions'}
            <ul class="stack">
              {#each assessment.assumptions as sentence (sentence)}<li>{showText(sentence)}</li>{/each}
            </ul>
          {:else if shown === 'years'}
            {#if yearlyWater.hours.length > 1}
              <Chart spec={yearlyWaterChart(yearlyWater, layerNames.map(showMaterial))} />
            {:else}
              <EmptyState
                title="The run is shorter than a year"
                text="Tick “Run until moisture settles” on the Simulation tab, and run again."
              />
            {/if}
          {:else if !thermal}
            <EmptyState
              title="No U-value or Glaser check"
              text="Give each material a thermal conductivity to calculate these."
            />
          {:else if shown === 'glaser' && !glaser}
            <EmptyState title="No Glaser check" text={verdicts.find(({ id }) => id === 'glaser-monthly')?.sentence} />
          {:else if shown === 'glaser' && glaser}
            <GlaserView {glaser} {verdicts} {climate} {simulated} {faces} />
          {:else}
            <ThermalView {thermal} />
          {/if}
        {/if}
      </div>
    {/snippet}
  </Tabs>
</Dialog>

<style>
  .page {
    height: 100%;
    padding: var(--space-3) var(--space-4);
  }

  ul {
    max-width: 80ch;
    padding-left: var(--space-4);
  }
</style>
