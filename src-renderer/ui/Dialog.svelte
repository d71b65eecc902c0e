<!-- A modal dialog. Show it with `{#if}`; `onclose` is called on Escape and by the close button. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';
  import ToastList from './ToastList.svelte';
  import { toasts } from './toasts.svelte.ts';

  interface Props {
    title: string;
    onclose: () => void;
    /** px. Without a height the dialog fits its content. */
    width?: number;
    height?: number;
    /** Leave out the padding around the content. */
    flush?: boolean;
    children: Snippet;
    footer?: Snippet;
  }
  let { title, onclose, width = 460, height, flush = false, children, footer }: Props = $props();
  const id = $props.id();

  function open(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    const first = dialog.querySelector<HTMLElement>('.content :is(input, select, textarea):enabled');
    first?.focus();
    if (first?.matches('input, textarea.wraps')) (first as HTMLInputElement).select();
    const leave = toasts.showIn(id);
    return () => {
      leave();
      dialog.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }

  function oncancel(event: Event): void {
    // A file input's cancel event bubbles up to here too.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    onclose();
  }
</script>

<dialog {@attach open} aria-labelledby={id} style:width="{width}px" style:height={height && `${height}px`} {oncancel}>
  <div class="head row">
    <h2 {id} class="grow">{title}</h2>
    <IconButton icon={X} label="Close" onclick={() => onclose()} />
  </div>
  <div class={['content', { flush }]}>{@render children()}</div>
  {#if footer}<div class="foot row">{@render footer()}</div>{/if}
  <ToastList place={id} />
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 48px);
    max-height: calc(100vh - 48px);
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
    font-weight: 400;
  }
  dialog::backdrop {
    background: rgb(10 15 25 / 45%);
  }
  .head {
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  h2 {
    overflow-wrap: anywhere;
  }
  .content {
    position: relative;
    flex: auto;
    min-height: 0;
    overflow: auto;
  }
  .content:not(.flush) {
    padding: var(--space-4);
  }
  .foot {
    justify-content: flex-end;
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--surface-panel);
  }
</style>
