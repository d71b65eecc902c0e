<script lang="ts">
  import StatusBar from '../editor/StatusBar.svelte';
  import Toolbar from '../editor/Toolbar.svelte';
  import Workspace from '../editor/Workspace.svelte';
  import Enlargeable from '../results/Enlargeable.svelte';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { detailEditor, detailSaving } from '../state/detail-editor.svelte.ts';
  import { detailRuns } from '../state/detail-runs.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Boundary from '../ui/Boundary.svelte';
  import Screen from '../ui/Screen.svelte';
  import { DetailResults } from './detail-results.svelte.ts';
  import DetailAccuracy from './DetailAccuracy.svelte';
  import DetailCharts from './DetailCharts.svelte';
  import DetailFigures from './DetailFigures.svelte';
  import DetailInspector from './DetailInspector.svelte';
  import DetailNotices from './DetailNotices.svelte';
  import DetailVerdicts from './DetailVerdicts.svelte';
  import DrawingPane from './DrawingPane.svelte';

  const results = new DetailResults();
  const { detail, run } = $derived(results);
  const project = $derived(catalogue.projects.find(({ id }) => id === detailEditor.stored?.projectId));
</script>

{#if detail}
  <Screen title={detailEditor.draft?.name?.trim() || 'Unnamed detail'} subtitle={project?.name}>
    {#snippet actions()}<DetailFigures figures={results.figures} /><Toolbar editor={detailEditor} />{/snippet}
    <Workspace setting="drawingShare">
      {#snippet drawing()}
        <DetailNotices {results} />
        <Boundary><DrawingPane {detail} {results} /></Boundary>
      {/snippet}
      {#snippet inspector()}<DetailInspector />{/snippet}
      <div class="verdicts"><Boundary><DetailVerdicts {results} /></Boundary></div>
      <div class="results">
        <Boundary>
          <Enlargeable>{#snippet children(corner)}<DetailCharts {detail} {results} {corner} />{/snippet}</Enlargeable>
        </Boundary>
      </div>
      <StatusBar
        underWay={detailRuns.underWay.list}
        saving={detailSaving}
        oncancel={() => detailRuns.underWay.cancel()}
      >
        {#snippet standing()}
          {#if detailRuns.earlier}
            <Badge tone="watch">{detailRuns.earlier.outdated ? 'Out of date' : 'Earlier run'}</Badge>
          {:else if results.behind}
            <Badge>Updating</Badge>
          {:else if run}
            <Badge tone="pass">Full run</Badge>
          {:else if results.figures}
            <Badge tone="accent" title="Steady heat alone, and not stored.">Preview</Badge>
          {/if}
        {/snippet}
        {#if run}{#key run.run.id}<DetailAccuracy result={run} />{/key}{/if}
      </StatusBar>
    </Workspace>
  </Screen>
{/if}
