<!-- The frame of the verdicts, with what they are of and their buttons at its head. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { tag, buttons, children }: { tag: Snippet; buttons: Snippet; children: Snippet } = $props();
</script>

<section aria-label="Verdicts">
  <div class="head row">
    <h2>Verdicts</h2>
    <span class="grow truncate small muted">{@render tag()}</span>
    {@render buttons()}
  </div>
  <div class="body stack">{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }

  .head {
    flex: none;
    gap: 2px;
    padding: 6px var(--space-2) 6px var(--space-3);
  }

  h2 {
    margin-right: 6px;
    font-size: var(--text-body);
  }

  .body {
    gap: var(--space-1);
    padding: 0 var(--space-2) var(--space-2);
    overflow-y: auto;
  }
</style>
