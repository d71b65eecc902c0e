<!-- What the user must know before trusting the screen: an unsaved edit, a fault in the detail, an earlier run. -->
<script lang="ts">
  import { messagePath } from '../../solver/core/input-error.ts';
  import { messageOnScreen } from '../../solver/present/input-messages.ts';
  import { perform } from '../state/commands.ts';
  import { restoreDetailFromRun } from '../state/detail-actions.ts';
  import { detailEditor, detailSaving } from '../state/detail-editor.svelte.ts';
  import { detailRuns } from '../state/detail-runs.svelte.ts';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import type { DetailResults } from './detail-results.svelte.ts';

  let { results }: { results: DetailResults } = $props();

  /** m around a fault, to see where it lies. */
  const SURROUNDINGS = 0.02;
  /** A notice that came or went during a drag would size the picture under the pointer. The red mark does follow the drag. */
  let problem = $state.raw<DetailResults['problem']>();
  $effect.pre(() => {
    if (!detailView.held) problem = results.problem;
  });
  const { earlier } = $derived(detailRuns);

  function showProblem(): void {
    const [part, item] = messagePath(problem?.parts ?? []) ?? [];
    const widened = ([from, to]: number[]): [number, number] => [from - SURROUNDINGS, to + SURROUNDINGS];
    if (problem?.place) detailView.zoom = { x: widened(problem.place.x), y: widened(problem.place.y) };
    if (part === 'regions' && typeof item === 'number') detailView.region = item;
    if (part === 'sides' && typeof item === 'string') detailView.side = item;
    if (part === 'sides' || part === 'edges') detailView.tab = 'sides';
    else if (part)
      detailView.tab = ['regions', 'materials', 'parameters'].includes(String(part)) ? 'shape' : 'simulation';
  }
</script>

<div class="notices stack">
  {#if detailSaving.failure !== undefined}
    <Notice tone="fail">
      <strong>The last change is not saved.</strong> Dewline keeps trying. {detailSaving.failure}
      {#snippet actions()}<Button compact onclick={() => perform('save-case')}>Save as detail file</Button>{/snippet}
    </Notice>
  {/if}
  {#if problem}
    {@const { parts, place } = problem}
    <Notice tone="fail">
      {messageOnScreen(parts, settings.units)}
      {#snippet actions()}
        {#if place || messagePath(parts)}<Button compact onclick={showProblem}>Show it</Button>{/if}
      {/snippet}
    </Notice>
  {/if}
  {#if earlier}
    {@const changed = earlier.fingerprint !== detailEditor.fingerprint}
    <Notice tone="watch">
      <strong>{earlier.name}</strong>
      {changed ? 'shows the detail as it was then.' : 'is from another version of Dewline.'}
      {#snippet actions()}
        {#if changed}<Button compact onclick={() => attempt(() => restoreDetailFromRun(earlier))}>
            Restore as a copy
          </Button>{:else}<Button compact onclick={() => attempt(() => detailRuns.runAgain(earlier))}>
            Run again
          </Button>{/if}
        <Button compact onclick={() => detailRuns.pick()}>Back to the detail</Button>
      {/snippet}
    </Notice>
  {/if}
</div>
