<!-- The choices that belong to the open tab. -->
<script lang="ts">
  import type { CriterionId } from '../../solver/assess/verdict.ts';
  import { upperFirst } from '../../solver/core/prose.ts';
  import { STATISTICS } from '../../solver/present/chart-depth-time.ts';
  import { view } from '../state/view.svelte.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import { FIELD_OPTIONS } from './options.ts';
  import { choices } from './result-choices.svelte.ts';

  interface Props {
    /** These two are what the charts show. */
    depth?: number;
    criterion?: CriterionId;
    criteria?: { id: CriterionId; title: string }[];
  }
  let { depth, criterion, criteria = [] }: Props = $props();

  const statistics = STATISTICS.map((value) => ({ value, label: upperFirst(value) }));
</script>

<div class="controls row">
  {#if choices.needsDepth}
    <span class="muted" aria-hidden="true">Depth</span>
    <div class="depth" title="Or click in the section. If it is empty, the charts show the most critical place.">
      <NumberField
        label="Depth of the charts"
        layout="bare"
        quantity="thickness"
        min={0}
        value={view.depth}
        fallback={depth}
        onchange={(value) => (view.depth = value)}
        onclear={() => (view.depth = undefined)}
      />
    </div>
  {:else if choices.tab === 'verdict'}
    {#if criterion}
      <Select
        label="Criterion"
        layout="bare"
        options={criteria.map(({ id, title }) => ({ value: id, label: title }))}
        value={criterion}
        onchange={(id) => (view.criterion = id)}
      />
    {/if}
  {:else if choices.tab === 'water'}
    <Checkbox label="Change since start" bind:checked={choices.change} />
  {:else if choices.tab === 'fluxes'}
    <Checkbox label="Sum since start" bind:checked={choices.summed} />
  {:else}
    <Select label="Quantity" layout="bare" options={FIELD_OPTIONS} bind:value={choices.field} />
    {#if choices.tab === 'map'}
      <Select label="Value of a column" layout="bare" options={statistics} bind:value={choices.statistic} />
    {/if}
  {/if}
</div>

<style>
  .controls {
    --control-height: 24px;
    gap: 6px;
    flex: none;
    font-size: 12px;
    white-space: nowrap;
  }

  .depth {
    width: 92px;
  }
</style>
