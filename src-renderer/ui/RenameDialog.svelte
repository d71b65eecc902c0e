<script lang="ts">
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import TextField from './TextField.svelte';
  import { attempt } from './toasts.svelte.ts';

  interface Props {
    title: string;
    name?: string;
    rename: (name: string) => Promise<unknown>;
    onclose: () => void;
  }
  let { title, name: before = '', rename, onclose }: Props = $props();
  const id = $props.id();
  // svelte-ignore state_referenced_locally
  let name = $state(before);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void attempt(() => rename(name.trim()).then(onclose));
  }
</script>

<Dialog {title} {onclose}>
  <form {id} {onsubmit}><TextField label="Name" layout="stacked" maxlength={200} bind:value={name} /></form>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" form={id} disabled={name.trim() === ''}>Rename</Button>
  {/snippet}
</Dialog>
