<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import StickyNote from '@lucide/svelte/icons/sticky-note';
  import { upperFirst } from '../../solver/core/prose.ts';
  import { MOST_COMPARED } from '../../solver/present/chart-compare.ts';
  import { letterOf } from '../../solver/present/run-labels.ts';
  import type { RunChange } from '../../src-main/services/run-changes.ts';
  import { fullNameOf, isOfDetail, picksOf, subjectOf, type AnyRun } from '../state/any-run.ts';
  import { detailRuns } from '../state/detail-runs.svelte.ts';
  import { live } from '../state/live.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { TONES } from '../ui/tone.ts';
  import { versionsText } from '../verdicts/outdated.ts';
  import { removeRun, runMenu } from './run-actions.ts';
  import { startedText, statusLook } from './run-status.ts';

  interface Props {
    run: AnyRun;
    change?: RunChange;
    /** Among the runs of all walls, a row names its wall and a click picks it for comparison. */
    amongAll: boolean;
    /** Opens its name and note, and the reason if it has no results. */
    onedit: () => void;
  }
  let { run, change, amongAll, onedit }: Props = $props();

  const picks = $derived(picksOf(run));
  const look = $derived(statusLook(run));
  const finished = $derived(run.status === 'finished');
  const compared = $derived(picks.compared.includes(run.id));
  const full = $derived(!compared && picks.compared.length >= MOST_COMPARED);
  const current = $derived(amongAll ? compared : (isOfDetail(run) ? detailRuns : view).shown?.id === run.id);
  const fullName = $derived(amongAll ? fullNameOf(run) : run.name);

  function open(): void {
    if (!finished) onedit();
    else if (!amongAll) void attempt(() => (isOfDetail(run) ? detailRuns : live).pick(run.id));
    else if (!full) picks.toggleCompared(run.id);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'F2') onedit();
    else if (event.key === 'Delete') void attempt(() => removeRun(run));
    else return;
    event.stopPropagation();
  }
</script>

<li class:current>
  <label title={full ? `At most ${MOST_COMPARED} runs can be compared` : 'Pick for comparison'}>
    <input
      type="checkbox"
      aria-label="Compare {fullName}"
      checked={compared}
      disabled={!finished || full}
      onchange={() => picks.toggleCompared(run.id)}
    />
  </label>
  <button
    type="button"
    class="grow"
    aria-current={current}
    title={[fullName, change && `Changed since ${change.since}: ${change.text}`, look.explanation, run.note]
      .filter(Boolean)
      .join('\n')}
    onclick={open}
    {onkeydown}
  >
    <look.icon size={14} color={TONES[look.tone].colour} aria-hidden="true" />
    <span class="names grow">
      <span class={amongAll ? 'wraps' : 'truncate'}>{amongAll ? subjectOf(run).name : run.name}</span>
      {#if fullName !== run.name}<span class="truncate small muted">{run.name}</span>{/if}
      {#if change}<span class="wraps small muted">{upperFirst(change.text)}</span>{/if}
      {#if finished && run.outdated}<span class="wraps small muted">Out of date: {versionsText(run)}</span>{/if}
    </span>
    {#if amongAll && compared}<strong class="small">{letterOf(picks.compared.indexOf(run.id))}</strong>{/if}
    {#if run.note}<StickyNote size={12} class="muted" role="img" aria-label="Has a note" />{/if}
    {#if run.pinned}<Pin size={12} class="muted" role="img" aria-label="Pinned" />{/if}
    <span class={finished ? 'visually-hidden' : 'small muted'}>{look.label}</span>
    {#if finished}<span class="small muted numeric">{startedText(run)}</span>{/if}
  </button>
  <Menu compact label="Actions for {fullName}" items={runMenu(run, onedit)} />
</li>

<style>
  li {
    position: relative;
    display: flex;
    align-items: center;
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--surface-hover);
  }

  li.current {
    background: var(--accent-soft);
  }

  label {
    display: grid;
    flex: none;
    width: 24px;
    height: 24px;
    place-items: center;
  }

  input {
    margin: 0;
  }

  button {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 26px;
    padding: 2px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    white-space: nowrap;
    cursor: pointer;
  }

  .names {
    display: flex;
    flex-direction: column;
    line-height: 1.25;
  }

  .wraps {
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
