<!-- A climate's key figures, the doubts about it and what was mended. -->
<script lang="ts">
  import type { WeatherSummary } from '../../solver/climate/summary.ts';
  import { formatDate } from '../../solver/core/calendar.ts';
  import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
  import { show, showText } from '../state/format.ts';
  import Notice from '../ui/Notice.svelte';
  import WeatherWarnings from './WeatherWarnings.svelte';

  let { summary, warnings = summary.warnings }: { summary: WeatherSummary; warnings?: string[] } = $props();

  const facts = $derived.by(() => {
    const { whole, hours, calendar } = summary;
    const years = Math.max(1, hours / HOURS_PER_YEAR);
    const period = hours < HOURS_PER_YEAR ? 'in total' : 'a year';
    const from = formatDate(calendar, 0).replace(', year 1', '');
    return [
      [`From ${from}`, show(hours, hours % HOURS_PER_YEAR === 0 && years > 1 ? 'years' : 'days')],
      ['Mean temperature', show(whole.temperature, 'temperature')],
      ['Mean humidity', show(whole.rh, 'rh')],
      ['Mean wind', whole.windSpeed === null ? 'no data' : show(whole.windSpeed, 'speed')],
      [`Rain ${period}`, whole.rain === null ? 'no data' : show(whole.rain / years, 'rain')],
      [`Sun ${period}`, whole.sun === null ? 'no data' : show(whole.sun / years, 'energyPerArea')],
    ];
  });
</script>

<dl>
  {#each facts as [term, value] (term)}
    <div>
      <dt class="small muted">{term}</dt>
      <dd class="numeric">{value}</dd>
    </div>
  {/each}
</dl>
<WeatherWarnings {warnings} />
{#if summary.repairs.length > 0}
  <Notice>
    <strong>Corrected on import</strong>
    <ul aria-label="Repairs">
      {#each summary.repairs as repair, index (index)}<li>{showText(repair)}</li>{/each}
    </ul>
  </Notice>
{/if}

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-5);
  }
  dd {
    font-size: var(--text-large);
    font-weight: 500;
  }
  ul {
    margin: 0;
    padding-left: var(--space-4);
  }
</style>
