<!-- The limits of the open wall or detail. Runs that are stored keep those that they were judged by. -->
<script lang="ts">
  import { LIMIT_NOTES, openingsQuantity, type LimitKey, type LimitNote } from '../../solver/assess/limits.ts';
  import { MEASURE_DISPLAY } from '../../solver/assess/verdict-text.ts';
  import { formatNumber, type Quantity } from '../../solver/core/units.ts';
  import { criteriaSchema } from '../../solver/criteria/limits-schema.ts';
  import { DEFAULT_LIMITS } from '../../solver/criteria/limits.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { boundsOf } from '../state/key-field.ts';
  import { openElement } from '../state/open-element.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';

  let { draft, edit, onclose }: DraftProps & { onclose: () => void } = $props();

  const KEYS = criteriaSchema.keyof().options;
  const criteria = $derived(draft.case.criteria ?? {});

  function unitsOf({ measure }: LimitNote): { quantity?: Quantity; unit?: string } {
    if (measure === 'length') return { quantity: 'thickness' };
    if (measure === 'temperature') return { quantity: measure };
    if (measure === 'openings') return { quantity: openingsQuantity(draft.case) };
    if (measure === 'cyclesPerYear') return { unit: 'a year' };
    return measure === 'hoursPerYear' ? { unit: 'h a year' } : { quantity: MEASURE_DISPLAY[measure].quantity };
  }

  /** Converted to inch-pound units, a round default would show six digits. */
  function defaultText(key: LimitKey): string | undefined {
    const [limit, { quantity = 'number' }] = [DEFAULT_LIMITS[key], unitsOf(LIMIT_NOTES[key])];
    return limit === undefined ? undefined : formatNumber(limit, quantity, settings.units, 3);
  }

  function set(key: LimitKey, value?: number): void {
    edit(`Change limit: ${LIMIT_NOTES[key].label}`, ({ case: wall }) => {
      const given = Object.entries({ ...wall.criteria, [key]: value }).filter(([, limit]) => limit !== undefined);
      if (given.length > 0) wall.criteria = Object.fromEntries(given);
      else delete wall.criteria;
    });
  }

  function reset(): void {
    edit('Reset limits', ({ case: wall }) => {
      delete wall.criteria;
    });
  }
</script>

<Dialog title="Limits for this {openElement()}" width={900} {onclose}>
  <div class="fields">
    {#each KEYS as key (key)}
      {@const note = LIMIT_NOTES[key]}
      <NumberField
        label="{note.label}{note.unconfirmed ? ' *' : ''}"
        hint={note.reason(settings.units)}
        value={criteria[key]}
        fallback={DEFAULT_LIMITS[key]}
        placeholder={defaultText(key)}
        {...unitsOf(note)}
        {...boundsOf(criteriaSchema.shape[key].unwrap())}
        onchange={(value) => set(key, value)}
        onclear={() => set(key)}
      />
    {/each}
  </div>
  {#snippet footer()}
    <span class="grow small muted">* A guide value. Passing does not prove compliance.</span>
    <Button disabled={Object.keys(criteria).length === 0} onclick={reset}>Use the defaults</Button>
    <Button variant="primary" onclick={() => onclose()}>Done</Button>
  {/snippet}
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: var(--space-2) var(--space-5);
  }

  .fields :global(.layout-row) {
    grid-template-columns: minmax(0, 1fr) 160px;
    row-gap: 0;
  }
</style>
