<!-- The rule behind each estimated value of a material. -->
<script lang="ts">
  import type { MaterialEntry } from '../../solver/materials/entry.ts';
  import { propertyLabel } from '../../solver/materials/figures.ts';

  let { entry }: { entry: MaterialEntry } = $props();
  const estimates = $derived(Object.entries(entry.material.estimated ?? {}));
</script>

{#if estimates.length > 0}
  <h3>Estimated values</h3>
  <dl>
    {#each estimates as [key, rule] (key)}
      <dt class="muted">{propertyLabel(key)}</dt>
      <dd>{rule}</dd>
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
