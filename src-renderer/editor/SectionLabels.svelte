<!-- Names the layers and the two sides of the editor's section: above a wall, and to the right of a roof or a floor. -->
<script lang="ts">
  import type { LayerSpec } from '../../solver/case/layer-schema.ts';
  import { isLying, layerBox, layerMiddles, type SectionFrame } from '../../solver/present/section-geometry.ts';
  import { labelRows } from '../../solver/present/section-labels.ts';
  import { show, showMaterial } from '../state/format.ts';
  import { nameWithin } from './wording.ts';

  interface Props {
    layers: LayerSpec[];
    frame: SectionFrame;
    /** Of the whole drawing, px. */
    width: number;
    /** What lies beyond the outer face. */
    outerSide: string;
    selected?: number;
    onpress: (event: PointerEvent, layer: number) => void;
  }
  let { layers, frame, width, outerSide, selected, onpress }: Props = $props();

  /** px. */
  const [LETTER, NUMBER, LEADER, ROW, THICKNESS] = [5.9, 13, 16, 16, 54];
  const right = $derived(frame.left + frame.width);
  const bottom = $derived(frame.top + frame.height);
  const rows = $derived(
    labelRows(frame, ROW, frame.top - 3, Math.max(bottom + 3, frame.top + ROW * Math.min(layers.length, 8))),
  );
  const middles = $derived(layerMiddles(frame));
  const isRoof = $derived(frame.element === 'roof');
</script>

{#snippet label(layer: number, left: number, top: number, room: number, withThickness: boolean)}
  {@const { thickness } = layers[layer]}
  {@const material = showMaterial(layers[layer].material)}
  {@const name = nameWithin(material, (room - NUMBER - (withThickness ? THICKNESS : 4)) / LETTER)}
  <span
    role="presentation"
    aria-hidden="true"
    class={['layer', { selected: layer === selected, listed: withThickness }]}
    title={material}
    style:left="{left}px"
    style:top="{top}px"
    style:width="{room}px"
    onpointerdown={(event) => onpress(event, layer)}
  >
    <b>{layer + 1}</b>
    {#if name || withThickness}<span class="truncate">{name ?? material}</span>{/if}
    {#if withThickness}<span class="size numeric">{show(thickness, 'thickness')}</span>{/if}
  </span>
{/snippet}

{#if isLying(frame.element)}
  <svg aria-hidden="true">
    {#each rows as y, layer (layer)}<path d="M{right} {middles[layer]}h3L{right + LEADER - 3} {y}" />{/each}
  </svg>
  {#each rows as y, layer (layer)}
    {@render label(layer, right + LEADER, y - ROW / 2, width - right - LEADER - 10, true)}
  {/each}
  <span class="side" style:left="{right + LEADER + 14}px" style:top="{frame.top - 20}px">
    {isRoof ? outerSide : 'Inside'}
  </span>
  <span
    class="side"
    style:left="{right + LEADER + 14}px"
    style:top="{Math.max(bottom + 4, ...rows.map((y) => y + ROW / 2))}px"
  >
    {isRoof ? 'Inside' : outerSide}
  </span>
{:else}
  {#each layers.keys() as layer (layer)}
    {@const box = layerBox(frame, layer)}
    {#if box.width >= NUMBER}{@render label(layer, box.left, frame.top - 19, box.width, false)}{/if}
  {/each}
  <span class="side" style:right="{width - frame.left + 8}px" style:top="{frame.top - 21}px">{outerSide}</span>
  <span class="side" style:left="{right + 8}px" style:top="{frame.top - 21}px">Inside</span>
{/if}

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    fill: none;
    stroke: var(--border-strong);
    pointer-events: none;
  }
  .layer,
  .side {
    position: absolute;
    color: var(--text-muted);
    font-size: 11px;
    line-height: 16px;
  }
  .layer {
    display: flex;
    justify-content: center;
    gap: 3px;
    cursor: grab;
    touch-action: none;
  }
  .listed {
    justify-content: flex-start;
    color: var(--text);
  }
  .listed b {
    min-width: 11px;
  }
  .selected {
    color: var(--accent);
  }
  .size {
    margin-left: auto;
    white-space: nowrap;
  }
  b {
    font-weight: 650;
  }
</style>
