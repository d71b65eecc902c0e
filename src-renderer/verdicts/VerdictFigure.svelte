<!-- The figure that decided a verdict, beside its limit. -->
<script lang="ts">
  import { readingOf } from '../../solver/assess/reading.ts';
  import { formatLimit, formatShortLimit, formatValue } from '../../solver/assess/verdict-text.ts';
  import type { Verdict } from '../../solver/assess/verdict.ts';
  import { settings } from '../state/settings.svelte.ts';

  let { verdict }: { verdict: Verdict } = $props();
  const { label, value } = $derived(readingOf(verdict));
</script>

{#if value !== null}
  <span class="figure small numeric" title="{label}: {formatLimit(verdict, settings.units)}">
    {formatValue(verdict, settings.units)}
    <span class="muted">({formatShortLimit(verdict, settings.units)})</span>
  </span>
{/if}

<style>
  .figure {
    white-space: nowrap;
  }
</style>
