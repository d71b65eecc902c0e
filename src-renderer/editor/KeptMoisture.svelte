<!-- The start of a layer that continues from an earlier run. -->
<script lang="ts">
  import { setBuiltInMoisture } from '../../solver/case/built-in-moisture.ts';
  import { dropKept } from '../../solver/case/kept-edits.ts';
  import { keptOrigin } from '../../solver/case/kept-state.ts';
  import type { KeptState } from '../../solver/case/layer-schema.ts';
  import { formatQuantity } from '../../solver/core/units.ts';
  import { keptAmount } from '../../solver/present/kept-text.ts';
  import { warningAt } from '../state/doubts.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import Section from '../ui/Section.svelte';

  let { draft, edit, index, kept }: DraftProps & { index: number; kept: KeptState } = $props();

  const { thickness } = $derived(draft.case.layers[index]);
  const warning = $derived(warningAt(draft.case, 'layers', index, 'initial'));

  function drop(): void {
    edit(`Start layer ${index + 1} as new`, ({ case: { layers, materials } }) => {
      dropKept(layers[index]);
      setBuiltInMoisture(layers[index], materials[layers[index].material]);
    });
  }
</script>

<Section title="Moisture from an earlier run">
  <p>Starts with {keptAmount(kept, thickness, settings.units)}.</p>
  <p class="small muted">
    Its moisture and temperature are those of {keptOrigin(kept)}.
    {#if thickness !== kept.thickness}
      The layer was then {formatQuantity(kept.thickness, 'thickness', settings.units)} thick, so they are scaled to fit.
    {/if}
  </p>
  <div><Button compact title="Drop the moisture from the earlier run" onclick={drop}>Start as a new layer</Button></div>
  {#if warning}<Notice tone="watch">{warning}</Notice>{/if}
</Section>
