<!-- Each criterion, failing first; then those that are for information, and those that do not apply. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { decidingVerdict, type Answer } from '../../solver/assess/answer.ts';
  import type { CheckedSummary } from '../../solver/assess/uncertainty.ts';
  import type { ElementWord, Verdict } from '../../solver/assess/verdict.ts';
  import type { Calendar } from '../../solver/core/calendar.ts';
  import { criterionTitle } from '../../solver/present/criteria-lists.ts';
  import { closeCallNote } from '../../solver/present/uncertainty-text.ts';
  import { verdictGroups, type VerdictGroup } from '../../solver/present/verdict-groups.ts';
  import { settings } from '../state/settings.svelte.ts';
  import VerdictItem from './VerdictItem.svelte';

  interface Props {
    answer: Answer;
    verdicts: Verdict[];
    element: ElementWord;
    /** A steady detail has none. */
    calendar?: Calendar;
    summary: CheckedSummary;
    onopen: (verdict: Verdict) => void;
    actions: Snippet<[Verdict]>;
  }
  let { answer, verdicts, element, calendar, summary, onopen, actions }: Props = $props();

  const applying = $derived(verdictGroups(verdicts, element));
  const counted = $derived(applying.filter(({ lead }) => !lead.advisory));
  const advisory = $derived(applying.filter(({ lead }) => lead.advisory));
  const idle = $derived(
    verdicts
      .filter(({ status }) => status === 'not-applicable')
      .map((lead) => ({ title: criterionTitle(lead.id, element), lead, members: [lead] })),
  );
</script>

{#snippet list(groups: VerdictGroup[], label: string)}
  <ul aria-label={label}>
    {#each groups as group (group.title)}
      <VerdictItem
        {group}
        {element}
        {calendar}
        closeCalls={group.members.flatMap(({ id }) => closeCallNote(summary, id, settings.units) || [])}
        said={answer.kind !== 'needs-rain' && group.lead === decidingVerdict(verdicts)}
        onopen={() => onopen(group.lead)}
        {actions}
      />
    {/each}
  </ul>
{/snippet}

{@render list(counted, 'Criteria')}
{#if advisory.length > 0}
  <h3 class="small muted">For information</h3>
  {@render list(advisory, 'For information')}
{/if}
{#if idle.length > 0}
  <details>
    <summary class="small muted">Not applicable ({idle.length})</summary>
    {@render list(idle, 'Not applicable')}
  </details>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  h3,
  summary {
    padding: var(--space-1) var(--space-1) 0;
    font-weight: 500;
  }

  summary {
    cursor: pointer;
  }
</style>
