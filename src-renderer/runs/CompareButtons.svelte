<!-- Under a wall's runs. Runs stay ticked when another wall is opened, so a button says if it includes any of those. -->
<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import { counted } from '../../solver/core/prose.ts';
  import { api } from '../host/index.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';

  let { wallId }: { wallId: string } = $props();

  const ticked = new Latest(
    () => view.compared,
    (ids) => Promise.all(ids.map((id) => api.runs.get({ id }))),
  );
  const runs = $derived(ticked.loaded?.request === view.compared ? ticked.loaded.value : []);
  const own = $derived(runs.filter((run) => run.wallId === wallId));
  const others = $derived(runs.filter((run) => run.wallId !== wallId));
  const otherWalls = $derived(new Set(others.map((run) => run.wallId)).size > 1 ? 'other walls' : 'another wall');

  function compare(chosen: { id: string }[]): void {
    view.compared = chosen.map(({ id }) => id);
    navigation.screen = 'compare';
  }
</script>

{#if own.length >= 2}
  <Button compact icon={Columns} onclick={() => compare(own)}>Compare {own.length} runs</Button>
{/if}
{#if own.length > 0 && others.length > 0}
  <Button
    compact
    title={others.map(({ wallName, name }) => `${wallName}, ${name}`).join('\n')}
    onclick={() => compare(runs)}
  >
    Compare with {counted(others.length, 'run')} of {otherWalls}
  </Button>
{/if}
