<!-- The section to scale. A click selects a layer and picks a depth; a drag moves a layer, or its inner face. -->
<script lang="ts">
  import type { Case } from '../../solver/case/schema.ts';
  import { clamp } from '../../solver/core/statistics.ts';
  import type { Box } from '../../solver/present/hatch-strokes.ts';
  import { layerCategory } from '../../solver/present/hatch.ts';
  import { drawnElement, outerSideName } from '../../solver/present/section-drawing.ts';
  import {
    alongLayers,
    bandBetween,
    depthAtPixel,
    inwards,
    isLying,
    layerBox,
    layerMiddles,
    layOutSection,
    pixelAtDepth,
    pointIn,
    roomForLayers,
    scaleToFit,
  } from '../../solver/present/section-geometry.ts';
  import ProfileOverlay from '../results/ProfileOverlay.svelte';
  import SectionDrawing from '../section/SectionDrawing.svelte';
  import { editor } from '../state/editor.svelte.ts';
  import { show, showMaterial } from '../state/format.ts';
  import { layerCommands } from '../state/layer-commands.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { snapThickness } from '../state/snap.ts';
  import { view } from '../state/view.svelte.ts';
  import { dropIndex, followDrag } from './drag.ts';
  import { onLayerKey } from './layer-keys.ts';
  import SectionLabels from './SectionLabels.svelte';
  import { SOURCE_KINDS } from './source-kinds.ts';

  interface Props {
    wall: Case;
    /** False for the wall of an earlier run. */
    editable: boolean;
    /** The run whose fields are drawn over it. */
    runId?: string;
  }
  let { wall, editable, runId }: Props = $props();

  /** px: for dimensions, names, axes and the time slider. A lying section has its names in a column at the right. */
  const MARGINS = {
    upright: { top: 50, bottom: 42, left: 62, right: 62 },
    lying: { top: 26, bottom: 58, left: 14, right: 220 },
  };
  /** px: of the strip along a face by which it is dragged, and how far that reaches into a wall's dimensions. */
  const [GRIP, GRIP_OVERHANG] = [7, 28];

  let container: HTMLElement;
  let width = $state(0);
  let height = $state(0);
  /** While a face is dragged the scale is held, so that a shrinking wall's face stays under the pointer. */
  let heldScale = $state(Infinity);
  let target = $state<number>();

  const thicknesses = $derived(wall.layers.map((layer) => layer.thickness));
  const element = $derived(drawnElement(wall));
  const lying = $derived(isLying(element));
  const box = $derived.by((): Box => {
    const { top, bottom, left, right } = MARGINS[lying ? 'lying' : 'upright'];
    const names = lying ? clamp(0.42 * width, right, 340) : right;
    return { left, top, width: Math.max(1, width - left - names), height: Math.max(1, height - top - bottom) };
  });
  const scale = $derived(Math.min(heldScale, scaleToFit(thicknesses, roomForLayers(box, element))));
  const frame = $derived(layOutSection(thicknesses, box, element, scale));
  const selected = $derived(editable ? editor.layer : undefined);
  const sign = $derived(inwards(element));

  const placed = ({ left, top, width, height }: Box): string =>
    `left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`;
  const lineAt = (pixel: number): string => placed(bandBetween(frame, pixel, pixel));

  function gripOf(layer: number): Box {
    const [outer, inner] = frame.pixels.slice(layer);
    const grip = bandBetween(frame, inner + sign * (1 - Math.min(GRIP, Math.abs(inner - outer) / 2)), inner + sign);
    return lying ? grip : { ...grip, top: grip.top - GRIP_OVERHANG, height: grip.height + GRIP_OVERHANG };
  }

  function pixelOf({ clientX, clientY }: PointerEvent): number {
    const { left, top } = container.getBoundingClientRect();
    return lying ? clientY - top : clientX - left;
  }

  /** A click picks the depth under the pointer, or else the one at `clicked`. */
  function press(event: PointerEvent, from: number, clicked = pixelOf(event)): void {
    const middles = layerMiddles(frame).map((middle) => sign * middle);
    if (editable) editor.select(from);
    followDrag(event, {
      move: (moved) => (target = editable ? dropIndex(middles, from, sign * pixelOf(moved)) : undefined),
      end(outcome) {
        if (outcome === 'clicked') view.depth = Number(depthAtPixel(frame, clicked).toPrecision(4));
        if (outcome === 'dropped' && target !== undefined) layerCommands.moveTo(target);
        target = undefined;
      },
    });
  }

  function resize(event: PointerEvent, index: number): void {
    const [start, grabbed] = [thicknesses[index], pixelOf(event)];
    heldScale = scale;
    editor.select(index);
    followDrag(event, {
      move(moved) {
        const growth = (sign * (pixelOf(moved) - grabbed)) / heldScale;
        layerCommands.resize(index, snapThickness(start + growth, settings.units));
      },
      end(outcome) {
        if (outcome === 'abandoned') layerCommands.resize(index, start);
        // A click on a face picks the interface itself, where trouble usually lies.
        if (outcome === 'clicked') view.depth = frame.faces[index + 1];
        heldScale = Infinity;
      },
    });
  }
</script>

<div
  class={['section', element]}
  role="group"
  aria-label="Section"
  data-layers
  bind:this={container}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  {#if width > 0}
    <SectionDrawing {wall} {frame} {selected} />
    <SectionLabels
      layers={wall.layers}
      {frame}
      {width}
      outerSide={outerSideName(wall)}
      {selected}
      onpress={(event, layer) => press(event, layer, layerMiddles(frame)[layer])}
    />
    {#each wall.layers as layer, index (index)}
      {@const name = `${index + 1} ${showMaterial(layer.material)}, ${show(layer.thickness, 'thickness')}`}
      <button
        type="button"
        class="layer"
        style={placed(layerBox(frame, index))}
        title={name}
        aria-label="Layer {name}"
        aria-current={index === selected}
        tabindex={index === selected ? 0 : -1}
        onpointerdown={(event) => press(event, index)}
        ondblclick={editable ? layerCommands.swap : undefined}
        onkeydown={editable ? onLayerKey : undefined}
      ></button>
      {#if editable && layerCategory(wall, layer) !== 'membrane'}
        <div
          class="face"
          role="presentation"
          data-face={index}
          title="Drag to resize layer {index + 1}"
          style={placed(gripOf(index))}
          onpointerdown={(event) => event.button === 0 && resize(event, index)}
        ></div>
      {/if}
      {#each layer.sources ?? [] as source, at (at)}
        {@const kind = SOURCE_KINDS[source.kind]}
        {@const pixel = pixelAtDepth(frame, frame.faces[index] + (source.depth ?? layer.thickness / 2))}
        {@const [x, y] = pointIn(
          frame,
          pixel,
          lying ? frame.left + 16 + 22 * at : alongLayers(frame, 1) - 16 - 22 * at,
        )}
        <span class="source" style:left="{x}px" style:top="{y}px">
          <kind.icon size={12} aria-hidden="true" />
        </span>
      {/each}
    {/each}
    {#if runId}
      {#if view.depth !== undefined}<div class="depth" style={lineAt(pixelAtDepth(frame, view.depth))}></div>{/if}
      <ProfileOverlay {runId} {frame} />
    {/if}
    {#if target !== undefined && target !== editor.layer}
      <div class="drop" style={lineAt(frame.pixels[target > editor.layer ? target + 1 : target])}></div>
    {/if}
  {/if}
</div>

<style>
  .section {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    user-select: none;
  }
  .layer,
  .face,
  .depth,
  .drop {
    position: absolute;
    touch-action: none;
  }
  .layer {
    padding: 0;
    border: 0;
    background: none;
    cursor: crosshair;
  }
  .layer:hover {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .layer[aria-current='true'] {
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
  .face {
    z-index: 1;
    cursor: row-resize;
  }
  .wall .face {
    cursor: col-resize;
  }
  .face:is(:hover, :active) {
    background: var(--accent);
    opacity: 0.6;
  }
  .depth {
    border-top: 1px dashed var(--text);
    pointer-events: none;
  }
  .wall .depth {
    border-top: 0;
    border-left: 1px dashed var(--text);
  }
  .drop {
    box-shadow: 0 0 0 2px var(--accent);
  }
  .source {
    position: absolute;
    z-index: 1;
    display: flex;
    padding: 3px;
    border: 1px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
    color: var(--accent);
    pointer-events: none;
    translate: -50% -50%;
  }
</style>
