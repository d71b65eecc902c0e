<!-- One line in the status bar, 28 px high; details open from it. `onrefine` runs the wall again at that accuracy. -->
<script lang="ts">
  import type { Accuracy } from '../../solver/run-settings.ts';

  let { runId, onrefine }: { runId: string; onrefine: (accuracy: Accuracy) => void } = $props();
</script>

<button data-run={runId} onclick={() => onrefine('fine')}>Refine</button>
