<!-- The layers in a frame, with a wall's chain of dimensions above. -->
<script lang="ts">
  import { unitOf } from '../../solver/core/units.ts';
  import { layerShapes, type Construction } from '../../solver/present/section-drawing.ts';
  import { isLying, layerMiddles, type SectionFrame } from '../../solver/present/section-geometry.ts';
  import { dimensionText, spreadLabels } from '../../solver/present/section-labels.ts';
  import { settings } from '../state/settings.svelte.ts';

  let { wall, frame, selected }: { wall: Construction; frame: SectionFrame; selected?: number } = $props();

  const DIGIT_WIDTH = 6.6;
  const right = $derived(frame.left + frame.width);
  /** The dimension line; the layers' names stand between it and the wall. */
  const line = $derived(frame.top - 24);
  const shapes = $derived(layerShapes(wall, frame, settings.dark));
  const labels = $derived(wall.layers.map(({ thickness }) => dimensionText(thickness, settings.units)));
  const places = $derived(
    spreadLabels(
      layerMiddles(frame),
      labels.map((label) => DIGIT_WIDTH * label.length + 8),
      0,
      right + 14,
    ),
  );
</script>

<svg aria-hidden="true">
  {#each shapes as { box, fill, stroke, path }, index (index)}
    <rect x={box.left} y={box.top} width={box.width} height={box.height} {fill} />
    <path d={path} {stroke} fill="none" />
  {/each}
  {#if isLying(frame.element)}
    <path class="rule" d="M{frame.left} {frame.top}v{frame.height}M{right} {frame.top}v{frame.height}" />
    {#each frame.pixels as y, index (index)}<path class="rule" d="M{frame.left} {y}H{right}" />{/each}
  {:else}
    <path
      class="rule"
      d="M{frame.left} {frame.top}H{right}M{frame.left} {frame.top + frame.height}H{right}M{frame.left -
        5} {line}H{right + 5}"
    />
    {#each frame.pixels as x, index (index)}
      <path class="rule" d="M{x} {line - 4}V{frame.top + frame.height}" />
      <path class="tick" d="M{x - 3} {line + 3}l6 -6" />
    {/each}
    {#each labels as label, index (index)}
      <text x={places[index]} y={line - 7} text-anchor="middle" class:selected={index === selected}>{label}</text>
    {/each}
    <text x={right + 18} y={line - 7}>{unitOf('thickness', settings.units)}</text>
  {/if}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .rule {
    fill: none;
    stroke: var(--border-strong);
    shape-rendering: crispEdges;
  }
  .tick {
    stroke: var(--text-muted);
  }
  text {
    fill: var(--text-muted);
    font-size: 11px;
    font-variant-numeric: tabular-nums;
  }
  .selected {
    fill: var(--accent);
    font-weight: 650;
  }
</style>
