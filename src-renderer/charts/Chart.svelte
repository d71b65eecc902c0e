<!-- Draws a ChartSpec in the user's theme and units. It fills its box, which needs a height unless `height` is given. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import ImageDown from '@lucide/svelte/icons/image-down';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Snippet } from 'svelte';
  import { type ChartSpec, needsLegend, type Range } from '../../solver/core/chart-spec.ts';
  import { settings } from '../state/settings.svelte.ts';

  import IconButton from '../ui/IconButton.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { copyData, savePicture } from './chart-export.ts';
  import { ChartLink } from './chart-link.svelte.ts';
  import { currentLook } from './chart-look.ts';
  import ChartCursor from './ChartCursor.svelte';
  import ChartLegend from './ChartLegend.svelte';
  import { DRAG_PIXELS, type Layout, Plot } from './plot.ts';
  import { readout } from './readout.ts';

  interface Props {
    /** Plain data: keep it in `$state.raw` or `$derived`. */
    spec: ChartSpec;
    /** px. */
    height?: number;
    /** Shares the cursor and the zoom with other charts, and tells which stretch to fetch in more detail. */
    link?: ChartLink;
    /** An x to mark, such as the time that the section shows. */
    marker?: number;
    /** A click, or Enter at the cursor; SI. */
    onpick?: (x: number, y: number | undefined) => void;
    /** Gives the chart with nothing thinned out, for copying. */
    whole?: () => Promise<ChartSpec>;
    /** In place of the chart's own, which a saved picture keeps. */
    note?: string;
    /** Controls beside the title. */
    actions?: Snippet;
    /** By default only several series get one. */
    legend?: boolean;
    /** See `ChartLook`. */
    rightAxisRoom?: boolean;
  }
  const ownLink = new ChartLink();
  let {
    spec,
    height,
    link = ownLink,
    marker,
    onpick,
    whole,
    note = spec.note,
    actions,
    legend,
    rightAxisRoom,
  }: Props = $props();

  const HELP = 'Drag to zoom, Shift-drag to pan, double-click to reset. Keys: arrows, +, − and 0.';
  const KEY_STEPS = 100;
  const helpId = $props.id();

  let plot = $state.raw<Plot>();
  let layout = $state.raw<Layout>();
  let size = $state({ width: 0, height: 0 });
  let hidden = $state.raw<string[]>([]);
  let yRange = $state.raw<Range>();
  let pointerY = $state<number>();
  let pressedAt = 0;

  const ranges = $derived({ x: link.range, y: link.range && yRange });
  const visible = $derived({
    ...spec,
    series: spec.series
      .map((series, index) => ({ ...series, colour: series.colour ?? index }))
      .filter((series) => !hidden.includes(series.label)),
  });
  const reading = $derived(
    link.cursor === undefined ? undefined : readout(visible, settings.units, link.cursor, pointerY),
  );
  const spoken = $derived(
    reading && [reading.heading, ...reading.rows.map((row) => `${row.label} ${row.value}`)].join(', '),
  );

  function mount(canvas: HTMLCanvasElement): () => void {
    const created = new Plot(canvas, ({ x, y }) => ([link.range, yRange] = [x, y]));
    plot = created;
    return () => created.destroy();
  }

  $effect(() => {
    if (size.width && size.height)
      layout = plot?.draw(visible, { ...currentLook(), ranges, rightAxisRoom }, size.width, size.height);
  });

  function point({ offsetX, offsetY }: PointerEvent): void {
    if (!layout) return;
    const { left, right, top, bottom } = layout.area;
    if (offsetX < left || offsetX > right || offsetY < top || offsetY > bottom) return leave();
    moveCursor(layout.value('x', offsetX));
    pointerY = layout.value('y', offsetY);
  }

  /** Readings between two hours or two bars would be made up. */
  function moveCursor(x: number): void {
    const { from, to } = layout?.range('x') ?? { from: 0, to: 0 };
    const separate = spec.x.categories && spec.series.every((series) => series.x.every(Number.isInteger));
    link.cursor = separate || (spec.x.scale === 'date' && to - from > 24) ? Math.round(x) : x;
  }

  function leave(): void {
    link.cursor = pointerY = undefined;
  }

  function pick(): void {
    if (link.cursor !== undefined) onpick?.(link.cursor, pointerY);
  }

  function reset(): void {
    link.range = yRange = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!layout || event.ctrlKey || event.metaKey) return;
    const { area, pixel, value } = layout;
    const here = link.cursor === undefined ? area.left + area.width / 2 : pixel(link.cursor);
    const step = area.width / (spec.x.categories?.length ?? (event.shiftKey ? 10 : KEY_STEPS));
    const move = (to: number): void => moveCursor(value('x', Math.min(Math.max(to, area.left), area.right)));
    const zoom = (factor: number): void => {
      const [from, to] = [area.left, area.right].map((edge) => value('x', here + (edge - here) * factor));
      const [low, high] = [Math.min(from, to), Math.max(from, to)];
      link.range = { from: Math.max(low, spec.x.min ?? low), to: Math.min(high, spec.x.max ?? high) };
    };
    const action = new Map([
      ['ArrowLeft', () => move(here - step)],
      ['ArrowRight', () => move(here + step)],
      ['+', () => zoom(0.5)],
      ['-', () => zoom(2)],
      ['0', reset],
      ['Enter', pick],
    ]).get(event.key);
    if (action) event.preventDefault();
    action?.();
  }

  const copy = (): unknown => attempt(async () => copyData((await whole?.()) ?? spec));
  const save = (): unknown => attempt(() => savePicture(visible, ranges));
</script>

<figure aria-label={spec.title} style:height={height ? `${height}px` : '100%'}>
  <div class="head">
    <span class="title" title={HELP}>{spec.title}</span>
    <span class="note small muted">{note}</span>
    {@render actions?.()}
    {#if link.range}<IconButton compact icon={ZoomOut} label="Reset zoom" aria-pressed="true" onclick={reset} />{/if}
    <IconButton compact icon={Copy} label="Copy data" onclick={copy} />
    <IconButton compact icon={ImageDown} label="Save as PNG" onclick={save} />
  </div>
  <div
    class="plot"
    role="slider"
    tabindex="0"
    aria-label="Cursor on {spec.title}"
    aria-describedby={helpId}
    aria-valuenow={link.cursor ?? 0}
    aria-valuetext={spoken ?? 'Not set'}
    bind:clientWidth={size.width}
    bind:clientHeight={size.height}
    onpointermove={point}
    onpointerleave={leave}
    onpointerdown={(event) => (pressedAt = event.clientX)}
    onpointerup={(event) => Math.abs(event.clientX - pressedAt) < DRAG_PIXELS && pick()}
    ondblclick={reset}
    onblur={leave}
    {onkeydown}
  >
    <canvas {@attach mount}></canvas>
    {#if layout && marker !== undefined}<ChartCursor area={layout.area} left={layout.pixel(marker)} />{/if}
    {#if layout && link.cursor !== undefined}
      <ChartCursor area={layout.area} left={layout.pixel(link.cursor)} readout={reading} room={size.width} />
    {/if}
  </div>
  {#if legend ?? needsLegend(spec)}<ChartLegend {spec} bind:hidden />{/if}
  <span id={helpId} hidden>{HELP}</span>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    width: 100%;
    min-width: 0;
    container-type: inline-size;
  }

  .head {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    padding-left: var(--space-1);
    line-height: 1.2;
    overflow-wrap: anywhere;
  }

  .title {
    margin-right: 6px;
    font-size: 12px;
    font-weight: 600;
  }

  .note {
    flex: 1 1 0;
    min-width: 35%;
  }

  @container (max-width: 460px) {
    .head {
      flex-wrap: wrap;
      row-gap: 0;
    }

    .title {
      flex: 1 1 0;
    }

    .note {
      flex-basis: 100%;
      order: 1;
    }
  }

  .plot {
    position: relative;
    flex: 1;
    min-height: 80px;
    border-radius: var(--radius);
    cursor: crosshair;
    user-select: none;
  }

  canvas {
    position: absolute;
    max-width: 100%;
  }
</style>
