<!-- A strip of tabs and, below it, the chosen tab's content, which fills the remaining height. -->
<script lang="ts" generics="Value extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: readonly { value: Value; label: string }[];
    value: Value;
    onchange?: (value: Value) => void;
    /** At the right end of the strip. */
    actions?: Snippet;
    children: Snippet<[Value]>;
  }
  let { label, tabs, value = $bindable(), onchange, actions, children }: Props = $props();

  function choose(next: string): void {
    if (onchange) onchange(next as Value);
    else value = next as Value;
  }
</script>

<div class="tabs">
  <Tabs.Root bind:value={() => value, choose}>
    <div class="strip row">
      <Tabs.List aria-label={label}>
        {#each tabs as tab (tab.value)}<Tabs.Trigger value={tab.value}>{tab.label}</Tabs.Trigger>{/each}
      </Tabs.List>
      {@render actions?.()}
    </div>
    {#each tabs as tab (tab.value)}
      <Tabs.Content value={tab.value}>
        {#if tab.value === value}{@render children(value)}{/if}
      </Tabs.Content>
    {/each}
  </Tabs.Root>
</div>

<style>
  .tabs,
  .tabs > :global([data-tabs-root]) {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
  }
  .strip {
    flex: none;
    padding: 0 var(--space-2);
    box-shadow: inset 0 -1px var(--border);
  }
  .strip :global([role='tablist']) {
    display: flex;
    flex: 1;
    overflow-x: auto;
    scrollbar-width: none;
  }
  .strip :global([role='tab']) {
    height: 34px;
    padding: 0 var(--space-2);
    border: 0;
    outline-offset: -3px;
    background: none;
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  .strip :global([role='tab']:hover) {
    color: var(--text);
  }
  .strip :global([role='tab'][aria-selected='true']) {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
  .tabs > :global([data-tabs-root] > [role='tabpanel']) {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
</style>
