<!-- What lies between a face and its air: a coating, and the two transfer coefficients. -->
<script lang="ts">
  import { setKey } from '../../solver/case/key-edits.ts';
  import { defaultTransfer } from '../../solver/case/resolve-faces.ts';
  import { useWindTransfer } from '../../solver/case/surface-edits.ts';
  import { spaceOf } from '../../solver/climate/space.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { show } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';

  let { draft, edit, side }: DraftProps & { side: 'outside' | 'inside' } = $props();

  const face = $derived(draft.case[side]);
  const outside = $derived(draft.case.outside);
  const followsWind = $derived(side === 'outside' && outside.windTransfer === true);
  const space = $derived(side === 'inside' ? 'room' : spaceOf(outside));
  const defaults = $derived(defaultTransfer(side, outside));

  function bound(
    key: 'coatingSd' | 'heatTransfer' | 'vapourTransfer',
    what: string,
  ): {
    value: number | undefined;
    onchange: (value?: number) => void;
    onclear: () => void;
  } {
    const onchange = (value?: number): void =>
      edit(`Change ${side} ${what}`, (next) => setKey(next.case[side], key, value));
    return { value: face[key], onchange, onclear: () => onchange() };
  }
</script>

<Section title="Surface">
  <NumberField
    label={settings.units === 'si' ? 'Coating sd' : 'Coating permeance'}
    quantity="sd"
    min={0}
    placeholder="none"
    hint="Roughly: mineral paint {show(0.1, 'sd', 2)}, latex paint {show(0.3, 'sd', 2)}, oil paint {show(3, 'sd', 2)}."
    {...bound('coatingSd', 'coating')}
  />
  {#if space === 'outdoors' && outside.weather !== undefined}
    <Checkbox
      label="Coefficients depend on the wind"
      checked={followsWind}
      onchange={(checked) => edit('Change surface transfer', (next) => useWindTransfer(next.case.outside, checked))}
    />
  {/if}
  <NumberField
    label="Heat transfer"
    quantity="transmittance"
    min={0}
    fallback={followsWind ? undefined : defaults.heatTransfer}
    placeholder={followsWind ? 'by wind' : undefined}
    hint={space === 'ground'
      ? 'The default holds the face at the temperature of the ground.'
      : `Convection and radiation. The default is for ${space === 'outdoors' ? 'an average wind' : 'still room air'}.`}
    {...bound('heatTransfer', 'heat transfer')}
  />
  <NumberField
    label="Vapour transfer"
    quantity="vapourTransfer"
    min={0}
    fallback={followsWind ? undefined : defaults.vapourTransfer}
    placeholder={followsWind ? 'by wind' : undefined}
    hint="{space === 'ground' ? '' : 'The default is for the same air movement. '}0 makes the surface vapour-tight."
    {...bound('vapourTransfer', 'vapour transfer')}
  />
</Section>
