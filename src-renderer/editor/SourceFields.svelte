<script lang="ts">
  import {
    DEFAULT_AIR_LEAK_PERMEANCE,
    DEFAULT_RAIN_LEAK_FRACTION,
    DEFAULT_STACK_HEIGHT,
    type SourceSpec,
  } from '../../solver/case/layer-schema.ts';
  import { RANGES } from '../../solver/core/range.ts';
  import { show } from '../state/format.ts';
  import Card from '../ui/Card.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SignalField from '../ui/SignalField.svelte';
  import { SOURCE_KINDS } from './source-kinds.ts';

  interface Props {
    source: SourceSpec;
    /** Of the layer, m. */
    thickness: number;
    /** Whether the layer does. */
    drains?: boolean;
    onchange: (source: SourceSpec) => void;
    onremove: () => void;
  }
  let { source, thickness, drains, onchange, onremove }: Props = $props();
  const kind = $derived(SOURCE_KINDS[source.kind]);
  const isSeepage = $derived(drains && source.kind === 'rain-leak');

  /** The handlers of a field for an optional number. */
  function optional(key: string): { onchange: (value: number) => void; onclear: () => void } {
    const set = (value?: number): void => onchange({ ...source, [key]: value });
    return { onchange: set, onclear: set };
  }
</script>

<Card title={isSeepage ? 'Rain at the foot' : kind.label} icon={kind.icon} {onremove}>
  <NumberField
    label="Depth in the layer"
    quantity="thickness"
    min={0}
    max={thickness}
    placeholder="throughout"
    hint="From the layer’s outer face. Leave empty to spread it through the layer."
    value={source.depth}
    {...optional('depth')}
  />
  {#if source.kind === 'rain-leak'}
    <NumberField
      label="Share of the rain"
      quantity="percent"
      min={0}
      max={1}
      fallback={DEFAULT_RAIN_LEAK_FRACTION}
      hint={isSeepage ? '40 % is usual under gravel or planting.' : 'ASHRAE 160 allows 1 % for flaws in the cladding.'}
      value={source.fraction}
      {...optional('fraction')}
    />
  {:else if source.kind === 'air-leak'}
    <NumberField
      label="Air permeance"
      quantity="airPermeance"
      min={0}
      fallback={DEFAULT_AIR_LEAK_PERMEANCE}
      hint="The default is a guide value for an envelope with q₅₀ = {show(3, 'airLeakage', 2)}."
      value={source.permeance}
      {...optional('permeance')}
    />
    <NumberField
      label="Stack height"
      quantity="length"
      above={0}
      fallback={DEFAULT_STACK_HEIGHT}
      hint="The height of the connected rooms. The default is two storeys."
      value={source.stackHeight}
      {...optional('stackHeight')}
    />
  {:else}
    {@const range = source.kind === 'heat' ? RANGES.radiation : RANGES.moistureSource}
    <SignalField
      label="Rate"
      quantity={source.kind === 'heat' ? 'heatFlux' : 'moistureFlux'}
      min={range.low}
      max={range.high}
      value={source.rate}
      onchange={(rate) => onchange({ ...source, rate })}
    />
  {/if}
</Card>
