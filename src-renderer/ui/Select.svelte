<script lang="ts" generics="Value extends string | number">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';

  interface Props extends FieldProps {
    value: Value;
    options: readonly { value: Value; label: string; disabled?: boolean }[];
    onchange?: (value: Value) => void;
  }
  let { value = $bindable(), options, onchange, ...field }: Props = $props();

  function choose(next: Value): void {
    if (onchange) onchange(next);
    else value = next;
  }
</script>

<!-- A select cannot wrap its text, so it lies unseen over a copy of the chosen label that can. -->
<Field {...field}>
  {#snippet children(control)}
    <div class={['control', 'wraps', { invalid: control['aria-invalid'], disabled: control.disabled }]}>
      <span aria-hidden="true" data-label={options.find((option) => option.value === value)?.label}></span>
      <ChevronDown size={14} aria-hidden="true" />
      <select {...control} bind:value={() => value, choose}>
        {#each options as option (option.value)}
          <option value={option.value} disabled={option.disabled}>{option.label}</option>
        {/each}
      </select>
    </div>
  {/snippet}
</Field>

<style>
  .control {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    padding: 0;
  }
  .control:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .disabled {
    opacity: 0.55;
  }
  span,
  select {
    grid-area: 1 / 1;
  }
  /* The longest option sets the width, not the chosen one. */
  span {
    padding: 2px 22px 2px var(--space-2);
    contain: inline-size;
    line-height: 1.25;
    overflow-wrap: anywhere;
    text-align: left;
  }
  span::before {
    content: attr(data-label);
  }
  select {
    width: 100%;
    height: 100%;
    padding: 0 var(--space-2);
    border: 0;
    background: var(--surface);
    opacity: 0;
  }
  .control :global(svg) {
    position: absolute;
    right: 6px;
  }
</style>
