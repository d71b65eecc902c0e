<!-- One verdict. Opening it moves the section and the charts to its worst place and time. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import {
    ADVISORY_NOTE,
    formatMeasure,
    STATUS_LABELS,
    UNCONFIRMED_NOTE,
    verdictRows,
  } from '../../solver/assess/verdict-text.ts';
  import type { Verdict } from '../../solver/assess/verdict.ts';
  import type { Calendar } from '../../solver/core/calendar.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Symbols from '../ui/Symbols.svelte';
  import { TONES } from '../ui/tone.ts';
  import FigureList from './FigureList.svelte';
  import { toneOf } from './status.ts';

  interface Props {
    verdict: Verdict;
    calendar: Calendar;
    /** Says so if the numerical error could change the verdict. */
    closeCall?: string;
    children?: Snippet;
  }
  let { verdict, calendar, closeCall, children }: Props = $props();

  let open = $state(false);
  const look = $derived(TONES[toneOf(verdict.status)]);
  const troubling = $derived(verdict.status === 'fail' || verdict.status === 'watch');
  const notes = $derived([verdict.source, verdict.unconfirmed && UNCONFIRMED_NOTE, verdict.advisory && ADVISORY_NOTE]);

  function toggle(): void {
    open = !open;
    if (!open) return;
    if (verdict.place) view.depth = verdict.place.x;
    if (verdict.atHours !== null) view.timeHours = verdict.atHours;
  }
</script>

<li class:open>
  <button type="button" aria-expanded={open} onclick={toggle}>
    <span class="icon" style:color={look.colour}><look.icon size={14} aria-hidden="true" /></span>
    <span class="truncate">
      <Symbols text={verdict.title} /><span class="visually-hidden">: {STATUS_LABELS[verdict.status]}</span>
    </span>
    <span class="small muted numeric" title={verdict.valueLabel}>
      {formatMeasure(verdict.value, verdict.measure, settings.units)}
    </span>
    {#if troubling || open}<span class="sentence small" class:muted={!open}>{verdict.sentence}</span>{/if}
    {#if closeCall}<span class="sentence small" style:color={TONES.watch.colour}>{closeCall}</span>{/if}
  </button>
  {#if open}
    <div class="details stack small">
      <FigureList rows={verdictRows(verdict, calendar, settings.units)} />
      <p class="muted">{notes.filter(Boolean).join(' ')}</p>
      {@render children?.()}
    </div>
  {/if}
</li>

<style>
  li {
    border-radius: var(--radius);
  }

  .open {
    background: var(--surface-sunken);
  }

  button {
    position: relative;
    display: grid;
    grid-template-columns: 14px minmax(0, 1fr) auto;
    align-items: center;
    gap: 0 6px;
    width: 100%;
    padding: 3px var(--space-1);
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }

  button:hover {
    background: var(--surface-hover);
  }

  .icon {
    display: flex;
  }

  .sentence {
    grid-column: 2 / -1;
    overflow-wrap: anywhere;
  }

  .details {
    padding: var(--space-1) var(--space-2) var(--space-2) 24px;
  }
</style>
