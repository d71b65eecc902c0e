<!-- Asks when a screed or a slab is dry enough to cover. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { setKey } from '../../solver/case/key-edits.ts';
  import { DEFAULT_DRYING_DEPTH, type LayerSpec } from '../../solver/case/layer-schema.ts';
  import { withoutRoundingNoise } from '../../solver/core/statistics.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { keyField } from '../state/key-field.ts';
  import IconButton from '../ui/IconButton.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';

  let { draft, edit, index }: DraftProps & { index: number } = $props();

  /** What most floor coverings ask for. */
  const USUAL_RH = 0.75;
  const { dryingTime, thickness } = $derived(draft.case.layers[index]);
  const path = $derived(['layers', index, 'dryingTime']);

  function set(asked?: LayerSpec['dryingTime']): void {
    edit(`${asked ? 'Add' : 'Remove'} drying time`, (next) => setKey(next.case.layers[index], 'dryingTime', asked));
  }
</script>

<Section title="Drying time">
  {#snippet actions()}
    {#if dryingTime}
      <IconButton compact icon={X} label="Remove the drying time" onclick={() => set()} />
    {:else}
      <IconButton compact icon={Plus} label="Find the drying time" onclick={() => set({ rh: USUAL_RH })} />
    {/if}
  {/snippet}
  {#if dryingTime}
    <NumberField {...keyField({ draft, edit }, [...path, 'rh'])} label="Dry below" />
    <NumberField
      {...keyField(
        { draft, edit },
        [...path, 'depthFromInside'],
        withoutRoundingNoise(DEFAULT_DRYING_DEPTH * thickness),
      )}
      label="At a depth of"
      max={thickness}
      hint="From the layer’s room side. The date is among the verdicts."
    />
  {/if}
</Section>
