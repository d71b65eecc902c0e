<!-- The rectangles in the order of painting: later ones cover earlier ones. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Copy from '@lucide/svelte/icons/copy';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { thicknessOf } from '../../solver/case/detail/resolve-regions.ts';
  import type { Detail } from '../../solver/case/detail/schema.ts';
  import { layerCategory } from '../../solver/present/hatch.ts';
  import Swatch from '../section/Swatch.svelte';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { showMaterial } from '../state/format.ts';
  import { regionCommands } from '../state/region-commands.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Section from '../ui/Section.svelte';

  let { detail, editable }: { detail: Detail; editable: boolean } = $props();

  const selected = $derived(detailView.region ?? -1);
  const isNone = $derived(!detail.regions[selected]);
</script>

<Section title="Regions">
  {#snippet actions()}
    {#if editable}
      <div class="tools row">
        <IconButton
          compact
          icon={ArrowUp}
          label="Send backward"
          disabled={isNone || selected === 0}
          onclick={() => regionCommands.moveTo(selected - 1)}
        />
        <IconButton
          compact
          icon={ArrowDown}
          label="Bring forward"
          disabled={isNone || selected === detail.regions.length - 1}
          onclick={() => regionCommands.moveTo(selected + 1)}
        />
        <IconButton
          compact
          icon={Copy}
          label="Duplicate the region"
          disabled={isNone}
          onclick={regionCommands.duplicate}
        />
        <IconButton compact icon={Trash} label="Delete the region" disabled={isNone} onclick={regionCommands.remove} />
      </div>
      <Button compact icon={Plus} aria-label="Add a region" onclick={() => regionCommands.add()}>Add</Button>
    {/if}
  {/snippet}
  <ol aria-label="Regions" data-layers class:short={editable}>
    {#each detail.regions as region, index (index)}
      <li>
        <button
          type="button"
          class="list-item"
          aria-current={index === selected}
          onclick={() => (detailView.region = index)}
          {@attach (row) => {
            if (editable && index === selected) row.scrollIntoView({ block: 'nearest' });
          }}
        >
          <span class="number small muted numeric">{index + 1}</span>
          <Swatch category={layerCategory(detail, { material: region.material, thickness: thicknessOf(region) })} />
          <span class="grow">{showMaterial(region.material)}</span>
        </button>
      </li>
    {/each}
  </ol>
  {#if editable}<p class="small muted">Each is a rectangle. Later ones cover earlier ones.</p>{/if}
</Section>

<style>
  .tools {
    gap: 0;
  }
  ol {
    margin: 0 -6px;
    padding: 0;
    list-style: none;
  }
  /* Half a row shows that there are more. */
  .short {
    max-height: calc(7.5 * var(--control-height));
    overflow-y: auto;
  }
  button {
    padding-block: 3px;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  .number {
    min-width: 14px;
    text-align: right;
  }
</style>
