<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import GitBranch from '@lucide/svelte/icons/git-branch';
  import type { Remedy } from '../../solver/advice/remedy.ts';
  import { remedyCautions, remedyFacts, remedyOutcome, remedyTitle } from '../../solver/advice/wording.ts';
  import { STATUS_LABELS } from '../../solver/assess/verdict-text.ts';
  import { lowerFirst } from '../../solver/core/prose.ts';
  import { api } from '../host/index.ts';
  import SectionView from '../section/SectionView.svelte';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { TONES } from '../ui/tone.ts';
  import { compareWithOriginal } from './remedy-actions.ts';

  /** While `searching`, a remedy without a reserve is about to get one. */
  let { runId, remedy, searching }: { runId: string; remedy: Remedy; searching: boolean } = $props();
  const title = $derived(remedyTitle(remedy, settings.units));
  const isPending = $derived(searching && remedy.passesAsDrawn && !remedy.reserve);
  const look = $derived(TONES[remedy.answer.status]);
  let variantRunId = $state<string>();
  let busy = $state(false);

  async function act(): Promise<void> {
    busy = true;
    await attempt(async () => {
      if (variantRunId) return compareWithOriginal(runId, variantRunId);
      variantRunId = (await api.advice.makeVariant({ id: runId, case: remedy.case, title: lowerFirst(title) })).run.id;
    });
    busy = false;
  }
</script>

<li aria-label={title}>
  <SectionView wall={remedy.case} changedLayers={remedy.changedLayers} annotated={false} height={64} />
  <div class="stack words">
    <h3>{title}</h3>
    <dl class="small">
      {#each remedyFacts(remedy, settings.units) as [label, text] (label)}
        <div>
          <dt class="muted">{label}</dt>
          <dd>{text}</dd>
        </div>
      {/each}
    </dl>
    <p class="outcome small">
      <look.icon size={14} color={look.colour} role="img" aria-label={STATUS_LABELS[remedy.answer.status]} />
      <span>
        {isPending ? 'Passes as drawn. Trying it with faults…' : remedyOutcome(remedy, settings.units)}
        <span class="muted">{remedyCautions(remedy).join(' ')}</span>
      </span>
    </p>
  </div>
  <Button
    compact
    variant={variantRunId ? 'primary' : 'default'}
    icon={variantRunId ? Columns : GitBranch}
    disabled={busy}
    onclick={act}
  >
    {variantRunId ? 'Compare' : 'Make a variant'}
  </Button>
</li>

<style>
  li {
    display: grid;
    grid-template-columns: clamp(96px, 18%, 170px) minmax(0, 1fr) auto;
    align-items: start;
    gap: var(--space-3);
    padding: var(--space-2) 0;
    border-top: 1px solid var(--border);
  }
  .words {
    gap: 3px;
    overflow-wrap: anywhere;
  }
  h3 {
    font-size: var(--text-body);
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    margin: 0;
  }
  dt,
  dd {
    display: inline;
    margin: 0;
  }
  .outcome {
    display: grid;
    grid-template-columns: 14px minmax(0, 1fr);
    gap: 6px;
  }
</style>
