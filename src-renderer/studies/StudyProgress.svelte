<!-- How far a study has come, and the way to stop it or to go on. Nothing, once it has finished, unless it is outdated. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { counted } from '../../solver/core/prose.ts';
  import { timeLeftText } from '../../solver/study/time-left.ts';
  import type { StudyEntry } from '../../src-main/services/studies.ts';
  import { api } from '../host/index.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import Progress from '../ui/Progress.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { studies } from './studies.svelte.ts';

  let { study }: { study: StudyEntry } = $props();
  const { id, status, message, done, progress, outdated, engineVersion, rulesVersion } = $derived(study);
</script>

{#if status === 'running'}
  <div class="row">
    <div class="grow"><Progress label="Solving the variants" value={progress && progress.done / progress.total} /></div>
    <span class="numeric muted">
      {#if progress}
        {[`${progress.done} of ${progress.total}`, timeLeftText(progress.secondsLeft)].filter(Boolean).join(', ')}
      {:else}{done} solved{/if}
    </span>
    <Button onclick={() => attempt(() => api.studies.cancel({ id }))}>Cancel</Button>
  </div>
{:else if outdated}
  <Notice tone="watch">
    This study is outdated: it was made with engine {engineVersion} and rules {rulesVersion}. This release may give
    other numbers or verdicts.
    {#if status !== 'finished'}It was {status}, and cannot be resumed.{/if}
    {#snippet actions()}
      <Button compact icon={RotateCw} onclick={() => attempt(() => studies.follow(api.studies.rerun({ id })))}>
        Run again
      </Button>
    {/snippet}
  </Notice>
{:else if status !== 'finished'}
  <Notice tone="watch">
    This study was {status} after {counted(done, 'variant')}. {message ?? 'Resume solves the rest.'}
    {#snippet actions()}
      <Button compact icon={Play} onclick={() => attempt(() => studies.follow(api.studies.resume({ id })))}>
        Resume
      </Button>
    {/snippet}
  </Notice>
{/if}
