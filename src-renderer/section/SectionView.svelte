<!-- A wall, roof or floor drawn to scale, to look at only. It fills the width that it is given. -->
<script lang="ts">
  import {
    drawnElement,
    sectionSvg,
    type Construction,
    type SectionMarks,
  } from '../../solver/present/section-drawing.ts';
  import { isLying } from '../../solver/present/section-geometry.ts';
  import { WAY_OVERHANG } from '../../solver/present/water-way.ts';
  import { show, showMaterial } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';

  interface Props extends SectionMarks {
    wall: Construction;
    height?: number;
    /** Layer numbers, thicknesses and the names of the two sides. */
    annotated?: boolean;
    pixelsPerMetre?: number;
  }
  let { wall, height: askedHeight = 140, annotated = true, pixelsPerMetre, ...marks }: Props = $props();
  let width = $state(0);

  /** px: a strip that suits a wall is too low to show a roof's layers. */
  const LOWEST_LYING = 64;
  const leastHeight = $derived(LOWEST_LYING + (marks.ways?.length ? 2 * WAY_OVERHANG : 0));
  const height = $derived(isLying(drawnElement(wall)) ? Math.max(askedHeight, leastHeight) : askedHeight);

  const layers = $derived(
    wall.layers.map(({ material, thickness }) => `${showMaterial(material)}, ${show(thickness, 'thickness')}`),
  );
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
