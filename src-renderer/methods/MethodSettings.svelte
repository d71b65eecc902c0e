<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { DEFAULT_TOLERANCE, METHOD_NAMES, SETTING_RANGES } from '../../solver/engine/paper/settings.ts';
  import { BENCHMARKS, PAPER_CASE_IDS } from '../../solver/validation/catalogue.ts';
  import { api } from '../host/index.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { addWall } from '../state/wall-actions.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { comparison, type WallChoice } from './comparison.svelte.ts';

  const open = $derived(editor.draft?.case);
  const walls = $derived<{ value: WallChoice; label: string; disabled?: boolean }[]>([
    ...PAPER_CASE_IDS.map((value) => ({ value, label: BENCHMARKS[value].title })),
    { value: 'open', label: open ? `Open wall: ${open.name ?? 'unnamed'}` : 'Open wall: none', disabled: !open },
  ]);
  const tau = $derived(comparison.tau);

  function choose(wall: WallChoice): void {
    comparison.choose(wall);
    if (wall !== 'open') void comparison.run();
  }
</script>

<Section title="Wall">
  <Select
    label="Wall to solve"
    layout="bare"
    value={comparison.wall}
    options={walls}
    onchange={choose}
    hint={comparison.wall === 'open' ? undefined : BENCHMARKS[comparison.wall].summary}
  />
  {#if comparison.wall !== 'open'}
    {@const id = comparison.wall}
    <div>
      <Button compact icon={Pencil} onclick={() => attempt(async () => addWall(await api.methods.example({ id })))}>
        Edit a copy
      </Button>
    </div>
  {:else if open?.isothermal === undefined}
    <NumberField
      label="Temperature"
      quantity="temperature"
      bind:value={comparison.heldCelsius}
      hint="These methods solve only moisture, at this constant temperature."
    />
  {/if}
</Section>

<div class="method stack" role="group" aria-label={METHOD_NAMES.tau}>
  <Checkbox label={METHOD_NAMES.tau} bind:checked={comparison.used.tau} />
  {#if comparison.used.tau}
    <NumberField
      label="Modes per layer"
      integer
      {...SETTING_RANGES.modes}
      value={tau.modes}
      onchange={(modes) => (tau.modes = modes)}
    />
    <NumberField
      label="Quadrature points"
      integer
      {...SETTING_RANGES.quadrature}
      value={tau.quadrature}
      fallback={tau.modes}
      onchange={(points) => (tau.quadrature = points)}
      onclear={() => (tau.quadrature = undefined)}
    />
    <NumberField
      label="Tolerance in u"
      {...SETTING_RANGES.tolerance}
      value={tau.tolerance}
      fallback={DEFAULT_TOLERANCE}
      onchange={(tolerance) => (tau.tolerance = tolerance)}
      onclear={() => (tau.tolerance = undefined)}
      hint="More points than modes gain little. The default keeps the time-step error negligible; the paper uses 1e-4."
    />
  {/if}
</div>

{#each comparison.differences as method (method.name)}
  <div class="method stack" role="group" aria-label={METHOD_NAMES[method.name]}>
    <Checkbox label={METHOD_NAMES[method.name]} bind:checked={comparison.used[method.name]} />
    {#if comparison.used[method.name]}
      <NumberField
        label="Cells"
        integer
        {...SETTING_RANGES.cells}
        value={method.cells}
        onchange={(cells) => (method.cells = cells)}
      />
      <NumberField
        label="Step"
        quantity="hours"
        above={0}
        value={method.stepHours}
        onchange={(hours) => (method.stepHours = hours)}
      />
    {/if}
  </div>
{/each}

<style>
  .method {
    --field-width: 44%;
    gap: 6px;
    padding: 10px var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  .method > :global(:first-child) {
    font-weight: 600;
  }
</style>
