<script lang="ts">
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';

  interface Props extends FieldProps {
    value: string | undefined;
    placeholder?: string;
    type?: 'text' | 'search';
    /** More than one makes it a text area. */
    rows?: number;
    maxlength?: number;
    /** At each key. */
    oninput?: (value: string) => void;
    /** On Enter, or on leaving the field. */
    onchange?: (value: string) => void;
  }
  let {
    value = $bindable(),
    placeholder,
    type = 'text',
    rows = 1,
    maxlength,
    oninput,
    onchange,
    ...field
  }: Props = $props();

  type Typing = { currentTarget: { value: string } };
  const shared = $derived({
    class: 'control',
    value: value ?? '',
    placeholder,
    maxlength,
    oninput: ({ currentTarget }: Typing): void => {
      value = currentTarget.value;
      oninput?.(currentTarget.value);
    },
    onchange: ({ currentTarget }: Typing): void => onchange?.(currentTarget.value),
  });
</script>

<Field {...field}>
  {#snippet children(control)}
    {#if rows > 1}
      <textarea {...control} {...shared} {rows}></textarea>
    {:else}
      <input {...control} {...shared} {type} autocomplete="off" />
    {/if}
  {/snippet}
</Field>

<style>
  textarea {
    height: auto;
    padding-block: 5px;
    resize: vertical;
  }
</style>
