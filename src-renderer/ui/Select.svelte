<script lang="ts" generics="Value extends string | number">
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

<Field {...field}>
  {#snippet children(control)}
    <select {...control} class="control" bind:value={() => value, choose}>
      {#each options as option (option.value)}
        <option value={option.value} disabled={option.disabled}>{option.label}</option>
      {/each}
    </select>
  {/snippet}
</Field>

<style>
  select {
    padding-inline: var(--space-1);
    text-overflow: ellipsis;
  }
</style>
