<!-- A value that may vary over time or depth: a number, a formula or a table. Formulas are in stored units. -->
<script lang="ts">
  import Spline from '@lucide/svelte/icons/spline';
  import type { ComponentProps } from 'svelte';
  import { compileFormula } from '../../solver/core/formula.ts';
  import { fromDisplay, unitOf } from '../../solver/core/units.ts';
  import type { SignalSpec } from '../../solver/core/value-schema.ts';
  import Checkbox from './Checkbox.svelte';
  import Menu from './Menu.svelte';
  import NumberField from './NumberField.svelte';
  import ParsedField from './ParsedField.svelte';
  import { pointsToText, storedPoints, textToPoints, type Columns } from './points-text.ts';
  import { startOfSignal } from './signal-start.ts';
  import { fieldUnits } from './units.svelte.ts';

  interface Props extends Omit<ComponentProps<typeof NumberField>, 'value' | 'onchange'> {
    value: SignalSpec | undefined;
    /** Over depth, the value is never more than a number, a formula or bare points. */
    over?: 'time' | 'depth';
    onchange: (value: SignalSpec) => void;
  }
  let { value, over = 'time', onchange, ...number }: Props = $props();

  const { label, warning, quantity = 'number' } = $derived(number);
  const variable = $derived(over === 'time' ? 't' : 'x');
  const along = $derived(over === 'time' ? 'hours from the start' : 'metres from the outside face');
  const isFraction = $derived(fromDisplay(1, quantity) === 0.01);
  const unit = $derived(isFraction ? 'a fraction, 0 to 1' : unitOf(quantity));
  const columns: Columns = $derived({
    quantities: [over === 'time' ? 'number' : 'thickness', isFraction ? 'number' : quantity],
    system: fieldUnits.system,
  });
  const tableHint = $derived.by(() => {
    if (fieldUnits.system === 'si') return `Each line: ${along}, then ${unit}.`;
    return `Each line: ${along.replace('metres', 'inches')}, then ${isFraction ? unit : unitOf(quantity, 'ip')}.`;
  });
  const constant = $derived(startOfSignal(value, variable, number));
  const table = $derived(typeof value === 'object' ? value : undefined);

  function acceptFormula(text: string): void {
    compileFormula(text, [variable], label);
    onchange(text);
  }
</script>

<div class="signal">
  <div class="stack">
    {#if typeof value === 'string'}
      <ParsedField
        {label}
        {warning}
        layout="stacked"
        text={value}
        hint="{variable} is in {along}. The result is {isFraction ? unit : `always in ${unit}`}."
        accept={acceptFormula}
      />
    {:else if table && 'points' in table}
      <ParsedField
        {label}
        {warning}
        layout="stacked"
        rows={4}
        text={pointsToText(table.points, columns)}
        hint={tableHint}
        accept={(text) => onchange({ ...table, points: storedPoints(textToPoints(text), columns, table.points) })}
      />
    {:else if table}
      <ParsedField
        {label}
        {warning}
        layout="stacked"
        text={table.column}
        hint={table.start === undefined
          ? `A column of ${table.file}. Without a unit in the file, it is read as ${unit}.`
          : `A column of ${table.file}, matched to the run by its dates.`}
        accept={(column) => onchange({ ...table, column: column.trim() || table.column })}
      />
    {:else}
      <NumberField {...number} value={value as number | undefined} {onchange} />
    {/if}
    {#if table && over === 'time'}
      <Checkbox
        label="Each value holds until the next"
        checked={table.interpolation === 'step'}
        onchange={(steps) => onchange({ ...table, interpolation: steps ? 'step' : 'linear' })}
      />
      <NumberField
        label="Repeats after"
        quantity="hours"
        above={0}
        placeholder="never"
        value={table.repeatHours}
        onchange={(repeatHours) => onchange({ ...table, repeatHours })}
        onclear={() => onchange({ ...table, repeatHours: undefined })}
      />
    {/if}
  </div>
  <Menu
    compact
    icon={Spline}
    label="Vary {label.toLowerCase()} over {over}"
    items={[
      { label: 'Constant', disabled: typeof value !== 'string' && !table, onselect: () => onchange(constant) },
      {
        label: `Formula in ${variable}`,
        disabled: typeof value === 'string',
        onselect: () => onchange(String(constant)),
      },
      { label: 'Table', disabled: table && 'points' in table, onselect: () => onchange({ points: [[0, constant]] }) },
    ]}
  />
</div>

<style>
  /* The number lines up with plain fields at its left edge; the menu takes its room from the right. */
  .signal {
    --field-width: calc(54% - 12px);
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    column-gap: 2px;
  }
  .signal > :global(button) {
    margin-top: 2px;
  }
</style>
