<!-- What each column of a table is taken for, and the means to say otherwise. -->
<script lang="ts">
  import type { Role } from '../../src-main/import/weather/roles.ts';
  import type { ColumnChoice, MappedColumn } from '../../src-main/import/weather/station-table.ts';
  import Button from '../ui/Button.svelte';
  import Select from '../ui/Select.svelte';

  interface Props {
    fileName: string;
    columns: MappedColumn[];
    roles: { role: Role; label: string; units: string[] }[];
    onchange: (choice: ColumnChoice) => void;
  }
  let { fileName, columns, roles, onchange }: Props = $props();

  /** A service's export may have a hundred columns. With more than this, the unused ones are folded away. */
  const FEW_COLUMNS = 10;
  let unfolded = $state(false);
  /** A column stays in view when the user takes it out of use. */
  let touched = $state.raw<string[]>([]);

  const isFolded = $derived(!unfolded && columns.length > FEW_COLUMNS);
  const shown = $derived(columns.filter(({ heading, role }) => !isFolded || role || touched.includes(heading)));
  const options = $derived([
    { value: '' as const, label: 'not used' },
    ...roles.map(({ role, label }) => ({ value: role, label })),
  ]);

  /** Of long ones, such as dates, one is enough. */
  function firstValues(sample: string[]): string {
    const filled = sample.filter(Boolean);
    return filled.slice(0, filled.join('').length > 24 ? 1 : undefined).join('; ');
  }

  function choose(choice: ColumnChoice): void {
    touched = [...touched, choice.heading];
    onchange(choice);
  }

  /** Those of its role, and its own if that is a part of one, such as 0.1 °C. */
  function unitsFor({ role, unit }: MappedColumn): { value: string; label: string }[] {
    const labels = roles.find((known) => known.role === role)?.units ?? [];
    const own =
      labels.length > 0 && !labels.includes(unit ?? '') ? [{ value: unit ?? '', label: unit ?? 'Choose…' }] : [];
    return [...own, ...labels.map((label) => ({ value: label, label }))];
  }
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
    {#each shown as column (column.heading)}
      {@const { heading, sample, role, unit, assumed } = column}
      {@const units = unitsFor(column)}
      <tr>
        <th scope="row" class="given">{heading}</th>
        <td class="muted given">{firstValues(sample)}</td>
        <td>
          <Select
            label="{heading} is"
            layout="bare"
            {options}
            value={role ?? ''}
            onchange={(next) => choose({ heading, role: next || undefined })}
          />
        </td>
        <td>
          {#if units.length > 0}
            <Select
              label="Unit of {heading}"
              layout="bare"
              options={units}
              value={unit ?? ''}
              onchange={(next) => choose({ heading, role, unit: next || undefined })}
            />
            {#if assumed}<span class="small muted">Assumed: not in the file</span>{/if}
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#if shown.length < columns.length}
  <div><Button compact onclick={() => (unfolded = true)}>Show all {columns.length} columns</Button></div>
{/if}

<style>
  table {
    --control-height: 24px;
    table-layout: fixed;
  }
  thead th:nth-child(1),
  thead th:nth-child(3) {
    width: 29%;
  }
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
