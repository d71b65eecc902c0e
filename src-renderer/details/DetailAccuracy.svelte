<!-- The accuracy of a detail's run. Its check takes about five times as long as the run, so it can be stopped. -->
<script lang="ts">
  import { asChecked } from '../../solver/assess/detail/assessment.ts';
  import { closeCalls } from '../../solver/assess/uncertainty.ts';
  import type { Accuracy } from '../../solver/engine/run-settings.ts';
  import { smallFigure } from '../../solver/present/accuracy-text.ts';
  import { detailErrorRows, detailErrorSentence } from '../../solver/present/detail/accuracy-text.ts';
  import { api } from '../host/index.ts';
  import type { AccuracyState } from '../runs/accuracy.ts';
  import AccuracyLine from '../runs/AccuracyLine.svelte';
  import { detailRuns } from '../state/detail-runs.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import type { DetailResult } from './detail-results.svelte.ts';

  let { result }: { result: DetailResult } = $props();
  const { run, assessment, summary } = $derived(result);

  const id = $derived(run.id);
  const isChecking = $derived(!assessment.check && !detailRuns.unchecked.has(id));
  const checked = $derived(asChecked(assessment));

  $effect(() => {
    if (!isChecking) return;
    const checking = id;
    // One that succeeds comes with the run.
    api.detailRuns.estimate({ id: checking }).then(
      ({ summary: now }) => now?.estimatedError ?? detailRuns.unchecked.add(checking),
      () => detailRuns.unchecked.add(checking),
    );
  });

  const accuracy = $derived.by((): AccuracyState => {
    if (isChecking) return { tone: 'neutral', sentence: 'Estimating the numerical error…', refine: false };
    const refine = closeCalls(checked).length > 0;
    return {
      tone: refine || !assessment.check ? 'watch' : 'pass',
      sentence: detailErrorSentence(assessment, run.settings, settings.units),
      refine,
    };
  });
  const balances = $derived(
    'steps' in summary
      ? [{ label: 'Water', value: smallFigure(Math.abs(summary.waterImbalance_kg_m), 'massPerLength', settings.units) }]
      : [],
  );

  async function refine(finer: Accuracy): Promise<unknown> {
    if (detailRuns.earlier) return detailRuns.runAgain(run, { settings: { accuracy: finer } });
    detailRuns.changeSettings({ accuracy: finer });
    return detailRuns.run();
  }
</script>

<div class="row">
  <AccuracyLine
    run={{ summary: checked, settings: run.settings }}
    {accuracy}
    errors={detailErrorRows(assessment, settings.units)}
    {balances}
    effort="{summary.unknowns.toLocaleString('en-GB')} unknowns"
    onrefine={(finer) => attempt(() => refine(finer))}
  />
  {#if isChecking && result.kind === 'transient'}
    <Button compact variant="ghost" onclick={() => attempt(() => api.detailRuns.cancel({ id }))}>Stop the check</Button>
  {:else if !isChecking && !assessment.check && !run.outdated}
    <Button compact variant="ghost" onclick={() => detailRuns.unchecked.delete(id)}>Check it</Button>
  {/if}
</div>
