<!-- The report on one stored run, or on a comparison of several. -->
<script lang="ts">
  import { mean } from '../../solver/core/statistics.ts';
  import type { RunRecord } from '../../src-main/store/records.ts';
  import { api } from '../host/index.ts';
  import { fullNameOf } from '../state/any-run.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import ReportForm from './ReportForm.svelte';

  let { runIds, onclose }: { runIds: string[]; onclose: () => void } = $props();

  let runs = $state.raw<RunRecord[]>();
  const shares = $derived(runIds.flatMap((id) => view.reserveShares.get(id) ?? []));
  const awaited = $derived(
    shares.some((share) => share < 1) ? { label: 'Trying the reserve', share: mean(shares) } : undefined,
  );

  /** A run that is still going is waited for. */
  async function load(): Promise<void> {
    runs = await attempt(() => Promise.all(runIds.map((id) => api.runs.wait({ id }))));
    if (!runs) onclose();
  }
  void load();

  function isOutdated({ wallId, fingerprint }: RunRecord): boolean {
    const wall = catalogue.wall(wallId ?? undefined);
    return wall !== undefined && wall.fingerprint !== fingerprint;
  }
</script>

{#if runs}
  {@const single = runs.length === 1}
  <ReportForm
    title={single ? 'Report' : 'Report on the comparison'}
    projectId={runs.find(({ projectId }) => projectId !== null)?.projectId ?? null}
    topic={runs.map(({ wallId, id }) => wallId ?? id).join(' ')}
    make={(options, signal) => api.reports.create({ ids: runIds, options }, { signal })}
    preview={(options, signal) => api.reports.preview({ ids: runIds, options }, { signal })}
    {awaited}
    {onclose}
  >
    <p><strong>{runs.map(fullNameOf).join(' · ')}</strong></p>
    {#if single && isOutdated(runs[0])}
      <Notice tone="watch">The construction has changed since this run. The report describes it as it was then.</Notice>
    {/if}
  </ReportForm>
{/if}
