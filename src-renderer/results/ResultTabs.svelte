<!-- Tabs of charts for a run or a preview. It fills its box; `data-drawn-run` names the run that is drawn. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { tick } from 'svelte';
  import type { ChartSpec } from '../../solver/core/chart-spec.ts';
  import DownloadButton from '../climates/DownloadButton.svelte';
  import { api } from '../host/index.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import GeneratedTag from '../ui/GeneratedTag.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import ChartGrid from './ChartGrid.svelte';
  import MeasuredTab from './MeasuredTab.svelte';
  import { choices, RESULT_TABS } from './result-choices.svelte.ts';
  import ResultControls from './ResultControls.svelte';
  import RunWarnings from './RunWarnings.svelte';
  import { sharedNote } from './shared-note.ts';

  let { runId, corner }: { runId: string; corner?: Snippet } = $props();

  /** Sizes come in steps, so that dragging a splitter does not fetch at every pixel. */
  const WIDTH_STEP = 100;
  let width = $state(0);
  let drawnRun = $state<string>();
  // The lowest and the highest value of each pixel's column are all that a line can show.
  const pixels = $derived(Math.ceil(width / WIDTH_STEP) * WIDTH_STEP);

  const results = new Latest(
    () =>
      pixels === 0 || !choices.view
        ? undefined
        : {
            id: runId,
            view: choices.view,
            depth: choices.needsDepth ? view.depth : undefined,
            hours: choices.needsTime ? view.timeHours : undefined,
            range: choices.time.range,
            points: choices.tab === 'map' ? pixels / 2 : pixels,
            units: settings.units,
          },
    (request) => api.results.charts(request),
  );

  $effect(() => {
    const id = results.loaded?.request.id;
    void tick().then(() => (drawnRun = id));
  });

  // A zoom that reaches beyond a shorter run would show an empty frame.
  $effect(() => {
    const [end, range] = [results.value?.endHours, choices.time.range];
    if (end !== undefined && range && range.to > end + 1e-6) choices.time.range = undefined;
  });

  function pick(chart: ChartSpec, x: number, y: number | undefined): void {
    if (chart.x.scale === 'date') view.timeHours = x;
    const depth = chart.x.quantity === 'thickness' ? x : chart.y.quantity === 'thickness' ? y : undefined;
    // A tenth of a millimetre is finer than anyone clicks.
    if (depth !== undefined) view.depth = Math.round(depth * 1e4) / 1e4;
  }

  async function whole(): Promise<ChartSpec[]> {
    return results.loaded ? (await api.results.charts({ ...results.loaded.request, points: 'all' })).charts : [];
  }
</script>

<div class="results" data-drawn-run={drawnRun} bind:clientWidth={width}>
  <Tabs label="Charts" tabs={RESULT_TABS} bind:value={choices.tab} actions={corner}>
    {#snippet children(tab)}
      {@const shown = results.loaded?.request.view.name === tab ? results.value : undefined}
      {@const said = shown && sharedNote(shown.charts)}
      <div class="tab">
        {#if tab === 'measured'}
          {#if editor.draft}<MeasuredTab {runId} draft={editor.draft} edit={editor.edit} points={pixels} />{/if}
        {:else}
          <RunWarnings warnings={results.value?.warnings ?? []} />
          <div class="bar row">
            <ResultControls depth={results.value?.depth} criterion={shown?.criterion} criteria={shown?.criteria} />
            <p class="grow small muted">{said}</p>
            {#if results.value?.reanalysis}<Badge title={results.value.reanalysis}>Reanalysis weather</Badge>{/if}
            {#if results.value?.generatedWeather}
              <GeneratedTag />
              <DownloadButton compact iconOnly label="Confirm with real weather…" />
            {/if}
          </div>
          {#if results.error}
            <EmptyState title="The charts could not be loaded" text={results.error} />
          {:else if shown}
            <ChartGrid
              charts={shown.charts}
              {said}
              link={choices.time}
              marker={view.timeHours ?? shown.hours}
              onpick={pick}
              {whole}
            />
          {/if}
        {/if}
      </div>
    {/snippet}
  </Tabs>
</div>

<style>
  .results,
  .tab {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }

  .bar {
    flex: none;
    min-height: 30px;
    padding: var(--space-1) var(--space-3) 0;
  }

  p {
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
</style>
