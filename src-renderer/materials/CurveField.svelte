<!-- A property as a curve: a table pasted from a spreadsheet, or a formula. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { unitOf, type Quantity } from '../../solver/core/units.ts';
  import type { CurveSpec } from '../../solver/core/value-schema.ts';
  import { api } from '../host/index.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { pointsToText, storedPoints, type Columns } from '../ui/points-text.ts';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { messageOf } from '../ui/toasts.svelte.ts';

  type Variable = 'rh' | 'w' | 'suction';
  type Form = 'none' | 'formula' | Variable;

  interface Props {
    label: string;
    /** What a formula gives, with its SI unit. */
    result: string;
    quantity: Quantity;
    /** What holds without a curve. */
    without: string;
    /** What a table may run over. */
    variables: Variable[];
    value: Exclude<CurveSpec, number> | undefined;
    onchange: (value: CurveSpec | undefined) => void;
    /** Whether the text is still being read or cannot be, so that `value` is not what the user sees. */
    onunsettled: (unsettled: boolean) => void;
  }
  let { label, result, quantity, without, variables, value, onchange, onunsettled }: Props = $props();

  /** The text of a table keeps the units that it was opened in. */
  const system = settings.units;
  const COLUMNS = {
    rh: { over: 'RH', quantity: 'number', unit: '% or as a fraction' },
    w: { over: 'water content', quantity: 'waterContent', unit: unitOf('waterContent', system) },
    suction: { over: 'suction', quantity: 'suction', unit: unitOf('suction', system) },
  } as const;
  const columnsOver = (of: Variable): Columns => ({ quantities: [COLUMNS[of].quantity, quantity], system });
  const second = $derived(
    system === 'si' || quantity === 'number' ? result : `the value in ${unitOf(quantity, system)}`,
  );
  const options: { value: Form; label: string }[] = $derived([
    { value: 'none', label: without },
    ...variables.map((of) => ({ value: of, label: `Table over ${COLUMNS[of].over}` })),
    { value: 'formula', label: 'Formula' },
  ]);

  const initial = untrack(() => value);
  const interpolation = typeof initial === 'object' ? initial.interpolation : undefined;
  let form = $state<Form>(typeof initial === 'object' ? initial.of : initial === undefined ? 'none' : 'formula');
  let formula = $state(typeof initial === 'string' ? initial : '');
  let table = $state(typeof initial === 'object' ? pointsToText(initial.points, columnsOver(initial.of)) : '');
  let error = $state<string>();
  let readings = 0;

  async function curveOf(chosen: Form): Promise<CurveSpec | undefined> {
    if (chosen === 'none') return undefined;
    if (chosen === 'formula') return formula.trim() || undefined;
    if (table.trim() === '') return undefined;
    const typed = await api.materials.readCurve({ text: table, of: chosen, units: system });
    const earlier = typeof initial === 'object' && initial.of === chosen ? initial.points : [];
    return { of: chosen, points: storedPoints(typed, columnsOver(chosen), earlier), interpolation };
  }

  async function read(): Promise<void> {
    const reading = ++readings;
    onunsettled(true);
    try {
      const curve = await curveOf(form);
      if (reading !== readings) return;
      error = undefined;
      onchange(curve);
      onunsettled(false);
    } catch (thrown) {
      if (reading === readings) error = messageOf(thrown);
    }
  }

  function choose(next: Form): void {
    form = next;
    void read();
  }
</script>

<Select {label} {options} value={form} onchange={choose} />
{#if form === 'formula'}
  <TextField
    label="{label}: formula"
    layout="bare"
    hint="Use {variables.join(', ')}. Formulas are always in SI units; the result is {result}."
    bind:value={formula}
    oninput={read}
  />
{:else if form !== 'none'}
  <TextField
    label="{label}: table"
    layout="bare"
    rows={5}
    placeholder="Paste two columns here"
    hint="First {COLUMNS[form].over} in {COLUMNS[form].unit}, then {second}.{interpolation === 'log'
      ? ' Interpolated logarithmically.'
      : ''}"
    {error}
    bind:value={table}
    oninput={read}
  />
{/if}
