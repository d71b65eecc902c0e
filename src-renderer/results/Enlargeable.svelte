<!-- Charts with a button that shows them again in the whole window. They get that button for their corner. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import type { Snippet } from 'svelte';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';

  let { children }: { children: Snippet<[corner: Snippet | undefined]> } = $props();
  let enlarged = $state(false);
</script>

{#snippet corner()}
  <IconButton compact icon={Maximize} label="Enlarge the charts" onclick={() => (enlarged = true)} />
{/snippet}

{@render children(corner)}
{#if enlarged}
  <Dialog
    title="Results"
    flush
    width={innerWidth.current}
    height={innerHeight.current}
    onclose={() => (enlarged = false)}
  >
    {@render children(undefined)}
  </Dialog>
{/if}
