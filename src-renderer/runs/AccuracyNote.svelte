<!-- The accuracy of a wall's run, whose error it has estimated if that is not done yet. -->
<script lang="ts">
  import { checkOf } from '../../solver/assess/uncertainty.ts';
  import type { Accuracy } from '../../solver/engine/run-settings.ts';
  import { balanceRows, effortText, estimateRows } from '../../solver/present/accuracy-text.ts';
  import { api } from '../host/index.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { live } from '../state/live.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { messageOf } from '../ui/toasts.svelte.ts';
  import { accuracyState } from './accuracy.ts';
  import AccuracyLine from './AccuracyLine.svelte';

  /** `onrefine` runs the wall again at that accuracy. */
  let { runId, onrefine }: { runId: string; onrefine: (accuracy: Accuracy) => void } = $props();

  let estimated = $state.raw<{ id: string; failure?: string }>();
  const latest = new Latest(
    () => ({ id: runId, estimated }),
    ({ id }) => api.results.summary({ id }),
  );
  const run = $derived(latest.value);
  const id = $derived(latest.loaded?.request.id);
  const awaitedId = $derived(run && !run.preview && !checkOf(run.summary) ? id : undefined);

  $effect(() => {
    const id = awaitedId;
    if (id === undefined) return;
    const settle = (failure?: string): unknown => id === awaitedId && (estimated = { id, failure });
    api.runs.estimate({ id }).then(
      () => settle(),
      (error: unknown) => settle(messageOf(error)),
    );
  });

  const failure = $derived(estimated?.id === id ? estimated?.failure : undefined);
  const isRefining = $derived(live.underWay.list.some(({ run }) => run.settings.refined));
  const accuracy = $derived(run && accuracyState(run, { failure, isRefining, units: settings.units }));
</script>

{#if run && accuracy}
  <AccuracyLine
    {run}
    {accuracy}
    errors={estimateRows(run.summary, settings.units)}
    balances={balanceRows(run.summary, run.durationHours, settings.units)}
    effort={effortText(run.summary)}
    {onrefine}
  />
{/if}
