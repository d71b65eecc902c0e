<!-- The rule behind each estimated value of a material. -->
<script lang="ts">
  import { materialNote } from '../../solver/core/text-units.ts';
  import type { MaterialEntry } from '../../solver/materials/entry.ts';
  import { propertyLabel } from '../../solver/materials/figures.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Symbols from '../ui/Symbols.svelte';

  let { entry }: { entry: MaterialEntry } = $props();
  const estimates = $derived(Object.entries(entry.material.estimated ?? {}));
</script>

{#if estimates.length > 0}
  <h3>Estimated values</h3>
  <dl>
    {#each estimates as [key, rule] (key)}
      <dt class="muted"><Symbols text={propertyLabel(key, settings.units)} /></dt>
      <dd>{materialNote(rule, settings.units)}</dd>
    {/each}
  </dl>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: 142px minmax(0, 1fr);
    gap: var(--space-1) var(--space-2);
  }
</style>
