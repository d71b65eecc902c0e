<script lang="ts">
  import { drawingSvg, type Drawing } from '../../solver/present/drawing.ts';

  let { drawing }: { drawing: Drawing } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- drawingSvg escapes all text -->
<div aria-hidden="true">{@html drawingSvg(drawing, 'inherit')}</div>

<style>
  div {
    position: absolute;
    inset: 0;
    overflow: hidden;
    pointer-events: none;
  }
</style>
