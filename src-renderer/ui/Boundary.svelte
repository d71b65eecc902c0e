<!-- Keeps a fault in one part of the window from taking the rest, and unsaved work, with it. -->
<script lang="ts">
  import CircleX from '@lucide/svelte/icons/circle-x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import EmptyState from './EmptyState.svelte';
  import { messageOf } from './toasts.svelte.ts';

  let { children }: { children: Snippet } = $props();
</script>

<svelte:boundary onerror={(error) => reportError(error)}>
  {@render children()}
  {#snippet failed(error, reset)}
    <EmptyState icon={CircleX} title="This part could not be shown" text={messageOf(error)}>
      <Button onclick={reset}>Try again</Button>
    </EmptyState>
  {/snippet}
</svelte:boundary>
