<!-- The runs overlaid and, below, their differences from the reference. -->
<script lang="ts">
  import type { ChartSpec } from '../../solver/core/chart-spec.ts';
  import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
  import { ChartLink } from '../charts/chart-link.svelte.ts';
  import { api } from '../host/index.ts';
  import ChartGrid from '../results/ChartGrid.svelte';
  import { Latest } from '../state/latest.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import { choices } from './compare-choices.svelte.ts';
  import CompareControls from './CompareControls.svelte';
  import type { Comparison } from './comparison.ts';

  let { comparison, along }: { comparison: Comparison; along: 'time' | 'profile' } = $props();

  const link = new ChartLink();
  /** A zoom means nothing on another axis. */
  const axis = $derived(along === 'time' ? `${comparison.calendar.startHour} ${comparison.endHours}` : choices.align);
  $effect(() => {
    void axis;
    link.range = undefined;
  });

  /** The choices are read now, and the charts fetched when the result is called. */
  function request(): (points?: 'all') => Promise<ChartSpec[]> {
    const ids = comparison.runs.map(({ id }) => id);
    if (along === 'time') {
      const input = {
        ids,
        of: choices.of,
        place: choices.place(comparison.slots.length),
        range: link.range,
        units: settings.units,
      };
      return (points) => api.results.compareOverTime({ ...input, points });
    }
    const when = choices.when === 'time' ? Math.min(choices.hours, comparison.endHours) : choices.when;
    const input = {
      ids,
      field: choices.field,
      align: choices.align,
      when,
      units: settings.units,
      lastYear: choices.lastYear && comparison.endHours > HOURS_PER_YEAR,
    };
    return () => api.results.compareProfiles(input);
  }

  const latest = new Latest(request, (load) => load());
</script>

<div class="charts">
  <CompareControls {comparison} {along} />
  {#if latest.loaded}
    {@const { value, request: load } = latest.loaded}
    <ChartGrid charts={value} {link} linked={() => true} whole={() => load('all')} />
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
</style>
