<!-- What a layer adds to the U-value by ISO 6946: gaps, fixings, rain cooling and a taper. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { setKey } from '../../solver/case/key-edits.ts';
  import {
    DEFAULT_FIXING_CONDUCTIVITY,
    DEFAULT_RAIN_COOLING,
    TAPER_SHAPES,
    type LayerSpec,
  } from '../../solver/case/layer-schema.ts';
  import { isOutdoors } from '../../solver/climate/space.ts';
  import { elementName } from '../../solver/climate/surface.ts';
  import { roundDefault } from '../../solver/core/round-values.ts';
  import { warningAt } from '../state/doubts.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { show } from '../state/format.ts';
  import { keyField, type KeyField } from '../state/key-field.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Card from '../ui/Card.svelte';
  import Menu from '../ui/Menu.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';

  let { draft, edit, index }: DraftProps & { index: number } = $props();

  type Key = 'airGaps' | 'fixings' | 'rainCooling' | 'taper';
  const TITLES: Record<Key, string> = {
    airGaps: 'Air gaps',
    fixings: 'Fixings',
    rainCooling: 'Rain cooling',
    taper: 'Taper',
  };
  const GAPS = [
    { value: 0, label: 'Level 0: none go through the layer' },
    { value: 1, label: 'Level 1: gaps go through the layer' },
    { value: 2, label: 'Level 2: air also circulates in them' },
  ] as const;
  const SHAPES = (Object.keys(TAPER_SHAPES) as (keyof typeof TAPER_SHAPES)[]).map((value) => ({
    value,
    ...TAPER_SHAPES[value],
  }));
  /** Screws of 5 mm, and the fall of a small roof in m. */
  const USUAL = { fixings: { perM2: 5, area: 2e-5 }, fall: 0.1 };

  const { layers, outside } = $derived(draft.case);
  const layer = $derived(layers[index]);
  const fresh = $derived<Pick<LayerSpec, Key>>({
    airGaps: 1,
    fixings: USUAL.fixings,
    rainCooling: {},
    taper: {
      thinnest: layer.thickness,
      thickest: roundDefault(layer.thickness + USUAL.fall, 'thickness', settings.units),
    },
  });
  const offered = $derived.by((): Key[] => {
    const isFree = (key: Key): boolean => elementName(outside) === 'roof' && layers.every((each) => !each[key]);
    return [
      'airGaps' as const,
      'fixings' as const,
      ...(isFree('rainCooling') && isOutdoors(outside) ? ['rainCooling' as const] : []),
      ...(isFree('taper') && !layer.studs ? ['taper' as const] : []),
    ];
  });
  const rainWarning = $derived(warningAt(draft.case, 'layers', index, 'rainCooling'));

  const field = (key: Key, part: string, fallback?: number): KeyField =>
    keyField({ draft, edit }, ['layers', index, key, part], fallback);

  function set<Own extends Key>(verb: string, key: Own, value?: LayerSpec[Own]): void {
    edit(`${verb} ${TITLES[key].toLowerCase()}`, (next) =>
      setKey(next.case.layers[index], key, structuredClone(value)),
    );
  }
</script>

<Section title="Corrections to U">
  {#snippet actions()}
    <Menu
      compact
      icon={Plus}
      label="Add a correction to U"
      items={offered.map((key) => ({
        label: TITLES[key],
        disabled: layer[key] !== undefined,
        onselect: () => set('Add', key, fresh[key]),
      }))}
    />
  {/snippet}
  {#if rainWarning}<Notice tone="watch">{rainWarning}</Notice>{/if}
  {#if layer.airGaps !== undefined}
    <Card title={TITLES.airGaps} onremove={() => set('Remove', 'airGaps')}>
      <Select
        label="Level of air gaps"
        layout="bare"
        options={GAPS}
        value={layer.airGaps}
        onchange={(level) => set('Change', 'airGaps', level)}
      />
    </Card>
  {/if}
  {#if layer.fixings}
    <Card title={TITLES.fixings} onremove={() => set('Remove', 'fixings')}>
      <NumberField {...field('fixings', 'perM2')} label="Number" />
      <NumberField {...field('fixings', 'area')} label="Cross-section" hint="Of one screw, anchor or wall tie." />
      <NumberField
        {...field('fixings', 'conductivity', DEFAULT_FIXING_CONDUCTIVITY)}
        label="Conductivity"
        hint="Steel by default. Stainless steel has {show(17, 'kValue', 2)}."
      />
      <NumberField
        {...field('fixings', 'length', layer.thickness)}
        label="Length in the layer"
        max={layer.thickness}
        hint="Less than the thickness where the head is recessed."
      />
    </Card>
  {/if}
  {#if layer.rainCooling}
    <Card title={TITLES.rainCooling} onremove={() => set('Remove', 'rainCooling')}>
      <NumberField
        {...field('rainCooling', 'rain_mm_day', DEFAULT_RAIN_COOLING.rain_mm_day)}
        label="Rain"
        hint="The mean of the heating season."
      />
      <NumberField
        {...field('rainCooling', 'fx', DEFAULT_RAIN_COOLING.fx)}
        hint="0.04 for open joints, 0.001 under a water-shedding sheet."
      />
    </Card>
  {/if}
  {#if layer.taper}
    {@const { taper } = layer}
    <Card title={TITLES.taper} onremove={() => set('Remove', 'taper')}>
      <NumberField
        {...field('taper', 'thinnest')}
        label="Thin end"
        max={layer.thickness}
        warning={warningAt(draft.case, 'layers', index, 'taper')}
      />
      <NumberField {...field('taper', 'thickest')} label="Thick end" above={undefined} min={layer.thickness} />
      <Select
        label="Shape in plan"
        layout="stacked"
        options={SHAPES}
        value={taper.shape ?? 'rectangle'}
        onchange={(shape) => set('Change', 'taper', { ...taper, shape })}
      />
    </Card>
  {/if}
</Section>
