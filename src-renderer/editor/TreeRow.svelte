<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from '../ui/icon.ts';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/menu.ts';

  let {
    name,
    icon: Glyph,
    items,
    ...button
  }: HTMLButtonAttributes & { name: string; icon: Icon; items: MenuItem[] } = $props();
</script>

<div class="tree-row">
  <button type="button" class="list-item" title={name} {...button}>
    <Glyph size={14} color="var(--text-muted)" aria-hidden="true" />
    <span>{name}</span>
  </button>
  <Menu compact label="Actions for {name}" {items} />
</div>

<style>
  .tree-row {
    position: relative;
  }
  button {
    padding-block: 3px;
    padding-right: 28px;
    line-height: 1.2;
  }
  button > :global(svg) {
    flex: none;
  }
  span {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  button[aria-expanded] {
    font-weight: 600;
  }
  .tree-row > :global(.button) {
    position: absolute;
    top: 2px;
    right: 2px;
  }
  .tree-row:not(:hover, :focus-within, :has([aria-current='true'])) > :global(.button[aria-expanded='false']) {
    opacity: 0;
  }
</style>
