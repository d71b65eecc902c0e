<!-- Charts side by side, or above each other where there is the height. Those over time share cursor and zoom. -->
<script lang="ts">
  import { type ChartSpec, needsLegend } from '../../solver/core/chart-spec.ts';
  import type { ChartLink } from '../charts/chart-link.svelte.ts';
  import Chart from '../charts/Chart.svelte';
  import { ownNote } from './shared-note.ts';

  interface Props {
    charts: ChartSpec[];
    link: ChartLink;
    /** Which charts take the link; by default those over time. */
    linked?: (chart: ChartSpec) => boolean;
    marker?: number;
    onpick?: (chart: ChartSpec, x: number, y: number | undefined) => void;
    /** The same charts with nothing thinned out. */
    whole?: () => Promise<ChartSpec[]>;
    /** The opening of their notes, if it stands above them. */
    said?: string;
  }
  const overTime = (chart: ChartSpec): boolean => chart.x.scale === 'date';
  let { charts, link, linked = overTime, marker, onpick, whole, said }: Props = $props();
  // All have one or none has, so that neighbours' axes line up.
  const legend = $derived(charts.some(needsLegend));
  /** The least in which a chart can be read. Those that do not fit go into a further row, which scrolls. */
  const LEAST_PIXELS = { width: 280, height: 200 };
  let size = $state({ width: 0, height: 0 });
  const stacked = $derived(size.height >= charts.length * LEAST_PIXELS.height);
  const fitting = $derived(Math.max(2, Math.floor(size.width / LEAST_PIXELS.width)));
  const columns = $derived(stacked ? 1 : Math.min(charts.length, fitting));
</script>

<div class="box" bind:offsetWidth={size.width} bind:offsetHeight={size.height}>
  <div class="charts" class:scrolls={!stacked && columns < charts.length} style:--columns={columns}>
    {#each charts as chart, index (`${index} ${chart.x.label}`)}
      <Chart
        spec={chart}
        note={ownNote(chart, said)}
        {legend}
        rightAxisRoom={stacked && charts.some(({ y2 }) => y2)}
        link={linked(chart) ? link : undefined}
        marker={overTime(chart) ? marker : undefined}
        onpick={(x, y) => onpick?.(chart, x, y)}
        whole={whole && (async () => (await whole())[index])}
      />
    {/each}
  </div>
</div>

<style>
  .box {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    contain: size;
  }

  .charts {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    grid-auto-rows: minmax(0, 1fr);
    gap: var(--space-1) var(--space-3);
    height: 100%;
    padding: var(--space-1) var(--space-2);
  }

  /* The next row's titles stay in sight. */
  .scrolls {
    grid-auto-rows: calc(100% - 24px);
  }
</style>
