<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import IconButton from './IconButton.svelte';
  import { attempt, toasts, type Toast } from './toasts.svelte.ts';
  import { TONES } from './tone.ts';

  let { place = 'window' }: { place?: string } = $props();

  function takeBack({ id, undo }: Toast): void {
    toasts.dismiss(id);
    if (undo) void attempt(undo);
  }
</script>

{#if toasts.places.at(-1) === place}
  <div class="toasts stack" aria-live="polite">
    {#each toasts.list as toast (toast.id)}
      {@const look = TONES[toast.failed ? 'fail' : 'pass']}
      <div class="popover row" role={toast.failed ? 'alert' : 'status'}>
        <look.icon size={16} color={look.colour} aria-hidden="true" />
        <p class="grow">{toast.message}</p>
        {#if toast.undo}<Button compact onclick={() => takeBack(toast)}>Undo</Button>{/if}
        <IconButton compact icon={X} label="Dismiss" onclick={() => toasts.dismiss(toast.id)} />
      </div>
    {/each}
  </div>
{/if}

<style>
  .toasts {
    position: fixed;
    z-index: 30;
    bottom: 40px;
    left: 50%;
    align-items: center;
    translate: -50%;
  }
  .popover {
    max-width: 620px;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  }
  p {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
