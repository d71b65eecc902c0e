<!-- What was downloaded, and the choice between all of it and its most severe year for the open wall. -->
<script lang="ts">
  import { formatValue, STATUS_LABELS } from '../../solver/assess/verdict-text.ts';
  import type { Case } from '../../solver/case/schema.ts';
  import { sourceText } from '../../solver/climate/reanalysis.ts';
  import type { WeatherSummary } from '../../solver/climate/summary.ts';
  import { elementName } from '../../solver/climate/surface.ts';
  import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
  import { formatNumber, unitOf, type Quantity } from '../../solver/core/units.ts';
  import { showText } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import ChoiceCards from '../ui/ChoiceCards.svelte';
  import Notice from '../ui/Notice.svelte';
  import Progress from '../ui/Progress.svelte';
  import ClimateFacts from './ClimateFacts.svelte';
  import type { Ranking } from './download.svelte.ts';

  interface Props {
    summary: WeatherSummary;
    wall?: Case;
    ranking?: Ranking;
    take: 'series' | 'severe';
  }
  let { summary, wall, ranking, take = $bindable() }: Props = $props();

  const element = $derived(elementName(wall?.outside ?? {}));
  const count = $derived(summary.hours / HOURS_PER_YEAR);
  const severe = $derived(ranking?.kind === 'done' ? ranking.severe : undefined);
  const lengthens = $derived(wall && !wall.untilSettled && wall.durationHours < summary.hours);
  const choices = $derived([
    {
      value: 'series' as const,
      title: `All ${count} years`,
      text: `In their real order.${lengthens ? ` The run is lengthened to ${count} years.` : ''}`,
    },
    {
      value: 'severe' as const,
      title: `The most severe year${severe ? `: ${severe.year}` : ''}`,
      text: `Repeated every year, which is harder on this ${element}.`,
      disabled: !severe,
    },
  ]);
  const figure = (value: number | null, quantity: Quantity): string =>
    value === null ? '–' : formatNumber(value, quantity, settings.units);
</script>

<div class="stack">
  <ClimateFacts {summary} />
  <p class="small muted">{sourceText(summary, settings.units)}.</p>
  {#if ranking}
    <ChoiceCards label="Years to use" value={take} {choices} onchange={(value) => (take = value)} />
  {/if}
  {#if ranking?.kind === 'progress'}
    <p role="status">Simulating the {element} under each year…</p>
    <Progress label="Search for the most severe year" value={ranking.share} />
  {:else if ranking?.kind === 'failed'}
    <Notice tone="watch">The years could not be ranked. {showText(ranking.message)}</Notice>
  {:else if severe}
    {@const perArea = unitOf('massPerArea', settings.units)}
    <table class="table" aria-label="The {element} under each year">
      <thead>
        <tr>
          <th scope="col">Year</th>
          <th scope="col" class="numeric">Rain, {unitOf('rain', settings.units)}</th>
          <th scope="col" class="numeric">Rain on the {element}, {perArea}</th>
          <th scope="col" class="numeric">Peak water, {perArea}</th>
          <th scope="col" class="numeric">{severe.tried[0].verdict.title}</th>
          <th scope="col">Status</th>
        </tr>
      </thead>
      <tbody>
        {#each severe.tried as { year, rain, faceRain, peakWater, verdict } (year)}
          <tr class:severe={year === severe.year}>
            <th scope="row">{year}</th>
            <td class="numeric">{figure(rain, 'rain')}</td>
            <td class="numeric">{figure(faceRain, 'massPerArea')}</td>
            <td class="numeric">{figure(peakWater, 'massPerArea')}</td>
            <td class="numeric">{formatValue(verdict, settings.units)}</td>
            <td>
              {#if verdict.status !== 'not-applicable'}
                <Badge tone={verdict.status}>{STATUS_LABELS[verdict.status]}</Badge>
              {/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="small muted">
      Each year was run three times in a row, and ranked by the criterion that comes off worst.
      {#if severe.byWater}Several years are equal by it, so the peak water decides.{/if}
    </p>
  {/if}
</div>

<style>
  .table :is(th, td) {
    height: 22px;
    padding-block: 0;
  }
  .severe :is(th, td) {
    background: var(--accent-soft);
    font-weight: 600;
  }
</style>
