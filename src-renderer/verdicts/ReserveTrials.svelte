<!-- A stored run's reserve: its trials, their progress, or the offer to make them. -->
<script lang="ts">
  import { STATUS_LABELS } from '../../solver/assess/verdict-text.ts';
  import { trialLines } from '../../solver/present/criteria-lists.ts';
  import type { RunRecord } from '../../src-main/store/records.ts';
  import { api } from '../host/index.ts';
  import { showText } from '../state/format.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Progress from '../ui/Progress.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { TONES } from '../ui/tone.ts';
  import { toneOf } from './status.ts';

  let { run }: { run: RunRecord } = $props();
  const share = $derived(view.reserveShares.get(run.id));
  const proviso = $derived(run.verdict === 'pass' ? 'Safe as drawn. ' : '');
</script>

<div class="reserve small" role="group" aria-label="Reserve">
  {#if run.reserve}
    <h3 class="small muted">Reserve: with faults and harder loads</h3>
    <ul>
      {#each trialLines(run.reserve) as { status, sentence } (sentence)}
        {@const look = TONES[toneOf(status)]}
        <li>
          <look.icon size={14} color={look.colour} role="img" aria-label={STATUS_LABELS[status]} />
          <p class:muted={status !== 'fail'}>{showText(sentence)}</p>
        </li>
      {/each}
    </ul>
  {:else if share !== undefined}
    <div class="row">
      <div class="grow">
        <p class="muted">{proviso}Testing with faults…</p>
        <Progress label="Trying the reserve" value={share || undefined} />
      </div>
      <Button
        compact
        variant="ghost"
        aria-label="Cancel the tests with faults"
        onclick={() => attempt(() => api.runs.cancelReserve({ id: run.id }))}
      >
        Cancel
      </Button>
    </div>
  {:else}
    <div class="row">
      <p class="grow muted">{proviso}Not tested with faults.</p>
      <Button
        compact
        variant={run.verdict === 'fail' ? 'ghost' : 'default'}
        title="Simulate it with leaks, a wet start, higher indoor humidity and in its worst orientation"
        onclick={() => attempt(() => api.runs.tryReserve({ id: run.id }))}
      >
        Test with faults
      </Button>
    </div>
  {/if}
</div>

<style>
  .reserve {
    padding-left: var(--space-1);
  }

  h3 {
    padding: var(--space-1) 0;
    font-weight: 500;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: 14px minmax(0, 1fr);
    gap: 6px;
    padding: 2px 0;
    overflow-wrap: anywhere;
  }

  .grow > p {
    margin-bottom: 2px;
  }
</style>
