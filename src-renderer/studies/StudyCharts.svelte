<!-- A study's charts. A click on one picks the nearest variant. -->
<script lang="ts">
  import { extent } from '../../solver/present/chart-axis.ts';
  import type { StudyChart } from '../../solver/study/charts.ts';
  import Chart from '../charts/Chart.svelte';

  let { charts, onpick }: { charts: StudyChart[]; onpick: (index: number) => void } = $props();

  /** More names than this need the whole width. */
  const MOST_NAMES_ABREAST = 12;
  const stacked = $derived(charts.some(({ spec }) => (spec.x.categories?.length ?? 0) > MOST_NAMES_ABREAST));

  function pick({ spec, spots }: StudyChart, x: number, y: number | undefined): void {
    const distance = (axis: 'x' | 'y', to: number | undefined): number[] => {
      const place = spec[axis].scale === 'log' ? Math.log : Number;
      const places = spots.map((spot) => place(spot[axis]));
      const { from, to: end } = extent([places]) ?? { from: 0, to: 0 };
      return places.map((at) => (to === undefined || end === from ? 0 : (at - place(to)) / (end - from)));
    };
    const [across, up] = [distance('x', x), distance('y', y)];
    const distances = spots.map((_, at) => Math.hypot(across[at], up[at]));
    onpick(spots[distances.reduce((best, each, at) => (each < distances[best] ? at : best), 0)].index);
  }
</script>

<div class="charts" class:stacked>
  {#each charts as chart, at (`${at} ${chart.spec.title}`)}
    <Chart spec={chart.spec} onpick={chart.spots.length > 0 ? (x, y) => pick(chart, x, y) : undefined} />
  {/each}
</div>

<style>
  .charts {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    grid-auto-rows: minmax(210px, 1fr);
    gap: var(--space-2) var(--space-4);
    min-height: 100%;
    padding: var(--space-2) var(--space-3);
  }

  .stacked {
    grid-template-columns: minmax(0, 1fr);
    grid-auto-rows: minmax(340px, 1fr);
  }

  .charts > :global(:first-child:nth-last-child(odd)) {
    grid-column: 1 / -1;
  }
</style>
