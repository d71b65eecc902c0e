<script lang="ts">
  import OutsidePanel from '../climates/OutsidePanel.svelte';
  import RoomPanel from '../climates/RoomPanel.svelte';
  import type { DraftProps } from '../state/draft.ts';
  import { editor, type InspectorTab } from '../state/editor.svelte.ts';
  import Tabs from '../ui/Tabs.svelte';
  import LayerInspector from './LayerInspector.svelte';
  import LayerList from './LayerList.svelte';
  import SimulationInspector from './SimulationInspector.svelte';

  let { draft, edit }: DraftProps = $props();

  const TABS: { value: InspectorTab; label: string }[] = [
    { value: 'layer', label: 'Layers' },
    { value: 'outside', label: 'Outside' },
    { value: 'inside', label: 'Inside' },
    { value: 'simulation', label: 'Simulation' },
  ];
</script>

<h2 class="visually-hidden">Inspector</h2>
<Tabs label="Inspector" tabs={TABS} bind:value={editor.tab}>
  {#snippet children(tab)}
    <!-- Half-typed text must not pass from one wall or layer to the next. -->
    {#key editor.wallId}
      {#if tab === 'layer'}
        <LayerList wall={draft.case} />
        {#key editor.layer}<LayerInspector {draft} {edit} index={editor.layer} />{/key}
      {:else if tab === 'outside'}
        <OutsidePanel {draft} {edit} />
      {:else if tab === 'inside'}
        <RoomPanel {draft} {edit} side="inside" />
      {:else}
        <SimulationInspector {draft} {edit} />
      {/if}
    {/key}
  {/snippet}
</Tabs>
