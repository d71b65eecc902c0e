<script lang="ts">
  import { formatSignificant } from '../../solver/core/units.ts';
  import { METHOD_NAMES } from '../../solver/engine/paper/settings.ts';
  import type { MethodResult } from '../../solver/validation/compare-methods.ts';
  import { describeSettings } from '../../solver/validation/comparison-charts.ts';
  import { showText } from '../state/format.ts';
  import Notice from '../ui/Notice.svelte';

  let { results }: { results: MethodResult[] } = $props();

  const fastest = $derived(
    Math.min(...results.map(({ chosen }) => (typeof chosen === 'string' ? Infinity : chosen.seconds))),
  );
  const remarks = $derived(
    results.flatMap(({ method, chosen }) =>
      typeof chosen === 'string'
        ? [chosen]
        : chosen.warnings.map((warning) => `${METHOD_NAMES[method.name]}: ${warning}`),
    ),
  );
</script>

<table class="table" aria-label="Results">
  <thead>
    <tr>
      <th>Method</th>
      <th>Settings</th>
      <th class="numeric">Error ε∞</th>
      <th class="numeric">Unknowns</th>
      <th class="numeric">Steps</th>
      <th class="numeric">CPU time</th>
      <th class="numeric">Relative time</th>
    </tr>
  </thead>
  <tbody>
    {#each results as { method, chosen } (method.name)}
      <tr>
        <th scope="row">{METHOD_NAMES[method.name]}</th>
        <td class="muted">{describeSettings(method)}</td>
        {#if typeof chosen === 'string'}
          <td colspan="5" class="numeric muted">Not solved</td>
        {:else}
          <td class="numeric">{chosen.error.toExponential(1)}</td>
          <td class="numeric">{chosen.unknowns}</td>
          <td class="numeric">{chosen.steps}</td>
          <td class="numeric">{formatSignificant(1000 * chosen.seconds, 2)} ms</td>
          <td class="numeric">{formatSignificant(chosen.seconds / fastest, 2)} ×</td>
        {/if}
      </tr>
    {/each}
  </tbody>
</table>
{#each remarks as remark, index (index)}<Notice tone="watch">{showText(remark)}</Notice>{/each}
