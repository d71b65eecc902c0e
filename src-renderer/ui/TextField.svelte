<script lang="ts">
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';
  import { finishTyping } from './typing.ts';

  interface Props extends FieldProps {
    value: string | undefined;
    placeholder?: string;
    type?: 'text' | 'search';
    /** More than one makes it a text area. */
    rows?: number;
    /** For one line of text that may be long, such as a name: the field grows taller rather than hide its end. */
    wraps?: boolean;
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
    wraps = false,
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
      if (wraps && currentTarget.value.includes('\n')) currentTarget.value = currentTarget.value.replaceAll('\n', ' ');
      value = currentTarget.value;
      oninput?.(currentTarget.value);
    },
    onchange: ({ currentTarget }: Typing): void => onchange?.(currentTarget.value),
  });

  function finishOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    finishTyping();
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    {#if rows > 1}
      <textarea {...control} {...shared} {rows}></textarea>
    {:else if wraps}
      <textarea {...control} {...shared} class="control wraps" rows="1" onkeydown={finishOnEnter}></textarea>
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
  .wraps {
    padding-block: 3px;
    field-sizing: content;
    resize: none;
  }
</style>
