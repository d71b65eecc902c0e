<!-- The listed values of an input: ticked from a fixed list, or gathered from a library. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import ClimateSelect from '../climates/ClimateSelect.svelte';
  import MaterialPicker from '../materials/MaterialPicker.svelte';
  import type { WallDraft } from '../state/draft.ts';
  import { showMaterial } from '../state/format.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { climateChoice, materialChoice, type Choice, type InputRow } from './study-form.ts';

  let { row, draft, onchange }: { row: InputRow; draft: WallDraft; onchange: (choices: Choice[]) => void } = $props();
  const { variable, choices } = $derived(row);
  let picking = $state(false);

  const has = (value: string): boolean => choices.some((choice) => choice.value === value);

  function add(choice: Choice): void {
    picking = false;
    if (!has(choice.value)) onchange([...choices, choice]);
  }

  function tick(ticked: string, checked: boolean): void {
    onchange(variable.choices?.filter(({ value }) => (value === ticked ? checked : has(value))) ?? []);
  }
</script>

{#if variable.choices}
  <div class="ticks">
    {#each variable.choices as { value, label } (value)}
      <Checkbox {label} checked={has(value)} onchange={(checked) => tick(value, checked)} />
    {/each}
  </div>
{:else}
  <div class="row chosen">
    {#each choices as choice (choice.value)}
      <span class="chip">
        {showMaterial(choice.label)}
        <IconButton
          icon={X}
          compact
          label="Remove {choice.label}"
          onclick={() => onchange(choices.filter((other) => other !== choice))}
        />
      </span>
    {/each}
    {#if variable.library === 'materials'}
      <Button icon={Plus} onclick={() => (picking = true)}>Add a material…</Button>
    {:else}
      {#key choices}
        <ClimateSelect
          label="Add a climate"
          none="Add a climate…"
          name={undefined}
          id={undefined}
          onchange={(climate) => climate && add(climateChoice(climate, draft, choices))}
        />
      {/key}
    {/if}
  </div>
{/if}
{#if picking}
  <MaterialPicker
    title="Add a material to try"
    onpick={(name, material) => add(materialChoice(name, material, draft))}
    onclose={() => (picking = false)}
  />
{/if}

<style>
  .ticks {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-1) var(--space-3);
  }

  .chosen {
    flex-wrap: wrap;
  }

  .chip {
    display: inline-flex;
    align-items: center;
    padding: 2px 2px 2px var(--space-2);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
</style>
