<!-- One line on how far a run can be trusted; the estimate and the balances open from it. -->
<script lang="ts">
  import type { CheckedSummary } from '../../solver/assess/uncertainty.ts';
  import { finerAccuracy, type Accuracy, type RunSettings } from '../../solver/engine/run-settings.ts';
  import { type AccuracyRow, describeSettings } from '../../solver/present/accuracy-text.ts';
  import {
    refinedSentence,
    UNCERTAINTY_COLUMNS,
    UNCERTAINTY_NOTE,
    uncertaintyRows,
  } from '../../solver/present/uncertainty-text.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { TONES } from '../ui/tone.ts';
  import type { AccuracyState } from './accuracy.ts';

  interface Props {
    run: { summary: CheckedSummary; settings: RunSettings };
    accuracy: AccuracyState;
    errors: AccuracyRow[];
    balances: AccuracyRow[];
    /** The work that the run took, in words. */
    effort: string;
    onrefine: (accuracy: Accuracy) => void;
  }
  let { run, accuracy, errors, balances, effort, onrefine }: Props = $props();

  let open = $state(false);
  const look = $derived(TONES[accuracy.tone]);
  const finer = $derived(accuracy.refine && !run.settings.method ? finerAccuracy(run.settings.accuracy) : undefined);

  function refine(): void {
    open = false;
    if (finer) onrefine(finer);
  }
</script>

{#snippet table(caption: string, rows: AccuracyRow[], explanation: string)}
  <section>
    <h3>{caption}</h3>
    <p class="small muted">{explanation}</p>
    <table class="table" aria-label={caption}>
      <tbody>
        {#each rows as { label, value } (label)}<tr>
            <th scope="row">{label}</th><td class="numeric">{value}</td>
          </tr>{/each}
      </tbody>
    </table>
  </section>
{/snippet}

<div class="note row">
  <button
    type="button"
    class="line row small"
    aria-haspopup="dialog"
    title="Accuracy and balances"
    onclick={() => (open = true)}
  >
    <look.icon size={13} color={look.colour} aria-hidden="true" />
    <span class="truncate">{accuracy.sentence}</span>
  </button>
  {#if finer}<Button compact variant="primary" onclick={refine}>Refine</Button>{/if}
</div>
{#if open}
  {@const verdictRows = uncertaintyRows(run.summary, settings.units)}
  <Dialog title="Accuracy and balances" width={verdictRows.length > 0 ? 1080 : 520} onclose={() => (open = false)}>
    <!-- It may scroll, which must work from the keyboard. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="details stack" role="group" aria-label="Figures" tabindex="0">
      <Notice tone={accuracy.tone}>{refinedSentence(run.settings)} {accuracy.sentence}</Notice>
      <div class="columns">
        {#if verdictRows.length > 0}
          <section>
            <h3>Could a verdict change?</h3>
            <p class="small muted">{UNCERTAINTY_NOTE}</p>
            <table class="table" aria-label="Uncertainty of the verdicts">
              <thead>
                <tr>
                  {#each UNCERTAINTY_COLUMNS as title, column (title)}<th scope="col" class:numeric={column > 0}>
                      {title}
                    </th>{/each}
                </tr>
              </thead>
              <tbody>
                {#each verdictRows as [title, ...cells] (title)}
                  <tr>
                    <th scope="row">{title}</th>
                    {#each cells as cell, column (column)}<td class="numeric">{cell}</td>{/each}
                  </tr>
                {/each}
              </tbody>
            </table>
          </section>
        {/if}
        <div class="stack">
          {#if errors.length > 0}
            {@render table(
              'Estimated numerical error',
              errors,
              'The difference from the check run, where it is largest; over time, the root mean square. It does not include the uncertainty of materials and climate.',
            )}
          {/if}
          {#if balances.length > 0}
            {@render table('Balances', balances, 'The change in storage minus the net inflow, over the whole run.')}
          {/if}
        </div>
      </div>
      <p class="small muted">{describeSettings(run.settings)}: {effort}.</p>
    </div>
    {#snippet footer()}
      {#if finer}<Button variant="primary" onclick={refine}>
          Run again at {finer} accuracy
        </Button>{/if}
      <Button onclick={() => (open = false)}>Done</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .note,
  .line {
    min-width: 0;
  }

  .line {
    gap: 6px;
    height: 24px;
    padding: 0 6px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    cursor: pointer;
  }

  .line:hover {
    background: var(--surface-hover);
  }

  .details {
    gap: var(--space-3);
    font-size: var(--text-body);
    white-space: normal;
  }

  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(380px, 1fr));
    gap: var(--space-3) 32px;
  }

  .table :is(th, td) {
    padding-inline: 0;
  }

  .table .numeric {
    padding-left: var(--space-2);
    white-space: nowrap;
  }
</style>
