<!-- Names each series. A click hides or shows it. -->
<script lang="ts">
  import type { ChartSpec } from '../../solver/core/chart-spec.ts';
  import Swatch from './Swatch.svelte';

  let { spec, hidden = $bindable() }: { spec: ChartSpec; hidden: string[] } = $props();

  function toggle(label: string): void {
    hidden = hidden.includes(label) ? hidden.filter((other) => other !== label) : [...hidden, label];
  }
</script>

<div class="legend small">
  {#each spec.series as series, index (index)}
    {#if !series.unlisted}
      {@const shown = !hidden.includes(series.label)}
      <button type="button" aria-pressed={shown} onclick={() => toggle(series.label)}>
        <Swatch
          colour={series.colour ?? index}
          kind={series.kind === 'line' && series.dashed ? 'dashed' : series.kind}
        />
        {series.label}
      </button>
    {/if}
  {/each}
</div>

<style>
  .legend {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: center;
    max-height: 96px;
    overflow-y: auto;
  }

  button {
    display: flex;
    align-items: center;
    gap: 5px;
    min-height: 24px;
    padding: 0 6px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    line-height: 1.2;
    text-align: left;
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  button:hover {
    background: var(--surface-hover);
  }

  button[aria-pressed='false'] {
    color: var(--text-muted);
    text-decoration: line-through;
  }
</style>
