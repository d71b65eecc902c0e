<!-- Under the runs of a wall or a detail. Runs stay ticked when another is opened, so a button says if it includes any of those. -->
<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import { counted } from '../../solver/core/prose.ts';
  import { api } from '../host/index.ts';
  import { fullNameOf, subjectOf, type AnyRun } from '../state/any-run.ts';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';

  let { subjectId, ofDetails }: { subjectId: string; ofDetails: boolean } = $props();
  const picks = $derived(ofDetails ? detailView : view);
  const noun = $derived(ofDetails ? 'detail' : 'wall');

  const ticked = new Latest(
    () => picks.compared,
    (ids) => Promise.all(ids.map((id): Promise<AnyRun> => (ofDetails ? api.detailRuns : api.runs).get({ id }))),
  );
  const runs = $derived(ticked.loaded?.request === picks.compared ? ticked.loaded.value : []);
  const own = $derived(runs.filter((run) => subjectOf(run).id === subjectId));
  const others = $derived(runs.filter((run) => subjectOf(run).id !== subjectId));
  const otherSubjects = $derived(
    new Set(others.map((run) => subjectOf(run).id)).size > 1 ? `other ${noun}s` : `another ${noun}`,
  );

  function compare(chosen: { id: string }[]): void {
    picks.compared = chosen.map(({ id }) => id);
    navigation.compares = ofDetails ? 'details' : 'walls';
    navigation.screen = 'compare';
  }
</script>

{#if own.length >= 2}
  <Button compact icon={Columns} onclick={() => compare(own)}>Compare {own.length} runs</Button>
{/if}
{#if own.length > 0 && others.length > 0}
  <Button compact title={others.map(fullNameOf).join('\n')} onclick={() => compare(runs)}>
    Compare with {counted(others.length, 'run')} of {otherSubjects}
  </Button>
{/if}
