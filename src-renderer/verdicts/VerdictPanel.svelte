<!-- The verdicts of the shown run: the overall answer, the reserve, then each criterion, failing first. -->
<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { needsAdvice } from '../../solver/assess/answer.ts';
  import { isSimulated, type CriterionId, type Verdict } from '../../solver/assess/verdict.ts';
  import { formatDuration } from '../../solver/core/units.ts';
  import { closeCallSentence, refinedSentence } from '../../solver/present/uncertainty-text.ts';
  import CauseNote from '../advice/CauseNote.svelte';
  import { api } from '../host/index.ts';
  import { choices } from '../results/result-choices.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { showText } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { live } from '../state/live.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import CheckStudsButton from './CheckStudsButton.svelte';
  import DetailsDialog, { type DetailsTab } from './DetailsDialog.svelte';
  import LimitsDialog from './LimitsDialog.svelte';
  import NextStep from './NextStep.svelte';
  import OutdatedNotice from './OutdatedNotice.svelte';
  import ReserveTrials from './ReserveTrials.svelte';
  import VerdictColumn from './VerdictColumn.svelte';
  import VerdictLists from './VerdictLists.svelte';

  let { runId }: { runId: string } = $props();

  const DETAILS: Partial<Record<CriterionId, DetailsTab>> = {
    drying: 'years',
    'u-value': 'thermal',
    'glaser-monthly': 'glaser',
    'glaser-period': 'glaser',
  };

  const judged = new Latest(
    // A stored run's answer changes when its reserve or its error estimate comes.
    () => ({ id: runId, revision: view.shown?.preview ? 0 : view.runsRevision }),
    ({ id }) => api.assess.verdicts({ id }),
  );

  const summary = $derived(judged.value?.run?.summary ?? {});
  let tab = $state<DetailsTab>();
  let editingLimits = $state(false);

  function lookAt({ id, place, atHours, status }: Verdict): void {
    if (place) view.depth = place.x;
    if (atHours !== null) view.timeHours = atHours;
    if (isSimulated(id) && status !== 'not-applicable') view.criterion = id;
  }

  function showChart(verdict: Verdict): void {
    lookAt(verdict);
    choices.tab = 'verdict';
    view.remediesOf = undefined;
  }
</script>

{#snippet actions(verdict: Verdict)}
  {@const details = DETAILS[verdict.id]}
  {#if verdict.status !== 'not-applicable'}
    <div class="row">
      {#if isSimulated(verdict.id)}
        <Button compact icon={ChartLine} onclick={() => showChart(verdict)}>Show chart</Button>
      {/if}
      {#if details}<Button compact onclick={() => (tab = details)}>More details…</Button>{/if}
    </div>
  {/if}
{/snippet}

<VerdictColumn>
  {#snippet tag()}
    {#if judged.value?.preview}
      <Badge tone="accent" title="At draft accuracy, until the full run replaces it">Preview</Badge>
    {:else if judged.value}
      after {formatDuration(judged.value.durationHours)}
    {/if}
  {/snippet}
  {#snippet buttons()}
    <IconButton compact icon={ChartLine} label="Glaser and thermal figures" onclick={() => (tab = 'glaser')} />
    <IconButton compact icon={SlidersHorizontal} label="Edit limits" onclick={() => (editingLimits = true)} />
  {/snippet}
  {#if judged.error}<Notice tone="fail">{judged.error}</Notice>{/if}
  {#if judged.value}
    {@const { answer, run, preview, verdicts, element, calendar } = judged.value}
    {@const closeCall = run && closeCallSentence(summary, run.settings)}
    {#if run?.outdated}<OutdatedNotice {run} />{/if}
    <div class="answer stack" role="status" aria-label="Overall answer">
      <Notice tone={run?.outdated ? 'neutral' : answer.status}>
        <strong>{run?.outdated ? 'Old verdict: ' : ''}{answer.headline}.</strong>
        {showText(answer.reason)}
      </Notice>
      {#if closeCall}<Notice tone="watch">{closeCall}</Notice>{/if}
    </div>
    {#if run && !run.outdated && needsAdvice(answer)}
      {#key run.id + answer.kind}<CauseNote runId={run.id} />{/key}
    {/if}
    {#if !live.earlier}<NextStep kind={answer.kind} {preview} />{/if}
    {#if !live.earlier}<CheckStudsButton />{/if}
    {#if run?.settings.refined}<p class="proviso small muted">{refinedSentence(run.settings)}</p>{/if}
    {#if run && (run.reserve || !run.outdated)}
      <ReserveTrials {run} />
    {:else if preview && answer.status === 'pass'}
      <p class="proviso small muted">Safe as drawn. The full run also tests it with leaks and other faults.</p>
    {/if}
    {#if run?.reserve}<h3 class="small muted">As drawn</h3>{/if}
    <VerdictLists {answer} {verdicts} {element} {calendar} {summary} onopen={lookAt} {actions} />
  {/if}
</VerdictColumn>

{#if tab}<DetailsDialog {runId} bind:tab onclose={() => (tab = undefined)} />{/if}
{#if editingLimits && editor.draft}<LimitsDialog
    draft={editor.draft}
    edit={editor.edit}
    onclose={() => (editingLimits = false)}
  />{/if}

<style>
  .answer {
    gap: var(--space-1);
    overflow-wrap: anywhere;
  }

  .proviso {
    padding: 0 var(--space-1);
  }

  h3 {
    padding: var(--space-1) var(--space-1) 0;
    font-weight: 500;
  }
</style>
