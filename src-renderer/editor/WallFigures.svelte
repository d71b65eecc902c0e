<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Case } from '../../solver/case/schema.ts';
  import { formatNumber, unitOf, type Quantity } from '../../solver/core/units.ts';
  import { show } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import FigureStrip from './FigureStrip.svelte';
  import UValueDialog from './UValueDialog.svelte';
  import { wallFigures } from './wall-figures.ts';

  let { wall }: { wall: Case } = $props();
  const { thickness, uValue, sd, mass } = $derived(wallFigures(wall));
  const doubt = $derived(uValue?.warnings.join(' '));
  const isMetric = $derived(settings.units === 'si');
  let showsCalculation = $state(false);
</script>

{#snippet figure(value: number | undefined, quantity: Quantity)}
  <strong class="numeric">{value === undefined ? '–' : formatNumber(value, quantity, settings.units)}</strong>
  <span class="small muted">{unitOf(quantity, settings.units)}</span>
{/snippet}

<FigureStrip testId="wall-figures">
  <div>
    <dt>Thickness</dt>
    <dd>{@render figure(thickness, 'thickness')}</dd>
  </div>
  <div title={doubt || 'With framing and corrections. Click it for the calculation.'}>
    <dt>
      U-value {#if doubt}<TriangleAlert size={11} color="var(--watch)" role="img" aria-label={doubt} />{/if}
    </dt>
    <dd>
      <button type="button" disabled={!uValue} aria-haspopup="dialog" onclick={() => (showsCalculation = true)}>
        {@render figure(uValue?.value, 'transmittance')}
      </button>
    </dd>
  </div>
  {#if !isMetric}
    <div title="1 ÷ U, with framing and air films.">
      <dt>R-value</dt>
      <dd><strong class="numeric">{uValue ? show(1 / uValue.value, 'resistance') : '–'}</strong></dd>
    </div>
  {/if}
  <div title="Of all layers together, at 50 % relative humidity.">
    <dt>
      {#if isMetric}s<sub>d</sub>{:else}Permeance{/if}
    </dt>
    <dd>{@render figure(sd, 'sd')}</dd>
  </div>
  <div title="Dry, with framing.">
    <dt>Mass</dt>
    <dd>{@render figure(mass, 'massPerArea')}</dd>
  </div>
</FigureStrip>
{#if showsCalculation && uValue}<UValueDialog {wall} onclose={() => (showsCalculation = false)} />{/if}

<style>
  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  button:enabled {
    cursor: pointer;
  }
  button:enabled strong {
    text-decoration: underline dotted var(--accent);
    text-underline-offset: 3px;
  }
</style>
