<script lang="ts">
  import type { ThermalFigures } from '../../solver/assess/assess.ts';
  import { transientUValueChart } from '../../solver/assess/charts.ts';
  import { thermalRows } from '../../solver/assess/verdict-text.ts';
  import Chart from '../charts/Chart.svelte';
  import { settings } from '../state/settings.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import FigureList from './FigureList.svelte';

  let { thermal }: { thermal: ThermalFigures } = $props();
</script>

<div class="thermal">
  <div class="stack">
    <FigureList rows={thermalRows(thermal, settings.units)} />
    {#each thermal.uValue.warnings as warning (warning)}<Notice tone="watch">{warning}</Notice>{/each}
    <p class="small muted">
      The decrement factor is the share of the daily heat-flow swing that reaches the room. The time shift is its delay.
    </p>
    <p class="small muted">
      The transient U-value is the simulated heat loss divided by the difference between indoor and outdoor temperature.
      Sun lowers it; rain, a clear sky and damp materials raise it.
    </p>
  </div>
  {#if thermal.monthly.some(({ value }) => value !== null)}
    <Chart spec={transientUValueChart(thermal)} />
  {:else}
    <EmptyState
      title="No transient U-value"
      text="It needs a whole month that is markedly colder or warmer outside than inside."
    />
  {/if}
</div>

<style>
  .thermal {
    display: grid;
    grid-template-columns: 360px minmax(0, 1fr);
    gap: var(--space-5);
    height: 100%;
  }
</style>
