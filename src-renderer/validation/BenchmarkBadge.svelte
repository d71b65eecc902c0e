<script lang="ts">
  import type { AnyBenchmarkId } from '../../solver/validation/catalogue.ts';
  import Badge from '../ui/Badge.svelte';
  import { benchmarks } from './benchmarks.svelte.ts';

  let { id }: { id: AnyBenchmarkId } = $props();

  const LOOKS = {
    passed: { tone: 'pass', text: 'Passed' },
    failed: { tone: 'fail', text: 'Failed' },
    stalled: { tone: 'fail', text: 'Stalled' },
    compared: { tone: 'accent', text: 'Compared' },
  } as const;
  const verdict = $derived(benchmarks.results[id]?.verdict);
</script>

{#if verdict && verdict !== 'cancelled'}
  <Badge tone={LOOKS[verdict].tone} icon>{LOOKS[verdict].text}</Badge>
{:else}
  <span class="small muted">{benchmarks.waiting.includes(id) ? 'Running…' : 'Not run'}</span>
{/if}
