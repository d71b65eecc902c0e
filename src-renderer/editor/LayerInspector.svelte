<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Wind from '@lucide/svelte/icons/wind';
  import { isCastWet } from '../../solver/case/built-in-moisture.ts';
  import { CAVITY_RATES } from '../../solver/case/cavity-rates.ts';
  import type { LayerSpec } from '../../solver/case/layer-schema.ts';
  import { changeMaterial } from '../../solver/case/material-edits.ts';
  import { setDraining } from '../../solver/case/roof-covering.ts';
  import { isOutdoors, spaceOf } from '../../solver/climate/space.ts';
  import { elementName } from '../../solver/climate/surface.ts';
  import { LIMITS } from '../../solver/core/limits.ts';
  import { RANGES } from '../../solver/core/range.ts';
  import { isInsulation, isWatertight } from '../../solver/materials/category.ts';
  import { KINDS } from '../../solver/materials/kinds.ts';
  import { layerCategory } from '../../solver/present/hatch.ts';
  import ConcreteAge from '../materials/ConcreteAge.svelte';
  import { warningAt } from '../state/doubts.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { showText } from '../state/format.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import Menu from '../ui/Menu.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import SignalField from '../ui/SignalField.svelte';
  import CorrectionsSection from './CorrectionsSection.svelte';
  import DryingTimeSection from './DryingTimeSection.svelte';
  import InitialFields from './InitialFields.svelte';
  import KeptMoisture from './KeptMoisture.svelte';
  import MaterialSection from './MaterialSection.svelte';
  import { SOURCE_KINDS } from './source-kinds.ts';
  import SourceFields from './SourceFields.svelte';
  import StudsSection from './StudsSection.svelte';

  let { draft, edit, index }: DraftProps & { index: number } = $props();

  const PLAIN_EMISSIVITY = 0.9;
  const wall = $derived(draft.case);
  const layer = $derived(wall.layers[index]);
  const sources = $derived(layer.sources ?? []);
  const category = $derived(layerCategory(wall, layer));
  /** On a roof or against the ground, with a membrane still to come. */
  const mayDrain = $derived(
    (spaceOf(wall.outside) === 'ground' || (isOutdoors(wall.outside) && elementName(wall.outside) === 'roof')) &&
      wall.layers.slice(index).some((below) => isWatertight(layerCategory(wall, below))),
  );
  const airLayer = $derived(wall.materials[layer.material]?.airLayer);
  const emissivities = $derived(airLayer?.emissivities ?? [PLAIN_EMISSIVITY, PLAIN_EMISSIVITY]);

  function change(label: string, changes: Partial<LayerSpec>): void {
    edit(label, (next) => Object.assign(next.case.layers[index], changes));
  }

  function setEmissivity(face: number, value: number): void {
    const [outer, inner] = emissivities.with(face, value);
    edit('Change emissivity', (next) =>
      changeMaterial(next.case, index, { airLayer: { emissivities: [outer, inner] } }),
    );
  }
</script>

<MaterialSection {draft} {edit} {index} />

{#if category === 'air' || layer.airChanges !== undefined}
  <Section title="Cavity">
    <SignalField
      label="Ventilation"
      quantity="airChanges"
      min={0}
      max={RANGES.airChanges.high}
      placeholder="closed"
      hint="Air changes with outdoor air. Real rates are uncertain, so try a low and a high one."
      value={layer.airChanges}
      onchange={(airChanges) => change('Change ventilation', { airChanges })}
      onclear={() => change('Change ventilation', { airChanges: undefined })}
    />
    <div>
      <Menu
        compact
        text
        icon={Wind}
        label="Typical rates by cladding"
        items={CAVITY_RATES.map(({ cladding, airChanges }) => ({
          label: `${showText(cladding)}: ${airChanges} per hour`,
          onselect: () => change('Change ventilation', { airChanges }),
        }))}
      />
    </div>
    {#if airLayer}
      <NumberField
        label="Outer emissivity"
        above={0}
        max={1}
        value={emissivities[0]}
        onchange={(value) => setEmissivity(0, value)}
      />
      <NumberField
        label="Inner emissivity"
        above={0}
        max={1}
        hint="Building materials have about 0.9, bright foil 0.05 to 0.2."
        value={emissivities[1]}
        onchange={(value) => setEmissivity(1, value)}
      />
    {/if}
  </Section>
{/if}

{#if layer.initial?.kept}
  <KeptMoisture {draft} {edit} {index} kept={layer.initial.kept} />
{:else}
  <Section title="Built-in moisture" collapsible open={layer.initial !== undefined}>
    <InitialFields
      inherited
      initial={layer.initial}
      temperatureWarning={warningAt(wall, 'layers', index, 'initial')}
      isothermal={wall.isothermal !== undefined}
      usualWater={KINDS[category].moistureAt80 * (wall.materials[layer.material]?.density ?? KINDS[category].density)}
      onchange={(initial) => change('Change built-in moisture', { initial })}
    />
    {#if isCastWet(wall.materials[layer.material])}
      <ConcreteAge initial={layer.initial} onchange={(initial) => change('Change built-in moisture', { initial })} />
    {/if}
  </Section>
{/if}

{#if layer.dryingTime || category === 'concrete' || category === 'mortar'}
  <DryingTimeSection {draft} {edit} {index} />
{/if}

<StudsSection {draft} {edit} {index} />

{#if isInsulation(category) || [layer.airGaps, layer.fixings, layer.rainCooling, layer.taper].some((key) => key !== undefined)}
  <CorrectionsSection {draft} {edit} {index} />
{/if}

{#if layer.drains || (mayDrain && !isWatertight(category))}
  <Section title="Drainage">
    <Checkbox
      label="Surplus water drains away"
      checked={layer.drains ?? false}
      hint={warningAt(wall, 'layers', index, 'drains') ??
        'For gravel, substrate and drainage layers. They are not judged, and only insulation counts in the U-value.'}
      onchange={(drains) => edit('Change drainage', (next) => setDraining(next.case, index, drains))}
    />
  </Section>
{/if}

<Section title="Leaks and sources">
  {#snippet actions()}
    <Menu
      compact
      icon={Plus}
      label="Add a leak or source"
      items={Object.values(SOURCE_KINDS).map(({ label, icon, fresh }) => ({
        label,
        icon,
        disabled: sources.length >= LIMITS.sourcesPerLayer,
        onselect: () => change(`Add ${label.toLowerCase()}`, { sources: [...sources, fresh] }),
      }))}
    />
  {/snippet}
  {#each sources as source, at (at)}
    <SourceFields
      {source}
      thickness={layer.thickness}
      drains={layer.drains}
      onchange={(changed) => change('Change source', { sources: sources.with(at, changed) })}
      onremove={() => change('Remove source', { sources: sources.length > 1 ? sources.toSpliced(at, 1) : undefined })}
    />
  {/each}
</Section>
