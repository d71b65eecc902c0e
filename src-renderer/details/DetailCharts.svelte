<!-- The steady figures with the calculation of ψ and, for a run over time, its charts. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isSimulated } from '../../solver/assess/verdict.ts';
  import { drawingDoubts } from '../../solver/case/detail/check-drawing.ts';
  import { paint } from '../../solver/case/detail/geometry.ts';
  import type { Detail } from '../../solver/case/detail/schema.ts';
  import type { ChartSpec } from '../../solver/core/chart-spec.ts';
  import { psiSheet, steadyRows } from '../../solver/present/detail/steady-sheet.ts';
  import { messageOnScreen } from '../../solver/present/input-messages.ts';
  import type { DetailChartsOf } from '../../src-main/api/detail-results.ts';
  import { ChartLink } from '../charts/chart-link.svelte.ts';
  import CalculationSheet from '../editor/CalculationSheet.svelte';
  import { api } from '../host/index.ts';
  import ChartGrid from '../results/ChartGrid.svelte';
  import RunWarnings from '../results/RunWarnings.svelte';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { show, showText } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import Select from '../ui/Select.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import FigureList from '../verdicts/FigureList.svelte';
  import type { DetailResults } from './detail-results.svelte.ts';

  let { detail, results, corner }: { detail: Detail; results: DetailResults; corner?: Snippet } = $props();

  const TABS = [
    { value: 'figures', label: 'Steady figures' },
    { value: 'verdict', label: 'Criterion' },
    { value: 'point', label: 'At a point' },
    { value: 'water', label: 'Water' },
  ] as const;
  const link = new ChartLink();

  const { run, figures, spot } = $derived(results);
  const tab = $derived(run?.kind === 'transient' ? detailView.results : 'figures');
  const criteria = $derived(
    (run?.assessment.verdicts ?? [])
      .filter(({ id, status }) => status !== 'not-applicable' && isSimulated(id) && run?.assessment.traces[id])
      .map(({ id, title }) => ({ value: id, label: title })),
  );
  const criterion = $derived(
    [detailView.criterion, results.leading?.id, criteria.at(0)?.value].find((id) =>
      criteria.some(({ value }) => value === id),
    ),
  );
  const of = $derived.by((): DetailChartsOf | undefined => {
    if (tab === 'verdict') return criterion && { name: tab, criterion };
    if (tab === 'point') return spot && { name: tab, spot };
    return tab === 'water' ? { name: tab } : undefined;
  });
  const charts = new Latest(
    () => run && of && { id: run.run.id, of, range: link.range, units: settings.units },
    (request) => api.detailResults.charts(request),
  );
  const whole = async (): Promise<ChartSpec[]> =>
    charts.loaded ? api.detailResults.charts({ ...charts.loaded.request, points: 'all' }) : [];

  const warnings = $derived.by(() => {
    if (!figures) return [];
    const doubts = run
      ? []
      : drawingDoubts(detail, paint(detail)).map(({ doubt }) => messageOnScreen(doubt, settings.units));
    const own = run?.summary.warnings ?? detailEditor.drawing?.omissions ?? [];
    return [...new Set([...own, ...figures.warnings].map(showText)), ...doubts];
  });
</script>

<Tabs
  label="Charts"
  tabs={run?.kind === 'transient' ? TABS : [TABS[0]]}
  value={tab}
  onchange={(next) => (detailView.results = next)}
>
  {#snippet actions()}
    {#if tab === 'verdict' && criterion}
      <div class="choice">
        <Select
          label="Criterion"
          layout="bare"
          options={criteria}
          value={criterion}
          onchange={(id) => (detailView.criterion = id)}
        />
      </div>
    {/if}
    {@render corner?.()}
  {/snippet}

  <div class="tab" aria-busy={charts.pending}>
    {#if tab === 'figures'}
      <RunWarnings {warnings} />
      {#if figures}
        <div class="figures stack">
          {#if figures.bay && !detailEditor.draft?.recipe}
            <Notice tone="accent">
              <strong>These are the figures of a bay</strong> that repeats beyond its two planes of symmetry, {show(
                figures.bay.width,
                'thickness',
              )} apart. If a floor or a partition in it goes on, make its far end a cut plane, under Sides.
            </Notice>
          {/if}
          <FigureList rows={steadyRows(figures, settings.units)} />
          <h3>Calculation of ψ</h3>
          <CalculationSheet sheet={psiSheet(figures, settings.units)} />
        </div>
      {:else if results.problem}
        <EmptyState title="This detail cannot be solved" />
      {/if}
    {:else if !of}
      <EmptyState title={tab === 'point' ? 'Click a point on the map' : 'No criterion has a chart'} />
    {:else if charts.error}
      <EmptyState title="The charts could not be loaded" text={charts.error} />
    {:else if charts.loaded?.request.of.name === tab}
      <ChartGrid
        charts={charts.loaded.value}
        {link}
        marker={results.hours}
        onpick={(_, hours) => (detailView.timeHours = hours)}
        {whole}
      />
    {/if}
  </div>
</Tabs>

<style>
  .tab {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .choice {
    --control-height: 24px;
    font-size: 12px;
  }
  .figures {
    padding: var(--space-1) var(--space-3) var(--space-3);
    font-size: 12px;
  }
  h3 {
    margin-top: var(--space-1);
  }
</style>
