<!-- The verdicts of the shown run. Opening one moves the map to its worst place and time. -->
<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import Play from '@lucide/svelte/icons/play';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { asChecked } from '../../solver/assess/detail/assessment.ts';
  import { isSimulated, type Verdict } from '../../solver/assess/verdict.ts';
  import { paint } from '../../solver/case/detail/geometry.ts';
  import { formatDuration } from '../../solver/core/units.ts';
  import { extentOf } from '../../solver/present/detail/frame.ts';
  import { closeCallSentence } from '../../solver/present/uncertainty-text.ts';
  import { perform } from '../state/commands.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { detailRuns } from '../state/detail-runs.svelte.ts';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { showText } from '../state/format.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Progress from '../ui/Progress.svelte';
  import LimitsDialog from '../verdicts/LimitsDialog.svelte';
  import VerdictColumn from '../verdicts/VerdictColumn.svelte';
  import VerdictLists from '../verdicts/VerdictLists.svelte';
  import type { DetailResults } from './detail-results.svelte.ts';
  import { asWall } from './sides.ts';
  import { closeUp } from './viewport.ts';

  let { results }: { results: DetailResults } = $props();

  let editingLimits = $state(false);
  const drawing = $derived(detailEditor.draft?.drawing);
  const going = $derived(detailRuns.underWay.list.find(({ run }) => run.fingerprint === detailEditor.fingerprint));
  /** Where new verdicts are about to come, the old ones stay, so that the panel does not flicker. */
  const result = $derived(results.run ?? (results.isRenewing ? results.lastRun : undefined));

  function lookAt({ id, place, atHours, status }: Verdict): void {
    if (!place || status === 'not-applicable') return;
    detailView.spot = [place.x, place.y ?? 0];
    detailView.zoom = result && closeUp(extentOf(paint(result.detail)), detailView.spot);
    if (atHours !== null) detailView.timeHours = atHours;
    if (isSimulated(id)) detailView.criterion = id;
    detailView.shows = id === 'temperature-factor' ? 'steady' : 'rh';
  }

  function showChart(verdict: Verdict): void {
    lookAt(verdict);
    detailView.results = 'verdict';
  }
</script>

{#snippet actions(verdict: Verdict)}
  {#if verdict.status !== 'not-applicable' && isSimulated(verdict.id) && result?.assessment.traces[verdict.id]}
    <div><Button compact icon={ChartLine} onclick={() => showChart(verdict)}>Show chart</Button></div>
  {/if}
{/snippet}

<VerdictColumn>
  {#snippet tag()}
    {#if result && !results.run}<Badge>Before the last edit</Badge>
    {:else if result}{result.kind === 'steady'
        ? 'steady heat'
        : `after ${formatDuration(result.run.durationHours)}`}{/if}
  {/snippet}
  {#snippet buttons()}
    {#if drawing}<IconButton
        compact
        icon={SlidersHorizontal}
        label="Edit limits"
        onclick={() => (editingLimits = true)}
      />{/if}
  {/snippet}
  {#if results.runError}<Notice tone="fail">{results.runError}</Notice>{/if}
  {#if result}
    {@const { run, assessment } = result}
    {@const { answer, verdicts } = assessment}
    {@const summary = asChecked(assessment)}
    {@const closeCall = closeCallSentence(summary, run.settings)}
    <div role="status" aria-label="Overall answer">
      <Notice tone={run.outdated || !results.run ? 'neutral' : answer.status}>
        <strong>{run.outdated ? 'Old verdict: ' : ''}{answer.headline}.</strong>
        {showText(answer.reason)}
      </Notice>
    </div>
    {#if closeCall}<Notice tone="watch">{closeCall}</Notice>{/if}
    <VerdictLists
      {answer}
      {verdicts}
      element="detail"
      calendar={result.calendar ?? undefined}
      {summary}
      onopen={lookAt}
      {actions}
    />
    <details>
      <summary class="small muted">Assumptions</summary>
      {#each assessment.assumptions as sentence (sentence)}<p class="small">{showText(sentence)}</p>{/each}
    </details>
  {:else if results.problem}
    <p class="muted">Fix the error above to see verdicts and figures again.</p>
    {#if detailEditor.undoLabel}<div>
        <Button compact onclick={() => perform('undo')}>Undo the last change</Button>
      </div>{/if}
  {:else if going || results.isRenewing || (detailRuns.shown && !results.runError)}
    <p class="muted">Simulating the detail…</p>
    <Progress label="Solving" value={going?.share || undefined} />
  {:else}
    {@const failure = detailRuns.current.at(0)?.message}
    {#if failure}<Notice tone="fail">{showText(failure)}</Notice>{/if}
    <p class="muted">
      The detail has not been run as it stands.
      {#if results.detail?.durationHours}A run over time may take some minutes.{/if}
    </p>
    <div><Button compact icon={Play} onclick={() => perform('run')}>Run for the verdicts</Button></div>
  {/if}
</VerdictColumn>

{#if editingLimits && drawing}<LimitsDialog {...asWall(drawing)} onclose={() => (editingLimits = false)} />{/if}

<style>
  p,
  summary,
  p + div {
    padding: var(--space-1) var(--space-1) 0;
  }
  summary {
    font-weight: 500;
    cursor: pointer;
  }
</style>
