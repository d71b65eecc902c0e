<script lang="ts">
  import Swap from '@lucide/svelte/icons/arrow-left-right';
  import { regionsAsWall } from '../../solver/assess/detail/stand-ins.ts';
  import { AXES, lengthOf, tidyLength, type Axis } from '../../solver/case/detail/geometry.ts';
  import { setRegionMaterial } from '../../solver/case/detail/region-edits.ts';
  import type { Detail, RegionSpec } from '../../solver/case/detail/schema.ts';
  import { changedMaterial } from '../../solver/case/material-edits.ts';
  import { DESIGN_RH_CONDUCTIVITY } from '../../solver/case/steady/design-wall.ts';
  import { DEFAULT_SURFACE } from '../../solver/climate/surface.ts';
  import { RANGES } from '../../solver/core/range.ts';
  import { significant } from '../../solver/core/statistics.ts';
  import { quantityName } from '../../solver/core/units.ts';
  import { categoryOf } from '../../solver/materials/category.ts';
  import type { MaterialSpec } from '../../solver/materials/schema.ts';
  import InitialFields from '../editor/InitialFields.svelte';
  import { designLayer } from '../editor/wall-figures.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { show, showMaterial } from '../state/format.ts';
  import { regionCommands } from '../state/region-commands.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import SignalField from '../ui/SignalField.svelte';

  let { detail, index }: { detail: Detail; index: number } = $props();

  const NAMES = { x: ['Left', 'Width'], y: ['Bottom', 'Height'] };
  const ACROSS = [
    { value: '', label: 'Its shorter side' },
    { value: 'x', label: 'Its width' },
    { value: 'y', label: 'Its height' },
  ] as const;

  const region = $derived(detail.regions[index]);
  const material = $derived<MaterialSpec>(detail.materials[region.material] ?? {});
  const hasCurve = $derived(typeof material.conductivity !== 'number');
  const design = $derived(hasCurve ? designLayer(regionsAsWall(detail), index) : undefined);
  const sizeAlong = (axis: Axis): number => tidyLength(lengthOf(region, axis));

  const span = (axis: Axis, from: number, size: number): void =>
    regionCommands.place(index, { x: region.x, y: region.y, [axis]: [from, from + size] });
  const change = (label: string, changes: Partial<RegionSpec>): unknown =>
    detailEditor.draw(label, (next) => Object.assign(next.detail.regions[index], changes));

  function setConductivity(conductivity: number): void {
    detailEditor.redraw('Change conductivity', ({ detail: next }) => {
      const { material: name, initial } = structuredClone(next.regions[index]);
      setRegionMaterial(next, index, name, changedMaterial(next.materials[name], { conductivity }));
      next.regions[index].initial = initial;
    });
  }
</script>

<Section title="Region {index + 1}: {showMaterial(region.material)}">
  {#snippet actions()}<Button compact icon={Swap} onclick={regionCommands.swap}>Swap</Button>{/snippet}
  <div class="field-pairs">
    {#each AXES as axis (axis)}
      <NumberField
        label={NAMES[axis][0]}
        layout="stacked"
        quantity="thickness"
        value={region[axis][0]}
        onchange={(from) => span(axis, from, sizeAlong(axis))}
      />
      <NumberField
        label={NAMES[axis][1]}
        layout="stacked"
        quantity="thickness"
        above={0}
        value={sizeAlong(axis)}
        onchange={(size) => span(axis, region[axis][0], size)}
      />
    {/each}
  </div>
  {#if !material.airLayer && material.sd === undefined}
    <NumberField
      label={quantityName('conductivity', settings.units)}
      quantity="conductivity"
      min={RANGES.conductivity.low}
      max={RANGES.conductivity.high}
      fallback={design && significant(design.thickness / design.resistance, 3)}
      hint="{hasCurve
        ? `By its curve, at ${show(DESIGN_RH_CONDUCTIVITY, 'rh')} RH. `
        : ''}A value that you enter applies to this region only."
      value={typeof material.conductivity === 'number' ? material.conductivity : undefined}
      onchange={setConductivity}
    />
  {:else}
    <Select
      label="Its thickness is"
      options={ACROSS}
      value={region.across ?? ''}
      onchange={(axis) => change('Change direction', { across: axis || undefined })}
    />
  {/if}
  {#if material.airLayer}
    <NumberField
      label="Slope"
      quantity="angle"
      min={0}
      max={180}
      fallback={DEFAULT_SURFACE.inclination}
      hint="0° is a cavity in a flat roof, 90° in a wall, 180° in a floor."
      value={region.inclination}
      onchange={(inclination) => change('Change slope', { inclination })}
      onclear={() => change('Change slope', { inclination: undefined })}
    />
  {/if}
  {#if detail.durationHours !== undefined && categoryOf(material) === 'air'}
    <SignalField
      label="Ventilation"
      quantity="airChanges"
      min={0}
      placeholder="none"
      hint="With outdoor air."
      value={region.airChanges}
      onchange={(airChanges) => change('Change ventilation', { airChanges })}
      onclear={() => change('Change ventilation', { airChanges: undefined })}
    />
  {/if}
</Section>

{#if detail.durationHours !== undefined}
  <Section title="Starting state" collapsible open={region.initial !== undefined}>
    <InitialFields
      initial={region.initial}
      inherited
      isothermal={false}
      usualWater={0}
      onchange={(initial) => change('Change starting state', { initial })}
    />
  </Section>
{/if}
