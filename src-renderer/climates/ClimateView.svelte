<script lang="ts">
  import type { WeatherSummary } from '../../solver/climate/summary.ts';
  import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
  import { ChartLink } from '../charts/chart-link.svelte.ts';
  import Chart from '../charts/Chart.svelte';
  import { climateCharts, SUN_COLOUR } from './climate-charts.ts';
  import ClimateFacts from './ClimateFacts.svelte';
  import MonthTable from './MonthTable.svelte';
  import Rose from './Rose.svelte';

  let { summary }: { summary: WeatherSummary } = $props();

  const link = new ChartLink();
  const charts = $derived(climateCharts(summary));
  const period = $derived(summary.hours < HOURS_PER_YEAR ? 'in total' : 'a year');
</script>

<ClimateFacts {summary} />
<div class="plots">
  <div class="stack">
    {#each charts as spec (spec.title)}<Chart {spec} {link} height={175} />{/each}
    <MonthTable {summary} />
  </div>
  <div class="roses stack">
    <Rose
      title="Driving rain on a wall"
      values={summary.rose.map(({ rain }) => rain)}
      quantity="massPerArea"
      colour="water"
      period="{period} at normal exposure"
      absent="This weather has no driving rain"
    />
    <Rose
      title="Sun on a wall"
      values={summary.rose.map(({ sun }) => sun)}
      quantity="energyPerArea"
      colour={SUN_COLOUR}
      {period}
      absent="This weather has no solar radiation"
    />
  </div>
</div>

<style>
  .plots {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 220px;
    gap: var(--space-4);
  }
  .roses {
    gap: var(--space-4);
    padding-top: var(--space-1);
  }
</style>
