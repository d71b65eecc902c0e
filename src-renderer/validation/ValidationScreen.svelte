<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { ALL_BENCHMARK_IDS, BENCHMARKS } from '../../solver/validation/catalogue.ts';
  import Button from '../ui/Button.svelte';
  import Panel from '../ui/Panel.svelte';
  import Screen from '../ui/Screen.svelte';
  import Select from '../ui/Select.svelte';
  import BenchmarkBadge from './BenchmarkBadge.svelte';
  import { benchmarks } from './benchmarks.svelte.ts';
  import BenchmarkView from './BenchmarkView.svelte';

  const ACCURACY_OPTIONS = [
    { value: 'fine', label: 'Fine accuracy' },
    { value: 'normal', label: 'Normal accuracy' },
    { value: 'draft', label: 'Draft accuracy' },
  ] as const;

  const count = (...verdicts: string[]): number =>
    ALL_BENCHMARK_IDS.filter((id) => verdicts.includes(benchmarks.results[id]?.verdict ?? '')).length;
  const judged = $derived(count('passed', 'failed', 'stalled'));
</script>

<Screen title="Validation" subtitle="Published benchmarks, solved on this machine">
  {#snippet actions()}
    <span role="status">{judged > 0 ? `${count('passed')} of ${judged} within their limits` : ''}</span>
    <Select
      label="Accuracy"
      layout="bare"
      options={ACCURACY_OPTIONS}
      value={benchmarks.accuracy}
      onchange={(accuracy) => benchmarks.setAccuracy(accuracy)}
    />
    {#if benchmarks.waiting.length > 0}
      <Button onclick={() => benchmarks.cancel()}>Cancel</Button>
    {:else}
      <Button variant="primary" icon={Play} onclick={() => benchmarks.run(ALL_BENCHMARK_IDS)}>Run all</Button>
    {/if}
  {/snippet}
  <div class="columns">
    <Panel title="Benchmarks" side="left">
      <div class="list">
        {#each ALL_BENCHMARK_IDS as id (id)}
          <button
            type="button"
            class="list-item"
            aria-current={id === benchmarks.selected}
            onclick={() => (benchmarks.selected = id)}
          >
            <span class="grow">{BENCHMARKS[id].title}</span>
            <BenchmarkBadge {id} />
          </button>
        {/each}
      </div>
      <p class="small muted">
        HAMSTAD 1 and 4 and eight measured walls need data that does not come with the app. Help (F1) shows their
        results.
      </p>
    </Panel>
    <BenchmarkView id={benchmarks.selected} />
  </div>
</Screen>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / 310px minmax(0, 1fr);
    height: 100%;
  }
  .list {
    --control-height: 32px;
    padding: var(--space-1);
  }
  p {
    padding: var(--space-2) var(--space-3);
  }
</style>
