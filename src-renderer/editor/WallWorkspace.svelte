<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import RemedyPanel from '../advice/RemedyPanel.svelte';
  import ResultsPanel from '../results/ResultsPanel.svelte';
  import type { WallDraft } from '../state/draft.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { picker } from '../state/layer-commands.svelte.ts';
  import { live } from '../state/live.svelte.ts';
  import { openElement } from '../state/open-element.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Boundary from '../ui/Boundary.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Progress from '../ui/Progress.svelte';
  import VerdictPanel from '../verdicts/VerdictPanel.svelte';
  import Inspector from './Inspector.svelte';
  import ProjectTree from './ProjectTree.svelte';
  import SectionEditor from './SectionEditor.svelte';
  import Splitter from './Splitter.svelte';
  import StatusBar from './StatusBar.svelte';
  import WallNotices from './WallNotices.svelte';

  let { draft }: { draft: WallDraft } = $props();
  let height = $state(0);
  let share = $derived(settings.sectionShare);
  const runId = $derived(view.shown?.id);

  function answer(...material: Parameters<NonNullable<typeof picker.question>['onpick']>): void {
    const question = picker.question;
    picker.question = undefined;
    question?.onpick(...material);
  }
</script>

<div class="workspace" style:--section="{100 * share}%" bind:clientHeight={height}>
  <div class="tree"><Boundary><ProjectTree /></Boundary></div>
  <div class="drawing">
    <WallNotices wall={draft.case} />
    <Boundary><SectionEditor wall={live.earlier?.wall ?? draft.case} editable={!live.earlier} {runId} /></Boundary>
  </div>
  <div class="inspector"><Boundary><Inspector {draft} edit={editor.edit} /></Boundary></div>
  <Splitter bind:share {height} />
  {#if runId}
    <div class="verdicts"><Boundary><VerdictPanel {runId} /></Boundary></div>
    <div class="results">
      <Boundary>
        {#if view.remediesOf}{#key view.remediesOf}<RemedyPanel runId={view.remediesOf} />{/key}{:else}<ResultsPanel
            {runId}
          />{/if}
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
  <StatusBar />
</div>

{#if picker.question}
  {#await import('../materials/MaterialPicker.svelte') then materials}
    <materials.default
      title={picker.question?.title ?? ''}
      onpick={answer}
      onclose={() => (picker.question = undefined)}
    />
  {/await}
{/if}

<style>
  .workspace {
    display: grid;
    grid-template:
      'tree drawing inspector' var(--section)
      'splitter splitter inspector' 1px
      'verdicts results inspector' minmax(0, 1fr)
      'status status status' 29px
      / clamp(240px, 22vw, 380px) minmax(0, 1fr) clamp(300px, 21vw, 360px);
    height: 100%;
  }
  .tree {
    grid-area: tree;
  }
  .drawing {
    display: flex;
    flex-direction: column;
    grid-area: drawing;
  }
  .inspector {
    grid-area: inspector;
    min-height: 0;
    border-left: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .verdicts {
    grid-area: verdicts;
    overflow: auto;
    border-right: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .results {
    grid-area: results;
    min-height: 0;
  }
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
