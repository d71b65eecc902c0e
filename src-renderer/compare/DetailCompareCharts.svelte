<!-- Runs of details overlaid over time, and their differences from the reference. -->
<script lang="ts">
  import { leadingVerdict } from '../../solver/assess/nearest-limit.ts';
  import { middleOf, type Spot } from '../../solver/case/detail/geometry.ts';
  import type { DetailsCompared } from '../../solver/present/detail/compare-charts.ts';
  import type { Field } from '../../solver/solution/solution.ts';
  import { ChartLink } from '../charts/chart-link.svelte.ts';
  import { api } from '../host/index.ts';
  import ChartGrid from '../results/ChartGrid.svelte';
  import { FIELD_OPTIONS } from '../results/options.ts';
  import { showMaterial } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import type { DetailComparison } from './comparison.ts';

  let { results }: { results: DetailComparison } = $props();

  const QUANTITIES = [
    { value: 'total' as const, label: 'Total water' },
    { value: 'region' as const, label: 'Water in a region' },
    ...FIELD_OPTIONS,
  ];
  const POINT = { value: 'point', label: 'A point that you enter' };
  const link = new ChartLink();

  let quantity = $state<'total' | 'region' | Field>('total');
  let chosen = $state<{ region?: number; place?: string; spot?: Spot }>({});

  /** Regions and criteria are offered as the first run over time has them. */
  const { detail, assessment } = $derived(results.find(({ kind }) => kind === 'transient') ?? results[0]);
  const regions = $derived(
    detail.regions.map(({ material }, value) => ({ value, label: `${value + 1} ${showMaterial(material)}` })),
  );
  const region = $derived(Math.min(chosen.region ?? 0, regions.length - 1));
  const located = $derived(assessment.verdicts.filter(({ place }) => place));
  const places = $derived([...located.map(({ id, title }) => ({ value: id, label: `Worst place: ${title}` })), POINT]);
  const place = $derived(
    [chosen.place, leadingVerdict(located)?.id].find((id) => places.some(({ value }) => value === id)) ?? POINT.value,
  );
  const [x, y] = $derived(chosen.spot ?? middleOf(detail.regions[0]));

  const of = $derived.by((): DetailsCompared => {
    if (quantity === 'total') return { name: 'water' };
    if (quantity === 'region') return { name: 'water', region };
    return { name: 'field', field: quantity, place: place === POINT.value ? [x, y] : { criterion: place } };
  });
  const latest = new Latest(
    () => ({ ids: results.map(({ run }) => run.id), of, range: link.range, units: settings.units }),
    (request) => api.detailResults.compareOverTime(request),
  );
</script>

<div class="charts" aria-busy={latest.pending}>
  <div class="controls">
    <Select label="Quantity" layout="stacked" options={QUANTITIES} bind:value={quantity} />
    {#if quantity === 'region'}
      <Select
        label="Region"
        layout="stacked"
        options={regions}
        value={region}
        onchange={(next) => (chosen.region = next)}
      />
    {:else if quantity !== 'total'}
      <Select
        label="Place"
        layout="stacked"
        options={places}
        value={place}
        onchange={(next) => (chosen.place = next)}
      />
      {#if place === POINT.value}
        <NumberField
          label="x"
          layout="stacked"
          quantity="thickness"
          value={x}
          onchange={(next) => (chosen.spot = [next, y])}
        />
        <NumberField
          label="y"
          layout="stacked"
          quantity="thickness"
          value={y}
          onchange={(next) => (chosen.spot = [x, next])}
        />
      {/if}
    {/if}
  </div>
  {#if latest.loaded}
    {@const { value, request } = latest.loaded}
    <ChartGrid charts={value} {link} whole={() => api.detailResults.compareOverTime({ ...request, points: 'all' })} />
  {:else if latest.error}
    <EmptyState title="The charts could not be loaded" text={latest.error} />
  {/if}
</div>

<style>
  .charts {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  .controls {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 190px) minmax(0, 340px) repeat(2, minmax(0, 130px));
    align-items: start;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
    font-size: 12px;
  }
</style>
