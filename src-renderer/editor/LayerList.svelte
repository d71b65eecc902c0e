<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Copy from '@lucide/svelte/icons/copy';
  import History from '@lucide/svelte/icons/history';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Case } from '../../solver/case/schema.ts';
  import { LIMITS } from '../../solver/core/limits.ts';
  import { layerCategory } from '../../solver/present/hatch.ts';
  import Swatch from '../section/Swatch.svelte';
  import { warningAt } from '../state/doubts.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { showMaterial } from '../state/format.ts';
  import { layerCommands } from '../state/layer-commands.svelte.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { dropIndex, followDrag } from './drag.ts';
  import { onLayerKey } from './layer-keys.ts';
  import SideSummary from './SideSummary.svelte';

  let { wall }: { wall: Case } = $props();
  const KEPT = 'Starts from an earlier run';
  let list: HTMLOListElement;
  let target = $state<number>();

  function reorder(press: PointerEvent, from: number): void {
    const middles = [...list.children]
      .map((row) => row.getBoundingClientRect())
      .map(({ top, height }) => top + height / 2);
    editor.select(from);
    followDrag(press, {
      move: ({ clientY }) => (target = dropIndex(middles, from, clientY)),
      end(outcome) {
        if (outcome === 'dropped' && target !== undefined) layerCommands.moveTo(target);
        target = undefined;
      },
    });
  }
</script>

<div class="layers">
  <SideSummary {wall} side="outside" />
  <ol bind:this={list} aria-label="Layers, from the outside" data-layers>
    {#each wall.layers as layer, index (index)}
      {@const selected = index === editor.layer}
      <li
        class={{
          selected,
          before: target === index && index < editor.layer,
          after: target === index && index > editor.layer,
        }}
        onfocusin={() => editor.select(index)}
      >
        <button
          type="button"
          class="row"
          title={showMaterial(layer.material)}
          aria-current={selected}
          tabindex={selected ? 0 : -1}
          onpointerdown={(event) => reorder(event, index)}
          ondblclick={layerCommands.swap}
          onkeydown={onLayerKey}
        >
          <span class="small muted numeric">{index + 1}</span>
          <Swatch category={layerCategory(wall, layer)} />
          <span class="name">{showMaterial(layer.material)}</span>
          {#if layer.initial?.kept}
            <span class="kept muted" title={KEPT}><History size={12} role="img" aria-label={KEPT} /></span>
          {/if}
        </button>
        <NumberField
          label="Thickness of layer {index + 1}"
          layout="bare"
          quantity="thickness"
          min={LIMITS.thickness.low}
          max={LIMITS.thickness.high}
          warning={warningAt(wall, 'layers', index, 'thickness') ?? warningAt(wall, 'layers', index, 'material')}
          value={layer.thickness}
          onchange={(thickness) => layerCommands.resize(index, thickness)}
        />
      </li>
    {/each}
  </ol>
  <SideSummary {wall} side="inside" />
  <div class="tools row">
    <Button compact icon={Plus} onclick={() => layerCommands.add()}>Add layer</Button>
    <Menu
      compact
      label="Other layers"
      items={[
        { label: 'Add a layer on the outside', onselect: () => layerCommands.add(0) },
        { label: 'Add an air layer', onselect: layerCommands.addAir },
        { label: 'Add a membrane by its datasheet value', onselect: layerCommands.addMembrane },
      ]}
    />
    <span class="grow"></span>
    <IconButton
      compact
      icon={ArrowUp}
      label="Move layer outwards"
      disabled={editor.layer === 0}
      onclick={() => layerCommands.moveTo(editor.layer - 1)}
    />
    <IconButton
      compact
      icon={ArrowDown}
      label="Move layer inwards"
      disabled={editor.layer === wall.layers.length - 1}
      onclick={() => layerCommands.moveTo(editor.layer + 1)}
    />
    <IconButton compact icon={Copy} label="Duplicate layer" onclick={layerCommands.duplicate} />
    <IconButton
      compact
      icon={Trash}
      label="Delete layer"
      disabled={wall.layers.length === 1}
      onclick={layerCommands.remove}
    />
  </div>
</div>

<style>
  .layers {
    padding: 6px 6px var(--space-2);
    border-bottom: 1px solid var(--border);
  }
  .tools {
    padding: 2px 6px;
    gap: 2px;
  }
  .name {
    min-width: 0;
    font-size: 12px;
    line-height: 1.15;
    text-align: left;
    overflow-wrap: anywhere;
  }
  button > :global(svg) {
    flex: none;
  }
  .kept {
    display: flex;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    --control-height: 24px;
    display: grid;
    grid-template-columns: minmax(0, 1fr) 92px;
    align-items: center;
    padding-right: 6px;
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--surface-hover);
  }
  li.selected {
    background: var(--accent-soft);
  }
  li.before {
    box-shadow: 0 -2px var(--accent);
  }
  li.after {
    box-shadow: 0 2px var(--accent);
  }
  /* A field's message takes the row's whole width. */
  li > :global(.field) {
    display: contents;
  }
  li :global(p) {
    padding: 0 6px var(--space-1);
  }
  button {
    gap: 6px;
    min-height: 28px;
    padding: 2px 6px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    cursor: grab;
    touch-action: none;
  }
</style>
