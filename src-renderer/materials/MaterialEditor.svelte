<!-- A dialog to create, copy or change a material. Beside the form stands what the rules make of it. -->
<script lang="ts" module>
  import type { MaterialFigures } from '../../solver/materials/figures.ts';

  export interface MaterialDraft {
    /** Of the material that saving replaces. */
    id?: string;
    name: string;
    synonyms?: string;
    figures: MaterialFigures;
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { InputError, messageText, onScreen } from '../../solver/core/input-error.ts';
  import { doubtsAbout, LONGEST_NAME, makeEntry, type MaterialEntry } from '../../solver/materials/entry.ts';
  import { api } from '../host/index.ts';
  import { showText } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import TextField from '../ui/TextField.svelte';
  import { messageOf } from '../ui/toasts.svelte.ts';
  import CurveCharts from './CurveCharts.svelte';
  import Estimates from './Estimates.svelte';
  import KeyFigures from './KeyFigures.svelte';
  import MaterialForm from './MaterialForm.svelte';

  interface Props {
    draft: MaterialDraft;
    onsaved: (id: string) => void;
    onclose: () => void;
  }
  let { draft, onsaved, onclose }: Props = $props();

  const opened = untrack(() => draft);
  let name = $state(opened.name);
  let figures = $state.raw(opened.figures);
  let refusal = $state<string>();
  let confirming = $state(false);
  let form: HTMLElement;
  const unsettled = new SvelteSet<string>();

  const preview = $derived.by((): MaterialEntry | string => {
    try {
      return makeEntry(name.trim() || 'New material', figures);
    } catch (error) {
      if (error instanceof InputError) return showText(messageText(onScreen(error.parts, settings.units)));
      throw error;
    }
  });

  async function save(): Promise<void> {
    // A field with text that it cannot read still holds its earlier value, which must not be saved unseen.
    const invalid = form.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalid) return invalid.focus();
    try {
      onsaved((await api.materials.save({ ...opened, name, figures })).id);
    } catch (error) {
      refusal = messageOf(error);
    }
  }

  function leave(): void {
    if (figures === opened.figures && name === opened.name) onclose();
    else confirming = !confirming;
  }
</script>

<Dialog title={opened.id ? 'Edit material' : 'New material'} onclose={leave} width={1060} height={680} flush>
  <div class="split">
    <div class="form" bind:this={form}>
      <div class="name">
        <TextField
          label="Name"
          wraps
          maxlength={LONGEST_NAME}
          bind:value={name}
          oninput={() => (refusal = undefined)}
        />
      </div>
      <MaterialForm bind:figures onunsettled={(key, now) => (now ? unsettled.add(key) : unsettled.delete(key))} />
    </div>
    <div class="preview stack">
      {#if typeof preview === 'string'}
        <Notice tone="fail">{preview}</Notice>
      {:else}
        {#each doubtsAbout(preview, settings.units) as doubt (doubt)}<Notice tone="watch">{doubt}</Notice>{/each}
        <KeyFigures entries={[preview]} />
        <CurveCharts entries={[preview]} height={270} />
        <Estimates entry={preview} />
      {/if}
    </div>
  </div>
  {#snippet footer()}
    {#if confirming}
      <p class="grow" role="alert">Your changes are not saved.</p>
      <Button variant="danger" onclick={onclose}>Discard changes</Button>
    {:else}
      {#if refusal}
        <p class="grow refusal" role="alert">{refusal}</p>
      {:else}
        <p class="grow small muted">{opened.id ? 'Walls that use this material keep their own copy.' : ''}</p>
      {/if}
      <Button onclick={onclose}>Cancel</Button>
    {/if}
    <Button
      variant="primary"
      disabled={typeof preview === 'string' || unsettled.size > 0}
      onclick={() => {
        confirming = false;
        void save();
      }}
    >
      Save
    </Button>
  {/snippet}
</Dialog>

<style>
  .split {
    display: grid;
    grid-template: minmax(0, 1fr) / 400px minmax(0, 1fr);
    height: 100%;
  }
  .form {
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .name {
    --field-width: 84%;
    padding: var(--space-3) var(--space-3) 0;
  }
  .preview {
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
  }
  .refusal {
    color: var(--fail);
  }
</style>
