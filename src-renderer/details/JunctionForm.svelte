<!-- A junction's declared parameters. An empty field follows the wall. -->
<script lang="ts">
  import PenTool from '@lucide/svelte/icons/pencil-ruler';
  import Reset from '@lucide/svelte/icons/rotate-ccw';
  import type { Recipe } from '../../solver/case/detail/junctions/recipe.ts';
  import { setKey } from '../../solver/case/key-edits.ts';
  import { messagePath } from '../../solver/core/input-error.ts';
  import { lowerFirst } from '../../solver/core/prose.ts';
  import { api } from '../host/index.ts';
  import { detailEditor, wallsOf } from '../state/detail-editor.svelte.ts';
  import { showMaterial, showText } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { picker } from '../state/picker.svelte.ts';
  import { openWall } from '../state/wall-actions.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  let { recipe }: { recipe: Recipe } = $props();

  const walls = $derived(wallsOf(recipe));
  const isOrphan = $derived(walls.includes(undefined));
  const form = new Latest(
    () => (isOrphan ? undefined : { recipe, walls }),
    (request) => api.details.form(request.recipe),
  );
  const faultyKey = $derived(messagePath(detailEditor.stored?.junction?.fault ?? [])?.[1]);
  const omissions = $derived(detailEditor.drawing?.omissions ?? []);

  function set(key: string, label: string, value?: Recipe['parameters'][string]): void {
    detailEditor.edit(
      `Change ${lowerFirst(label)}`,
      (next) => next.recipe && setKey(next.recipe.parameters, key, value),
    );
  }

  function pickMaterial(key: string, label: string): void {
    picker.question = { title: label, onpick: (name, material) => set(key, label, { name, material }) };
  }

  function free(): void {
    detailEditor.edit('Turn into a free drawing', (next) =>
      Object.assign(next, { recipe: undefined, drawing: detailEditor.drawing }),
    );
  }
</script>

<Section title="Follows">
  {#each walls.filter((wall) => wall !== undefined) as { id, name } (id)}
    <div class="row">
      <span class="grow">{name}</span>
      <Button compact aria-label="Open {name}" onclick={() => attempt(() => openWall(id))}>Open</Button>
    </div>
  {/each}
  {#if isOrphan}<Notice tone="watch">
      Its wall or roof has been deleted, so the junction keeps its last drawing.
    </Notice>{/if}
  <div>
    <Button compact icon={PenTool} title="It will no longer follow the wall" onclick={free}>
      Turn into a free drawing
    </Button>
  </div>
</Section>

{#if !isOrphan}
  <Section title="Dimensions and materials">
    {#if form.error}<Notice tone="fail">{showText(form.error)}</Notice>{/if}
    {#each form.value ?? [] as field (field.key)}
      {@const { key, label } = field}
      {@const own = recipe.parameters[key]}
      {@const hint = field.hint && showText(field.hint)}
      {@const error = key === faultyKey ? 'This no longer fits the wall.' : undefined}
      {#if field.type === 'number'}
        <NumberField
          {label}
          {hint}
          {error}
          quantity={field.quantity}
          min={field.low}
          max={field.high}
          fallback={field.default}
          value={typeof own === 'number' ? own : undefined}
          onchange={(value) => set(key, label, value)}
          onclear={() => set(key, label)}
        />
      {:else if field.type === 'flag'}
        <Checkbox
          {label}
          {hint}
          checked={Boolean(own ?? field.default)}
          onchange={(on) => set(key, label, on === field.default ? undefined : on)}
        />
      {:else if field.type === 'choice'}
        <Select
          {label}
          {hint}
          {error}
          layout="stacked"
          options={field.options.map(({ value, label: text }) => ({ value, label: showMaterial(text) }))}
          value={typeof own === 'string' ? own : field.default}
          onchange={(value) => set(key, label, value === field.default ? undefined : value)}
        />
      {:else}
        <div class="row">
          <p class="grow">
            {label}<span class="small muted">{showMaterial((typeof own === 'object' ? own : field.default).name)}</span>
          </p>
          {#if own}<IconButton
              compact
              icon={Reset}
              label="Reset {lowerFirst(label)}"
              onclick={() => set(key, label)}
            />{/if}
          <Button compact aria-label="Change {lowerFirst(label)}" onclick={() => pickMaterial(key, label)}>
            Change
          </Button>
        </div>
      {/if}
    {/each}
  </Section>
{/if}

{#if omissions.length > 0}
  <Section title="How it differs from the wall">
    {#each omissions as sentence (sentence)}<p class="small">{showText(sentence)}</p>{/each}
  </Section>
{/if}

<style>
  p span {
    display: block;
  }
</style>
