<!-- What the user must know before trusting the screen: an unsaved edit, a wall that cannot be solved, an earlier run. -->
<script lang="ts">
  import type { Case } from '../../solver/case/schema.ts';
  import { runCommand } from '../state/commands.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { live } from '../state/live.svelte.ts';
  import { openElement } from '../state/open-element.ts';
  import { saving } from '../state/saving.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { restoreFromRun } from '../state/wall-actions.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { locateMessage, type LocatedMessage } from './wording.ts';

  let { wall }: { wall: Case } = $props();

  const PLACES = { outside: 'the outside', inside: 'the inside', simulation: 'the settings' };
  const problem = $derived(
    live.problem === undefined || live.earlier ? undefined : locateMessage(live.problem, wall, settings.units),
  );

  function goTo({ tab, layer }: LocatedMessage): void {
    if (layer === undefined) editor.tab = tab;
    else editor.select(layer);
  }
</script>

<div class="notices stack">
  {#if saving.failure !== undefined}
    <Notice tone="fail">
      <strong>The last change is not saved.</strong>
      Dewline keeps trying. {saving.failure}
      {#snippet actions()}<Button compact onclick={() => runCommand('save-case')}>Save as case file</Button>{/snippet}
    </Notice>
  {/if}
  {#if problem}
    <Notice tone="fail">
      {problem.text}
      {#snippet actions()}
        <Button compact onclick={() => goTo(problem)}>
          Show {problem.tab === 'layer' ? 'the layer' : PLACES[problem.tab]}
        </Button>
      {/snippet}
    </Notice>
  {/if}
  {#if live.earlier}
    {@const { run } = live.earlier}
    {@const changed = run.fingerprint !== editor.fingerprint}
    <Notice tone="watch">
      <strong>{run.name}</strong>
      {changed ? `shows the ${openElement()} as it was when that run was made.` : 'is from another version of Dewline.'}
      {#snippet actions()}
        {#if changed}<Button compact onclick={() => attempt(() => restoreFromRun(run.id))}>
            Restore as variant
          </Button>{/if}
        <Button compact onclick={() => attempt(() => live.follow())}>Back to the {openElement()}</Button>
      {/snippet}
    </Notice>
  {/if}
</div>
