<!-- The cursor's line and what the chart reads there. It lies over the canvas, so moving it redraws no chart. -->
<script lang="ts">
  import type { ChartArea } from 'chart.js';
  import type { Readout } from './readout.ts';
  import Swatch from './Swatch.svelte';

  /** `room` is the width of the whole chart, px. */
  let { area, left, readout, room = 0 }: { area: ChartArea; left: number; readout?: Readout; room?: number } = $props();

  const GAP = 8;
  let width = $state(0);
  const wanted = $derived(left > (area.left + area.right) / 2 ? left - GAP - width : left + GAP);
  const offset = $derived(Math.max(0, Math.min(wanted, room - width)) - left);
</script>

{#if left >= area.left - 1 && left <= area.right + 1}
  <div class="line" class:mark={!readout} style:left="{left}px" style:top="{area.top}px" style:height="{area.height}px">
    {#if readout}
      <div class="readout small numeric" style:left="{offset}px" bind:offsetWidth={width}>
        <strong>{readout.heading}</strong>
        {#each readout.rows as row, index (index)}
          <div class="row">
            {#if row.colour !== undefined}<Swatch colour={row.colour} />{/if}
            <span class="grow truncate muted">{row.label}</span>
            {row.value}
          </div>
        {/each}
      </div>
    {/if}
  </div>
{/if}

<style>
  .line {
    position: absolute;
    border-left: 1px solid var(--text-muted);
    pointer-events: none;
  }

  .mark {
    border-left: 1px dashed var(--text);
  }

  .readout {
    position: absolute;
    z-index: 2;
    width: max-content;
    max-width: 280px;
    padding: 3px var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-raised);
    white-space: nowrap;
  }

  strong {
    font-weight: 600;
  }
</style>
