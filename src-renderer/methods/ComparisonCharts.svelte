<script lang="ts">
  import type { Comparison } from '../../solver/validation/compare-methods.ts';
  import {
    coefficientChart,
    errorByDepthChart,
    errorByModesChart,
    errorByTimeChart,
  } from '../../solver/validation/comparison-charts.ts';
  import Chart from '../charts/Chart.svelte';
  import Select from '../ui/Select.svelte';

  let { result }: { result: Comparison } = $props();

  const ENDS = [
    { value: 'first', label: 'First three' },
    { value: 'last', label: 'Last three' },
  ] as const;

  let layer = $state(0);
  let end = $state<'first' | 'last'>('first');

  const layers = $derived(result.faces.slice(1).map((_, value) => ({ value, label: `Layer ${value + 1}` })));
  const coefficients = $derived(coefficientChart(result, layer, end));
  const byModes = $derived(errorByModesChart(result));
</script>

<div class="charts">
  <Chart spec={errorByDepthChart(result)} />
  {#if coefficients}
    <Chart spec={coefficients}>
      {#snippet actions()}
        <div class="choices row">
          {#if layers.length > 1}<Select label="Layer" layout="bare" options={layers} bind:value={layer} />{/if}
          <Select label="Coefficients shown" layout="bare" options={ENDS} bind:value={end} />
        </div>
      {/snippet}
    </Chart>
  {/if}
  {#if byModes}<Chart spec={byModes} />{/if}
  <Chart spec={errorByTimeChart(result)} />
</div>

<style>
  .charts {
    display: grid;
    flex: 1;
    grid-auto-rows: minmax(210px, 1fr);
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2) var(--space-4);
  }
  .choices {
    --control-height: 24px;
    flex: none;
    gap: var(--space-1);
    font-size: 12px;
  }
</style>
