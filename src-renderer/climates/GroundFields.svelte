<!-- The building's plan and its soil, for a floor or a basement wall. -->
<script lang="ts">
  import { clearKeys } from '../../solver/case/key-edits.ts';
  import { DEFAULT_GROUND, DEFAULT_VOID, SOILS } from '../../solver/case/steady/ground.ts';
  import { useGroundElement } from '../../solver/case/surface-edits.ts';
  import type { GroundSpec } from '../../solver/climate/surface-schema.ts';
  import { elementName } from '../../solver/climate/surface.ts';
  import { roundDefault } from '../../solver/core/round-values.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { show } from '../state/format.ts';
  import { keyField, type KeyField } from '../state/key-field.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { withOther } from '../ui/field.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';

  let { draft, edit }: DraftProps = $props();

  const KINDS = [
    { value: 'slab', label: 'Slab on the ground' },
    { value: 'suspended', label: 'Suspended floor' },
    { value: 'basement', label: 'Basement floor' },
    { value: 'wall', label: 'Basement wall' },
  ] as const;
  const EDGES = [
    { value: 'none', label: 'None' },
    { value: 'width', label: 'Flat' },
    { value: 'depth', label: 'Upright' },
  ] as const;
  /** m, and W/(m K). */
  const USUAL = { depth: 2.5, edgeThickness: 0.05, edgeReach: 0.6, edgeConductivity: 0.035 };

  const ground = $derived(draft.case.outside.ground ?? {});
  const kind = $derived.by(() => {
    if (elementName(draft.case.outside) === 'wall') return 'wall';
    return ground.void ? 'suspended' : ground.depth ? 'basement' : 'slab';
  });
  const edge = $derived(ground.edge ? (ground.edge.width === undefined ? 'depth' : 'width') : 'none');
  const soil = $derived(ground.conductivity ?? DEFAULT_GROUND.conductivity);
  const soils = SOILS.map(({ label, conductivity }) => ({ label, value: conductivity }));

  const field = (keys: string, fallback?: number | 'optional'): KeyField =>
    keyField({ draft, edit }, ['outside', 'ground', ...keys.split('.')], fallback);

  function change(label: string, changeGround: (own: GroundSpec) => void): void {
    edit(label, (next) => changeGround((next.case.outside.ground ??= {})));
  }

  function chooseKind(chosen: (typeof KINDS)[number]['value']): void {
    edit('Change kind of ground element', ({ case: { outside } }) => {
      if (chosen === 'wall' || kind === 'wall') useGroundElement(outside, chosen === 'wall' ? 'wall' : 'floor');
      if (chosen === 'wall' || !outside.ground) return;
      clearKeys(outside.ground, 'depth', 'edge', 'void');
      if (chosen === 'suspended') outside.ground.void = {};
      if (chosen === 'basement') outside.ground.depth = roundDefault(USUAL.depth, 'length', settings.units);
    });
  }

  function chooseEdge(chosen: (typeof EDGES)[number]['value']): void {
    change('Change edge insulation', (own) => {
      if (chosen === 'none') return clearKeys(own, 'edge');
      const { thickness, conductivity = USUAL.edgeConductivity, width, depth } = own.edge ?? {};
      own.edge = {
        thickness: thickness ?? roundDefault(USUAL.edgeThickness, 'thickness', settings.units),
        conductivity,
        [chosen]: width ?? depth ?? roundDefault(USUAL.edgeReach, 'length', settings.units),
      };
    });
  }
</script>

<Section title="Building and soil">
  <Select label="Kind of element" layout="bare" options={KINDS} value={kind} onchange={chooseKind} />
  {#if kind !== 'wall'}
    <NumberField {...field('area')} />
    <NumberField {...field('perimeter')} hint="Only the sides that face outdoors or an unheated space." />
  {/if}
  {#if kind === 'wall' || kind === 'basement'}
    <NumberField {...field('depth')} min={undefined} above={0} hint="From ground level down to the floor." />
  {/if}
  {#if kind === 'wall'}
    <NumberField
      {...field('floorResistance', 'optional')}
      placeholder="as the wall"
      hint="Of the basement floor’s layers. A poorer floor lets more heat round the wall."
    />
  {/if}
  <NumberField {...field('wallThickness', DEFAULT_GROUND.wallThickness)} />
  <Select
    label="Soil"
    options={withOther(soils, soil)}
    value={soil}
    onchange={(conductivity) => change('Change soil', (own) => (own.conductivity = conductivity))}
  />
  <NumberField {...field('conductivity', DEFAULT_GROUND.conductivity)} label="Conductivity" />
</Section>

{#if kind === 'slab'}
  <Section title="Edge insulation">
    <Select label="Position" options={EDGES} value={edge} onchange={chooseEdge} />
    {#if edge !== 'none'}
      <NumberField {...field(`edge.${edge}`)} label={edge === 'width' ? 'Width' : 'Depth'} />
      <NumberField {...field('edge.thickness')} label="Thickness" />
      <NumberField {...field('edge.conductivity')} label="Conductivity" />
    {/if}
  </Section>
{:else if kind === 'suspended'}
  <Section title="The void">
    <NumberField {...field('void.height', DEFAULT_VOID.height)} />
    <NumberField {...field('void.wallU', DEFAULT_VOID.wallU)} label="U-value of its walls" />
    <NumberField {...field('void.openings', DEFAULT_VOID.openings)} />
    <NumberField {...field('void.wind', DEFAULT_VOID.wind)} hint="At a height of {show(10, 'length', 2)}." />
    <NumberField
      {...field('void.shield', DEFAULT_VOID.shield)}
      hint="0.02 in a city centre, 0.05 in a suburb, 0.1 in open country."
    />
  </Section>
{/if}
