<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { onMount } from 'svelte';
  import { conclusionOf } from '../../solver/validation/conclusion.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import Panel from '../ui/Panel.svelte';
  import Progress from '../ui/Progress.svelte';
  import Screen from '../ui/Screen.svelte';
  import { comparison } from './comparison.svelte.ts';
  import ComparisonCharts from './ComparisonCharts.svelte';
  import ComparisonTable from './ComparisonTable.svelte';
  import MethodSettings from './MethodSettings.svelte';

  const { result, progress, failure, wall } = $derived(comparison);

  onMount(() => {
    if (wall !== 'open' && !result && progress === undefined) void comparison.run();
  });
</script>

<Screen
  title="Methods"
  subtitle="The spectral method of Gasparin, Berger, Dutykh and Mendes, compared with finite differences"
>
  {#snippet actions()}
    {#if progress === undefined}
      <Button variant="primary" icon={Play} disabled={comparison.methods.length === 0} onclick={() => comparison.run()}>
        Compare methods
      </Button>
    {:else}
      <div class="progress"><Progress label="Comparing methods" value={progress} /></div>
      <Button onclick={() => comparison.cancel()}>Cancel</Button>
    {/if}
  {/snippet}
  <div class="columns">
    <Panel title="Settings" side="left"><MethodSettings /></Panel>
    <div class="results stack">
      {#if failure}<Notice tone="fail">{failure}</Notice>{/if}
      {#if result}
        <ComparisonTable results={result.results} />
        {#key result}<ComparisonCharts {result} />{/key}
        <p class="small muted">
          ε₂ is the root mean square error over time in u = 2 × relative humidity, and ε∞ its largest value. The
          reference is
          {#if result.wall === 'open'}
            the spectral engine's run of “{result.name ?? 'the open wall'}” at fine accuracy.
          {:else}a converged solution.{/if}
          Times are the best of repeated runs on this machine.
        </p>
        <p class="conclusion" data-testid="conclusion"><strong>Conclusion:</strong> {conclusionOf(result.results)}</p>
      {:else if progress !== undefined}
        <EmptyState title="Solving…" text="Each method runs at your settings and at several others." />
      {:else if !failure}
        <EmptyState title="Nothing compared yet" text="Tick the methods to try, then choose Compare methods." />
      {/if}
    </div>
  </div>
</Screen>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / 280px minmax(0, 1fr);
    height: 100%;
  }
  .results {
    padding: 0 var(--space-3) var(--space-2);
    overflow: auto;
  }
  .results > :global([role='alert']) {
    margin-top: var(--space-3);
  }
  .conclusion {
    position: sticky;
    bottom: 0;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-large);
    background: var(--accent-soft);
    font-size: 14px;
  }
  strong {
    font-weight: 600;
  }
  .progress {
    width: 160px;
  }
</style>
