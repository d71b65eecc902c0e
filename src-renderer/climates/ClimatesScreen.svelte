<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { onMount } from 'svelte';
  import { sourceText } from '../../solver/climate/reanalysis.ts';
  import { formatCoordinates } from '../../solver/climate/site.ts';
  import { elementName } from '../../solver/climate/surface.ts';
  import type { ClimateEntry } from '../../src-main/api/climates.ts';
  import { api } from '../host/index.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import GeneratedTag from '../ui/GeneratedTag.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Panel from '../ui/Panel.svelte';
  import Screen from '../ui/Screen.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { climateIdOf } from './climate-edits.ts';
  import ClimateList from './ClimateList.svelte';
  import ClimateView from './ClimateView.svelte';
  import DownloadButton from './DownloadButton.svelte';
  import ImportButton from './ImportButton.svelte';
  import { isOwn, library, useForOpenWall } from './library.svelte.ts';

  onMount(() => void library.refresh());

  const wallsClimate = $derived(editor.draft && climateIdOf(editor.draft, editor.draft.case.outside.weather));
  const element = $derived(elementName(editor.draft?.case.outside ?? {}));
  const id = $derived(library.selectedId ?? wallsClimate ?? library.entries[0]?.id);
  const entry = $derived(library.entries.find((known) => known.id === id));
  const summary = new Latest(
    () => id,
    (id) => api.climates.summary({ id }),
  );

  function use(climate: ClimateEntry): void {
    useForOpenWall(climate, climate.group === 'Downloaded' && !summary.pending ? summary.value?.hours : 0);
  }

  async function remove(climate: ClimateEntry): Promise<void> {
    await attempt(() => library.remove(climate));
    library.selectedId = undefined;
  }
</script>

<Screen title="Climates" subtitle="Typical years for many places, real years for any site, and your own weather files">
  {#snippet actions()}
    <DownloadButton />
    <ImportButton label="Import weather…" onimport={(climate) => (library.selectedId = climate.id)} />
  {/snippet}
  <div class="columns">
    <Panel title="Library" side="left"><ClimateList shownId={id} /></Panel>
    <Panel title={summary.value?.name ?? 'Climate'}>
      {#snippet tag()}{#if summary.value?.generated}<GeneratedTag text="generated" />{/if}{/snippet}
      {#snippet actions()}
        {#if entry && isOwn(entry.group)}
          <IconButton compact icon={Trash} label="Remove from the library" onclick={() => remove(entry)} />
        {/if}
        {#if entry && id === wallsClimate}
          <Badge tone="accent">Used by the open {element}</Badge>
        {:else if entry && editor.draft}
          <Button compact variant="primary" onclick={() => use(entry)}>Use for the open {element}</Button>
        {/if}
      {/snippet}
      <div class="view stack" aria-busy={summary.pending}>
        {#if summary.error}<Notice tone="fail">{summary.error}</Notice>{/if}
        {#if summary.value}
          {@const { place, generated } = summary.value}
          <p class="muted">
            {place ? `${formatCoordinates(place)}. ` : ''}{sourceText(summary.value, settings.units)}.
            {#if generated}Confirm a close verdict with real weather: download it, or import a file.{/if}
          </p>
          {#key summary.value}<ClimateView summary={summary.value} />{/key}
        {/if}
      </div>
    </Panel>
  </div>
</Screen>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / 290px minmax(0, 1fr);
    height: 100%;
  }
  .view {
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4);
  }
</style>
