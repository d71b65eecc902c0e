<script lang="ts">
  import {
    DEFAULT_TOLERANCE,
    METHOD_NAMES,
    SETTING_RANGES,
    type PaperMethod,
  } from '../../solver/engine/paper/settings.ts';
  import type { Accuracy } from '../../solver/engine/run-settings.ts';
  import { ACCURACY_OPTIONS } from '../results/options.ts';
  import { live } from '../state/live.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';

  interface Props {
    isothermal?: boolean;
    /** Whose settings they are: by default the open wall's. */
    runs?: Pick<typeof live, 'runSettings' | 'changeSettings'>;
    /** Whether it may be run without being asked. */
    runsByItself?: boolean;
  }
  let { isothermal = false, runs = live, runsByItself = true }: Props = $props();

  const ACCURACY_HINTS: Record<Accuracy, string> = {
    draft: 'The quickest, for a first look.',
    normal: 'For design work. Each run estimates its own error.',
    fine: 'For benchmarks and sharp wetting fronts; slower.',
  };
  const FRESH_METHODS: PaperMethod[] = [
    { name: 'tau', modes: 10 },
    { name: 'euler', cells: 100, stepHours: 0.1 },
    { name: 'crank-nicolson', cells: 100, stepHours: 0.1 },
  ];
  const METHODS = [
    { value: 'elements', label: 'Spectral elements' },
    ...FRESH_METHODS.map(({ name }) => ({ value: name, label: METHOD_NAMES[name] })),
  ];

  const { accuracy = 'normal', method } = $derived(runs.runSettings);
  const setMethod = (next?: PaperMethod): void => runs.changeSettings({ method: next });
</script>

<Section title="Solver">
  {#if isothermal}
    <Select
      label="Method"
      options={METHODS}
      value={method?.name ?? 'elements'}
      onchange={(name) => setMethod(FRESH_METHODS.find((fresh) => fresh.name === name))}
    />
  {/if}
  {#if !method}
    <Select
      label="Accuracy"
      hint={ACCURACY_HINTS[accuracy]}
      options={ACCURACY_OPTIONS}
      value={accuracy}
      onchange={(next) => runs.changeSettings({ accuracy: next })}
    />
  {:else if method.name === 'tau'}
    <NumberField
      label="Modes per layer"
      integer
      {...SETTING_RANGES.modes}
      value={method.modes}
      onchange={(modes) => setMethod({ ...method, modes })}
    />
    <NumberField
      label="Quadrature points"
      integer
      {...SETTING_RANGES.quadrature}
      placeholder="automatic"
      value={method.quadrature}
      onchange={(quadrature) => setMethod({ ...method, quadrature })}
      onclear={() => setMethod({ ...method, quadrature: undefined })}
    />
    <NumberField
      label="Tolerance"
      {...SETTING_RANGES.tolerance}
      fallback={DEFAULT_TOLERANCE}
      value={method.tolerance}
      onchange={(tolerance) => setMethod({ ...method, tolerance })}
      onclear={() => setMethod({ ...method, tolerance: undefined })}
    />
  {:else}
    <NumberField
      label="Cells"
      integer
      {...SETTING_RANGES.cells}
      value={method.cells}
      onchange={(cells) => setMethod({ ...method, cells })}
    />
    <NumberField
      label="Time step"
      quantity="hours"
      above={0}
      value={method.stepHours}
      onchange={(stepHours) => setMethod({ ...method, stepHours })}
    />
  {/if}
  {#if runsByItself}<Checkbox
      label="Run when I pause"
      hint="Each automatic run replaces the one before. Press Run to keep a result."
      bind:checked={settings.autoRun}
    />{/if}
</Section>
