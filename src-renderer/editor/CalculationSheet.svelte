<!-- A calculation, line by line. -->
<script lang="ts">
  import type { UValueSheet } from '../../solver/present/u-value-sheet.ts';
  import Notice from '../ui/Notice.svelte';

  let { sheet }: { sheet: UValueSheet } = $props();
</script>

{#each sheet.warnings as warning (warning)}<Notice tone="watch">{warning}</Notice>{/each}
{#each sheet.tables as { columns, lines } (columns[0])}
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
{#each sheet.notes as note (note)}<p class="small muted">{note}</p>{/each}

<style>
  .table :is(th, td) {
    padding-block: 3px;
  }
  .table thead th {
    position: static;
  }
  thead .numeric {
    white-space: nowrap;
  }
  .total {
    font-weight: 600;
  }
  span {
    display: block;
  }
</style>
