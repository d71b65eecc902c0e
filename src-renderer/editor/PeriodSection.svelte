<script lang="ts">
  import type { Case } from '../../solver/case/schema.ts';
  import { parseStart } from '../../solver/core/calendar.ts';
  import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
  import { LIMITS } from '../../solver/core/limits.ts';
  import { HORIZON_YEARS } from '../../solver/criteria/outlook.ts';
  import { warningAt } from '../state/doubts.ts';
  import type { DraftProps } from '../state/draft.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import ParsedField from '../ui/ParsedField.svelte';
  import Section from '../ui/Section.svelte';

  let { draft, edit, hasPreviews = true }: DraftProps & { hasPreviews?: boolean } = $props();

  const wall = $derived(draft.case);
  /** Chosen once, so that the unit does not change under the user's typing. */
  // svelte-ignore state_referenced_locally
  const durationUnit =
    wall.durationHours >= HOURS_PER_YEAR ? 'years' : wall.durationHours % 24 === 0 ? 'days' : 'hours';

  const change = (label: string, changes: Partial<Case>): unknown =>
    edit(label, (next) => Object.assign(next.case, changes));

  /** Whoever sets less than a year means just that period. */
  function setDuration(durationHours: number): void {
    change('Change duration', { durationHours, ...(durationHours < HOURS_PER_YEAR && { untilSettled: undefined }) });
  }

  function acceptStart(text: string): void {
    const start = text.trim() || undefined;
    if (start) parseStart(start);
    change('Change start date', { start });
  }
</script>

<Section title="Period">
  <NumberField
    label={wall.untilSettled ? 'Minimum duration' : 'Duration'}
    quantity={durationUnit}
    above={0}
    max={LIMITS.durationHours}
    step={1}
    hint="You may type “90 d” or “48 h”."
    value={wall.durationHours}
    onchange={setDuration}
  />
  <Checkbox
    label="Run until moisture settles"
    hint="A full run continues until every verdict is clear, for up to {HORIZON_YEARS} years.{hasPreviews
      ? ' Previews stop at the duration above.'
      : ''}"
    disabled={wall.isothermal !== undefined && !wall.untilSettled}
    checked={wall.untilSettled === true}
    onchange={(on) => change('Change run until settled', { untilSettled: on || undefined })}
  />
  <ParsedField
    label="Start date"
    placeholder="as the weather"
    hint="MM-DD or YYYY-MM-DD. 10-01 is on the safe side in the northern hemisphere: winter comes before the built-in moisture has dried."
    warning={warningAt(wall, 'start')}
    text={wall.start ?? ''}
    accept={acceptStart}
  />
</Section>
