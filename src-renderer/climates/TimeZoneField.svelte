<script lang="ts">
  import NumberField from '../ui/NumberField.svelte';

  interface Props {
    value: number | undefined;
    /** What the file says. */
    fallback?: number;
    onchange: (timeZone?: number) => void;
  }
  let { value, fallback, onchange }: Props = $props();
</script>

<NumberField
  label="Logger’s time zone, UTC +"
  layout="stacked"
  unit="h"
  min={-12}
  max={14}
  placeholder={fallback === undefined ? 'as the weather' : undefined}
  hint="A logger set to summer time is 1 h further ahead."
  {value}
  {fallback}
  {onchange}
  onclear={() => onchange()}
/>
