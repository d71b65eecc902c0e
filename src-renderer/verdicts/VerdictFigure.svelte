<!-- The figure that decided a verdict, beside its limit. -->
<script lang="ts">
  import { readingOf } from '../../solver/assess/reading.ts';
  import { formatLimit, formatShortLimit, formatValue } from '../../solver/assess/verdict-text.ts';
  import type { Verdict } from '../../solver/assess/verdict.ts';
  import { settings } from '../state/settings.svelte.ts';

  let { verdict }: { verdict: Verdict } = $props();
  const { label, value, limit } = $derived(readingOf(verdict));
</script>

{#if value !== null}
  <span
    class="figure small numeric"
    title={limit === null ? label : `${label}: ${formatLimit(verdict, settings.units)}`}
  >
    {formatValue(verdict, settings.units)}
    {#if limit !== null}<span class="muted">({formatShortLimit(verdict, settings.units)})</span>{/if}
  </span>
{/if}

<style>
  .figure {
    white-space: nowrap;
  }
</style>
