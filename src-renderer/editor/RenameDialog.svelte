<script lang="ts">
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { openElement } from '../state/open-element.ts';
  import { renameWall } from '../state/wall-actions.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import TextField from '../ui/TextField.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  let { wallId, onclose }: { wallId: string; onclose: () => void } = $props();
  const id = $props.id();
  // svelte-ignore state_referenced_locally
  let name = $state(catalogue.wall(wallId)?.name ?? '');

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void attempt(() => renameWall(wallId, name.trim()).then(onclose));
  }
</script>

<Dialog title={wallId === editor.wallId ? `Rename the ${openElement()}` : 'Rename'} {onclose}>
  <form {id} {onsubmit}><TextField label="Name" layout="stacked" maxlength={200} bind:value={name} /></form>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" form={id} disabled={name.trim() === ''}>Rename</Button>
  {/snippet}
</Dialog>
