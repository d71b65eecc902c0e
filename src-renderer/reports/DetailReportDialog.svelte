<!-- The report on one finished run of a detail, or on a comparison of several. -->
<script lang="ts">
  import { api } from '../host/index.ts';
  import { fullNameOf } from '../state/any-run.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import ReportForm from './ReportForm.svelte';

  let { runIds: ids, onclose }: { runIds: string[]; onclose: () => void } = $props();

  const runs = new Latest(
    () => detailView.runsRevision,
    () => Promise.all(ids.map((id) => api.detailRuns.get({ id }))),
  );
  const isChecking = $derived(runs.value?.some(({ summary, outdated }) => !summary?.estimatedError && !outdated));

  $effect(() => {
    if (!runs.error) return;
    toasts.error(runs.error);
    onclose();
  });
</script>

{#if runs.value}
  {@const [first, second] = runs.value}
  {@const now = catalogue.detail(first.detailId ?? undefined) ?? first}
  <ReportForm
    title={second ? 'Report on the comparison' : 'Report'}
    projectId={runs.value.find((run) => run.projectId)?.projectId ?? null}
    topic={runs.value.map((run) => run.detailId ?? run.id).join(' ')}
    make={(options, signal) => api.detailResults.report({ ids, options }, { signal })}
    preview={(options, signal) => api.detailResults.reportPreview({ ids, options }, { signal })}
    awaited={isChecking ? { label: 'Checking the accuracy', share: 0 } : undefined}
    ofDetails
    {onclose}
  >
    <p><strong>{runs.value.map(fullNameOf).join(' · ')}</strong></p>
    {#if !second && now.fingerprint !== first.fingerprint}
      <Notice tone="watch">The detail has changed since this run. The report describes it as it was then.</Notice>
    {/if}
  </ReportForm>
{/if}
