<!-- What to do about an answer that could not be given: run on until moisture settles, or bring rain data. -->
<script lang="ts">
  import CloudRain from '@lucide/svelte/icons/cloud-rain';
  import Repeat from '@lucide/svelte/icons/repeat';
  import type { AnswerKind } from '../../solver/assess/answer.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { live } from '../state/live.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  /** `kind` is the answer to the wall in the editor. */
  let { kind, preview }: { kind: AnswerKind; preview: boolean } = $props();
  const wall = $derived(editor.draft?.case);

  async function settle(): Promise<void> {
    editor.edit('Run until moisture settles', (next) => (next.case.untilSettled = true));
    await live.run();
  }
</script>

{#if kind === 'needs-rain'}
  <p class="small muted">Download real weather, import a file with rain and wind, or choose a built-in place.</p>
  <div><Button compact icon={CloudRain} onclick={() => (editor.tab = 'outside')}>Choose other weather</Button></div>
{:else if kind === 'too-early' && wall && wall.isothermal === undefined}
  {#if !wall.untilSettled}
    <div><Button compact icon={Repeat} onclick={() => attempt(settle)}>Run until moisture settles</Button></div>
  {:else if preview}
    <p class="small muted">This preview stops early. The full run goes on until moisture settles.</p>
  {/if}
{/if}

<style>
  p {
    padding: 0 var(--space-1);
  }
</style>
