<!-- Fields drawn over the section, with the time slider below it. It fills a box that is `position: relative`. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { SectionFrame } from '../../solver/present/section-geometry.ts';
  import Swatch from '../charts/Swatch.svelte';
  import { api } from '../host/index.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import ProfileCurves from './ProfileCurves.svelte';
  import { choices } from './result-choices.svelte.ts';
  import TimeSlider from './TimeSlider.svelte';

  let { runId, frame }: { runId: string; frame: SectionFrame } = $props();

  const SWITCHES = [
    { key: 'temperature', text: 'Temp.', title: 'Temperature, with the dew point dashed' },
    { key: 'rh', text: 'RH', title: 'Relative humidity' },
    { key: 'water', text: 'Water', title: 'Water content' },
    {
      key: 'envelope',
      text: 'Min–max',
      title: 'The lowest and highest values of the run, or of the time that the charts are zoomed to',
    },
  ] as const;

  const latest = new Latest(
    () => ({ id: runId, hours: view.timeHours, range: choices.time.range }),
    // The charts ask first, so that they are drawn while the profile is worked out.
    (request) => tick().then(() => api.results.profile(request)),
  );
  const profile = $derived(latest.value);
  const fields = $derived((['temperature', 'rh', 'water'] as const).filter((field) => choices.overlay[field]));
</script>

{#if profile}
  <!-- Until the next preview arrives, the last one stretches with the layers. Other layers would make it a lie. -->
  {#if profile.faces.length === frame.faces.length}
    <ProfileCurves
      {profile}
      frame={{ ...frame, faces: profile.faces }}
      {fields}
      envelope={choices.overlay.envelope}
      depth={view.depth ?? profile.depth}
    />
  {/if}
  <div class="controls row">
    <TimeSlider
      hours={Math.min(view.timeHours ?? profile.hours, profile.endHours)}
      shownHours={profile.hours}
      endHours={profile.endHours}
      calendar={profile.calendar}
      step={profile.frames > profile.endHours + 2 ? profile.endHours / (profile.frames - 1) : 1}
      range={choices.time.range}
      onchange={(hours) => (view.timeHours = hours)}
    />
    {#each SWITCHES as { key, text, title } (key)}
      <Button
        compact
        variant="ghost"
        {title}
        aria-pressed={choices.overlay[key]}
        onclick={() => (choices.overlay[key] = !choices.overlay[key])}
      >
        <Swatch colour={key === 'envelope' ? 'ink' : key} kind={key === 'envelope' ? 'band' : 'line'} />{text}
      </Button>
    {/each}
  </div>
{/if}

<style>
  .controls {
    position: absolute;
    right: var(--space-2);
    bottom: var(--space-2);
    left: var(--space-2);
    gap: 2px;
    pointer-events: auto;
  }

  .controls :global(.button[aria-pressed]) {
    gap: var(--space-1);
    padding: 0 6px;
    background: none;
    color: var(--text);
    font-size: var(--text-small);
    font-weight: 400;
  }

  .controls :global(.button[aria-pressed='false']) {
    color: var(--text-muted);
    text-decoration: line-through;
  }
</style>
