<!-- A picture of the detail, which takes the pointer and the keys: to zoom and pan, to pick a point, and to draw. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { boxAround, lengthOf, type Box, type Spot } from '../../solver/case/detail/geometry.ts';
  import type { Detail } from '../../solver/case/detail/schema.ts';
  import { visibleBox } from '../../solver/present/detail/annotations.ts';
  import { pixelBox, spotAt, type DetailFrame } from '../../solver/present/detail/frame.ts';
  import { followDrag } from '../editor/drag.ts';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { show } from '../state/format.ts';
  import { picker } from '../state/picker.svelte.ts';
  import { actionFor } from './drawing-keys.ts';
  import {
    assign,
    drawRegion,
    pan,
    pickedSpot,
    place,
    regionUnder,
    type Gesture,
    type Grip,
    type Press,
  } from './gestures.ts';
  import { scaledView } from './viewport.ts';

  interface Props {
    detail: Detail;
    frame: DetailFrame;
    editable: boolean;
    /** The side that a click on the outline assigns. */
    side?: string;
    fault?: Box;
    spot?: Spot;
    children: Snippet;
  }
  let { detail, frame, editable, side, fault, spot, children }: Props = $props();

  const ENDS = [0, undefined, 1] as const;
  const GRIPS = ENDS.flatMap((x) => ENDS.map((y): Grip => [x, y])).filter((grip) =>
    grip.some((end) => end !== undefined),
  );
  const KEYS =
    'Tab selects a rectangle, arrows move it, and Alt with an arrow sizes it. + and − zoom, and 0 shows all.';

  let canvas: HTMLElement;
  let band = $state.raw<Box>();
  const visible = $derived(visibleBox(frame));
  const index = $derived(detailView.selected ?? -1);
  const selected = $derived<Box | undefined>(detail.regions[index]);

  /** At least so many px each way, so that a foil can be seen and gripped. */
  function placed(box: Box, least = 0): string {
    const { left, top, width, height } = pixelBox(frame, box);
    const [across, up] = [Math.max(width, least), Math.max(height, least)];
    const [x, y] = [left - (across - width) / 2 - visible.left, top - (up - height) / 2 - visible.top];
    return `left: ${x}px; top: ${y}px; width: ${across}px; height: ${up}px`;
  }

  const share = (end?: number): number => 100 * (end ?? 0.5);
  const cursorOf = ([x, y]: Grip): string =>
    `${y === undefined ? '' : 'sn'[y]}${x === undefined ? '' : 'we'[x]}-resize`;

  function spotOf({ clientX, clientY }: MouseEvent): Spot {
    const { left, top } = canvas.getBoundingClientRect();
    return spotAt(frame, [clientX - left, clientY - top]);
  }

  function gestureFor(press: Press, { shiftKey }: PointerEvent, grip?: Grip): Gesture {
    if (!editable || shiftKey) return pan(press);
    if (grip) return place(press, index, grip);
    if (detailView.isDrawing) return drawRegion(press, (box) => (band = box));
    if (side !== undefined) return assign(press, side, (box) => (band = box));
    // There a click picks a point to export.
    if (detailView.tab === 'simulation') return pan(press);
    const under = (detailView.region = regionUnder(press));
    if (under === undefined) return pan(press);
    detailView.tab = 'shape';
    return place(press, under);
  }

  function onpress(event: PointerEvent, grip?: Grip): void {
    if (event.button !== 0) return;
    event.stopPropagation();
    const press = { detail, frame, spot: spotOf(event) };
    const { move, end } = gestureFor(press, event, grip);
    const scale = frame.pixelsPerMetre;
    detailView.held = frame.extent;
    followDrag(event, {
      move: ({ clientX, clientY }) => move([(clientX - event.clientX) / scale, (event.clientY - clientY) / scale]),
      end(outcome) {
        end?.(outcome);
        detailView.held = undefined;
        if (outcome === 'clicked') detailView.spot = pickedSpot(press) ?? detailView.spot;
      },
    });
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    if (detailView.held) return;
    detailView.zoom = scaledView(frame.extent, Math.exp(event.deltaY / 400), spotOf(event));
  }

  function onkeydown(event: KeyboardEvent): void {
    // A quick typist begins a material's name before its dialog has the focus.
    if (picker.question || detailView.held) return;
    const action = actionFor(event, frame.extent, editable ? detail.regions.length : 0);
    if (action) event.preventDefault();
    action?.();
  }
</script>

<!-- An application takes the focus and the keys, which Svelte's check does not know. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="canvas"
  role="application"
  aria-label="Drawing. {editable ? KEYS : 'Arrows pan, + and − zoom, and 0 shows all.'}"
  tabindex="0"
  data-drawing
  data-layers
  style:cursor={editable && !detailView.isDrawing && detailView.tab === 'shape' ? 'default' : 'crosshair'}
  bind:this={canvas}
  onpointerdown={(event) => onpress(event)}
  {onwheel}
  {onkeydown}
>
  {@render children()}
  <div
    class="marks"
    style="left: {visible.left}px; top: {visible.top}px; width: {visible.width}px; height: {visible.height}px"
  >
    {#if selected}
      <div class="selected" data-testid="selection" style={placed(selected, 12)}>
        {#each editable && !detailView.isDrawing ? GRIPS : [] as grip (grip)}
          <div
            class="grip"
            role="presentation"
            style="left: {share(grip[0])}%; top: {100 - share(grip[1])}%; cursor: {cursorOf(grip)}"
            onpointerdown={(event) => onpress(event, grip)}
          ></div>
        {/each}
      </div>
    {/if}
    {#if side !== undefined && detailView.stretch}
      <div class="selected" data-testid="stretch" style={placed(detailView.stretch, 10)}></div>
    {/if}
    {#if fault}<div class="fault" data-testid="fault" style={placed(fault, 14)}></div>{/if}
    {#if spot}<div class="spot" style={placed(boxAround(spot), 9)}></div>{/if}
    {#if band}
      <div class="band" style={placed(band, 2)}>
        <span class="small numeric">
          {show(lengthOf(band, 'x'), 'thickness')} × {show(lengthOf(band, 'y'), 'thickness')}
        </span>
      </div>
    {/if}
  </div>
</div>

<style>
  .canvas {
    position: absolute;
    inset: 0;
    touch-action: none;
    user-select: none;
  }
  .marks,
  .marks div {
    position: absolute;
  }
  .marks {
    overflow: hidden;
    pointer-events: none;
  }
  .selected,
  .band {
    outline: 2px solid var(--accent);
  }
  .grip {
    width: 7px;
    height: 7px;
    border: 1px solid var(--accent);
    background: var(--surface);
    pointer-events: auto;
    translate: -50% -50%;
  }
  .fault {
    border-radius: 3px;
    outline: 2px solid var(--fail);
    outline-offset: 2px;
    background: color-mix(in srgb, var(--fail) 25%, transparent);
  }
  .spot {
    border: 2px solid var(--surface);
    border-radius: 50%;
    outline: 1.5px solid var(--text);
    background: var(--text);
  }
  .band span {
    position: absolute;
    bottom: 100%;
    padding: 0 4px;
    background: var(--accent);
    color: var(--on-accent);
    white-space: nowrap;
  }
</style>
