<!-- The inspector's tab for the outside face and its weather. -->
<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import type { ComponentProps } from 'svelte';
  import { setKey } from '../../solver/case/key-edits.ts';
  import { useGivenOutdoorAir } from '../../solver/case/surface-edits.ts';
  import { UNHEATED_SPACES, type Space } from '../../solver/climate/space.ts';
  import { DEFAULT_SURFACE, elementName, SHADES, surfaceOf, type Surface } from '../../solver/climate/surface.ts';
  import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
  import type { ClimateEntry } from '../../src-main/api/climates.ts';
  import { api } from '../host/index.ts';
  import { warningAt } from '../state/doubts.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { show } from '../state/format.ts';
  import { keyField } from '../state/key-field.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { withOther } from '../ui/field.ts';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import { climateIdOf, useWeather } from './climate-edits.ts';
  import ClimateSelect from './ClimateSelect.svelte';
  import DownloadButton from './DownloadButton.svelte';
  import FaceLogger from './FaceLogger.svelte';
  import FacingSelect from './FacingSelect.svelte';
  import GivenLoads from './GivenLoads.svelte';
  import GroundFields from './GroundFields.svelte';
  import ImportButton from './ImportButton.svelte';
  import { library } from './library.svelte.ts';
  import RainExposure from './RainExposure.svelte';
  import RoomPanel from './RoomPanel.svelte';
  import SpaceChoice from './SpaceChoice.svelte';
  import SurfaceTransfer from './SurfaceTransfer.svelte';
  import WeatherWarnings from './WeatherWarnings.svelte';

  /** A detail's side says by itself what lies beyond, and has no model of the ground. */
  let { draft, edit, ofDetail = false }: DraftProps & { ofDetail?: boolean } = $props();

  const COLOURS = [
    { value: 0.25, label: 'White' },
    { value: 0.4, label: 'Light render' },
    { value: DEFAULT_SURFACE.solarAbsorptance, label: 'Medium' },
    { value: 0.68, label: 'Red brick' },
    { value: 0.8, label: 'Dark' },
    { value: 0.92, label: 'Black' },
  ];
  const SKIES = [
    { value: 'perez', label: 'Perez' },
    { value: 'isotropic', label: 'Isotropic' },
  ] as const;

  const SHADE_CHOICES = [
    { value: 'none' as const, label: 'None' },
    ...(Object.keys(SHADES) as (keyof typeof SHADES)[]).map((value) => ({ value, label: SHADES[value].label })),
  ];
  const UNHEATED = UNHEATED_SPACES.map(({ label, b }) => ({ label, value: b }));
  const WEATHER_USES: Partial<Record<Space, string>> = {
    room: 'Only the rooms’ climate models follow it.',
    ground: 'The temperature under the building follows it.',
  };

  const outside = $derived(draft.case.outside);
  const space = $derived(outside.space ?? 'outdoors');
  const surface = $derived(surfaceOf(outside));
  const id = $derived(climateIdOf(draft, outside.weather));
  // As text, so that an edit elsewhere in the wall does not ask again.
  const outsideText = $derived(JSON.stringify(outside));
  const exposure = new Latest(
    () => ({ id, outside: JSON.parse(outsideText) }),
    async ({ id, outside }) => (id === undefined ? undefined : api.climates.exposure({ id, outside })),
  );
  const overridden = $derived(
    [outside.temperature, outside.rh, outside.vapourPressure, outside.rain, outside.absorbedRadiation].some(
      (signal) => signal !== undefined,
    ),
  );
  const received = $derived.by(() => {
    const { sun = null, rain = null, hours = 0 } = exposure.value ?? {};
    const parts = [
      sun !== null && outside.absorbedRadiation === undefined && `${show(sun, 'energyPerArea')} of sun`,
      rain !== null && outside.rain === undefined && `${show(rain, 'massPerArea')} of rain`,
    ].filter(Boolean);
    return (
      parts.length > 0 &&
      `This ${ofDetail ? 'side' : elementName(outside)} gets ${parts.join(' and ')} ${hours < HOURS_PER_YEAR ? 'in total' : 'a year'}.`
    );
  });

  function set<Key extends keyof Surface>(key: Key, what: string, value?: Surface[Key]): void {
    edit(`Change ${what}`, (next) => setKey<Partial<Surface>, Key>(next.case.outside, key, value));
  }

  function bound(key: Exclude<keyof Surface, 'sky'>, label: string, max = 1): ComponentProps<typeof NumberField> {
    const onchange = (value?: number): void => set(key, label.toLowerCase(), value);
    return {
      label,
      min: 0,
      max,
      value: outside[key],
      fallback: DEFAULT_SURFACE[key],
      onchange,
      onclear: () => onchange(),
    };
  }

  function choose(climate?: ClimateEntry): void {
    edit('Change climate', (next) => (climate ? useWeather(next, climate) : useGivenOutdoorAir(next.case.outside)));
  }

  function view(): void {
    library.selectedId = id;
    navigation.screen = 'climates';
  }
</script>

{#snippet slope()}
  <NumberField
    {...bound('inclination', 'Slope', 180)}
    quantity="angle"
    hint="0° is a flat roof, 90° a wall, 180° a floor."
    warning={warningAt(draft.case, 'outside', 'inclination')}
  />
{/snippet}

{#if !ofDetail}<SpaceChoice {draft} {edit} />{/if}
{#if space === 'ground' && !ofDetail}<GroundFields {draft} {edit} />{/if}
{#if space === 'room'}<RoomPanel {draft} {edit} side="outside" />{/if}

<Section title={space === 'outdoors' ? 'Outdoor climate' : 'Weather of the site'}>
  <ClimateSelect
    label="Outdoor climate"
    name={outside.weather}
    {id}
    none={space === 'room' ? 'No weather' : 'No weather: enter values'}
    hint={ofDetail ? undefined : WEATHER_USES[space]}
    forOpenWall={!ofDetail}
    onchange={choose}
  />
  <div class="row" style:flex-wrap="wrap">
    <DownloadButton compact onchoose={ofDetail ? choose : undefined} />
    <ImportButton label="Import weather…" compact onimport={choose} />
    {#if space !== 'room'}<FaceLogger {draft} {edit} side="outside" />{/if}
    {#if id !== undefined}<Button compact variant="ghost" icon={ChartLine} onclick={view}>View the year</Button>{/if}
  </div>
  {#if exposure.error}<Notice tone="fail">{exposure.error}</Notice>{/if}
  <WeatherWarnings warnings={exposure.value?.warnings ?? []} />
  {#if outside.weather === undefined && space !== 'room'}
    <GivenLoads {draft} {edit} side="outside" />
    {#if space === 'outdoors'}{@render slope()}{/if}
  {:else if space === 'unheated'}
    <Select
      label="Kind of space"
      layout="stacked"
      options={withOther(UNHEATED, outside.b ?? 0)}
      value={outside.b ?? 0}
      onchange={(b) => edit('Change unheated space', (next) => (next.case.outside.b = b))}
    />
    <NumberField
      {...keyField({ draft, edit }, ['outside', 'b'])}
      step={0.1}
      hint="0 is as warm as the room, and 1 as cold as outdoors."
    />
  {/if}
</Section>

{#if outside.weather !== undefined && space === 'outdoors'}
  <Section title="Orientation and exposure">
    <FacingSelect label="Faces" azimuth={surface.azimuth} onchange={(azimuth) => set('azimuth', 'azimuth', azimuth)} />
    <NumberField
      {...bound('azimuth', 'Azimuth', 360)}
      quantity="angle"
      hint="Clockwise from north. West is often wettest."
    />
    {@render slope()}
    <RainExposure {draft} {edit} />
    {#if received}<p role="status">{received}</p>{/if}
  </Section>

  <Section title="Sun and sky">
    <Select
      label="Colour"
      options={withOther(COLOURS, surface.solarAbsorptance)}
      value={surface.solarAbsorptance}
      onchange={(value) => set('solarAbsorptance', 'colour', value)}
    />
    <NumberField {...bound('solarAbsorptance', 'Solar absorptance')} step={0.05} />
    {#if elementName(outside) === 'roof' || outside.shade}
      <Select
        label="Shade"
        layout="stacked"
        options={SHADE_CHOICES}
        value={outside.shade ?? 'none'}
        hint={outside.shade === 'decking' ? 'Give the colour of the decking above.' : undefined}
        onchange={(shade) =>
          edit('Change shade', (next) => setKey(next.case.outside, 'shade', shade === 'none' ? undefined : shade))}
      />
    {/if}
    <NumberField
      {...bound('emissivity', 'Emissivity')}
      step={0.05}
      hint="0.9 except for bare metal. 0 turns off cooling by the night sky."
    />
    <NumberField {...bound('groundReflectance', 'Ground reflectance')} step={0.05} hint="0.2 for grass or paving." />
    <Select
      label="Sky model"
      options={SKIES}
      value={surface.sky}
      hint="Perez allows for the brighter sky near the sun and the horizon."
      onchange={(sky) => set('sky', 'sky model', sky)}
    />
  </Section>
{/if}

{#if space !== 'room'}<SurfaceTransfer {draft} {edit} side="outside" />{/if}

{#if outside.weather !== undefined && space !== 'room'}
  <Section title="Override the weather" collapsible open={overridden}>
    <GivenLoads {draft} {edit} side="outside" otherwise="weather" />
  </Section>
{/if}
