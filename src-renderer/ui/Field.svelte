<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { ControlAttributes, FieldProps } from './field.ts';
  import Symbols from './Symbols.svelte';

  interface Props extends FieldProps {
    /** In a row, the control may take room from its label. */
    widens?: boolean;
    children: Snippet<[ControlAttributes]>;
  }
  let { label, hint, warning, error, layout = 'row', disabled = false, widens = false, children }: Props = $props();
  const id = $props.id();
  const note = $derived(error ?? warning ?? hint);

  function showWhileTyping(message: HTMLElement): void {
    if (document.activeElement?.id === id) message.scrollIntoView({ block: 'nearest' });
  }
</script>

<div class={['field', `layout-${layout}`, { widens }]}>
  <label for={id} class:visually-hidden={layout === 'bare'}><Symbols text={label} /></label>
  {@render children({ id, disabled, 'aria-invalid': !!error, 'aria-describedby': note ? `${id}-note` : undefined })}
  {#if error}
    <p
      id="{id}-note"
      class="small error"
      role="alert"
      {@attach (message) => message.scrollIntoView({ block: 'nearest' })}
    >
      {error}
    </p>
  {:else if warning}
    <p id="{id}-note" class="small warning" role="status" {@attach showWhileTyping}>
      <TriangleAlert size={13} aria-hidden="true" />{warning}
    </p>
  {:else if hint}
    <p id="{id}-note" class="small muted">{hint}</p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    align-items: center;
    gap: 3px var(--space-2);
    min-width: 0;
  }
  .layout-row {
    grid-template-columns: minmax(0, 1fr) minmax(0, var(--field-width, 54%));
  }
  .layout-row.widens {
    grid-template-columns: minmax(min-content, 1fr) minmax(var(--field-width, 54%), auto);
  }
  p {
    grid-column: 1 / -1;
    overflow-wrap: anywhere;
    text-align: left;
  }
  .warning {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-1);
    color: var(--watch);
  }
  .warning :global(svg) {
    margin-top: 1px;
  }
  .error {
    color: var(--fail);
  }
</style>
