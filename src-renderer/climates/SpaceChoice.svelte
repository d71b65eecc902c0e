<!-- Asks what lies beyond the outer face and, where that is indoors, which way the construction lies. -->
<script lang="ts">
  import { useSpace } from '../../solver/case/surface-edits.ts';
  import { SPACES, type Space } from '../../solver/climate/space.ts';
  import { elementName, type ElementName } from '../../solver/climate/surface.ts';
  import type { DraftProps } from '../state/draft.ts';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';

  let { draft, edit }: DraftProps = $props();

  const CHOICES = (Object.keys(SPACES) as Space[]).map((value) => ({ value, label: SPACES[value].label }));
  const HINTS: Partial<Record<Space, string>> = {
    room: 'Heated or cooled. Both faces are judged.',
    unheated: 'A cellar, a loft or a garage.',
  };
  const LIES: { value: ElementName; label: string; inclination: number }[] = [
    { value: 'wall', label: 'Beside: a wall', inclination: 90 },
    { value: 'roof', label: 'Above: a ceiling', inclination: 0 },
    { value: 'floor', label: 'Below: a floor', inclination: 180 },
  ];

  const space = $derived(draft.case.outside.space ?? 'outdoors');

  function lay(element: ElementName): void {
    const { inclination } = LIES.find(({ value }) => value === element) ?? {};
    edit('Change slope', (next) => (next.case.outside.inclination = inclination));
  }
</script>

<Section title="What lies beyond">
  <Select
    label="What lies beyond"
    layout="bare"
    options={CHOICES}
    value={space}
    hint={HINTS[space]}
    onchange={(chosen) => edit('Change what lies beyond', (next) => useSpace(next.case, chosen))}
  />
  {#if space === 'room' || space === 'unheated'}
    <Select label="It lies" options={LIES} value={elementName(draft.case.outside)} onchange={lay} />
  {/if}
</Section>
