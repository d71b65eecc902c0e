<!-- A search box over the library's list. The arrow keys move through the list without leaving the box. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { counted } from '../../solver/core/prose.ts';
  import { formatNumber, unitOf } from '../../solver/core/units.ts';
  import { KINDS } from '../../solver/materials/kinds.ts';
  import { CATEGORIES, type Category } from '../../solver/materials/schema.ts';
  import { searchMaterials } from '../../solver/materials/search.ts';
  import type { MaterialRecord } from '../../src-main/store/materials.ts';
  import Swatch from '../section/Swatch.svelte';
  import { show, showMaterial } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Select from '../ui/Select.svelte';
  import FirstChoice from './FirstChoice.svelte';
  import { library } from './library.svelte.ts';

  interface Props {
    /** The highlighted material changed. */
    onactive?: (record: MaterialRecord | undefined) => void;
    /** On Enter or a click. */
    onchoose?: (record: MaterialRecord) => void;
    /** The next step when nothing is found. */
    advice: string;
  }
  let { onactive, onchoose, advice }: Props = $props();

  const MOST_SHOWN = 400;
  const STEPS = new Map(Object.entries({ ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }));
  type Filter = 'all' | 'own' | Category;
  const FILTERS: { value: Filter; label: string }[] = [
    { value: 'all', label: 'All kinds' },
    { value: 'own', label: 'My materials' },
    ...CATEGORIES.map((value) => ({ value, label: KINDS[value].label })),
  ];
  const id = $props.id();

  let query = $state('');
  let filter = $state<Filter>('all');
  let wantedId = $state<string>();
  const filtered = $derived(
    (library.records ?? []).filter(
      ({ builtin, category }) => filter === 'all' || (filter === 'own' ? !builtin : category === filter),
    ),
  );
  // A material is found by the name that is shown, and by its stored one too.
  const labelled = $derived(
    filtered.map((record) => ({
      ...record,
      name: showMaterial(record.name),
      synonyms: `${record.synonyms} ${record.name}`,
      record,
    })),
  );
  const found = $derived(searchMaterials(labelled, query));
  const shown = $derived(found.slice(0, MOST_SHOWN).map(({ record }) => record));
  const active = $derived(shown.find((record) => record.id === wantedId) ?? shown.at(0));
  const digits = $derived(settings.units === 'si' ? 3 : 2);
  const activeElement = $derived(active && `${id}-${active.id}`);

  onMount(() => void library.refresh());
  $effect(() => onactive?.(active));
  $effect(() => document.getElementById(activeElement ?? id)?.scrollIntoView({ block: 'nearest' }));

  /** Highlights a material, even one that the search hides. */
  export function reveal(materialId: string): void {
    if (!shown.some((record) => record.id === materialId)) [query, filter] = ['', 'all'];
    wantedId = materialId;
  }

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    const step = STEPS.get(event.key);
    if (step === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    if (step !== undefined) {
      const index = shown.findIndex((record) => record === active) + step;
      wantedId = shown.at(Math.max(0, Math.min(index, shown.length - 1)))?.id;
      return;
    }
    // A quick typist is here before the list is.
    if (!library.records) await library.loaded().then(tick);
    if (active) onchoose?.(active);
  }

  function onclick({ target }: MouseEvent): void {
    const option = (target as Element).closest('[role=option]');
    const record = shown.find((candidate) => `${id}-${candidate.id}` === option?.id);
    if (!record) return;
    wantedId = record.id;
    onchoose?.(record);
  }
</script>

<div class="search" style:--vapour-width={settings.units === 'si' ? '66px' : '108px'}>
  <div class="bar row">
    <input
      class="control grow"
      role="combobox"
      aria-label="Search materials"
      aria-expanded={shown.length > 0}
      aria-controls={id}
      aria-activedescendant={activeElement}
      autocomplete="off"
      placeholder="Search: brick, rock wool, OSB…"
      bind:value={query}
      oninput={() => (wantedId = undefined)}
      {onkeydown}
    />
    <div class="filter"><Select label="Filter by kind" layout="bare" options={FILTERS} bind:value={filter} /></div>
  </div>
  <div class="columns heading small muted">
    <span role="status">{counted(found.length, 'material')}</span>
    <span>ρ<br />{unitOf('density', settings.units)}</span>
    {#if settings.units === 'si'}
      <span>λ<br />{unitOf('conductivity')}</span>
      <span>μ or s<sub>d</sub></span>
    {:else}
      <span>R per<br />inch</span>
      <span>Perm rating</span>
    {/if}
  </div>
  <div
    {id}
    class="list"
    role="listbox"
    tabindex="0"
    aria-label="Materials"
    aria-activedescendant={activeElement}
    hidden={shown.length === 0}
    {onkeydown}
    {onclick}
  >
    {#each shown as record (record.id)}
      {@const { density, conductivity, vapourResistance, sd } = record.key}
      <div id="{id}-{record.id}" class="list-item columns" role="option" aria-selected={record === active}>
        <span class="row">
          <Swatch category={record.category} />
          <span class="name">{showMaterial(record.name)}</span>
          {#if !record.builtin}<Badge tone="accent">Mine</Badge>{/if}
        </span>
        {#if record.category !== 'air'}
          <span>{formatNumber(density, 'density', settings.units)}</span>
          <span>{formatNumber(conductivity, 'conductivity', settings.units)}</span>
          <span>{sd === undefined ? show(vapourResistance, 'mu', digits) : show(sd, 'sd', digits)}</span>
        {/if}
        {#if record.firstChoice}<div class="choice"><FirstChoice {...record.firstChoice} /></div>{/if}
      </div>
    {/each}
  </div>
  {#if found.length > shown.length}
    <p class="more small muted">The first {MOST_SHOWN} are shown. Type more to find the others.</p>
  {:else if library.records && shown.length === 0}
    <EmptyState title="No material found" text={advice} />
  {/if}
</div>

<style>
  .search {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
  .bar,
  .more {
    padding: var(--space-2) var(--space-3);
  }
  .filter {
    width: 160px;
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 44px minmax(56px, max-content) var(--vapour-width);
    gap: 0 6px;
  }
  .columns > span:not(:first-child) {
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
  .name {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .choice {
    grid-column: 1 / -1;
    padding-left: 24px;
  }
  .list-item {
    padding-block: var(--space-1);
  }
  .heading {
    align-items: end;
    padding: 0 var(--space-3) var(--space-1);
    overflow: hidden;
    flex: none;
    border-bottom: 1px solid var(--border);
    line-height: 1.2;
    scrollbar-gutter: stable;
  }
  .list {
    flex: 1;
    min-height: 0;
    padding: var(--space-1);
    overflow-y: auto;
    scrollbar-gutter: stable;
  }
</style>
