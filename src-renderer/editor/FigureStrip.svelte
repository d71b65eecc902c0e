<!-- Key figures in a screen's title bar. Each child is a div with a dt and a dd. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { testId, children }: { testId: string; children: Snippet } = $props();
</script>

<dl data-testid={testId}>{@render children()}</dl>

<style>
  dl {
    display: flex;
    flex: none;
    line-height: 1.2;
    white-space: nowrap;
  }
  dl > :global(div) {
    min-width: 84px;
    padding: 0 var(--space-3);
    border-right: 1px solid var(--border);
  }
  dl :global(dt) {
    color: var(--text-muted);
    font-size: 10.5px;
  }
  dl :global(strong) {
    font-weight: 600;
  }
</style>
