<!-- Offers the backup after a damaged database was set aside. Closing it leaves the offer for the next start. -->
<script lang="ts">
  import { api } from '../host/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  let status = $state.raw<Awaited<ReturnType<typeof api.recovery.status>>>(null);
  void attempt(async () => (status = await api.recovery.status()));

  function answer(choice: 'restore' | 'dismiss'): void {
    void attempt(async () => {
      await api.recovery[choice]();
      status = null;
    });
  }
</script>

{#if status}
  <Dialog title="The database was damaged" width={520} onclose={() => (status = null)}>
    <p>{status.message}</p>
    {#snippet footer()}
      <Button onclick={() => answer('dismiss')}>{status?.backup ? 'Continue without it' : 'Continue'}</Button>
      {#if status?.backup}<Button variant="primary" onclick={() => answer('restore')}>Restore the backup</Button>{/if}
    {/snippet}
  </Dialog>
{/if}

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
