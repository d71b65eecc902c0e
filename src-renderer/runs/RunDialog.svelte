<!-- A run's name and note, and why it has no results if it has none. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { formatDuration } from '../../solver/core/units.ts';
  import { describeSettings } from '../../solver/present/accuracy-text.ts';
  import { routesOf, subjectOf, type AnyRun } from '../state/any-run.ts';
  import { showMoment } from '../state/format.ts';
  import { changedKeys } from '../state/three-way.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import TextField from '../ui/TextField.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { versionsText } from '../verdicts/outdated.ts';
  import { statusLook } from './run-status.ts';

  let { run, onclose }: { run: AnyRun; onclose: () => void } = $props();

  const formId = $props.id();
  const opened = untrack(() => ({ name: run.name, note: run.note }));
  let name = $state(opened.name);
  let note = $state(opened.note);
  const look = $derived(statusLook(run));

  async function save(event: Event): Promise<void> {
    event.preventDefault();
    if (await attempt<AnyRun>(() => routesOf(run).update({ id: run.id, ...changedKeys(opened, { name, note }) })))
      onclose();
  }

  async function runAgain(): Promise<void> {
    if (await attempt<AnyRun>(() => routesOf(run).rerun({ id: run.id }))) onclose();
  }
</script>

<Dialog title="Run of {subjectOf(run).name}" {onclose}>
  <form id={formId} class="stack" onsubmit={save}>
    {#if look.explanation}
      <Notice tone={look.tone}>
        <strong>{look.label}.</strong>
        {look.explanation}
        {#snippet actions()}
          {#if run.outdated || run.status === 'interrupted' || run.status === 'cancelled'}<Button
              compact
              onclick={runAgain}
            >
              Run again
            </Button>{/if}
        {/snippet}
      </Notice>
    {/if}
    <TextField
      label="Name"
      layout="stacked"
      maxlength={500}
      error={name.trim() ? undefined : 'A run needs a name.'}
      bind:value={name}
    />
    <TextField
      label="Note"
      layout="stacked"
      rows={4}
      maxlength={100_000}
      placeholder="The purpose of this run"
      bind:value={note}
    />
    <p class="small muted">
      {showMoment(run.createdAt)} · {run.durationHours ? formatDuration(run.durationHours) : 'Steady'} · {describeSettings(
        run.settings,
      )} · {versionsText(run)}
    </p>
  </form>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" form={formId} disabled={!name.trim()}>Save</Button>
  {/snippet}
</Dialog>
