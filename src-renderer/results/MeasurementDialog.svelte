<!-- One measurement's place and clock. Changes apply as they are typed. -->
<script lang="ts">
  import { layerFaces, SAME_POSITION } from '../../solver/case/faces.ts';
  import { setKey } from '../../solver/case/key-edits.ts';
  import type { Measurement } from '../../solver/case/measurement-schema.ts';
  import { parseStart } from '../../solver/core/calendar.ts';
  import { InputError } from '../../solver/core/input-error.ts';
  import TimeZoneField from '../climates/TimeZoneField.svelte';
  import type { DraftProps } from '../state/draft.ts';
  import { showText } from '../state/format.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import ParsedField from '../ui/ParsedField.svelte';
  import TextField from '../ui/TextField.svelte';

  interface Props extends DraftProps {
    index: number;
    measurement: Measurement;
    /** How it is compared at present. */
    notes: string[];
    onclose: () => void;
  }
  let { draft, edit, index, measurement, notes, onclose }: Props = $props();

  const thickness = $derived(layerFaces(draft.case.layers).at(-1) ?? 0);

  function set<Key extends keyof Measurement>(key: Key, value?: Measurement[Key]): void {
    edit('Change measurement', ({ case: { measurements = [] } }) => setKey(measurements[index], key, value));
  }

  function acceptStart(text: string): void {
    const start = text.trim() || undefined;
    try {
      if (start) parseStart(start);
    } catch {
      throw new InputError('Write a day other than 29 February as YYYY-MM-DD.');
    }
    set('start', start);
  }

  function remove(): void {
    const rest = draft.case.measurements?.toSpliced(index, 1);
    edit('Remove measurement', (next) => setKey(next.case, 'measurements', rest?.length ? rest : undefined));
    onclose();
  }
</script>

<Dialog title="Measurement from {measurement.file}" width={560} {onclose}>
  <div class="field-pairs">
    <TextField
      label="Name"
      layout="stacked"
      wraps
      maxlength={200}
      placeholder={measurement.column}
      value={measurement.name}
      oninput={(name) => set('name', name || undefined)}
    />
    <NumberField
      label="Depth from outside"
      layout="stacked"
      quantity="thickness"
      min={0}
      max={thickness + SAME_POSITION}
      hint="It moves with its layer."
      value={measurement.depth}
      onchange={(depth) => set('depth', depth)}
    />
    <ParsedField
      label="First day of the readings"
      layout="stacked"
      placeholder="that of the run"
      hint="YYYY-MM-DD"
      text={measurement.start ?? ''}
      accept={acceptStart}
    />
    <NumberField
      label="Move the readings by"
      layout="stacked"
      quantity="hours"
      min={-1e6}
      max={1e6}
      fallback={0}
      hint="For a wrong clock. Positive is later."
      value={measurement.shiftHours}
      onchange={(hours) => set('shiftHours', hours)}
      onclear={() => set('shiftHours')}
    />
    {#if measurement.start !== undefined}
      <TimeZoneField value={measurement.timeZone} onchange={(zone) => set('timeZone', zone)} />
    {/if}
    {#if measurement.quantity === 'rh'}
      <Checkbox
        label="Humidity over ice in frost"
        hint="Most sensors report it over water."
        checked={measurement.overIce === true}
        onchange={(on) => set('overIce', on || undefined)}
      />
    {/if}
    <p class="small muted">{showText(notes.join(' '))}</p>
  </div>
  {#snippet footer()}
    <Button variant="danger" onclick={remove}>Remove</Button>
    <span class="grow"></span>
    <Button variant="primary" onclick={() => onclose()}>Done</Button>
  {/snippet}
</Dialog>

<style>
  p {
    grid-column: 1 / -1;
  }
</style>
