<!-- The verdicts of the shown run: the overall answer, the reserve, then each criterion, failing first. -->
<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { decidingVerdict, needsAdvice } from '../../solver/assess/answer.ts';
  import { isSimulated, type CriterionId, type Verdict } from '../../solver/assess/verdict.ts';
  import { formatDuration } from '../../solver/core/units.ts';
  import { criterionTitle } from '../../solver/present/criteria-lists.ts';
  import { closeCallNote, closeCallSentence, refinedSentence } from '../../solver/present/uncertainty-text.ts';
  import { verdictGroups, type VerdictGroup } from '../../solver/present/verdict-groups.ts';
  import CauseNote from '../advice/CauseNote.svelte';
  import { api } from '../host/index.ts';
  import { choices } from '../results/result-choices.svelte.ts';
  import { showText } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { live } from '../state/live.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import DetailsDialog, { type DetailsTab } from './DetailsDialog.svelte';
  import LimitsDialog from './LimitsDialog.svelte';
  import NextStep from './NextStep.svelte';
  import OutdatedNotice from './OutdatedNotice.svelte';
  import ReserveTrials from './ReserveTrials.svelte';
  import VerdictItem from './VerdictItem.svelte';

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
  const verdicts = $derived(judged.value?.verdicts ?? []);
  const applying = $derived(verdictGroups(verdicts, judged.value?.element));
  const advisory = $derived(applying.filter(({ lead }) => lead.advisory));
  const idle = $derived(
    verdicts
      .filter(({ status }) => status === 'not-applicable')
      .map((lead) => ({ title: criterionTitle(lead.id, judged.value?.element), lead, members: [lead] })),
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

{#snippet list(groups: VerdictGroup[], label: string)}
  {#if judged.value}
    <ul aria-label={label}>
      {#each groups as group (group.title)}
        <VerdictItem
          {group}
          element={judged.value.element}
          calendar={judged.value.calendar}
          closeCalls={group.members.flatMap(({ id }) => closeCallNote(summary, id, settings.units) || [])}
          said={judged.value.answer.kind !== 'needs-rain' && group.lead === decidingVerdict(verdicts)}
          onopen={() => lookAt(group.lead)}
          {actions}
        />
      {/each}
    </ul>
  {/if}
{/snippet}

<section aria-label="Verdicts">
  <div class="head row">
    <h2>Verdicts</h2>
    <span class="grow truncate small muted">
      {#if judged.value?.preview}
        <Badge tone="accent" title="At draft accuracy, until the full run replaces it">Preview</Badge>
      {:else if judged.value}
        after {formatDuration(judged.value.durationHours)}
      {/if}
    </span>
    <IconButton compact icon={ChartLine} label="Glaser and thermal figures" onclick={() => (tab = 'glaser')} />
    <IconButton compact icon={SlidersHorizontal} label="Edit limits" onclick={() => (editingLimits = true)} />
  </div>
  <div class="body stack">
    {#if judged.error}<Notice tone="fail">{judged.error}</Notice>{/if}
    {#if judged.value}
      {@const { answer, run, preview } = judged.value}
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
      {#if run?.settings.refined}<p class="proviso small muted">{refinedSentence(run.settings)}</p>{/if}
      {#if run && (run.reserve || !run.outdated)}
        <ReserveTrials {run} />
      {:else if preview && answer.status === 'pass'}
        <p class="proviso small muted">Safe as drawn. The full run also tests it with leaks and other faults.</p>
      {/if}
      {#if run?.reserve}<h3 class="small muted">As drawn</h3>{/if}
      {@render list(
        applying.filter(({ lead }) => !lead.advisory),
        'Criteria',
      )}
      {#if advisory.length > 0}
        <h3 class="small muted">For information</h3>
        {@render list(advisory, 'For information')}
      {/if}
      {#if idle.length > 0}
        <details>
          <summary class="small muted">Not applicable ({idle.length})</summary>
          {@render list(idle, 'Not applicable')}
        </details>
      {/if}
    {/if}
  </div>
</section>

{#if tab}<DetailsDialog {runId} bind:tab onclose={() => (tab = undefined)} />{/if}
{#if editingLimits}<LimitsDialog onclose={() => (editingLimits = false)} />{/if}

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }

  .head {
    flex: none;
    gap: 2px;
    padding: 6px var(--space-2) 6px var(--space-3);
  }

  h2 {
    margin-right: 6px;
    font-size: var(--text-body);
  }

  .body {
    gap: var(--space-1);
    padding: 0 var(--space-2) var(--space-2);
    overflow-y: auto;
  }

  .answer {
    gap: var(--space-1);
    overflow-wrap: anywhere;
  }

  .proviso {
    padding: 0 var(--space-1);
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  h3,
  summary {
    padding: var(--space-1) var(--space-1) 0;
    font-weight: 500;
  }

  summary {
    cursor: pointer;
  }
</style>
