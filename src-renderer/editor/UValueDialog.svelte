<!-- The open wall's U-value, line by line. -->
<script lang="ts">
  import type { Case } from '../../solver/case/schema.ts';
  import { uValueSheet } from '../../solver/present/u-value-sheet.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';

  let { wall, onclose }: { wall: Case; onclose: () => void } = $props();
  const sheet = $derived(uValueSheet(wall, settings.units));
</script>

<Dialog title="Calculation of the U-value" width={760} {onclose}>
  <!-- It may scroll, so the keyboard must reach it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="stack" role="group" aria-label="The calculation" tabindex="0">
    {#each sheet?.warnings ?? [] as warning (warning)}<Notice tone="watch">{warning}</Notice>{/each}
    {#each sheet?.tables ?? [] as { columns, lines } (columns[0])}
      <table class="table">
        <thead>
          <tr>
            {#each columns as title, column (title)}<th class:numeric={column > 0}>{title}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each lines as { label, note, cells, isTotal }, line (line)}
            <tr class:total={isTotal}>
              <th scope="row">
                {label}{#if note}<span class="small muted">{note}</span>{/if}
              </th>
              {#each cells as text, column (column)}<td class="numeric">{text}</td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
    {/each}
    {#each sheet?.notes ?? [] as note (note)}<p class="small muted">{note}</p>{/each}
  </div>
</Dialog>

<style>
  .table :is(th, td) {
    padding-block: 3px;
  }
  .table thead th {
    position: static;
    white-space: nowrap;
  }
  .total {
    font-weight: 600;
  }
  span {
    display: block;
  }
</style>
