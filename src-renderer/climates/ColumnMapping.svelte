<!-- What each column of a table is taken for, and the means to say otherwise. -->
<script lang="ts">
  import type { Role } from '../../src-main/import/weather/roles.ts';
  import type { ColumnChoice, MappedColumn } from '../../src-main/import/weather/station-table.ts';
  import Select from '../ui/Select.svelte';

  interface Props {
    fileName: string;
    columns: MappedColumn[];
    roles: { role: Role; label: string; units: string[] }[];
    onchange: (choice: ColumnChoice) => void;
  }
  let { fileName, columns, roles, onchange }: Props = $props();

  const options = $derived([
    { value: '' as const, label: 'not used' },
    ...roles.map(({ role, label }) => ({ value: role, label })),
  ]);
</script>

<table class="table" aria-label="Columns of {fileName}">
  <thead>
    <tr>
      <th scope="col">Column</th>
      <th scope="col">First values</th>
      <th scope="col">Read as</th>
      <th scope="col">Unit</th>
    </tr>
  </thead>
  <tbody>
    {#each columns as { heading, sample, role, unit }, index (index)}
      {@const units = roles.find((known) => known.role === role)?.units ?? []}
      <tr>
        <th scope="row" class="given">{heading}</th>
        <td class="muted given">{sample.join('; ')}</td>
        <td>
          <Select
            label="{heading} is"
            layout="bare"
            {options}
            value={role ?? ''}
            onchange={(next) => onchange({ heading, role: next || undefined })}
          />
        </td>
        <td>
          {#if unit}
            <Select
              label="Unit of {heading}"
              layout="bare"
              options={units.map((label) => ({ value: label, label }))}
              value={unit}
              onchange={(next) => onchange({ heading, role, unit: next })}
            />
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    --control-height: 24px;
    table-layout: fixed;
  }
  thead th:nth-child(1),
  thead th:nth-child(4) {
    width: 20%;
  }
  .given {
    overflow-wrap: anywhere;
  }
  .table td,
  .table tbody th {
    padding-block: 3px;
  }
</style>
