<!-- A wall drawn to scale, to look at only. It fills the width that it is given. -->
<script lang="ts">
  import { sectionSvg, type Construction, type SectionMarks } from '../../solver/present/section-drawing.ts';
  import { show } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';

  interface Props extends SectionMarks {
    wall: Construction;
    height?: number;
    /** Layer numbers, thicknesses and the names of the two sides. */
    annotated?: boolean;
    pixelsPerMetre?: number;
  }
  let { wall, height = 140, annotated = true, pixelsPerMetre, ...marks }: Props = $props();
  let width = $state(0);

  const layers = $derived(wall.layers.map(({ material, thickness }) => `${material}, ${show(thickness, 'thickness')}`));
  const options = $derived({ width, height, annotated, pixelsPerMetre, units: settings.units, dark: settings.dark });
</script>

<div
  role="img"
  aria-label="Section, from the outside: {layers.join('; ')}"
  bind:clientWidth={width}
  style:height="{height}px"
>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- the drawing holds no text of the user's -->
  {#if width > 0}{@html sectionSvg(wall, { ...options, ...marks, fontFamily: 'inherit' })}{/if}
</div>

<style>
  div {
    width: 100%;
    overflow: hidden;
    contain: inline-size;
    line-height: 0;
  }
</style>
