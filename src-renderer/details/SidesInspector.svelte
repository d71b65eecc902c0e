<!-- The airs around a free drawing, the climate of each, and where each meets the outline. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { onDestroy } from 'svelte';
  import { placeText } from '../../solver/case/detail/drawing-error.ts';
  import { boxAround, type Box } from '../../solver/case/detail/geometry.ts';
  import type { Detail } from '../../solver/case/detail/schema.ts';
  import { addSide, assignSide, removeSide, renameSide, stretchesOf } from '../../solver/case/detail/side-edits.ts';
  import { spaceBeyond } from '../../solver/case/detail/time-edits.ts';
  import { SPACES, type Space } from '../../solver/climate/space.ts';
  import { sideColour } from '../../solver/present/detail/outline-shapes.ts';
  import OutsidePanel from '../climates/OutsidePanel.svelte';
  import RoomPanel from '../climates/RoomPanel.svelte';
  import type { DetailDraft } from '../state/detail-draft.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { show } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { asWall, selectedSide } from './sides.ts';
  import SteadyAir from './SteadyAir.svelte';

  let { drawing }: { drawing: DetailDraft } = $props();

  const { detail } = $derived(drawing);
  const names = $derived(Object.keys(detail.sides));
  const side = $derived(selectedSide(detail));
  const choices = $derived([
    ...names.map((name) => ({ value: name, label: name })),
    { value: '', label: 'None: a cut plane' },
  ]);
  const spaceLabel = (space: Space): string => (space === 'room' ? 'A room' : SPACES[space].label);

  function change(label: string, mutate: (next: Detail) => unknown): boolean {
    detailEditor.closeStep();
    return detailEditor.draw(label, (next) => mutate(next.detail));
  }

  const additions = (Object.keys(SPACES) as Space[]).map((space) => ({
    label: spaceLabel(space),
    onselect: () => change('Add side', (next) => (detailView.side = addSide(next, space))),
  }));

  /** Marks a stretch of the outline on the drawing, or none. */
  const point = (box?: Box): void => void (detailView.stretch = box);
  onDestroy(point);

  function rename(name: string, typed: string): void {
    if (change('Rename side', (next) => renameSide(next, name, typed))) detailView.side = typed.trim();
  }
</script>

<Section title="Sides">
  {#snippet actions()}
    {#if side !== undefined}<IconButton
        compact
        icon={Trash}
        label="Delete the side"
        onclick={() => change('Delete side', (next) => removeSide(next, side))}
      />{/if}
    <Menu compact text icon={Plus} label="Add side" items={additions} />
  {/snippet}
  <ul aria-label="Sides" data-layers>
    {#each names as name, index (name)}
      <li>
        <button type="button" class="list-item" aria-current={name === side} onclick={() => (detailView.side = name)}>
          <span class="colour" style:background={sideColour(index, settings.dark)}></span>
          <span class="grow">{name}</span>
          <span class="small muted">{spaceLabel(spaceBeyond(detail, name))}</span>
        </button>
      </li>
    {/each}
  </ul>
  {#if side !== undefined}{#key side}<TextField
        label="Name"
        maxlength={60}
        value={side}
        onchange={(typed) => rename(side, typed)}
      />{/key}{/if}
  {#if side !== undefined && (spaceBeyond(detail, side) === 'room' || detail.sides[side].window)}
    <Checkbox
      label="The face of a window or door"
      hint="It is left out of the temperature factor and the verdicts on the room’s surface."
      checked={detail.sides[side].window === true}
      onchange={(on) => change('Change side', (next) => (next.sides[side].window = on || undefined))}
    />
  {/if}
</Section>

{#if side !== undefined}
  {#key side}
    {#if detail.durationHours === undefined}
      <SteadyAir spec={detail.sides[side]} {side} />
    {:else if spaceBeyond(detail, side) === 'room'}
      <RoomPanel {...asWall(drawing, side)} side="inside" />
    {:else}
      <OutsidePanel {...asWall(drawing, side)} ofDetail />
    {/if}
  {/key}
{/if}

<Section title="Outline" collapsible>
  <p class="small muted">Outline without a side is a cut plane, drawn as a chain line. No heat or water passes it.</p>
  {#each stretchesOf(detail) as stretch, index (index)}
    {@const box = boxAround(stretch.from, stretch.to)}
    <div
      role="presentation"
      onpointerenter={() => point(box)}
      onpointerleave={() => point()}
      onfocusin={() => point(box)}
      onfocusout={() => point()}
    >
      <Select
        label={placeText(box, (metres) => show(metres, 'thickness'))}
        layout="stacked"
        options={choices}
        value={stretch.side ?? ''}
        onchange={(name) => change('Assign side', (next) => assignSide(next, stretch, name || undefined))}
      />
    </div>
  {/each}
  <Checkbox
    label="Cut planes are planes of symmetry"
    hint="A short flanking element then gets no warning."
    checked={detail.repeats === true}
    onchange={(on) => change('Change symmetry', (next) => (next.repeats = on || undefined))}
  />
</Section>

<style>
  ul {
    margin: 0 -6px;
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }
  .colour {
    width: 14px;
    height: 4px;
    border-radius: 2px;
  }
</style>
