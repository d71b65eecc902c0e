<!-- One input of a new study: which it is, and the values that it takes. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { isReciprocal } from '../../solver/core/units.ts';
  import type { StudyKind } from '../../solver/study/schema.ts';
  import { isWide } from '../../solver/study/spacing.ts';
  import type { Variable } from '../../solver/study/variables.ts';
  import type { WallDraft } from '../state/draft.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import ChoiceList from './ChoiceList.svelte';
  import { faultOf, newRow, type InputRow } from './study-form.ts';

  interface Props {
    row: InputRow;
    number: number;
    kind: StudyKind;
    draft: WallDraft;
    /** Those that this row may change to, its own among them. */
    variables: Variable[];
    onchange: (row: InputRow) => void;
    onremove?: () => void;
  }
  let { row, number, kind, draft, variables, onchange, onremove }: Props = $props();

  const MOST_STEPS = 1000;
  const SPREADS = [
    { value: 'uniform', label: 'Uniform' },
    { value: 'normal', label: 'Normal, 95 % in range' },
  ] as const;

  const { variable } = $derived(row);
  const groups = $derived(variables.map(({ group }) => group).filter((group, at, all) => all.indexOf(group) === at));
  const amount = $derived({ quantity: variable.quantity, unit: variable.unit, layout: 'stacked' } as const);
  /** A permeance or an R per inch falls as the stored value rises. */
  const [from, to] = $derived(
    isReciprocal(variable.quantity ?? 'number', settings.units)
      ? (['high', 'low'] as const)
      : (['low', 'high'] as const),
  );
  const change = (changes: Partial<InputRow>): void => onchange({ ...row, ...changes });

  function choose(path: string): void {
    const chosen = variables.find((other) => other.path === path);
    if (chosen) onchange(newRow(chosen, draft));
  }
</script>

<div class="card stack" role="group" aria-label="Input {number}">
  <div class="row">
    <div class="grow">
      <Field label="What to vary" layout="bare">
        {#snippet children(control)}
          <select {...control} class="control" bind:value={() => variable.path, choose}>
            {#each groups as group (group)}
              <optgroup label={group}>
                {#each variables.filter((other) => other.group === group) as { path, label } (path)}
                  <option value={path}>{label}</option>
                {/each}
              </optgroup>
            {/each}
          </select>
        {/snippet}
      </Field>
    </div>
    {#if onremove}<IconButton icon={X} label="Remove this input" onclick={onremove} />{/if}
  </div>
  {#if variable.range}
    <div class="range">
      <NumberField label="From" {...amount} value={row[from]} onchange={(value) => change({ [from]: value })} />
      <NumberField label="To" {...amount} value={row[to]} onchange={(value) => change({ [to]: value })} />
      {#if kind === 'sweep'}
        <NumberField
          label={isWide(row.low, row.high) ? 'Number of values (log spacing)' : 'Number of values'}
          layout="stacked"
          integer
          min={2}
          max={MOST_STEPS}
          value={row.steps}
          onchange={(steps) => change({ steps })}
        />
      {:else if kind === 'samples'}
        <Select
          label="Distribution"
          layout="stacked"
          options={SPREADS}
          hint={from === 'high' ? 'Of the reciprocal of this value.' : undefined}
          value={row.spread}
          onchange={(spread) => change({ spread })}
        />
      {/if}
    </div>
  {:else}
    <ChoiceList {row} {draft} onchange={(choices) => change({ choices })} />
  {/if}
  {#if variable.leakInto !== undefined}
    <p class="small muted">The study adds this leak at the layer’s outer face, in its own copy only.</p>
  {/if}
  {#if faultOf(row)}<p class="small fault" role="status">{faultOf(row)}</p>{/if}
</div>

<style>
  .card {
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface-panel);
  }

  .range {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
  }

  .fault {
    color: var(--watch);
  }
</style>
