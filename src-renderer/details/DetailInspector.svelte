<script lang="ts">
  import SolverSection from '../editor/SolverSection.svelte';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { detailRuns } from '../state/detail-runs.svelte.ts';
  import { detailView, type DetailTab } from '../state/detail-view.svelte.ts';
  import Section from '../ui/Section.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import TextField from '../ui/TextField.svelte';
  import JunctionForm from './JunctionForm.svelte';
  import RegionInspector from './RegionInspector.svelte';
  import RegionList from './RegionList.svelte';
  import SidesInspector from './SidesInspector.svelte';
  import TimeInspector from './TimeInspector.svelte';

  const { recipe, drawing, notes } = $derived(detailEditor.draft ?? {});
  const detail = $derived(detailEditor.drawing?.detail);
  const tabs = $derived<{ value: DetailTab; label: string }[]>([
    { value: 'shape', label: recipe ? 'Junction' : 'Regions' },
    ...(recipe ? [] : [{ value: 'sides' as const, label: 'Sides' }]),
    { value: 'simulation', label: 'Simulation' },
  ]);
  const tab = $derived(recipe && detailView.tab === 'sides' ? 'shape' : detailView.tab);
  const index = $derived(detailView.region ?? -1);
</script>

<h2 class="visually-hidden">Inspector</h2>
<Tabs label="Inspector" {tabs} value={tab} onchange={(next) => (detailView.tab = next)}>
  {#if tab === 'shape'}
    {#if recipe}<JunctionForm {recipe} />{/if}
    {#if detail}<RegionList {detail} editable={!recipe} />{/if}
    <!-- Half-typed text must not pass from one rectangle to the next. -->
    {#if drawing?.detail.regions[index]}{#key index}<RegionInspector detail={drawing.detail} {index} />{/key}{/if}
  {:else if tab === 'sides' && drawing}
    <SidesInspector {drawing} />
  {:else}
    {#if drawing}<TimeInspector {drawing} />{/if}
    <SolverSection runs={detailRuns} runsByItself={detail?.durationHours === undefined} />
    <Section title="Notes">
      <TextField
        label="Notes on this detail"
        layout="bare"
        rows={4}
        placeholder="Printed in reports"
        value={notes}
        oninput={(typed) => detailEditor.edit('Change notes', (next) => (next.notes = typed || undefined))}
      />
    </Section>
  {/if}
</Tabs>
