<!-- A dialog of typical walls and roofs. The editor shows it with `{#if}` and removes it on any callback. -->
<script lang="ts">
  import type { Case } from '../../solver/case/schema.ts';
  import Dialog from '../ui/Dialog.svelte';

  interface Props {
    /** Without a template, the user asked for a blank wall. */
    onpick: (template?: Case) => void;
    onclose: () => void;
  }
  let { onpick, onclose }: Props = $props();
</script>

<Dialog title="New wall" {onclose}><button onclick={() => onpick()}>Blank wall</button></Dialog>
