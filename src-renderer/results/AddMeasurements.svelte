<!-- Attaches columns of a logger's file to depths of the open wall. -->
<script lang="ts">
  import { layerFaces, SAME_POSITION } from '../../solver/case/faces.ts';
  import {
    MEASURED_QUANTITIES,
    MOST_MEASUREMENTS,
    type MeasuredQuantity,
  } from '../../solver/case/measurement-schema.ts';
  import { InputError } from '../../solver/core/input-error.ts';
  import { MEASURED_AXES } from '../../solver/present/measurement-text.ts';
  import type { ColumnUse, LoggerSummary } from '../../src-main/import/logger-table.ts';
  import { attachLogger, rangeText, type StoredLogger } from '../climates/logger-files.ts';
  import LoggerDialog from '../climates/LoggerDialog.svelte';
  import type { DraftProps } from '../state/draft.ts';
  import { show } from '../state/format.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';

  interface Props extends DraftProps {
    file: File;
    /** Told the number of the first new measurement, from 0. */
    onadd: (index: number) => void;
    onclose: () => void;
  }
  let { draft, edit, file, onadd, onclose }: Props = $props();

  type Column = LoggerSummary['columns'][number];
  interface Choice {
    quantity?: MeasuredQuantity | '';
    depth?: number;
  }
  const QUANTITIES = [
    { value: '' as const, label: 'Not used' },
    ...MEASURED_QUANTITIES.map((value) => ({ value, label: MEASURED_AXES[value].label })),
  ];
  let choices = $state.raw<[heading: string, Choice][]>([]);
  const faces = $derived(layerFaces(draft.case.layers));

  const choiceOf = (heading: string): Choice => choices.findLast(([own]) => own === heading)?.[1] ?? {};
  const quantityOf = ({ heading, quantity }: Column): Choice['quantity'] & {} =>
    choiceOf(heading).quantity ?? quantity ?? '';

  function choose(heading: string, change: Choice): void {
    choices = [...choices.filter(([own]) => own !== heading), [heading, { ...choiceOf(heading), ...change }]];
  }

  function usesOf({ columns }: LoggerSummary): ColumnUse[] {
    return columns.flatMap((column) => {
      const [{ heading }, quantity] = [column, quantityOf(column)];
      return quantity !== '' && choiceOf(heading).depth !== undefined ? { heading, quantity } : [];
    });
  }

  function add(logger: StoredLogger, uses: ColumnUse[]): void {
    const earlier = draft.case.measurements ?? [];
    edit('Add measurements', (next) => {
      if (earlier.length + uses.length > MOST_MEASUREMENTS)
        throw new InputError(`At most ${MOST_MEASUREMENTS} measurements can be attached.`);
      const columns = attachLogger(next, logger);
      const added = uses.map(({ heading, quantity }, index) => ({
        quantity,
        depth: choiceOf(heading).depth,
        ...columns[index],
      }));
      next.case.measurements = [...earlier, ...added];
    });
    onadd(earlier.length);
  }
</script>

<LoggerDialog title="Add measurements" action="Add" {file} {usesOf} onstored={add} {onclose}>
  {#snippet children({ columns })}
    <p class="muted">
      Enter a depth for each sensor to compare. The layers’ faces lie at {faces
        .map((x) => show(x, 'thickness'))
        .join(', ')}.
    </p>
    <table class="table" aria-label="Columns of {file.name}">
      <thead>
        <tr>
          <th scope="col">Column</th>
          <th scope="col">Measures</th>
          <th scope="col">Range</th>
          <th scope="col">Depth from outside</th>
        </tr>
      </thead>
      <tbody>
        {#each columns as column (column.heading)}
          {@const { heading, ranges } = column}
          {@const quantity = quantityOf(column)}
          <tr>
            <th scope="row">{heading}</th>
            <td>
              <Select
                label="{heading} measures"
                layout="bare"
                options={QUANTITIES}
                value={quantity}
                onchange={(next) => choose(heading, { quantity: next })}
              />
            </td>
            <td class="muted">{quantity && rangeText(ranges[quantity], MEASURED_AXES[quantity].quantity)}</td>
            <td>
              <NumberField
                label="Depth of {heading}"
                layout="bare"
                quantity="thickness"
                min={0}
                max={faces[faces.length - 1] + SAME_POSITION}
                disabled={quantity === ''}
                value={choiceOf(heading).depth}
                onchange={(depth) => choose(heading, { depth })}
                onclear={() => choose(heading, { depth: undefined })}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/snippet}
</LoggerDialog>

<style>
  table {
    --control-height: 24px;
    table-layout: fixed;
  }
  thead th:nth-child(n + 3) {
    width: 21%;
  }
  .table td,
  .table tbody th {
    padding-block: 3px;
  }
</style>
