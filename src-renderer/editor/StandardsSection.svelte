<!-- Sets the open wall up by a standard, in one step of undo, and lists what that assumes. -->
<script lang="ts">
  import { messageOnScreen } from '../../solver/present/input-messages.ts';
  import {
    NO_CONFORMITY,
    STANDARD_IDS,
    STANDARD_NAMES,
    type StandardId,
  } from '../../solver/variants/standard-names.ts';
  import { api } from '../host/index.ts';
  import type { WallDraft } from '../state/draft.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { showText } from '../state/format.ts';
  import { openElement } from '../state/open-element.ts';
  import { problemOf } from '../state/preview.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import Section from '../ui/Section.svelte';

  /** `changed` is false for a wall that was set up like this already. */
  let done = $state.raw<{ name: string; assumptions: string[]; changed: boolean }>();
  let refusal = $state.raw<{ draft: WallDraft; message: string }>();

  async function setUp(standard: StandardId): Promise<void> {
    const { draft, wallId } = editor;
    if (!draft) return;
    const name = STANDARD_NAMES[standard];
    try {
      const { case: wall, assumptions } = await api.assess.setUpBy({ draft, standard });
      if (editor.wallId !== wallId || done) return;
      // An edit made meanwhile must not be lost.
      if (editor.draft !== draft) return await setUp(standard);
      editor.closeStep();
      const changed = editor.edit(`Set up by ${name}`, (next) => (next.case = wall));
      done = { name, assumptions, changed };
    } catch (error) {
      refusal = { draft, message: messageOnScreen(problemOf(error), settings.units) };
    }
  }

  const close = (): void => (done = undefined);

  function undo(): void {
    close();
    editor.travel('undo');
  }
</script>

<Section title="Set up by a standard">
  <div class="standards">
    {#each STANDARD_IDS as standard (standard)}
      <Button compact onclick={() => setUp(standard)}>{STANDARD_NAMES[standard]}</Button>
    {/each}
  </div>
  {#if refusal && refusal.draft === editor.draft}
    <Notice tone="fail">{refusal.message}</Notice>
  {:else}
    <p class="small muted">Sets the start, period, room, leaks, orientation and limits, and lists each assumption.</p>
  {/if}
</Section>

{#if done}
  <Dialog title="Set up by {done.name}" width={560} onclose={close}>
    <div class="stack">
      <p>
        {done.changed
          ? `The ${openElement()} now assumes this:`
          : `Nothing was changed. The ${openElement()} already assumes this:`}
      </p>
      <ul class="stack" aria-label="Assumptions">
        {#each done.assumptions as assumption (assumption)}<li>{showText(assumption)}</li>{/each}
      </ul>
      <Notice tone="watch">{NO_CONFORMITY}</Notice>
    </div>
    {#snippet footer()}
      {#if done?.changed}<Button onclick={undo}>Undo</Button>{/if}
      <Button variant="primary" onclick={close}>Done</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .standards {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }

  .standards :global(.button) {
    flex: auto;
    padding-inline: var(--space-1);
  }

  ul {
    gap: var(--space-1);
    margin: 0 0 var(--space-1);
    padding-left: 20px;
  }
</style>
