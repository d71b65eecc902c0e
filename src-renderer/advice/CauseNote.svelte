<!-- Why a stored run's wall fails. It finds the causes by itself, and leads on to the remedies. -->
<script lang="ts">
  import Wrench from '@lucide/svelte/icons/wrench';
  import { causeSentences, jointSentence, waysOf } from '../../solver/advice/wording.ts';
  import { WATER_WAY_KEY } from '../../solver/present/water-way.ts';
  import { api } from '../host/index.ts';
  import SectionView from '../section/SectionView.svelte';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Progress from '../ui/Progress.svelte';
  import { attempt, messageOf } from '../ui/toasts.svelte.ts';
  import { showRemedies } from './remedy-actions.ts';

  let { runId }: { runId: string } = $props();
  const causes = $derived(api.advice.causes({ id: runId }));
</script>

<div class="cause stack small" role="group" aria-label="Cause">
  {#await causes}
    <p class="muted">Finding where the water comes from…</p>
    <Progress label="Finding the cause" />
  {:then { diagnosis, wall }}
    {#if diagnosis}
      {@const [chief, ...others] = causeSentences(diagnosis, settings.units)}
      {@const joint = jointSentence(diagnosis, settings.units)}
      {#if chief}
        <p>{chief}</p>
        <div title={WATER_WAY_KEY}><SectionView {wall} ways={waysOf(diagnosis)} annotated={false} height={44} /></div>
      {/if}
      {#each others as sentence (sentence)}<p class="muted">{sentence}</p>{/each}
      {#if joint}<p class="muted">{joint}</p>{/if}
    {/if}
  {:catch error}
    <p class="muted">The cause was not found. {messageOf(error)}</p>
  {/await}
  <div>
    <Button compact icon={Wrench} onclick={() => attempt(() => showRemedies(runId))}>Find what fixes it</Button>
  </div>
</div>

<style>
  .cause {
    gap: 6px;
    padding: 2px var(--space-1) var(--space-1);
    overflow-wrap: anywhere;
  }
</style>
