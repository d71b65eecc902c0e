<script lang="ts">
  import { useRain } from '../../solver/case/surface-edits.ts';
  import { RAIN_EXPOSURES } from '../../solver/climate/rain.ts';
  import { RAIN_EXPOSURE_NAMES, type OutsideSpec } from '../../solver/climate/surface-schema.ts';
  import { roundDefault } from '../../solver/core/round-values.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { showText } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';

  let { draft, edit }: DraftProps = $props();

  type Law = Pick<OutsideSpec, 'rainExposure' | 'rainFactor' | 'rainMethod'>;
  const CHOICES: { value: string; label: string; law: Law }[] = $derived([
    ...RAIN_EXPOSURE_NAMES.map((value) => ({
      value,
      label: RAIN_EXPOSURES[value].label,
      law: { rainExposure: value },
    })),
    { value: 'factor', label: 'Your own rain factor', law: { rainFactor: RAIN_EXPOSURES.normal.factor } },
    {
      value: 'ashrae160',
      label: 'ASHRAE 160 factors',
      law: { rainMethod: { name: 'ashrae160', exposureFactor: 1, depositionFactor: 0.5 } },
    },
    {
      value: 'iso15927',
      label: 'ISO 15927-3 terrain',
      law: {
        rainMethod: {
          name: 'iso15927',
          terrain: 'suburb',
          height: roundDefault(6, 'length', settings.units),
          wallFactor: 0.5,
        },
      },
    },
  ]);
  const TERRAINS = [
    { value: 'open', label: 'I: coast, plain' },
    { value: 'farmland', label: 'II: farmland' },
    { value: 'suburb', label: 'III: suburb' },
    { value: 'city', label: 'IV: city' },
  ] as const;

  const { rainExposure = 'normal', rainFactor, rainMethod } = $derived(draft.case.outside);
  const chosen = $derived(rainMethod?.name ?? (rainFactor === undefined ? rainExposure : 'factor'));

  const set = (law: Law): void => edit('Change rain exposure', (next) => useRain(next.case.outside, law));
</script>

<Select
  label="Rain exposure"
  layout="stacked"
  options={CHOICES}
  value={chosen}
  onchange={(next) => set(CHOICES.find(({ value }) => value === next)?.law ?? {})}
/>
{#if rainMethod?.name === 'ashrae160'}
  <NumberField
    label="Exposure factor"
    min={0}
    max={3}
    hint={showText('Buildings below 10 m: 0.7 sheltered, 1 medium, 1.4 severe. Up to 20 m: 1, 1.2, 1.4. Taller: 1.5.')}
    value={rainMethod.exposureFactor}
    onchange={(exposureFactor) => set({ rainMethod: { ...rainMethod, exposureFactor } })}
  />
  <NumberField
    label="Deposition factor"
    min={0}
    max={1}
    hint="0.35 under a steep roof, 0.5 under a low-slope roof, 1 with run-off from above."
    value={rainMethod.depositionFactor}
    onchange={(depositionFactor) => set({ rainMethod: { ...rainMethod, depositionFactor } })}
  />
{:else if rainMethod}
  <Select
    label="Terrain"
    options={TERRAINS}
    value={rainMethod.terrain}
    onchange={(terrain) => set({ rainMethod: { ...rainMethod, terrain } })}
  />
  <NumberField
    label="Height"
    quantity="length"
    min={0}
    max={1000}
    value={rainMethod.height}
    onchange={(height) => set({ rainMethod: { ...rainMethod, height } })}
  />
  <NumberField
    label="Wall factor"
    min={0}
    max={2}
    hint="Include the topography and obstruction factors. 70 % of the driving rain is taken to stay on the surface."
    value={rainMethod.wallFactor}
    onchange={(wallFactor) => set({ rainMethod: { ...rainMethod, wallFactor } })}
  />
{:else if chosen !== 'none'}
  <NumberField
    label="Rain factor"
    quantity="rainFactor"
    min={0}
    max={1}
    step={settings.units === 'si' ? 0.005 : 0.002}
    hint="Driving rain = factor × wind speed × rainfall."
    value={rainFactor ?? RAIN_EXPOSURES[rainExposure].factor}
    onchange={(value) => set({ rainFactor: value })}
  />
{/if}
