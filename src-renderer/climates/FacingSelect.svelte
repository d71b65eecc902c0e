<!-- The nearest of the eight points of the compass to an azimuth. -->
<script lang="ts">
  import { COMPASS_POINTS, compassPoint } from '../../solver/climate/surface.ts';
  import { upperFirst } from '../../solver/core/prose.ts';
  import type { FieldProps } from '../ui/field.ts';
  import Select from '../ui/Select.svelte';

  let { azimuth, onchange, ...field }: FieldProps & { azimuth: number; onchange: (azimuth: number) => void } = $props();

  const POINTS = COMPASS_POINTS.map((point) => ({ value: point, label: upperFirst(point) }));
</script>

<Select
  {...field}
  options={POINTS}
  value={compassPoint(azimuth)}
  onchange={(point) => onchange(45 * COMPASS_POINTS.indexOf(point))}
/>
