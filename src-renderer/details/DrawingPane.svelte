<!-- The drawing or one of its colour maps, with the tools above and the time below. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/scan';
  import SquarePlus from '@lucide/svelte/icons/square-plus';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { positionText } from '../../solver/assess/verdict-text.ts';
  import { paint } from '../../solver/case/detail/geometry.ts';
  import type { Detail } from '../../solver/case/detail/schema.ts';
  import { FIELD_AXES } from '../../solver/present/chart-run.ts';
  import { viewRoom, withinView } from '../../solver/present/detail/annotations.ts';
  import { detailDrawing } from '../../solver/present/detail/drawing.ts';
  import { flankShapes } from '../../solver/present/detail/flank-shapes.ts';
  import { extentOf, frameFor } from '../../solver/present/detail/frame.ts';
  import { cutNameOf, outlineShapes } from '../../solver/present/detail/outline-shapes.ts';
  import { airsText } from '../../solver/present/detail/steady-sheet.ts';
  import { worstPlaces } from '../../solver/present/detail/worst-places.ts';
  import { api } from '../host/index.ts';
  import TimeSlider from '../results/TimeSlider.svelte';
  import Picture from '../section/Picture.svelte';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { detailRuns } from '../state/detail-runs.svelte.ts';
  import { detailView, type Shown } from '../state/detail-view.svelte.ts';
  import { show } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import type { DetailResults } from './detail-results.svelte.ts';
  import DetailCanvas from './DetailCanvas.svelte';
  import { ZOOM_STEP } from './drawing-keys.ts';
  import { selectedSide } from './sides.ts';
  import { scaledView, viewAround } from './viewport.ts';

  let { detail, results }: { detail: Detail; results: DetailResults } = $props();

  const OVER_TIME = [
    { value: 'temperature', label: 'Temperature' },
    { value: 'rh', label: 'Humidity' },
    { value: 'water', label: 'Water' },
  ] as const;

  let size = $state({ width: 0, height: 0 });
  let isotherms = $state({ temperature: true, rh: false, water: false });

  const { run, figures } = $derived(results);
  const tabs = $derived<{ value: Shown; label: string }[]>([
    { value: 'drawing', label: 'Drawing' },
    // The steady field of a run over time is a preview's, so an earlier run has none.
    ...(detailRuns.earlier && run?.kind === 'transient'
      ? []
      : [{ value: 'steady' as const, label: detail.durationHours === undefined ? 'Temperature' : 'Steady' }]),
    ...(run?.kind === 'transient' ? OVER_TIME : []),
  ]);
  const shows = $derived((tabs.find(({ value }) => value === detailView.shows) ?? tabs[1]).value);
  const field = $derived(shows === 'drawing' || shows === 'steady' ? 'temperature' : shows);
  const isTimed = $derived(shows === field);
  const mapId = $derived(shows === 'drawing' ? undefined : isTimed ? run?.run.id : results.steadyId);
  const editable = $derived(!isTimed && !detailRuns.earlier && detailEditor.draft?.drawing !== undefined);
  const side = $derived(editable && detailView.tab === 'sides' ? selectedSide(detail) : undefined);

  const grid = $derived(paint(detail));
  const view = $derived(viewAround(detailView.zoom ?? detailView.held ?? extentOf(grid), viewRoom(size)));
  const frame = $derived(frameFor(view, viewRoom(size)));
  const options = $derived({ ...size, view, units: settings.units, dark: settings.dark });
  const places = $derived(worstPlaces(run?.assessment.verdicts ?? []));
  const marks = $derived(places.map(({ spot, label, status }) => ({ spot, label, status })));
  const spot = $derived(isTimed ? results.spot : detailView.spot);

  const map = new Latest(
    () =>
      mapId && size.width > 0 && size.height > 0
        ? { id: mapId, field, hours: isTimed ? results.hours : 0, isotherms: isotherms[field], marks, spot, ...options }
        : undefined,
    (request) => api.detailResults.picture(request),
  );
  const mapped = $derived(mapId ? map.loaded : undefined);
  const cutName = $derived(cutNameOf(detail, figures));
  const picture = $derived(mapped?.value.picture ?? detailDrawing(detail, { ...options, marks, cutName }));
  const flanks = $derived(figures && !figures.bay ? figures.couplings.flatMap((coupling) => coupling.flanks) : []);
  const shapes = $derived.by(() => {
    // The plain drawing has its outline already. On a map that lies under the tags.
    const under = mapped ? outlineShapes(detail, grid, picture.frame, { ...options, cutName }) : [];
    const over = mapped ? [] : flankShapes(flanks, grid, frame, options);
    return [...withinView(under, frame, options), ...picture.shapes, ...withinView(over, frame, options)];
  });

  const zoom = (factor: number): unknown => (detailView.zoom = scaledView(view, factor, detailView.spot));

  function hint(): string {
    if (editable && detailView.isDrawing) return 'Drag from corner to corner.';
    if (side !== undefined) return `Click the outline, or drag a box over a part of it, to give it the side “${side}”.`;
    if (editable && detailView.tab === 'simulation' && !mapped)
      return 'Scroll to zoom, drag to pan, and click to pick a point.';
    if (mapped && figures) return `Air: ${airsText(figures, settings.units)}.`;
    return `Scroll to zoom. ${editable ? 'Drag a region to move it, and Shift-drag to pan.' : 'Drag to pan.'}`;
  }
</script>

<Tabs label="Picture" {tabs} value={shows} onchange={(next) => (detailView.shows = next)}>
  {#snippet actions()}
    {#if mapped}<div class="small"><Checkbox label="Isotherms" bind:checked={isotherms[field]} /></div>{/if}
    <div class="tools row">
      {#if editable}
        <Button
          compact
          variant="ghost"
          icon={SquarePlus}
          aria-label="Draw a rectangle"
          title="Draw a rectangle (R)"
          aria-pressed={detailView.isDrawing}
          onclick={() => (detailView.isDrawing = !detailView.isDrawing)}
        >
          Draw
        </Button>
      {/if}
      <IconButton compact icon={ZoomIn} label="Zoom in" onclick={() => zoom(1 / ZOOM_STEP)} />
      <IconButton compact icon={ZoomOut} label="Zoom out" onclick={() => zoom(ZOOM_STEP)} />
      <IconButton
        compact
        icon={Maximize}
        label="Show all"
        disabled={!detailView.zoom}
        onclick={() => (detailView.zoom = undefined)}
      />
    </div>
  {/snippet}

  <div class="pane" aria-busy={map.pending}>
    <ul class="key small" aria-label="Worst places">
      {#each places as { label, verdicts } (label)}<li><strong>{label}</strong> {verdicts[0].title}</li>{/each}
    </ul>
    <div
      class="room"
      class:old={detailEditor.stored?.junction?.fault && !detailRuns.earlier}
      bind:clientWidth={size.width}
      bind:clientHeight={size.height}
    >
      {#if size.width > 0}
        <DetailCanvas
          {detail}
          {frame}
          {editable}
          {side}
          fault={results.problem?.place}
          spot={mapped || (editable && detailView.tab === 'simulation') ? spot : undefined}
        >
          <Picture drawing={{ ...picture, shapes }} />
        </DetailCanvas>
      {/if}
    </div>
    <div class="bar row small">
      {#if isTimed && run?.calendar}
        <TimeSlider
          hours={results.hours}
          shownHours={mapped?.value.hours}
          endHours={run.run.durationHours}
          calendar={run.calendar}
          onchange={(hours) => (detailView.timeHours = hours)}
        />
      {:else}
        <p class="grow muted">{hint()}</p>
      {/if}
      {#if mapId && map.error && !results.behind}<span>{map.error}</span>{/if}
      {#if mapped?.request.spot && mapped.value.value !== undefined}
        {@const [x, y] = mapped.request.spot}
        <span class="numeric" data-testid="reading">
          <strong>{show(mapped.value.value, FIELD_AXES[mapped.request.field].quantity)}</strong>
          <span class="muted">{positionText({ x, y }, settings.units)}</span>
        </span>
      {/if}
    </div>
  </div>
</Tabs>

<style>
  .tools {
    gap: 0;
  }
  .pane {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .room {
    position: relative;
    flex: 1;
    min-height: 0;
  }
  .old {
    opacity: 0.4;
  }
  /* Of one height whatever it holds, so that the picture does not jump when a run ends. */
  .key {
    z-index: 1;
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    height: 14px;
    margin: 0;
    padding: 2px var(--space-3) 0;
    color: var(--text-muted);
    list-style: none;
    pointer-events: none;
  }
  .key strong {
    color: var(--text);
  }
  .bar {
    flex: none;
    min-height: 26px;
    padding: 0 var(--space-3);
    line-height: 1.15;
  }
</style>
