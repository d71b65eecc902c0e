<!-- One of the open wall's measurements over the run on screen. -->
<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { runOverPeriod, type LoggerPeriod } from '../../solver/case/logger-edits.ts';
  import type { ChartSpec } from '../../solver/core/chart-spec.ts';
  import { BIAS_MEANING } from '../../solver/present/measurement-text.ts';
  import { ChartLink } from '../charts/chart-link.svelte.ts';
  import Chart from '../charts/Chart.svelte';
  import { pickLoggerFile } from '../climates/logger-files.ts';
  import { api } from '../host/index.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { live } from '../state/live.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Select from '../ui/Select.svelte';
  import AddMeasurements from './AddMeasurements.svelte';
  import MeasurementDialog from './MeasurementDialog.svelte';
  import { choices } from './result-choices.svelte.ts';
  import RunWarnings from './RunWarnings.svelte';

  let { draft, edit, runId, points }: DraftProps & { runId: string; points: number } = $props();

  /** The chart spans the readings and not the run, so it shares no zoom with the others. */
  const link = new ChartLink();
  let file = $state.raw<File>();
  let editing = $state(false);

  const measured = new Latest(
    () =>
      points === 0
        ? undefined
        : { id: runId, draft, index: choices.measurement, range: link.range, points, units: settings.units },
    (request) => api.results.measured(request),
  );
  const shown = $derived(measured.value);
  /** A run of other layers shows the measurements that it was run with, which are not the wall's to change. */
  const own = $derived(shown?.ofWall ? draft.case.measurements?.at(shown.index) : undefined);

  function choose(index: number): void {
    choices.measurement = index;
    link.range = undefined;
  }

  async function whole(): Promise<ChartSpec> {
    const request = { id: runId, draft, index: choices.measurement, range: link.range, units: settings.units };
    return (await api.results.measured({ ...request, points: 'all' })).charts[0];
  }

  const pick = async (): Promise<unknown> => (file = await pickLoggerFile());
  const cover = (period: LoggerPeriod): void => edit('Change period', (next) => runOverPeriod(next.case, period));
</script>

{#if measured.error}
  <EmptyState title="The measurements could not be loaded" text={measured.error} />
{:else if shown?.labels.length === 0 && !shown.ofWall && draft.case.measurements}
  <EmptyState icon={Activity} title="This run has other layers" text="The sensors’ depths do not apply to it." />
{:else if shown?.labels.length === 0}
  <EmptyState
    icon={Activity}
    title="No measurements yet"
    text="Attach a logger’s readings to a depth, and see how closely the simulation follows them."
  >
    <Button icon={Plus} onclick={pick}>Add measurements…</Button>
  </EmptyState>
{:else if shown}
  {@const { period } = shown}
  <RunWarnings warnings={shown.warnings} />
  <div class="bar row">
    <div class="choice">
      <Select
        label="Measurement"
        layout="bare"
        options={shown.labels.map((label, value) => ({ value, label }))}
        value={shown.index}
        onchange={choose}
      />
    </div>
    <IconButton compact icon={Pencil} label="Edit this measurement" disabled={!own} onclick={() => (editing = true)} />
    <IconButton compact icon={Plus} label="Add measurements" onclick={pick} />
    <strong class="grow" title={BIAS_MEANING}>{shown.errors}</strong>
  </div>
  {#if shown.problem === undefined}
    <div class="chart">
      <Chart
        spec={shown.charts[0]}
        note={shown.place}
        {link}
        marker={view.timeHours}
        onpick={(x) => (view.timeHours = x)}
        {whole}
      />
    </div>
  {:else}
    <EmptyState title="Not compared" text={shown.problem}>
      {#if period && !live.earlier}<Button onclick={() => cover(period)}>Simulate the logged period</Button>{/if}
    </EmptyState>
  {/if}
{/if}
{#if file}<AddMeasurements {draft} {edit} {file} onadd={choose} onclose={() => (file = undefined)} />{/if}
{#if editing && shown && own}
  <MeasurementDialog
    {draft}
    {edit}
    index={shown.index}
    measurement={own}
    notes={shown.notes}
    onclose={() => (editing = false)}
  />
{/if}

<style>
  .bar {
    --control-height: 24px;
    flex: none;
    padding: var(--space-1) var(--space-3) 0;
    font-size: 12px;
  }
  .choice {
    min-width: 0;
    max-width: 50%;
  }
  strong {
    font-weight: 600;
    text-align: right;
  }
  .chart {
    flex: 1;
    min-height: 0;
    padding: var(--space-1) var(--space-2);
    contain: size;
  }
</style>
