<!-- A layer's studs, rafters or joists, by size and spacing or by their share of the area. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Ruler from '@lucide/svelte/icons/ruler';
  import X from '@lucide/svelte/icons/x';
  import { DEFAULT_FLANGE, type StudsSpec } from '../../solver/case/layer-schema.ts';
  import { dropUnusedMaterials } from '../../solver/case/material-edits.ts';
  import { COMMON_STUDS, framingName, sizedStuds, studWidth } from '../../solver/case/studs.ts';
  import { upperFirst } from '../../solver/core/prose.ts';
  import { categoryOf } from '../../solver/materials/category.ts';
  import { warningAt } from '../state/doubts.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { showMaterial } from '../state/format.ts';
  import { keyField } from '../state/key-field.ts';
  import { layerCommands } from '../state/layer-commands.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import CheckStudsButton from '../verdicts/CheckStudsButton.svelte';

  let { draft, edit, index }: DraftProps & { index: number } = $props();

  const { studs } = $derived(draft.case.layers[index]);
  const members = $derived(`${framingName(draft.case.outside)}s`);
  const isSteel = $derived(studs && categoryOf(draft.case.materials[studs.material]) === 'metal');
  const common = $derived(COMMON_STUDS[settings.units]);

  function change(changed: StudsSpec | undefined): void {
    edit(`${changed ? 'Change' : 'Remove'} ${members}`, (next) => {
      next.case.layers[index].studs = changed;
      dropUnusedMaterials(next.case);
    });
  }
</script>

<Section title={upperFirst(members)}>
  {#snippet actions()}
    {#if studs}
      <IconButton compact icon={X} label="Remove {members}" onclick={() => change(undefined)} />
    {:else}
      <IconButton compact icon={Plus} label="Add {members}" onclick={() => attempt(layerCommands.addStuds)} />
    {/if}
  {/snippet}
  {#if studs}
    {@const { material, fraction } = studs}
    <!-- Where only a share is given, the fields suggest the usual spacing and the width that goes with it. -->
    {@const spacing = studs.spacing ?? common[0].spacing}
    {@const width = studWidth({ ...studs, spacing }) ?? 0}
    <div class="row">
      <span class="grow">{showMaterial(material)}</span>
      <Button compact aria-label="Change the material of the {members}" onclick={layerCommands.swapStuds}>
        Change
      </Button>
    </div>
    <NumberField
      label={isSteel ? 'Gauge' : 'Width'}
      warning={warningAt(draft.case, 'layers', index, 'studs')}
      quantity="thickness"
      above={0}
      below={spacing}
      fallback={width}
      value={studWidth(studs)}
      onchange={(typed) => change({ ...studs, ...sizedStuds(material, { width: typed, spacing }) })}
    />
    <NumberField
      label="Spacing"
      quantity="thickness"
      above={width}
      fallback={spacing}
      hint="Centre to centre. The {members} are as deep as the layer."
      value={studs.spacing}
      onchange={(typed) => change({ ...studs, ...sizedStuds(material, { width, spacing: typed }) })}
    />
    {#if isSteel}
      <NumberField {...keyField({ draft, edit }, ['layers', index, 'studs', 'flange'], DEFAULT_FLANGE)} />
    {:else}
      <div>
        <Menu
          compact
          text
          icon={Ruler}
          label="Common sizes"
          items={common.map((size) => ({ label: size.label, onselect: () => layerCommands.sizeStuds(size) }))}
        />
      </div>
      <NumberField
        label="Share of the area"
        quantity="percent"
        above={0}
        below={1}
        hint="Width ÷ spacing, or your own framing factor. It counts in the U-value; moisture is simulated between the {members}."
        value={fraction}
        onchange={(typed) => change({ material, fraction: typed })}
      />
    {/if}
    <CheckStudsButton />
  {/if}
</Section>
