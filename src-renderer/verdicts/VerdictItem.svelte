<!-- A verdict, or several that agree. Opening it moves the section and the charts to its worst place and time. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { ADVISORY_NOTE, STATUS_LABELS, UNCONFIRMED_NOTE, verdictRows } from '../../solver/assess/verdict-text.ts';
  import type { ElementWord, Verdict } from '../../solver/assess/verdict.ts';
  import type { Calendar } from '../../solver/core/calendar.ts';
  import { criterionTitle } from '../../solver/present/criteria-lists.ts';
  import type { VerdictGroup } from '../../solver/present/verdict-groups.ts';
  import { showText } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { TONES } from '../ui/tone.ts';
  import FigureList from './FigureList.svelte';
  import { toneOf } from './status.ts';
  import VerdictFigure from './VerdictFigure.svelte';

  interface Props {
    group: VerdictGroup;
    element: ElementWord;
    calendar?: Calendar;
    /** Say so where the numerical error could change a verdict. */
    closeCalls: string[];
    /** Whether its sentence stands above the list already, in the answer. */
    said: boolean;
    onopen: () => void;
    /** Below each verdict's figures. */
    actions: Snippet<[Verdict]>;
  }
  let { group, element, calendar, closeCalls, said, onopen, actions }: Props = $props();

  let open = $state(false);
  const { title, lead, members } = $derived(group);
  const look = $derived(TONES[toneOf(lead.status)]);
  const troubling = $derived(lead.status === 'fail' || lead.status === 'watch');

  const notesOn = ({ source, unconfirmed, advisory }: Verdict): string =>
    [showText(source), unconfirmed && UNCONFIRMED_NOTE, advisory && ADVISORY_NOTE].filter(Boolean).join(' ');

  function toggle(): void {
    open = !open;
    if (open) onopen();
  }
</script>

<li class:open>
  <button type="button" aria-expanded={open} onclick={toggle}>
    <span class="icon" style:color={look.colour}><look.icon size={14} aria-hidden="true" /></span>
    <span class="line">
      <span class="title">{title}<span class="visually-hidden">: {STATUS_LABELS[lead.status]}</span></span>
      <VerdictFigure verdict={lead} />
    </span>
    {#if (troubling && !said) || open}<span class="sentence small" class:muted={!open}>
        {showText(lead.sentence)}
      </span>{/if}
    {#each closeCalls as note, index (index)}<span class="sentence small" style:color={TONES.watch.colour}>
        {note}
      </span>{/each}
  </button>
  {#if open}
    {#each members as verdict (verdict.id)}
      {@const name = criterionTitle(verdict.id, element)}
      <div class="details stack small">
        {#if verdict !== lead}
          <p><strong>{name}.</strong> {showText(verdict.sentence)}</p>
        {:else if name !== title && name !== verdict.valueLabel}
          <strong>{name}</strong>
        {/if}
        <FigureList rows={verdictRows(verdict, calendar, settings.units)} />
        <p class="muted">{notesOn(verdict)}</p>
        {@render actions(verdict)}
      </div>
    {/each}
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
    grid-template-columns: 14px minmax(0, 1fr);
    align-items: start;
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
    align-items: center;
    height: 1lh;
  }

  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: end;
    column-gap: 6px;
  }

  .title {
    flex: auto;
  }

  .sentence {
    grid-column: 2 / -1;
    overflow-wrap: anywhere;
  }

  .details {
    padding: var(--space-1) var(--space-2) var(--space-2) 24px;
  }
</style>
