<!-- Starts a junction from one of the project's walls, or a blank drawing. -->
<script lang="ts">
  import type { JunctionId } from '../../solver/case/detail/junctions/recipe.ts';
  import { api } from '../host/index.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { addBlankDetail, addJunction } from '../state/detail-actions.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { showText } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import Button from '../ui/Button.svelte';
  import ChoiceCards from '../ui/ChoiceCards.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import Select from '../ui/Select.svelte';
  import { messageOf } from '../ui/toasts.svelte.ts';
  import JunctionSketch from './JunctionSketch.svelte';

  let { projectId, wallId, onclose }: { projectId?: string; wallId?: string; onclose: () => void } = $props();

  let picked = $state<{ wallId?: string; roofId?: string; kind?: JunctionId }>({});
  let failure = $state<string>();
  let working = $state(false);

  const project = $derived(projectId ?? detailEditor.stored?.projectId ?? editor.projectId);
  const walls = $derived(catalogue.walls.filter((each) => each.projectId === project));
  const wall = $derived(walls.find(({ id }) => id === (picked.wallId ?? wallId ?? editor.wallId)) ?? walls.at(0));
  const offer = new Latest(
    () => wall?.id,
    (id) => api.details.kinds({ wallId: id }),
  );
  const { kinds = [], roofs = [] } = $derived({ ...offer.value });
  const possible = $derived(kinds.filter(({ refusal }) => !refusal));
  const chosen = $derived(possible.find(({ kind }) => kind === picked.kind) ?? possible.at(0));
  const roof = $derived(chosen?.needsRoof ? (roofs.find(({ id }) => id === picked.roofId) ?? roofs.at(0)) : undefined);
  const optionsOf = (records: { id: string; name: string }[]): { value: string; label: string }[] =>
    records.map(({ id, name }) => ({ value: id, label: name }));

  async function create(add: () => Promise<void> | undefined): Promise<void> {
    [working, failure] = [true, undefined];
    try {
      await add();
      onclose();
    } catch (error) {
      [working, failure] = [false, showText(messageOf(error))];
    }
  }

  const build = (): Promise<void> | undefined =>
    wall &&
    chosen &&
    addJunction({ kind: chosen.kind, wallId: wall.id, ...(roof && { roofId: roof.id }), parameters: {} });
</script>

<Dialog title="New detail" width={960} {onclose}>
  <div class="stack" aria-busy={offer.pending}>
    {#if wall}
      <div class="field-pairs">
        <Select
          label="Built from"
          layout="stacked"
          options={optionsOf(walls)}
          value={wall.id}
          onchange={(id) => (picked.wallId = id)}
        />
        {#if roof}<Select
            label="Roof"
            layout="stacked"
            options={optionsOf(roofs)}
            value={roof.id}
            onchange={(id) => (picked.roofId = id)}
          />{/if}
      </div>
      <ChoiceCards
        label="Kind of junction"
        columns={4}
        value={chosen?.kind}
        choices={kinds.map(({ kind, label, description, refusal }) => ({
          value: kind,
          title: label,
          text: showText(refusal ?? description),
          disabled: refusal !== undefined,
        }))}
        onchange={(kind) => (picked.kind = kind)}
      >
        {#snippet picture(kind)}<JunctionSketch {kind} />{/snippet}
      </ChoiceCards>
    {:else}
      <Notice>
        Junctions are built from a wall, and this project has none yet. You can start from a blank drawing.
      </Notice>
    {/if}
    {#if failure ?? offer.error}<Notice tone="fail">{failure ?? offer.error}</Notice>{/if}
  </div>
  {#snippet footer()}
    <p class="grow small muted">A junction follows its wall when you change that.</p>
    <Button disabled={working} onclick={() => create(() => addBlankDetail(project))}>Blank drawing</Button>
    <Button variant="primary" disabled={working || !chosen || offer.pending} onclick={() => create(build)}>
      Build junction
    </Button>
  {/snippet}
</Dialog>
