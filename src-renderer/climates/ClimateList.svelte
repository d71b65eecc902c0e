<script lang="ts">
  import { searchPlaces, whereabouts } from '../../solver/climate/place-search.ts';
  import Badge from '../ui/Badge.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import TextField from '../ui/TextField.svelte';
  import DownloadButton from './DownloadButton.svelte';
  import { byGroup, library } from './library.svelte.ts';

  let { shownId }: { shownId?: string } = $props();

  let search = $state('');
  const matches = $derived(searchPlaces(library.entries, search));
</script>

<div class="search">
  <TextField
    label="Search climates"
    layout="bare"
    type="search"
    placeholder="Town, state, country or file"
    bind:value={search}
  />
</div>
<div class="list">
  {#each byGroup(matches) as { group, members } (group)}
    <h3 class="small muted">{group}</h3>
    {#each members as entry (entry.id)}
      {@const { id, name, hasRain } = entry}
      <button type="button" class="list-item" aria-current={id === shownId} onclick={() => (library.selectedId = id)}>
        <span class="grow name">{name} <span class="small muted">{whereabouts(entry)}</span></span>
        {#if !hasRain}<Badge>no rain data</Badge>{/if}
      </button>
    {/each}
  {:else}
    {#if search}
      <EmptyState title="No climate found" text="Download real weather for this site, or try the country.">
        <DownloadButton label="Download for this site…" query={search} />
      </EmptyState>
    {/if}
  {/each}
</div>

<style>
  .search {
    position: sticky;
    top: 0;
    padding: var(--space-2);
    background: var(--surface-panel);
  }
  .list {
    padding: 0 var(--space-1) var(--space-2);
  }
  .name {
    padding-block: 2px;
    overflow-wrap: anywhere;
  }
  .name span {
    display: inline-block;
  }
  h3 {
    padding: var(--space-2) var(--space-2) 2px;
  }
</style>
