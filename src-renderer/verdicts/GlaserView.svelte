<!-- Glaser's diagram beside the simulation's mean of the same month. -->
<script lang="ts">
  import type { GlaserFigures } from '../../solver/assess/assess.ts';
  import { glaserChart, glaserYearChart, simulatedPressureChart } from '../../solver/assess/charts.ts';
  import { readingOf } from '../../solver/assess/reading.ts';
  import type { MonthClimate } from '../../solver/assess/steady/monthly-climate.ts';
  import type { SimulatedMonth } from '../../solver/assess/steady/simulated-months.ts';
  import { formatLimit, formatValue } from '../../solver/assess/verdict-text.ts';
  import type { Verdict } from '../../solver/assess/verdict.ts';
  import { MONTH_NAMES } from '../../solver/core/calendar.ts';
  import { highestBy } from '../../solver/core/statistics.ts';
  import Chart from '../charts/Chart.svelte';
  import { showText } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Select from '../ui/Select.svelte';
  import StatusBadge from './StatusBadge.svelte';

  interface Props {
    glaser: GlaserFigures;
    verdicts: Verdict[];
    climate: MonthClimate[];
    simulated: SimulatedMonth[];
    faces: number[];
  }
  let { glaser, verdicts, climate, simulated, faces }: Props = $props();

  const AXES = [
    { value: 'x', label: 'Depth' },
    { value: 'sd', label: 'Vapour resistance' },
  ] as const;
  const PERIOD = { value: 'period', label: 'DIN 4108-3, winter' } as const;

  let picked = $state<number | 'period'>();
  let over = $state<'x' | 'sd'>('x');
  const coldest = $derived(highestBy(climate, ({ outside }) => -outside.celsius)?.month ?? 0);
  const chosen = $derived(glaser.monthly ? (picked ?? coldest) : PERIOD.value);
  const options = $derived([
    ...(glaser.period ? [PERIOD] : []),
    ...(glaser.monthly ? MONTH_NAMES.map((name, month) => ({ value: month, label: `ISO 13788, ${name}` })) : []),
  ]);
  const diagram = $derived.by(() => {
    const { monthly, period } = glaser;
    const month = monthly?.months.find((each) => each.month === chosen);
    return monthly && month
      ? glaserChart(`Glaser, ${MONTH_NAMES[month.month]}`, monthly.nodes, month.profile, over)
      : period && glaserChart('Glaser, the winter period', period.nodes, period.winter, over);
  });
  const beside = $derived(simulated.find(({ month }) => month === (chosen === PERIOD.value ? coldest : chosen)));
</script>

<div class="glaser">
  <div class="controls row">
    <Select label="Method" {options} value={chosen} onchange={(value) => (picked = value)} />
    <Select label="Horizontal axis" options={AXES} bind:value={over} />
  </div>
  {#if diagram}<Chart spec={diagram} />{/if}
  {#if beside}
    <Chart spec={simulatedPressureChart(beside, faces)} />
  {:else}
    <EmptyState title="The run does not cover this month" text="Lengthen the run to compare it." />
  {/if}
  <div class="words stack">
    {#each verdicts.filter(({ id }) => id.startsWith('glaser')) as verdict (verdict.id)}
      <div>
        <div class="row">
          <strong>{verdict.title}</strong>
          <StatusBadge status={verdict.status} />
        </div>
        <p>
          {showText(verdict.sentence)}
          {#if verdict.value}
            {readingOf(verdict).label}: {formatValue(verdict, settings.units)} (limit: {formatLimit(
              verdict,
              settings.units,
            )}).
          {/if}
        </p>
      </div>
    {/each}
    <p class="muted">{glaser.difference}</p>
  </div>
  {#if glaser.monthly}<Chart spec={glaserYearChart(glaser.monthly, simulated)} />{/if}
</div>

<style>
  .glaser {
    display: grid;
    grid-template: auto minmax(0, 5fr) minmax(0, 4fr) / repeat(2, minmax(0, 1fr));
    gap: var(--space-2) var(--space-5);
    height: 100%;
  }

  .controls {
    grid-column: 1 / -1;
    gap: var(--space-5);
  }

  .controls :global(.layout-row) {
    grid-template-columns: auto 200px;
  }

  .words {
    padding: var(--space-1);
  }
</style>
