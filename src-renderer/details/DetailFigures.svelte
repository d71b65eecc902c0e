<!-- A bay's U-value beside its wall's own, or a junction's ψ; and f_Rsi. -->
<script lang="ts">
  import type { SteadyFigures } from '../../solver/assess/detail/steady-figures.ts';
  import { formatNumber, unitOf, type Quantity } from '../../solver/core/units.ts';
  import { fixed } from '../../solver/present/detail/steady-sheet.ts';
  import FigureStrip from '../editor/FigureStrip.svelte';
  import { wallFigures } from '../editor/wall-figures.ts';
  import { api } from '../host/index.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { detailRuns } from '../state/detail-runs.svelte.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Symbols from '../ui/Symbols.svelte';

  let { figures }: { figures?: SteadyFigures } = $props();

  const wall = $derived(catalogue.wall(detailEditor.draft?.recipe?.wallId));
  const own = new Latest(
    () => wall,
    async ({ id }) => wallFigures((await api.walls.get({ id })).draft.case).uValue?.value,
  );
  /** With more than two spaces, no one figure stands for the detail. */
  const coupling = $derived(figures?.couplings.length === 1 ? figures.couplings[0] : undefined);
</script>

{#snippet figure(label: string, title: string, value: number | undefined, quantity: Quantity)}
  {@const text = quantity === 'transmittance' ? formatNumber : fixed}
  <div {title}>
    <dt><Symbols text={label} /></dt>
    <dd>
      <strong class="numeric">{value === undefined ? '–' : text(value, quantity, settings.units)}</strong>
      <span class="small muted">{unitOf(quantity, settings.units)}</span>
    </dd>
  </div>
{/snippet}

<FigureStrip testId="detail-figures">
  {#if figures?.bay}
    {@render figure(
      'U-value of the bay',
      'From the steady field between two planes of symmetry, without corrections.',
      figures.bay.uValue,
      'transmittance',
    )}
    {#if wall && !detailRuns.earlier}
      {@render figure(
        'U-value of the wall',
        'By the simplified method, with any corrections.',
        own.value,
        'transmittance',
      )}
    {/if}
  {:else if !figures || coupling}
    {@render figure('ψ, internal', 'For areas by internal dimensions.', coupling?.psi?.internal, 'linearTransmittance')}
    {@render figure('ψ, external', 'For areas by external dimensions.', coupling?.psi?.external, 'linearTransmittance')}
  {/if}
  {@render figure(
    'f_Rsi',
    'The temperature factor at the coldest place in the room.',
    figures?.temperatureFactor?.value,
    'number',
  )}
</FigureStrip>
