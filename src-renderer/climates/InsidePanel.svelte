<!-- A tab of the inspector, 300 px wide: a stack of `Section`s. -->
<script lang="ts">
  import type { DraftProps } from '../state/draft.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';

  let { draft, edit }: DraftProps = $props();
</script>

<Section title="Surface">
  <NumberField
    label="Heat transfer"
    quantity="transmittance"
    min={0}
    value={draft.case.inside.heatTransfer}
    onchange={(value) => edit('Change heat transfer', (next) => (next.case.inside.heatTransfer = value))}
  />
</Section>
