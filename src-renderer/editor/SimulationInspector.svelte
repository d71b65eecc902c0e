<script lang="ts">
  import { keptLayers, keptSentences } from '../../solver/case/kept-state.ts';
  import { ownNotes } from '../../solver/case/own-notes.ts';
  import type { Case } from '../../solver/case/schema.ts';
  import { elementName } from '../../solver/climate/surface.ts';
  import { RANGES } from '../../solver/core/range.ts';
  import { fieldText } from '../../solver/core/round-values.ts';
  import { parseQuantity, unitOf } from '../../solver/core/units.ts';
  import { warningAt } from '../state/doubts.ts';
  import type { DraftProps } from '../state/draft.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import ParsedField from '../ui/ParsedField.svelte';
  import Section from '../ui/Section.svelte';
  import SignalField from '../ui/SignalField.svelte';
  import TextField from '../ui/TextField.svelte';
  import InitialFields from './InitialFields.svelte';
  import PeriodSection from './PeriodSection.svelte';
  import SolverSection from './SolverSection.svelte';
  import StandardsSection from './StandardsSection.svelte';

  let { draft, edit }: DraftProps = $props();

  const ROOM_TEMPERATURE = 20;
  const wall = $derived(draft.case);
  const isothermal = $derived(wall.isothermal !== undefined);
  const positions = $derived(wall.output?.positions ?? []);

  const change = (label: string, changes: Partial<Case>): unknown =>
    edit(label, (next) => Object.assign(next.case, changes));
  const changeOutput = (changes: Case['output']): unknown =>
    change('Change output', { output: { ...wall.output, ...changes } });
  const depthText = (x: number): string => fieldText(x, 'thickness', settings.units);

  function setIsothermal(on: boolean): void {
    change(
      'Change isothermal',
      on ? { isothermal: ROOM_TEMPERATURE, untilSettled: undefined } : { isothermal: undefined },
    );
  }

  /** A depth whose text is unchanged keeps its exact value. */
  function acceptPositions(text: string): void {
    const typed = text
      .split(/;|, /)
      .map((part) => part.trim())
      .filter(Boolean);
    const depths = typed.map(
      (part) => positions.find((x) => depthText(x) === part) ?? parseQuantity(part, 'thickness', settings.units),
    );
    if (depths.some((x) => x < 0)) throw new RangeError('Depths count inwards from 0 at the outside face.');
    changeOutput({ positions: depths.length > 0 ? depths : undefined });
  }
</script>

<PeriodSection {draft} {edit} />

<StandardsSection />

<SolverSection {isothermal} />

<Section title="Starting state" collapsible>
  {#if keptLayers(wall).length > 0}
    <p class="small muted">{keptSentences(wall).join(' ')} The values below are for new layers.</p>
  {/if}
  <InitialFields
    initial={wall.initial}
    temperatureWarning={warningAt(wall, 'initial')}
    {isothermal}
    usualWater={0}
    onchange={(initial) => change('Change starting state', { initial })}
  />
</Section>

<Section title="Physics" collapsible>
  <Checkbox
    label="Freezing"
    hint="Pore water turns to ice, with its latent heat. It matters in wet masonry."
    disabled={isothermal}
    checked={wall.freezing === true}
    onchange={(on) => change('Change freezing', { freezing: on || undefined })}
  />
  <Checkbox
    label="Isothermal"
    hint="Moisture alone at one temperature, as in a laboratory test."
    checked={isothermal}
    onchange={setIsothermal}
  />
  {#if isothermal}
    <NumberField
      label="Held at"
      quantity="temperature"
      min={RANGES.temperature.low}
      max={RANGES.temperature.high}
      warning={warningAt(wall, 'isothermal')}
      value={wall.isothermal}
      onchange={(celsius) => change('Change held temperature', { isothermal: celsius })}
    />
  {/if}
  <SignalField
    label="Air pressure"
    quantity="pressure"
    min={RANGES.airPressure.low}
    max={RANGES.airPressure.high}
    fallback={0}
    placeholder="none"
    hint="Inside minus outside. Air flows only if every layer has an air permeability, under Material values."
    value={wall.airPressureDifference}
    onchange={(airPressureDifference) => change('Change air pressure', { airPressureDifference })}
    onclear={() => change('Change air pressure', { airPressureDifference: undefined })}
  />
</Section>

<Section title="Exported series" collapsible open={wall.output !== undefined}>
  <NumberField
    label="Interval"
    quantity="hours"
    above={0}
    fallback={1}
    hint="Verdicts use hourly values whatever is set here."
    value={wall.output?.intervalHours}
    onchange={(intervalHours) => changeOutput({ intervalHours })}
    onclear={() => changeOutput({ intervalHours: undefined })}
  />
  <ParsedField
    label="Depths, {unitOf('thickness', settings.units)}"
    layout="stacked"
    placeholder="every face and mid-layer"
    hint="From the outside, separated by “;”. They move with their layers."
    text={positions.map(depthText).join('; ')}
    accept={acceptPositions}
  />
</Section>

<Section title="Notes">
  <TextField
    label="Notes on this {elementName(wall.outside)}"
    layout="bare"
    rows={4}
    placeholder="Printed in reports"
    value={ownNotes(wall)}
    oninput={(notes) => change('Change notes', { notes: notes || undefined })}
  />
</Section>
