<!-- Finds a site by its town or its coordinates, on this computer. The best match is chosen until another is. -->
<script lang="ts">
  import { formatCoordinates } from '../../solver/climate/site.ts';
  import type { SiteMatch } from '../../solver/climate/towns.ts';
  import { api } from '../host/index.ts';
  import { show } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import TextField from '../ui/TextField.svelte';

  interface Props {
    query: string;
    disabled: boolean;
    /** There is no site while the matches are those of an earlier text. */
    onchange: (site: SiteMatch | undefined) => void;
  }
  let { query = $bindable(), disabled, onchange }: Props = $props();

  const name = $props.id();
  const found = new Latest(
    () => query,
    (text) => api.downloads.sites({ query: text }),
  );
  const matches = $derived(found.value ?? []);
  let chosen = $derived(matches.at(0));
  $effect(() => onchange(found.loaded?.request === query ? chosen : undefined));

  function detailOf(site: SiteMatch): string {
    return site.distance === undefined
      ? site.whereabouts
      : `${show(site.distance, 'distance')} from ${site.whereabouts}`;
  }
</script>

<TextField
  label="Town or coordinates"
  layout="stacked"
  type="search"
  maxlength={200}
  placeholder="Bergen, or Portland, Maine, or 52.22, 6.9"
  {disabled}
  bind:value={query}
/>
<div class="matches" aria-busy={found.pending}>
  {#if matches.length > 0}
    <div role="radiogroup" aria-label="Sites">
      {#each matches as site, index (index)}
        <label class="list-item">
          <input type="radio" {name} {disabled} checked={site === chosen} onchange={() => (chosen = site)} />
          <span class="grow">{site.name} <span class="small muted">{detailOf(site)}</span></span>
          {#if site.distance === undefined}<span class="small muted numeric">{formatCoordinates(site)}</span>{/if}
        </label>
      {/each}
    </div>
  {:else}
    <p class="muted" role="status">
      {#if found.error}{found.error}
      {:else if query.trim() === ''}Type a town, or the latitude and longitude.
      {:else if found.pending}Searching…
      {:else}No town of that name is listed. Try a larger one nearby, or the coordinates.{/if}
    </p>
  {/if}
</div>
<p class="small muted">Towns are looked up on this computer, in data from GeoNames (CC BY 4.0).</p>

<style>
  .matches {
    flex: none;
    height: 160px;
    padding: var(--space-1);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .matches p {
    padding: var(--space-2);
  }
  label:has(:checked) {
    background: var(--accent-soft);
  }
  input {
    margin: 0;
  }
</style>
