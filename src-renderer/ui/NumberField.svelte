<!-- A stored (SI) value, shown in the user's units. Valid text is passed on as it is typed; other text changes nothing. -->
<script lang="ts">
  import { fieldText, stepped } from '../../solver/core/round-values.ts';
  import { formatBound, parseQuantity, unitOf, type Quantity, type Relation } from '../../solver/core/units.ts';
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';
  import { messageOf } from './toasts.svelte.ts';
  import { fieldUnits } from './units.svelte.ts';

  interface Props extends FieldProps {
    value: number | undefined;
    quantity?: Quantity;
    /** For a plain number in a unit that is never converted. */
    unit?: string;
    /** Bounds, in stored units; `above` and `below` exclude the bound itself. */
    min?: number;
    max?: number;
    above?: number;
    below?: number;
    integer?: boolean;
    /** The default that holds while the field is empty. */
    fallback?: number;
    placeholder?: string;
    /** Of the arrow keys, in the unit shown. */
    step?: number;
    onchange?: (value: number) => void;
    /** With it, the field may be emptied. */
    onclear?: () => void;
  }
  let {
    value = $bindable(),
    quantity = 'number',
    unit,
    min,
    max,
    above,
    below,
    integer,
    fallback,
    placeholder,
    step,
    onchange,
    onclear,
    error,
    ...field
  }: Props = $props();

  let typed = $state<string>();
  let problem = $state<string>();
  /** The value before the typing began, to which a mistake or Escape goes back. */
  let before: number | undefined;
  let passedOn: number | undefined;

  const show = (stored?: number): string =>
    stored === undefined ? '' : fieldText(stored, quantity, fieldUnits.system);
  const shownText = $derived(typed ?? show(value));
  const emptyText = $derived(placeholder ?? show(fallback));
  const symbol = $derived(unit ?? unitOf(quantity, fieldUnits.system));

  // A change from elsewhere, such as undo, replaces what was typed.
  $effect(() => {
    if (value !== passedOn) typed = problem = undefined;
    passedOn = value;
  });

  function read(text: string): number | undefined {
    if (text.trim() === '' && onclear) return undefined;
    const number = parseQuantity(text, quantity, fieldUnits.system);
    const refuse = (relation: Relation, bound: number): never => {
      throw new RangeError(`Must be ${formatBound(relation, bound, quantity, fieldUnits.system, 4)}.`);
    };
    if (integer && !Number.isInteger(number)) throw new RangeError('Must be a whole number.');
    if (min !== undefined && number < min) refuse('at least', min);
    if (max !== undefined && number > max) refuse('at most', max);
    if (above !== undefined && number <= above) refuse('more than', above);
    if (below !== undefined && number >= below) refuse('less than', below);
    return number;
  }

  function passOn(next: number | undefined): void {
    if (next === value) return;
    passedOn = next;
    if (next === undefined && onclear) onclear();
    else if (next !== undefined && onchange) onchange(next);
    else value = next;
  }

  /** Returns what is wrong with the text, if anything. */
  function enter(text: string): string | undefined {
    if (typed === undefined) before = value;
    typed = text;
    try {
      // The rounded text of a value stands for that value, so that a change of units never alters it.
      passOn(before !== undefined && text.trim() === show(before) ? before : read(text));
      return (problem = undefined);
    } catch (fault) {
      return messageOf(fault);
    }
  }

  function finish(): void {
    if (typed === undefined) return;
    const fault = enter(typed);
    if (fault === undefined) typed = undefined;
    else passOn(before);
    problem =
      fault && `${fault} The value stays ${before === undefined ? 'unset' : `${show(before)} ${symbol}`.trim()}.`;
  }

  function nudge(steps: number): void {
    enter(stepped(show(value ?? fallback ?? 0), steps, step ?? (integer ? 1 : undefined)));
    typed = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') {
      finish();
      if (problem) event.preventDefault();
    } else if (event.key === 'Escape' && typed !== undefined) {
      event.preventDefault();
      passOn(before);
      typed = problem = undefined;
    } else if ((event.key === 'ArrowUp' || event.key === 'ArrowDown') && !event.altKey) {
      event.preventDefault();
      nudge((event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? 10 : 1));
    }
  }
</script>

<Field {...field} widens error={problem ?? error}>
  {#snippet children(control)}
    <div class={['control', 'wraps', { invalid: control['aria-invalid'], disabled: control.disabled }]}>
      <span class="number numeric" data-text={shownText || emptyText}>
        <input
          {...control}
          aria-describedby={[`${control.id}-unit`, control['aria-describedby']].join(' ').trim()}
          class="numeric"
          autocomplete="off"
          spellcheck="false"
          placeholder={emptyText}
          value={shownText}
          oninput={(event) => enter(event.currentTarget.value)}
          onfocus={(event) => event.currentTarget.select()}
          onblur={finish}
          {onkeydown}
        />
      </span>
      <span id="{control.id}-unit" class="unit small muted">{symbol}</span>
    </div>
  {/snippet}
</Field>

<style>
  .control {
    display: flex;
    flex-wrap: wrap;
    align-content: center;
    align-items: baseline;
    justify-content: flex-end;
    gap: 0 var(--space-1);
  }
  .control:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .control.invalid {
    outline-color: var(--fail);
  }
  .disabled {
    background: var(--surface-sunken);
  }
  /* An unseen copy of the text gives the input its width. A unit that has no room beside it goes below. */
  .number {
    display: grid;
    flex: auto;
    grid-template-columns: minmax(0, 1fr);
    min-width: 0;
  }
  .number::after {
    grid-area: 1 / 1;
    height: 0;
    padding-right: 3px;
    overflow: hidden;
    content: attr(data-text);
    visibility: hidden;
    white-space: pre;
  }
  input {
    grid-area: 1 / 1;
    width: 0;
    min-width: 100%;
    height: calc(var(--control-height) - 4px);
    padding: 0 1px 0 0;
    border: 0;
    outline: 0;
    background: none;
    text-align: right;
  }
  .unit {
    white-space: nowrap;
  }
  .unit:empty {
    display: none;
  }
</style>
