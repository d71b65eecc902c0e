<script lang="ts">
  import Badge from '../ui/Badge.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import TextField from '../ui/TextField.svelte';
  import { byGroup, library } from './library.svelte.ts';

  let { shownId }: { shownId?: string } = $props();

  let search = $state('');
  const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const words = $derived(plain(search).split(/\s+/));
  const matches = $derived(
    library.entries.filter(({ name, detail, group }) =>
      words.every((word) => plain(`${name} ${detail} ${group}`).includes(word)),
    ),
  );
</script>

<div class="search">
  <TextField
    label="Search climates"
    layout="bare"
    type="search"
    placeholder="City, country or file"
    bind:value={search}
  />
</div>
<div class="list">
  {#each byGroup(matches) as { group, members } (group)}
    <h3 class="small muted">{group}{group === 'Imported' ? '' : ', generated'}</h3>
    {#each members as { id, name, detail, hasRain } (id)}
      <button type="button" class="list-item" aria-current={id === shownId} onclick={() => (library.selectedId = id)}>
        <span class="grow truncate">{name} <span class="small muted">{detail}</span></span>
        {#if !hasRain}<Badge>no rain data</Badge>{/if}
      </button>
    {/each}
  {:else}
    {#if search}<EmptyState title="No such climate" text="Try a city nearby, or import a weather file." />{/if}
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
  h3 {
    padding: var(--space-2) var(--space-2) 2px;
  }
</style>
