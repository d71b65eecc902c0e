<!-- The figures of a material: datasheet values first, curves for those who have them. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Quantity } from '../../solver/core/units.ts';
  import { propertyLabel, type MaterialFigures } from '../../solver/materials/figures.ts';
  import { KINDS } from '../../solver/materials/kinds.ts';
  import { CATEGORIES, MOULD_CLASSES } from '../../solver/materials/schema.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import CurveField from './CurveField.svelte';
  import { CURVE_FIELDS, withFigure, type FigureKey } from './form-fields.ts';

  interface Props {
    figures: MaterialFigures;
    onunsettled: (key: string, unsettled: boolean) => void;
  }
  let { figures = $bindable(), onunsettled }: Props = $props();

  const KIND_OPTIONS = CATEGORIES.map((value) => ({ value, label: KINDS[value].label }));
  const MOULD_OPTIONS = [
    { value: 'typical' as const, label: 'Typical of its kind' },
    ...MOULD_CLASSES.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1).replace('-', ' ') })),
  ];
  const opened = untrack(() => figures);
  const curveFields = CURVE_FIELDS.filter(({ key, rare }) => !rare || opened[key] !== undefined);
  const labelOf = (key: FigureKey): string => propertyLabel(key, settings.units);
  const isCurve = (key: FigureKey): boolean => figures[key] !== undefined && typeof figures[key] !== 'number';
  const hasIsotherm = $derived(figures.waterContent !== undefined || figures.moistureCapacity !== undefined);
  const reachesSaturation = $derived.by(() => {
    const curve = figures.waterContent;
    return hasIsotherm && (typeof curve !== 'object' || curve.of !== 'rh' || curve.points.at(-1)?.[0] === 1);
  });
  const hasLiquid = $derived(figures.liquidDiffusivity !== undefined || figures.liquidConductivity !== undefined);

  function set<Key extends FigureKey>(key: Key, value: MaterialFigures[Key]): void {
    figures = withFigure(figures, key, value);
  }
</script>

{#snippet number(key: FigureKey, label: string, quantity: Quantity, options: { byCurve?: boolean; hint?: string } = {})}
  {@const value = figures[key]}
  {@const byCurve = options.byCurve || isCurve(key)}
  <NumberField
    {label}
    {quantity}
    hint={options.hint}
    value={typeof value === 'number' && !byCurve ? value : undefined}
    min={key === 'absorptionCoefficient' ? 0 : undefined}
    above={key === 'absorptionCoefficient' ? undefined : 0}
    disabled={byCurve}
    placeholder={byCurve ? 'from the curve' : 'unknown'}
    onchange={(next) => set(key, next)}
    onclear={() => set(key, undefined)}
  />
{/snippet}

<Section title="Datasheet values">
  <Select
    label="Kind"
    hint="Sets the hatching, the criteria that apply, and the estimates for empty fields."
    options={KIND_OPTIONS}
    value={figures.category ?? 'other'}
    onchange={(category) => set('category', category)}
  />
  {@render number('thickness', 'Usual thickness', 'thickness')}
  {@render number('density', 'Dry density', 'density')}
  {@render number('heatCapacity', 'Heat capacity', 'heatCapacity')}
  {@render number('conductivity', labelOf('conductivity'), 'conductivity')}
  {#if typeof figures.conductivity === 'number' && !figures.asGiven}
    <Checkbox
      label="This is a design value that allows for moisture"
      checked={figures.fixedConductivity ?? false}
      onchange={(checked) => set('fixedConductivity', checked)}
    />
  {/if}
  {@render number('vapourResistance', labelOf('vapourResistance'), 'mu', {
    byCurve: isCurve('sd') || isCurve('vapourPermeability'),
  })}
  {@render number('sd', settings.units === 'si' ? 'or sd value' : 'or permeance', 'sd', {
    byCurve: isCurve('vapourResistance') || isCurve('vapourPermeability'),
  })}
  {@render number('w80', 'Water at 80 % RH, w80', 'waterContent', { byCurve: hasIsotherm })}
  {@render number('freeSaturation', 'Free saturation', 'waterContent', { byCurve: reachesSaturation })}
  {@render number('absorptionCoefficient', 'Water absorption A', 'absorptionCoefficient', {
    hint: hasLiquid ? 'The liquid transport curve below is used instead of A.' : undefined,
  })}
  <Select
    label="Mould class"
    options={MOULD_OPTIONS}
    value={figures.mouldClass ?? 'typical'}
    onchange={(choice) => set('mouldClass', choice === 'typical' ? undefined : choice)}
  />
</Section>
<Section title="Curves" collapsible open={curveFields.some(({ key }) => typeof (opened[key] ?? 0) !== 'number')}>
  {#each curveFields as { key, result, quantity, without, variables, hasNumberField } (key)}
    {@const curve = opened[key]}
    <CurveField
      label={labelOf(key)}
      {result}
      {quantity}
      {without}
      {variables}
      value={typeof curve === 'number' ? (hasNumberField ? undefined : String(curve)) : curve}
      onchange={(next) => {
        // An empty curve leaves the number above alone.
        if (next !== undefined || !hasNumberField || isCurve(key)) set(key, next);
      }}
      onunsettled={(unsettled) => onunsettled(key, unsettled)}
    />
  {/each}
  {#if opened.asGiven}
    <Checkbox
      label="Estimate gaps and missing curves"
      hint="It came from a case file, so its curves are used exactly as given."
      checked={!figures.asGiven}
      onchange={(checked) => set('asGiven', !checked)}
    />
  {/if}
</Section>
<Section title="Source">
  <TextField
    label="Source"
    layout="bare"
    rows={2}
    placeholder="Maker, datasheet and date, for reports"
    value={figures.source}
    oninput={(text) => set('source', text || undefined)}
  />
  <TextField
    label="Notes"
    layout="stacked"
    rows={2}
    value={figures.notes}
    oninput={(text) => set('notes', text || undefined)}
  />
</Section>
