<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import RemedyPanel from '../advice/RemedyPanel.svelte';
  import Enlargeable from '../results/Enlargeable.svelte';
  import ResultTabs from '../results/ResultTabs.svelte';
  import AccuracyNote from '../runs/AccuracyNote.svelte';
  import type { WallDraft } from '../state/draft.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { live } from '../state/live.svelte.ts';
  import { openElement } from '../state/open-element.ts';
  import { saving } from '../state/saving.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Boundary from '../ui/Boundary.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Progress from '../ui/Progress.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import VerdictPanel from '../verdicts/VerdictPanel.svelte';
  import Inspector from './Inspector.svelte';
  import SectionEditor from './SectionEditor.svelte';
  import StatusBar from './StatusBar.svelte';
  import WallNotices from './WallNotices.svelte';
  import Workspace from './Workspace.svelte';

  let { draft }: { draft: WallDraft } = $props();

  const runId = $derived(view.shown?.id);
</script>

<Workspace setting="sectionShare">
  {#snippet drawing()}
    <WallNotices wall={draft.case} />
    <Boundary><SectionEditor wall={live.earlier?.wall ?? draft.case} editable={!live.earlier} {runId} /></Boundary>
  {/snippet}
  {#snippet inspector()}<Inspector {draft} edit={editor.edit} />{/snippet}
  {#if runId}
    <div class="verdicts"><Boundary><VerdictPanel {runId} /></Boundary></div>
    <div class="results">
      <Boundary>
        {#if view.remediesOf}
          {#key view.remediesOf}<RemedyPanel runId={view.remediesOf} />{/key}
        {:else}
          <Enlargeable>{#snippet children(corner)}<ResultTabs {runId} {corner} />{/snippet}</Enlargeable>
        {/if}
      </Boundary>
    </div>
    <p class="stale small" class:behind={live.behind}>These results are from before the last edit</p>
  {:else}
    <div class="waiting">
      {#if live.problem === undefined}
        <EmptyState title="Simulating the {openElement()}">
          <div class="progress"><Progress label="Solving" /></div>
        </EmptyState>
      {:else}
        <EmptyState
          icon={ChartLine}
          title="This {openElement()} cannot be simulated"
          text="Fix the error above to see verdicts and charts again."
        >
          {#if editor.undoLabel}<Button onclick={() => editor.travel('undo')}>Undo the last change</Button>{/if}
        </EmptyState>
      {/if}
    </div>
  {/if}
  <StatusBar underWay={live.underWay.list} {saving} oncancel={() => live.cancel()}>
    {#snippet standing()}
      {#if live.behind}
        <Badge>Updating</Badge>
      {:else if live.state.kind === 'earlier-run'}
        <Badge tone="watch">{live.state.run.outdated ? 'Out of date' : 'Earlier run'}</Badge>
      {:else if live.state.kind === 'preview'}
        <Badge tone="accent" title="At draft accuracy and not stored. A full run replaces it.">Preview</Badge>
      {:else if live.state.kind === 'full-run'}
        <Badge tone="pass">Full run</Badge>
      {/if}
    {/snippet}
    {#if view.shown}<AccuracyNote
        runId={view.shown.id}
        onrefine={(accuracy) => attempt(() => live.refine(accuracy))}
      />{/if}
  </StatusBar>
</Workspace>

<style>
  .waiting {
    grid-area: verdicts / verdicts / results / results;
  }
  .progress {
    width: 160px;
  }
  .stale {
    z-index: 1;
    grid-area: verdicts / verdicts / results / results;
    place-self: center;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--text);
    box-shadow: var(--shadow);
    color: var(--surface);
    visibility: hidden;
    pointer-events: none;
  }
  /* Only for a slow answer; a quick one would make it flicker. */
  .behind {
    visibility: visible;
    transition: visibility 0s 0.8s;
  }
</style>
