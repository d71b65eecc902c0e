<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import { formatSignificant } from '../../solver/core/units.ts';
  import { BENCHMARKS, type AnyBenchmarkId } from '../../solver/validation/catalogue.ts';
  import { describeFinding, FINDING_COLUMNS } from '../../solver/validation/quantities.ts';
  import Chart from '../charts/Chart.svelte';
  import { showText } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import BenchmarkBadge from './BenchmarkBadge.svelte';
  import { benchmarks } from './benchmarks.svelte.ts';

  let { id }: { id: AnyBenchmarkId } = $props();

  const { title, summary, source } = $derived(BENCHMARKS[id]);
  const result = $derived(benchmarks.results[id]);
  /** Curves are named by their depth. */
  const charts = $derived(
    (result && 'charts' in result ? result.charts : []).map((spec) => ({
      ...spec,
      series: spec.series.map((series) => ({ ...series, label: showText(series.label) })),
    })),
  );
  /** The columns before it hold words. */
  const FIRST_FIGURE = 2;
</script>

<section class="stack" aria-label={title}>
  <div class="row">
    <h2>{title}</h2>
    <BenchmarkBadge {id} />
    {#if result && 'summary' in result}
      {@const { solveSeconds, steps, unknowns } = result.summary}
      <span class="work grow small muted">
        {formatSignificant(solveSeconds, 2)} s, {steps === undefined ? '' : `${steps} steps, `}{unknowns} unknowns
      </span>
    {/if}
  </div>
  <p>{showText(summary)}</p>
  {#if result && 'charts' in result}
    <table class="table" aria-label="Findings">
      <thead>
        <tr>
          {#each FINDING_COLUMNS as name, column (name)}<th class:numeric={column >= FIRST_FIGURE}>{name}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each result.findings as finding (finding)}
          <tr>
            {#each describeFinding(finding, settings.units) as cell, column (column)}
              <td class:numeric={column >= FIRST_FIGURE}>{cell}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if result.verdict === 'failed' && benchmarks.accuracy !== 'fine'}
      <Notice>The limits are meant for fine accuracy, and are far tighter than any design needs.</Notice>
    {/if}
    <div class="charts">
      {#each charts as spec (spec)}<Chart {spec} />{/each}
    </div>
  {:else if result?.verdict === 'stalled'}
    <Notice tone="fail">{result.message}</Notice>
  {:else if benchmarks.waiting.includes(id)}
    <div class="grow"><EmptyState title="Solving…" /></div>
  {:else}
    <div class="grow">
      <EmptyState
        icon={BadgeCheck}
        title="Not run yet"
        text="The benchmark is solved on this computer when you run it."
      >
        <Button onclick={() => benchmarks.run([id])}>Run this benchmark</Button>
      </EmptyState>
    </div>
  {/if}
  <p class="small muted">{showText(source)}</p>
</section>

<style>
  section {
    padding: var(--space-3) var(--space-4);
    overflow: auto;
  }
  .work {
    text-align: right;
  }
  .charts {
    display: grid;
    flex: 1;
    grid-auto-rows: minmax(210px, 1fr);
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2) var(--space-4);
  }
  .charts > :global(:last-child:nth-child(odd)) {
    grid-column: 1 / -1;
  }
</style>
