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
    /** It chooses the open wall's weather, so a download can offer that wall's most severe year. */
    forOpenWall?: boolean;
    onchange: (climate: ClimateEntry | undefined) => void;
  }
  let {
    id,
    name,
    none,
    placeholder = 'Town, state or country',
    importedOnly = false,
    forOpenWall = false,
    layout = 'bare',
    onchange,
    ...field
  }: Props = $props();

  type Option = { id: string; label: string; detail?: string; choose: () => void };

  onMount(() => void library.refresh());

  const entries = $derived(library.entries.filter(({ group }) => !importedOnly || group === 'Imported'));
  const listed = $derived(entries.find((entry) => entry.id.toLowerCase() === id?.toLowerCase()));
  const text = $derived(listed?.name ?? (name === undefined ? (none ?? '') : weatherName(name)));

  function search(query: string): Option[] {
    const found = searchPlaces(entries, query).map((climate) => ({
      id: climate.id,
      label: climate.name,
      detail: whereabouts(climate),
      choose: () => onchange(climate),
    }));
    const others: Option[] = [];
    if (none?.toLowerCase().includes(query.trim().toLowerCase()))
      others.push({ id: '', label: none, choose: () => onchange(undefined) });
    if (!importedOnly) {
      const choose = (): void => void (library.download = { query, onchoose: forOpenWall ? undefined : onchange });
      others.push({ id: 'download', label: 'Download real weather…', detail: 'for any site', choose });
    }
    return query === '' ? [...others, ...found] : [...found, ...others];
  }
</script>

<SearchSelect
  {...field}
  {layout}
  {text}
  {placeholder}
  {search}
  chosenId={listed?.id ?? (name === undefined && id === undefined ? '' : undefined)}
  empty="No imported file matches."
  onchange={({ choose }) => choose()}
>
  {#snippet tag()}{#if listed?.generated}<GeneratedTag text="generated" />{/if}{/snippet}
</SearchSelect>
