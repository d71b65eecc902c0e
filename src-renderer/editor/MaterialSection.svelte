<!-- The selected layer's material. Plain numbers can be changed for this layer; curves are shown at one humidity. -->
<script lang="ts">
  import Swap from '@lucide/svelte/icons/arrow-left-right';
  import { changeMaterial, renameMaterial } from '../../solver/case/material-edits.ts';
  import { DESIGN_RH_CONDUCTIVITY, DESIGN_RH_VAPOUR } from '../../solver/case/steady/design-wall.ts';
  import { messagePath, type Message } from '../../solver/core/input-error.ts';
  import { RANGES } from '../../solver/core/range.ts';
  import { materialNote } from '../../solver/core/text-units.ts';
  import { quantityName, type Quantity } from '../../solver/core/units.ts';
  import { KINDS } from '../../solver/materials/kinds.ts';
  import { CATEGORIES, MOULD_CLASSES, type MaterialSpec } from '../../solver/materials/schema.ts';
  import { messageOnScreen } from '../../solver/present/input-messages.ts';
  import { inputName } from '../../solver/present/input-names.ts';
  import { doubtsAt, warningAt } from '../state/doubts.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { show, showMaterial } from '../state/format.ts';
  import { layerCommands } from '../state/layer-commands.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import Symbols from '../ui/Symbols.svelte';
  import TextField from '../ui/TextField.svelte';
  import { designLayer } from './wall-figures.ts';
  import { inWords } from './wording.ts';

  let { draft, edit, index }: DraftProps & { index: number } = $props();

  const units = $derived(settings.units);
  const numbers = $derived([
    {
      key: 'conductivity',
      label: units === 'si' ? 'Conductivity λ' : quantityName('conductivity', units),
      quantity: 'conductivity',
    },
    { key: 'vapourResistance', label: units === 'si' ? 'Vapour factor μ' : quantityName('mu', units), quantity: 'mu' },
    { key: 'density', label: 'Density', quantity: 'density' },
    { key: 'heatCapacity', label: 'Heat capacity', quantity: 'heatCapacity' },
  ] as const);

  const layer = $derived(draft.case.layers[index]);
  const material = $derived<MaterialSpec>(draft.case.materials[layer.material] ?? {});
  const estimates = $derived(Object.entries(material.estimated ?? {}));
  const design = $derived(designLayer(draft.case, index));

  const doubts = $derived(doubtsAt(draft.case, 'materials', layer.material));
  /** Curves and other figures have no field of their own. */
  const hasField = (doubt: Message): boolean =>
    numbers.some(({ key }) => key === messagePath(doubt)?.at(-1) && typeof material[key] === 'number');

  let open = $state(false);
  // The value at fault is among these fields.
  $effect(() => {
    if (!design || doubts.some(hasField)) open = true;
  });

  const change = (changes: MaterialSpec): unknown =>
    edit('Change material', (next) => changeMaterial(next.case, index, changes));
  const marked = (label: string, key: string): string => (material.estimated?.[key] ? `${label} ≈` : label);
  const at = (rh: number): string => `at ${show(rh, 'rh')} RH`;
</script>

{#snippet figure(label: string, value: number, quantity: Quantity, key = '')}
  {#if Number.isFinite(value)}
    <div class="row">
      <dt class="grow muted">
        <Symbols text={label} />
      </dt>
      {#if material.estimated?.[key]}<dd>
          <Badge tone="watch" title={materialNote(material.estimated[key], units)}>estimated</Badge>
        </dd>{/if}
      <dd class="numeric">{show(value, quantity)}</dd>
    </div>
  {/if}
{/snippet}

<Section title="Layer {index + 1}: {showMaterial(layer.material)}">
  {#snippet actions()}<Button compact icon={Swap} onclick={layerCommands.swap}>Swap</Button>{/snippet}
  {#if typeof material.sd === 'number'}
    <NumberField
      label={marked(quantityName('sd', units), 'sd')}
      quantity="sd"
      min={RANGES.sd.low}
      hint="From the datasheet. It does not change with the thickness."
      value={material.sd}
      onchange={(sd) => change({ sd })}
    />
  {/if}
  {#if design}
    {@const { curves, resistance, thickness, sd } = design}
    <dl>
      {@render figure(
        `${quantityName('conductivity', units, 'short')} ${at(DESIGN_RH_CONDUCTIVITY)}`,
        thickness / resistance,
        'conductivity',
        'conductivity',
      )}
      {@render figure(quantityName('resistance', units), resistance, 'resistance')}
      {@render figure(
        `${units === 'si' ? 'μ' : 'Perm-in'} ${at(DESIGN_RH_VAPOUR)}`,
        sd / thickness,
        'mu',
        'vapourResistance',
      )}
      {@render figure(`${units === 'si' ? 's_d' : quantityName('sd', units)} ${at(DESIGN_RH_VAPOUR)}`, sd, 'sd', 'sd')}
      {@render figure(`Water ${at(0.8)}`, curves.waterContent(0.8), 'waterContent', 'waterContent')}
    </dl>
  {/if}
  {#each doubts.filter((doubt) => !hasField(doubt)) as doubt, line (line)}
    <Notice tone="watch">{messageOnScreen(doubt, units)}</Notice>
  {/each}
</Section>

<Section title="Material values{estimates.length > 0 ? ` (${estimates.length} estimated)` : ''}" collapsible bind:open>
  <p class="small muted">
    Changes apply to this layer only. To edit curves, copy the material on the Materials screen.
  </p>
  <TextField
    label="Name"
    layout="stacked"
    maxlength={120}
    wraps
    value={showMaterial(layer.material)}
    onchange={(name) => name.trim() && edit('Rename material', (next) => renameMaterial(next.case, index, name.trim()))}
  />
  {#each numbers as { key, label, quantity } (key)}
    {@const value = material[key]}
    {#if typeof value === 'number' || (value === undefined && key !== 'vapourResistance' && !material.airLayer && material.sd === undefined)}
      <NumberField
        label={marked(label, key)}
        {quantity}
        min={RANGES[key].low}
        max={RANGES[key].high}
        warning={warningAt(draft.case, 'materials', layer.material, key)}
        {value}
        onchange={(typed) => change({ [key]: typed })}
      />
    {/if}
  {/each}
  {#if draft.case.airPressureDifference !== undefined && !material.airLayer}
    <NumberField
      label="Air permeability"
      quantity="airPermeability"
      above={0}
      placeholder="airtight"
      value={material.airPermeability}
      onchange={(airPermeability) => change({ airPermeability })}
      onclear={() => change({ airPermeability: undefined })}
    />
  {/if}
  {#if design}
    <Select
      label="Kind"
      hint={design.guessed ? 'Guessed from the name and values. It decides which criteria apply.' : undefined}
      options={CATEGORIES.map((value) => ({ value, label: KINDS[value].label }))}
      value={design.category}
      onchange={(category) => change({ category })}
    />
    <Select
      label={marked('Mould class', 'mouldClass')}
      options={MOULD_CLASSES.map((value) => ({ value, label: inWords(value) }))}
      value={design.mouldClass}
      onchange={(mouldClass) => change({ mouldClass })}
    />
  {/if}
  {#each estimates as [key, rule] (key)}
    <p class="small">
      <span class="estimate">≈ {inputName([key], undefined, units).label}:</span>
      <span class="muted">{materialNote(rule, units)}</span>
    </p>
  {/each}
  {#if material.source}<p class="small muted">Source: {material.source}</p>{/if}
</Section>

<style>
  dl {
    display: grid;
    gap: 3px;
    font-size: 12px;
  }
  p {
    overflow-wrap: anywhere;
  }
  .estimate {
    color: var(--watch);
  }
</style>
