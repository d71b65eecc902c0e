<!-- A small sample of a category's hatch, to stand beside a material's name. -->
<script lang="ts">
  import type { Category } from '../../solver/materials/schema.ts';
  import { hatchOf } from '../../solver/present/hatch.ts';
  import { settings } from '../state/settings.svelte.ts';

  let { category }: { category: Category } = $props();
  const hatch = $derived(hatchOf(category, { left: 0, top: 0, width: 24, height: 24 }, settings.dark));
</script>

<svg width="16" height="16" viewBox="0 0 24 24" aria-hidden="true" style:background={hatch.fill}>
  <path d={hatch.path} stroke={hatch.stroke} stroke-width="1.8" fill="none" />
</svg>

<style>
  svg {
    border: 1px solid var(--border-strong);
    border-radius: 3px;
  }
</style>
