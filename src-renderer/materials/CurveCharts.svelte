<!-- The curves of one or more materials, a tab for each property. -->
<script lang="ts">
  import { CURVE_VIEWS, curveChart, type CurveView } from '../../solver/materials/curve-charts.ts';
  import type { MaterialEntry } from '../../solver/materials/entry.ts';
  import Chart from '../charts/Chart.svelte';
  import { settings } from '../state/settings.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Tabs from '../ui/Tabs.svelte';

  let { entries, height }: { entries: MaterialEntry[]; height: number } = $props();
  let view = $state<CurveView>('isotherm');
  const spec = $derived(curveChart(view, entries, settings.units));
</script>

<div class="curves" style:height="{height}px">
  <Tabs label="Curves" tabs={CURVE_VIEWS} bind:value={view}>
    {#if spec.series.length > 0}
      <Chart {spec} />
    {:else}
      <EmptyState title="No liquid transport" text="Water moves here only as vapour. See the Vapour tab." />
    {/if}
  </Tabs>
</div>

<style>
  .curves {
    flex: none;
  }
</style>
