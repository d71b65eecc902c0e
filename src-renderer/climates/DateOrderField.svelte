<script lang="ts">
  import type { DateOrder } from '../../src-main/import/weather/dates.ts';
  import Select from '../ui/Select.svelte';

  /** Unset, the order is told from the dates. */
  let { value = $bindable() }: { value?: DateOrder } = $props();

  const ORDERS = [
    { value: '', label: 'Automatic' },
    { value: 'day-first', label: 'Day first' },
    { value: 'month-first', label: 'Month first' },
    { value: 'year-first', label: 'Year first' },
  ] as const;
</script>

<Select
  label="Date order"
  layout="stacked"
  options={ORDERS}
  value={value ?? ''}
  onchange={(order) => (value = order || undefined)}
/>
