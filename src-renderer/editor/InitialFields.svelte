<!-- A starting state: the whole wall's, or with `inherited` a layer's, whose empty fields follow the wall. -->
<script lang="ts">
  import type { InitialSpec } from '../../solver/case/layer-schema.ts';
  import { RANGES } from '../../solver/core/range.ts';
  import { roundDefault } from '../../solver/core/round-values.ts';
  import type { ProfileSpec } from '../../solver/core/value-schema.ts';
  import { openElement } from '../state/open-element.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Select from '../ui/Select.svelte';
  import SignalField from '../ui/SignalField.svelte';

  interface Props {
    initial?: InitialSpec;
    inherited?: boolean;
    isothermal: boolean;
    temperatureWarning?: string;
    /** kg/m³, to begin with when the user turns to a water content. */
    usualWater: number;
    onchange: (initial: InitialSpec) => void;
  }
  let { initial = {}, inherited = false, isothermal, temperatureWarning, usualWater, onchange }: Props = $props();

  /** Materials on site are about in balance with outdoor air. */
  const USUAL_RH = 0.8;
  const form = $derived(
    initial.waterContent !== undefined ? 'waterContent' : initial.rh !== undefined || !inherited ? 'rh' : 'wall',
  );
  const forms = $derived([
    ...(inherited ? [{ value: 'wall', label: `Same as the ${openElement()}` }] : []),
    { value: 'rh', label: 'Relative humidity' },
    { value: 'waterContent', label: 'Water content' },
  ]);

  function chooseForm(next: string): void {
    const { temperature } = initial;
    onchange({
      temperature,
      rh: next === 'rh' ? USUAL_RH : undefined,
      waterContent: next === 'waterContent' ? roundDefault(usualWater, 'waterContent', settings.units) : undefined,
    });
  }

  const set = (key: keyof InitialSpec, value: unknown): void =>
    onchange({ ...initial, [key]: value as ProfileSpec | undefined });
</script>

<Select label="Moisture given" options={forms} value={form} onchange={chooseForm} />
{#if form === 'rh'}
  <SignalField
    over="depth"
    label="Starting humidity"
    quantity="rh"
    min={0}
    max={1}
    hint="About 80 % for dry materials on site; 95 % or more for fresh concrete and plaster."
    value={initial.rh}
    onchange={(value) => set('rh', value)}
  />
{:else if form === 'waterContent'}
  <SignalField
    over="depth"
    label="Starting water"
    quantity="waterContent"
    min={0}
    max={RANGES.initialWater.high}
    value={initial.waterContent}
    onchange={(value) => set('waterContent', value)}
  />
{/if}
{#if !isothermal}
  <SignalField
    over="depth"
    label="Temperature"
    quantity="temperature"
    min={RANGES.temperature.low}
    max={RANGES.temperature.high}
    placeholder={inherited ? `as the ${openElement()}` : undefined}
    warning={temperatureWarning}
    value={initial.temperature}
    onchange={(value) => set('temperature', value)}
    onclear={inherited ? () => set('temperature', undefined) : undefined}
  />
{/if}
