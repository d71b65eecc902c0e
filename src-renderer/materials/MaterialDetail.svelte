<!-- One material in full, with the curves and figures of the pinned ones beside its own. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Pin from '@lucide/svelte/icons/pin';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { roundDefault } from '../../solver/core/round-values.ts';
  import { materialNote } from '../../solver/core/text-units.ts';
  import { doubtsAbout } from '../../solver/materials/entry.ts';
  import { KINDS } from '../../solver/materials/kinds.ts';
  import type { LibraryMaterial } from '../../src-main/store/materials.ts';
  import { show, showMaterial } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import CurveCharts from './CurveCharts.svelte';
  import Estimates from './Estimates.svelte';
  import FirstChoice from './FirstChoice.svelte';
  import KeyFigures from './KeyFigures.svelte';

  interface Props {
    entry: LibraryMaterial;
    pinned: LibraryMaterial[];
    oncopy: () => void;
    onedit: () => void;
    ondelete: () => void;
  }
  let { entry, pinned = $bindable(), oncopy, onedit, ondelete }: Props = $props();

  /** With the selected material, as many columns as fit. */
  const MOST_PINNED = 4;
  const others = $derived(pinned.filter(({ id }) => id !== entry.id));
  const notes = $derived(entry.material.notes);
  const thickness = $derived(
    entry.builtin ? roundDefault(entry.thickness, 'thickness', settings.units) : entry.thickness,
  );
  const isPinned = $derived(others.length < pinned.length);
  const entries = $derived(isPinned ? pinned : [...pinned, entry]);
</script>

<section class="stack" aria-label="Selected material">
  <div class="head row">
    <div class="grow">
      <h2>{showMaterial(entry.name)}</h2>
      <p class="small muted">
        {KINDS[entry.category].label} · usually {show(thickness, 'thickness')} ·
        {entry.builtin ? 'built in, read-only' : 'your own'}
      </p>
      {#if entry.firstChoice}<FirstChoice {...entry.firstChoice} />{/if}
    </div>
    <Button
      icon={Pin}
      aria-pressed={isPinned}
      title="Keep it on the chart, then select another material"
      onclick={() => (pinned = isPinned ? others : [...pinned, entry].slice(-MOST_PINNED))}
    >
      Compare
    </Button>
    <Button icon={Copy} onclick={oncopy}>Copy</Button>
    {#if !entry.builtin}
      <Button icon={Pencil} onclick={onedit}>Edit</Button>
      <IconButton icon={Trash} label="Delete material" onclick={ondelete} />
    {/if}
  </div>
  {#each doubtsAbout(entry, settings.units) as doubt (doubt)}<Notice tone="watch">{doubt}</Notice>{/each}
  {#if entry.material.airLayer}
    <Notice>
      An air layer’s properties depend on its thickness and slope. These are for its usual thickness in a wall.
    </Notice>
  {/if}
  {#if pinned.length > 0}
    <div class="row">
      <p class="grow muted">
        {entries.length > 1 ? `Comparing ${entries.length} materials.` : 'Select another material to compare it with.'}
      </p>
      <Button compact onclick={() => (pinned = [])}>End comparison</Button>
    </div>
  {/if}
  {#if entries.length === 1}<KeyFigures {entries} />{/if}
  <CurveCharts {entries} height={290} />
  {#if entries.length > 1}<KeyFigures {entries} />{/if}
  <div>
    <h3>Source</h3>
    <p>{entry.material.source ?? 'No source is given.'}</p>
    {#if notes}<p class="muted">{entry.builtin ? materialNote(notes, settings.units) : notes}</p>{/if}
  </div>
  <Estimates {entry} />
</section>

<style>
  section {
    padding: var(--space-3) var(--space-4) var(--space-4);
    overflow-wrap: anywhere;
  }
  .head {
    align-items: flex-start;
    margin-bottom: var(--space-1);
  }
</style>
