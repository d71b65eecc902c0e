<!-- A choice from a long list. Typing narrows the list; the arrow keys and Enter choose; Escape keeps the old choice. -->
<script lang="ts" generics="Option extends { id: string; label: string; detail?: string }">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Snippet } from 'svelte';
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';

  interface Props extends FieldProps {
    /** What is chosen. */
    text: string;
    chosenId?: string;
    placeholder: string;
    /** The options for what is typed, best first. */
    search: (query: string) => Option[];
    /** Shown where there are none. */
    empty: string;
    /** A quiet word on what is chosen. */
    tag?: Snippet;
    onchange: (option: Option) => void;
  }
  let { text, chosenId, placeholder, search, empty, tag, onchange, ...field }: Props = $props();

  const id = $props.id();
  /** px. */
  const LIST = { height: 300, width: 280, margin: 8 };
  let input = $state<HTMLInputElement>();
  let open = $state(false);
  let query = $state<string>();
  const options = $derived(search(query ?? ''));
  let active = $derived(
    open && !query
      ? Math.max(
          0,
          options.findIndex((option) => option.id === chosenId),
        )
      : 0,
  );

  function close(): void {
    open = false;
    query = undefined;
  }

  function onclick(): void {
    if (!open) input?.select();
    input?.focus();
    open = true;
  }

  function choose(option: Option): void {
    close();
    if (option.id !== chosenId) onchange(option);
  }

  function onkeydown(event: KeyboardEvent): void {
    const move = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
    if (move && open) active = Math.max(0, Math.min(options.length - 1, active + move));
    else if (move) open = true;
    else if (open && event.key === 'Escape') close();
    else if (open && event.key === 'Enter') options.slice(active, active + 1).forEach(choose);
    else {
      if (event.key === 'Tab' && query && options[active]) choose(options[active]);
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  /** As a popover, the list is cut off by no dialog or panel. It opens to the side that has more room. */
  function place(list: HTMLElement): void {
    const { left, top, bottom, width } = (input?.parentElement ?? list).getBoundingClientRect();
    const below = innerHeight - bottom;
    const downwards = below >= Math.min(LIST.height, top);
    const wide = Math.max(width, LIST.width);
    Object.assign(list.style, {
      inset: downwards ? `${bottom + 2}px auto auto` : `auto auto ${innerHeight - top + 2}px`,
      left: `${Math.min(left, innerWidth - wide - LIST.margin)}px`,
      width: `${wide}px`,
      maxHeight: `${Math.min(LIST.height, (downwards ? below : top) - LIST.margin)}px`,
    });
    list.showPopover();
  }

  function reveal(option: HTMLElement): void {
    requestAnimationFrame(() => option.scrollIntoView({ block: 'nearest' }));
  }
</script>

<svelte:window onresize={close} onwheel={({ target }) => (target as Element).closest('[role=listbox]') || close()} />

<Field {...field}>
  {#snippet children(control)}
    <div class={['control', 'row', { invalid: control['aria-invalid'] }]} role="presentation" {onclick}>
      <input
        {...control}
        bind:this={input}
        class="grow"
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        aria-activedescendant={open && options[active] ? `${id}-${active}` : undefined}
        title={text}
        {placeholder}
        value={query ?? text}
        oninput={({ currentTarget }) => ([open, query] = [true, currentTarget.value])}
        onfocus={({ currentTarget }) => currentTarget.select()}
        onblur={close}
        {onkeydown}
      />
      {#if query === undefined}{@render tag?.()}{/if}
      <ChevronDown size={14} aria-hidden="true" />
    </div>
    {#if open}
      <div
        {id}
        class="popover"
        popover="manual"
        role="listbox"
        tabindex="-1"
        aria-label="Matches"
        onmousedown={(event) => event.preventDefault()}
        {@attach place}
      >
        {#each options as option, index (option.id)}
          <button
            id="{id}-{index}"
            type="button"
            class="list-item"
            role="option"
            tabindex="-1"
            aria-selected={index === active}
            onclick={() => choose(option)}
            {@attach index === active && reveal}
          >
            <span>{option.label} <span class="small muted">{option.detail}</span></span>
          </button>
        {:else}
          <div class="empty muted" role="option" aria-selected="false" aria-disabled="true">{empty}</div>
        {/each}
      </div>
    {/if}
  {/snippet}
</Field>

<style>
  .control {
    gap: var(--space-1);
    padding-right: 6px;
  }
  .control:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  input {
    height: 100%;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    text-overflow: ellipsis;
  }
  .popover {
    margin: 0;
    color: var(--text);
    overflow-wrap: anywhere;
  }
  .empty {
    padding: var(--space-2);
  }
</style>
