<!-- Text that stands for a value. Text that `accept` throws on stays in the field, with the reason, and changes nothing. -->
<script lang="ts">
  import type { FieldProps } from './field.ts';
  import TextField from './TextField.svelte';
  import { messageOf } from './toasts.svelte.ts';

  interface Props extends FieldProps {
    text: string;
    placeholder?: string;
    rows?: number;
    accept: (text: string) => void;
  }
  let { text, accept, ...field }: Props = $props();
  /** Holds only while the value that it was meant to replace does. */
  let refusal = $state<{ replacing: string; reason: string }>();

  function onchange(typed: string): void {
    try {
      accept(typed);
      refusal = undefined;
    } catch (error) {
      refusal = { replacing: text, reason: `${messageOf(error)} The earlier value stays.` };
    }
  }
</script>

<TextField {...field} value={text} error={refusal?.replacing === text ? refusal.reason : undefined} {onchange} />
