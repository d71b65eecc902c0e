<!-- A face in a room, and that room's climate: the inside, or a second room outside. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { setKey } from '../../solver/case/key-edits.ts';
  import type { Side } from '../../solver/case/model.ts';
  import { useIndoorModel } from '../../solver/case/surface-edits.ts';
  import { INDOOR_MODELS, type IndoorModelName } from '../../solver/climate/indoor-models.ts';
  import { INDOOR_MODEL_NAMES, type IndoorSettings } from '../../solver/climate/surface-schema.ts';
  import type { ClimateEntry } from '../../src-main/api/climates.ts';
  import { warningAt } from '../state/doubts.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { showText } from '../state/format.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import { climateIdOf, useMeasuredIndoorAir } from './climate-edits.ts';
  import ClimateSelect from './ClimateSelect.svelte';
  import FaceLogger from './FaceLogger.svelte';
  import GivenLoads from './GivenLoads.svelte';
  import ImportButton from './ImportButton.svelte';
  import SurfaceTransfer from './SurfaceTransfer.svelte';

  let { draft, edit, side }: DraftProps & { side: Side } = $props();

  type NumberKey = Exclude<keyof IndoorSettings, 'airConditioning'>;
  const CELSIUS = { quantity: 'temperature', min: -40, max: 60 } as const;
  const RH = { quantity: 'rh', min: 0, max: 1 } as const;
  const EXCESS = { quantity: 'vapourPressure', min: 0, max: 5000 } as const;
  const FIELDS: Record<NumberKey, Omit<ComponentProps<typeof NumberField>, 'value'>> = {
    coldTemperature: { label: 'Winter temperature', ...CELSIUS },
    warmTemperature: { label: 'Summer temperature', ...CELSIUS },
    heatingTemperature: { label: 'Heating set point', ...CELSIUS },
    coolingTemperature: { label: 'Cooling set point', ...CELSIUS },
    coldRh: { label: 'Winter humidity', ...RH },
    warmRh: { label: 'Summer humidity', ...RH },
    coldExcess: { label: 'Winter vapour excess', ...EXCESS },
    warmExcess: { label: 'Summer vapour excess', ...EXCESS },
    moistureProduction: { label: 'Moisture production', quantity: 'moistureProduction', min: 0, max: 10_000 },
    airChanges: { label: 'Air changes', quantity: 'airChanges', min: 0.01, max: 100 },
    volume: { label: 'Volume', quantity: 'volume', min: 1, max: 1e7 },
    maximumRh: { label: 'Maximum humidity', ...RH },
    warmestDay: {
      label: 'Warmest day',
      min: 1,
      max: 365,
      hint: 'Day of the year. In the southern hemisphere the default is 18.',
    },
  };
  const MODELS = [
    ...INDOOR_MODEL_NAMES.map((value) => ({ value, label: INDOOR_MODELS[value].label })),
    { value: 'given' as const, label: 'No model: enter values' },
  ];

  const room = $derived(draft.case[side]);
  const title = $derived(side === 'inside' ? 'Indoor climate' : 'Climate of the other room');
  /** "Measured" is chosen, but enters the case only with its readings, so that the wall can run meanwhile. */
  let awaitsReadings = $state(false);
  const chosen = $derived(awaitsReadings ? 'measured' : (room.model ?? 'given'));
  const model = $derived(chosen === 'given' ? undefined : INDOOR_MODELS[chosen]);
  const cooled = $derived(room.settings?.airConditioning ?? model?.defaults.airConditioning ?? false);
  const keys = $derived(
    (Object.keys(FIELDS) as NumberKey[]).filter(
      (key) => model?.defaults[key] !== undefined && (key !== 'coolingTemperature' || cooled),
    ),
  );
  const overridden = $derived([room.temperature, room.rh, room.vapourPressure].some((own) => own !== undefined));

  function choose(next: IndoorModelName | 'given'): void {
    awaitsReadings = next === 'measured';
    if (awaitsReadings || next === (room.model ?? 'given')) return;
    edit('Change indoor climate', (wall) => useIndoorModel(wall.case[side], next === 'given' ? undefined : next));
  }

  function useReadings(readings?: ClimateEntry): void {
    if (!readings) return;
    awaitsReadings = false;
    edit('Change indoor readings', (next) => useMeasuredIndoorAir(next, readings, side));
  }

  function set<Key extends keyof IndoorSettings>(key: Key, value?: IndoorSettings[Key]): void {
    edit('Change indoor climate figures', (next) => {
      const settings = { ...next.case[side].settings };
      setKey<IndoorSettings, Key>(settings, key, value);
      setKey(next.case[side], 'settings', Object.keys(settings).length > 0 ? settings : undefined);
    });
  }
</script>

<Section {title}>
  <Select
    label={title}
    layout="bare"
    options={MODELS}
    value={chosen}
    hint={model && showText(model.description)}
    onchange={choose}
  />
  {#if chosen !== 'measured'}<FaceLogger {draft} {edit} {side} />{/if}
  {#if chosen === 'given'}
    <GivenLoads {draft} {edit} {side} />
  {:else if chosen === 'measured'}
    <ClimateSelect
      label="Readings"
      name={room.file}
      id={climateIdOf(draft, room.file)}
      placeholder="Choose imported readings"
      importedOnly
      onchange={useReadings}
    />
    <div class="row"><ImportButton label="Import readings…" compact indoors onimport={useReadings} /></div>
    {#if room.file === undefined}<p class="small muted">
        The previous indoor climate applies until you choose a file.
      </p>{/if}
  {/if}
  {#if model?.defaults.airConditioning !== undefined}
    <Checkbox
      label="Air conditioning"
      checked={cooled}
      onchange={(on) => set('airConditioning', on === model.defaults.airConditioning ? undefined : on)}
    />
  {/if}
  {#each keys as key (key)}
    <NumberField
      {...FIELDS[key]}
      warning={warningAt(draft.case, side, 'settings', key)}
      value={room.settings?.[key]}
      fallback={model?.defaults[key]}
      onchange={(value) => set(key, value)}
      onclear={() => set(key)}
    />
  {/each}
</Section>

<SurfaceTransfer {draft} {edit} {side} />

{#if room.model !== undefined}
  <Section title="Override the model" collapsible open={overridden}>
    <GivenLoads {draft} {edit} {side} otherwise="model" />
  </Section>
{/if}
