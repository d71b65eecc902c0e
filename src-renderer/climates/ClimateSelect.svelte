<!-- Searches the climates by town, state or country. Weather that is not among them shows under its file name. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { searchPlaces, whereabouts } from '../../solver/climate/place-search.ts';
  import type { ClimateEntry } from '../../src-main/api/climates.ts';
  import type { FieldProps } from '../ui/field.ts';
  import GeneratedTag from '../ui/GeneratedTag.svelte';
  import SearchSelect from '../ui/SearchSelect.svelte';
  import { weatherName } from './climate-edits.ts';
  import { library } from './library.svelte.ts';

  interface Props extends FieldProps {
    /** The chosen weather's id, and its name in the case. */
    id: string | undefined;
    name?: string;
    /** The text of the choice of no climate. Without it there is no such choice. */
    none?: string;
    placeholder?: string;
    importedOnly?: boolean;
    onchange: (climate: ClimateEntry | undefined) => void;
  }
  let {
    id,
    name,
    none,
    placeholder = 'Town, state or country',
    importedOnly = false,
    layout = 'bare',
    onchange,
    ...field
  }: Props = $props();

  onMount(() => void library.refresh());

  const entries = $derived(library.entries.filter(({ group }) => !importedOnly || group === 'Imported'));
  const listed = $derived(entries.find((entry) => entry.id.toLowerCase() === id?.toLowerCase()));
  const text = $derived(listed?.name ?? (name === undefined ? (none ?? '') : weatherName(name)));

  function search(query: string): { id: string; label: string; detail?: string; climate?: ClimateEntry }[] {
    const found = searchPlaces(entries, query).map((climate) => ({
      id: climate.id,
      label: climate.name,
      detail: whereabouts(climate),
      climate,
    }));
    if (!none?.toLowerCase().includes(query.trim().toLowerCase())) return found;
    return query === '' ? [{ id: '', label: none }, ...found] : [...found, { id: '', label: none }];
  }
</script>

<SearchSelect
  {...field}
  {layout}
  {text}
  {placeholder}
  {search}
  chosenId={listed?.id ?? (name === undefined && id === undefined ? '' : undefined)}
  empty={importedOnly ? 'No imported file matches.' : 'No match. Try the country, or import a weather file.'}
  onchange={({ climate }) => onchange(climate)}
>
  {#snippet tag()}{#if listed?.generated}<GeneratedTag text="generated" />{/if}{/snippet}
</SearchSelect>
