<!-- A profile's curves, envelopes and axes, in the pixels of a section. -->
<script lang="ts">
  import { highestBy } from '../../solver/core/statistics.ts';
  import type { Profile } from '../../solver/present/chart-profile.ts';
  import { FIELD_AXES } from '../../solver/present/chart-run.ts';
  import { valueAt } from '../../solver/present/chart-values.ts';
  import { profileLanes } from '../../solver/present/profile-lanes.ts';
  import { pixelAtDepth, pointIn, type SectionFrame } from '../../solver/present/section-geometry.ts';
  import type { Field } from '../../solver/solution/solution.ts';
  import { themed } from '../charts/chart-look.ts';
  import { show } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { dropAt, readingAt, tickAt } from './profile-labels.ts';

  interface Props {
    profile: Profile;
    frame: SectionFrame;
    fields: Field[];
    envelope: boolean;
    /** Where the values are read out, m. */
    depth: number;
  }
  let { profile, frame, fields, envelope, depth }: Props = $props();

  const lanes = $derived(profileLanes(profile, fields, frame, settings.units));
  const at = $derived(pixelAtDepth(frame, depth));
  const readings = $derived(
    lanes.map((lane) => {
      const { field, y } = lane;
      const { now } = profile.fields[field];
      const value =
        valueAt(
          { kind: 'line', label: field, x: profile.x, y: now },
          now,
          Math.min(depth, profile.x[profile.x.length - 1]),
        ) ?? NaN;
      const label = readingAt(frame, lane, at, y(value), fields.includes('rh'));
      return { field, point: pointIn(frame, at, y(value)), label, text: show(value, FIELD_AXES[field].quantity) };
    }),
  );
  const wettest = $derived(highestBy(profile.condensate, ({ amount }) => amount));
  const spoken = $derived(
    [
      ...readings.map(({ field, text }) => `${FIELD_AXES[field].label} ${text}`),
      ...profile.condensate.map(
        ({ x, amount }) => `Condensate at ${show(x, 'thickness')} ${show(amount, 'massPerArea')}`,
      ),
    ].join(', '),
  );
</script>

<svg role="img" aria-label="Profiles through the {frame.element}. At {show(depth, 'thickness')}: {spoken}">
  {#if lanes.length > 0}<rect
      class="veil"
      x={frame.left}
      y={frame.top}
      width={frame.width}
      height={frame.height}
    />{/if}
  {#each lanes as lane (lane.field)}
    <g style:color={themed(lane.field)}>
      {#if envelope}<path class="envelope" d={lane.envelope} />{/if}
      {#each lane.ticks as tick (tick.label)}
        {@const { path, label } = tickAt(frame, lane, tick.y)}
        <path class="tick" d={path} />
        <text class="axis" {...label}>{tick.label}</text>
      {/each}
    </g>
  {/each}
  {#each lanes.toReversed() as lane (lane.field)}
    <g style:color={themed(lane.field)}>
      {#if lane.dewPoint}<path class="dew" d={lane.dewPoint} />{/if}
      <path class="curve" data-field={lane.field} d={lane.curve} />
    </g>
  {/each}
  {#if lanes.length > 0}
    {#each profile.condensate as plane (plane.x)}
      {@const { x, y, label } = dropAt(frame, pixelAtDepth(frame, plane.x))}
      <path class="drop" d="M{x} {y - 8}l4.3 7.5a5 5 0 1 1 -8.6 0z" fill={themed('water')} />
      <!-- Planes may lie a foil's thickness apart, so only the wettest has room for its figure. -->
      {#if plane === wettest}
        <text class="reading" {...label}>
          Condensate {show(plane.amount, 'massPerArea')}
        </text>
      {/if}
    {/each}
  {/if}
  {#each readings as { field, point, label, text } (field)}
    <circle cx={point[0]} cy={point[1]} r="3.5" fill={themed(field)} />
    <text class="reading" {...label}>{text}</text>
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: visible;
    font-size: 10px;
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }

  .veil {
    fill: var(--surface);
    opacity: 0.25;
  }

  .envelope {
    fill: currentColor;
    opacity: 0.16;
  }

  .tick,
  .dew,
  .curve {
    fill: none;
    stroke: currentColor;
    stroke-linejoin: round;
  }

  .curve {
    stroke-width: 2;
  }

  .dew {
    stroke-dasharray: 4 3;
  }

  .axis {
    dominant-baseline: central;
    fill: color-mix(in srgb, currentColor 75%, var(--text));
  }

  circle,
  .drop,
  .reading {
    stroke: var(--surface);
    paint-order: stroke;
    stroke-linejoin: round;
    stroke-width: 3;
  }

  .reading {
    fill: var(--text);
    font-size: 11px;
    font-weight: 600;
  }
</style>
