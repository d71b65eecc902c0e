<!-- A face's own signals. Beside weather or an indoor model each is optional, and takes the place of that one load. -->
<script lang="ts">
  import { setKey } from '../../solver/case/key-edits.ts';
  import { isOutdoors } from '../../solver/climate/space.ts';
  import type { SignalSpec } from '../../solver/core/value-schema.ts';
  import { warningAt } from '../state/doubts.ts';
  import type { DraftProps } from '../state/draft.ts';
  import Select from '../ui/Select.svelte';
  import SignalField from '../ui/SignalField.svelte';

  interface Props extends DraftProps {
    side: 'outside' | 'inside';
    /** What stands in for an empty field, such as "weather". */
    otherwise?: string;
  }
  let { draft, edit, side, otherwise }: Props = $props();

  const FIELDS = {
    temperature: { label: 'Temperature', quantity: 'temperature', min: -90, max: 100 },
    rh: { label: 'Humidity', quantity: 'rh', min: 0, max: 1 },
    vapourPressure: { label: 'Vapour pressure', quantity: 'vapourPressure', min: 0 },
    rain: { label: 'Rain on the surface', quantity: 'rainRate', min: 0 },
    absorbedRadiation: { label: 'Absorbed sun', quantity: 'heatFlux' },
  } as const;
  type Key = keyof typeof FIELDS;

  const face = $derived(draft.case[side]);
  const humidity = $derived(face.vapourPressure === undefined ? 'rh' : 'vapourPressure');
  const air: Key[] = $derived(['temperature', humidity]);
  const keys = $derived([
    ...air,
    ...(['rain', 'absorbedRadiation'] as const).filter(
      (key) => (side === 'outside' && isOutdoors(draft.case.outside)) || face[key] !== undefined,
    ),
  ]);

  function set(key: Key, value?: SignalSpec): void {
    edit(`Change ${side} ${FIELDS[key].label.toLowerCase()}`, (next) => setKey(next.case[side], key, value));
  }

  function giveHumidityAs(key: 'rh' | 'vapourPressure'): void {
    edit(`Change ${side} humidity`, (next) => setKey(next.case[side], key, key === 'rh' ? 0.5 : 500));
  }
</script>

{#each keys as key (key)}
  {@const required = otherwise === undefined && air.includes(key)}
  <SignalField
    {...FIELDS[key]}
    warning={warningAt(draft.case, side, key)}
    value={face[key]}
    placeholder={required ? undefined : (otherwise ?? 'none')}
    onchange={(value) => set(key, value)}
    onclear={required ? undefined : () => set(key)}
  />
{/each}
{#if otherwise === undefined}
  <Select
    label="Humidity given as"
    options={[
      { value: 'rh', label: 'Relative' },
      { value: 'vapourPressure', label: 'Vapour pressure' },
    ]}
    value={humidity}
    onchange={giveHumidityAs}
  />
{/if}
