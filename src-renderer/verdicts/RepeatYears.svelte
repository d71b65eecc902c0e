<!-- Finds after how many years the open wall repeats itself, and runs it for that long. -->
<script lang="ts">
  import Repeat from '@lucide/svelte/icons/repeat';
  import { describeRepeat } from '../../solver/assess/verdict-text.ts';
  import { api } from '../host/index.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { live } from '../state/live.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Progress from '../ui/Progress.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';

  let { offered }: { offered: boolean } = $props();
  let search = $state.raw<AbortController>();

  // An answer holds only for the wall that was asked about.
  $effect(() => {
    void editor.draft;
    return () => search?.abort();
  });

  async function run(): Promise<void> {
    const { draft } = editor;
    if (!draft) return;
    const { signal } = (search = new AbortController());
    try {
      const found = await api.assess.yearsUntilRepeat({ draft }, { signal });
      search = undefined;
      if (found.kind === 'stalled') toasts.error(found.message);
      if (found.kind !== 'found') return;
      toasts.show(describeRepeat(found));
      if (found.durationHours <= draft.case.durationHours) return;
      editor.edit('Run until the years repeat', ({ case: wall }) => (wall.durationHours = found.durationHours));
      await live.run();
    } catch (error) {
      search = undefined;
      if (!signal.aborted) toasts.error(error);
    }
  }
</script>

{#if search}
  <div class="row">
    <div class="grow"><Progress label="Running until the years repeat" /></div>
    <Button compact onclick={() => search?.abort()}>Cancel</Button>
  </div>
{:else if offered}
  <div><Button compact icon={Repeat} onclick={run}>Run until the years repeat</Button></div>
{/if}
