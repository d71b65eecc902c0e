<!-- A dialog that searches the library. The editor shows it with `{#if}` and removes it on either callback. -->
<script lang="ts">
  import type { MaterialSpec } from '../../solver/case/material-schema.ts';
  import Dialog from '../ui/Dialog.svelte';

  interface Props {
    title: string;
    /** `thickness` is the material's usual one, m, if it has one. */
    onpick: (name: string, material: MaterialSpec, thickness?: number) => void;
    onclose: () => void;
  }
  let { title, onpick, onclose }: Props = $props();
</script>

<Dialog {title} {onclose}><button onclick={() => onpick('Air', { airLayer: {}, category: 'air' })}>Air</button></Dialog>
