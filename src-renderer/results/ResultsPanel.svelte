<!-- Tabs of charts for a run or a preview. It fills its box; `data-drawn-run` inside names the run that is drawn. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ResultTabs from './ResultTabs.svelte';

  let { runId }: { runId: string } = $props();
  let enlarged = $state(false);
</script>

<ResultTabs {runId}>
  {#snippet corner()}
    <IconButton compact icon={Maximize} label="Enlarge the charts" onclick={() => (enlarged = true)} />
  {/snippet}
</ResultTabs>
{#if enlarged}
  <Dialog
    title="Results"
    flush
    width={innerWidth.current}
    height={innerHeight.current}
    onclose={() => (enlarged = false)}
  >
    <ResultTabs {runId} />
  </Dialog>
{/if}
