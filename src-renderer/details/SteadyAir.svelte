<!-- The air at one side of a steady detail. -->
<script lang="ts">
  import type { SideSpec } from '../../solver/case/detail/schema.ts';
  import { transferOf } from '../../solver/case/detail/time-edits.ts';
  import { setKey } from '../../solver/case/key-edits.ts';
  import { RANGES } from '../../solver/core/range.ts';
  import { significant } from '../../solver/core/statistics.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { show } from '../state/format.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';

  let { spec, side }: { spec: SideSpec; side: string } = $props();

  const numberIn = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);
  const resistance = (value: number): string => show(value, 'resistance', 2);

  function set(key: 'temperature' | 'rh' | 'heatTransfer', what: string, value?: number): void {
    detailEditor.draw(`Change ${what}`, ({ detail }) => setKey(detail.sides[side], key, value));
  }
</script>

<Section title="Air">
  <NumberField
    label="Temperature"
    quantity="temperature"
    min={RANGES.temperature.low}
    max={RANGES.temperature.high}
    value={numberIn(spec.temperature)}
    onchange={(value) => set('temperature', 'temperature', value)}
  />
  <NumberField
    label="Humidity"
    quantity="rh"
    min={0}
    max={1}
    placeholder={spec.vapourPressure === undefined ? 'not given' : 'by vapour pressure'}
    value={numberIn(spec.rh)}
    onchange={(value) => set('rh', 'humidity', value)}
    onclear={() => set('rh', 'humidity')}
  />
  <NumberField
    label="Surface resistance"
    quantity="resistance"
    above={0}
    hint="By ISO 6946: {resistance(0.04)} outdoors, and in a room {resistance(0.13)} at a wall, {resistance(
      0.1,
    )} at a ceiling and {resistance(0.17)} at a floor."
    value={spec.heatTransfer ? significant(1 / spec.heatTransfer, 5) : undefined}
    onchange={(value) => set('heatTransfer', 'surface resistance', transferOf(value))}
  />
</Section>
