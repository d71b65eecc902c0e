<!-- A button that drops a menu: an icon alone, or with `text`. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { DropdownMenu } from 'bits-ui';
  import type { Icon } from './icon.ts';
  import type { MenuAction, MenuItem } from './menu.ts';
  import { attempt } from './toasts.svelte.ts';

  interface Props {
    label: string;
    items: MenuItem[];
    icon?: Icon;
    /** Show the label beside the icon. */
    text?: boolean;
    compact?: boolean;
    side?: 'bottom' | 'right';
  }
  let { label, items, icon: Glyph = Ellipsis, text = false, compact = false, side = 'bottom' }: Props = $props();
  let trigger = $state<HTMLElement | null>(null);

  /** The focus returns to the button first, so that whatever the action opens may take it and give it back. */
  function select(item: MenuAction): void {
    trigger?.focus();
    void attempt(item.onselect);
  }

  function keepFocus(event: Event): void {
    if (document.activeElement !== document.body && !document.activeElement?.closest('[role=menu]'))
      event.preventDefault();
  }
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger
    bind:ref={trigger}
    class={['button', { 'ghost icon': !text, compact }]}
    aria-label={label}
    title={text ? undefined : label}
  >
    <Glyph size={compact || text ? 14 : 16} aria-hidden="true" />
    {#if text}{label}{/if}
  </DropdownMenu.Trigger>
  <DropdownMenu.Content
    class="popover"
    {side}
    align="end"
    strategy="fixed"
    sideOffset={4}
    collisionPadding={8}
    preventScroll={false}
    trapFocus={false}
    aria-label={label}
    onCloseAutoFocus={keepFocus}
  >
    {#each items as item, index (index)}
      {#if item === 'separator'}
        <hr />
      {:else}
        <DropdownMenu.Item class="list-item" disabled={item.disabled} onSelect={() => select(item)}>
          <span class="glyph muted">
            {#if item.icon}<item.icon size={14} aria-hidden="true" />{/if}
          </span>
          <span class="label grow" class:danger={item.danger}>{item.label}</span>
          {#if item.shortcut}<kbd>{item.shortcut}</kbd>{/if}
        </DropdownMenu.Item>
      {/if}
    {/each}
  </DropdownMenu.Content>
</DropdownMenu.Root>

<style>
  hr {
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
  .glyph {
    display: flex;
    width: 16px;
  }
  .label {
    padding-right: var(--space-3);
    color: var(--text);
    font-size: var(--text-body);
    font-weight: 400;
    white-space: nowrap;
  }
  .danger {
    color: var(--fail);
  }
</style>
