<script lang="ts">
  import type { Row } from '../../solver/assess/verdict-text.ts';
  import Symbols from '../ui/Symbols.svelte';

  let { rows }: { rows: Row[] } = $props();
</script>

<dl>
  {#each rows as [label, text] (label)}
    <div>
      <dt class="muted"><Symbols text={label} /></dt>
      <dd class="numeric">{text}</dd>
    </div>
  {/each}
</dl>

<style>
  div {
    display: flex;
    justify-content: space-between;
    gap: var(--space-3);
    padding: 0.2em 0;
    border-bottom: 1px solid var(--border);
  }

  dd {
    flex: none;
    max-width: 70%;
    text-align: right;
    overflow-wrap: anywhere;
  }
</style>
