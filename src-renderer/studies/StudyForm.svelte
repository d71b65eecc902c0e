<!-- Sets up and starts a study of one wall. -->
<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import Globe from '@lucide/svelte/icons/globe';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack, type Snippet } from 'svelte';
  import type { CriterionId } from '../../solver/assess/verdict.ts';
  import { elementName } from '../../solver/climate/surface.ts';
  import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
  import { LIMITS } from '../../solver/core/limits.ts';
  import { HORIZON_YEARS } from '../../solver/criteria/outlook.ts';
  import type { Accuracy } from '../../solver/engine/run-settings.ts';
  import { criterionTitle } from '../../solver/present/criteria-lists.ts';
  import { settlesByDefault } from '../../solver/study/length.ts';
  import { CRITERION_IDS, DEFAULT_SEED, MOST_INPUTS, type StudyKind } from '../../solver/study/schema.ts';
  import { variablesOf, type Variable } from '../../solver/study/variables.ts';
  import { library } from '../climates/library.svelte.ts';
  import { api } from '../host/index.ts';
  import { ACCURACY_OPTIONS } from '../results/options.ts';
  import type { WallDraft } from '../state/draft.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import { messageOf } from '../ui/toasts.svelte.ts';
  import InputCard from './InputCard.svelte';
  import QuestionPicker from './QuestionPicker.svelte';
  import { studies } from './studies.svelte.ts';
  import {
    climateChoice,
    draftFor,
    faultOf,
    newRow,
    studyName,
    valueCount,
    variedOf,
    type InputRow,
  } from './study-form.ts';

  let { wallId, draft, wallPicker }: { wallId: string; draft: WallDraft; wallPicker: Snippet } = $props();

  const MOST_ROWS = { sweep: 2, limit: 1, samples: MOST_INPUTS };
  const LONGEST_NAME = 200;

  const judges = $derived([
    { value: 'overall', label: 'The overall answer' },
    ...CRITERION_IDS.map((id) => ({ value: id, label: criterionTitle(id, elementName(draft.case.outside)) })),
  ] as const);
  const variables = $derived(variablesOf(draft.case, settings.units));
  let kind = $state<StudyKind>('sweep');
  let rows = $state.raw(untrack(() => [newRow(variables.find(({ first }) => first) ?? variables[0], draft)]));
  let samples = $state(200);
  let seed = $state(DEFAULT_SEED);
  let judge = $state<CriterionId | 'overall'>('overall');
  let accuracy = $state<Accuracy>('normal');
  let durationHours = $state(untrack(() => draft.case.durationHours));
  /** Until it is set, it follows the wall, the length and the question. */
  let chosenSettling = $state<boolean>();
  const untilSettled = $derived(chosenSettling ?? settlesByDefault({ ...draft.case, durationHours }, kind));
  let refusal = $state<string>();
  let starting = $state(false);

  const offered = (own?: InputRow): Variable[] =>
    variables.filter(
      ({ path, range }) =>
        (range || kind !== 'limit') && rows.every((row) => row === own || row.variable.path !== path),
    );
  const count = $derived(kind === 'samples' ? samples : rows.reduce((product, row) => product * valueCount(row), 1));
  const variable = (path: string): Variable | undefined => variables.find((other) => other.path === path);
  const orientation = $derived(variable('outside.azimuth'));

  function ask(next: StudyKind): void {
    kind = next;
    rows = rows.filter((row) => row.variable.range || next !== 'limit').slice(0, MOST_ROWS[next]);
    if (rows.length === 0) addRow();
  }

  function addRow(): void {
    const free = offered();
    rows = [...rows, newRow(free.find(({ group }) => group === 'Outside') ?? free[0], draft)];
  }

  async function start(chosen: InputRow[], how: StudyKind, name = studyName(chosen, how)): Promise<void> {
    [starting, refusal] = [true, undefined];
    const study = {
      vary: chosen.map((row) => variedOf(row, how, settings.units)),
      criterion: judge === 'overall' ? undefined : judge,
      accuracy,
      untilSettled,
      ...(how === 'samples' && { samples, seed }),
    };
    const request = { wallId, name: name.slice(0, LONGEST_NAME), draft: draftFor(draft, chosen, durationHours), study };
    await studies.follow(api.studies.start(request)).catch((error: unknown) => (refusal = messageOf(error)));
    starting = false;
  }

  async function allClimates(): Promise<void> {
    const weather = variable('outside.weather');
    if (!weather) return;
    await library.refresh();
    const row: InputRow = { ...newRow(weather, draft), choices: [] };
    for (const entry of library.entries) row.choices.push(climateChoice(entry, draft, row.choices));
    await start([row], 'sweep', 'All climates');
  }
</script>

<div class="form stack">
  <h2>New study</h2>
  <div class="row top">
    <div class="grow">{@render wallPicker()}</div>
    <Button
      icon={Compass}
      disabled={!orientation || starting}
      title={orientation ? 'Simulates the eight compass directions' : 'Choose an outdoor climate first'}
      onclick={() => orientation && start([newRow(orientation, draft)], 'sweep', 'All orientations')}
    >
      Run all orientations
    </Button>
    <Button icon={Globe} disabled={starting} title="Simulates every climate in the library" onclick={allClimates}>
      Run all climates
    </Button>
  </div>
  <QuestionPicker {kind} onchange={ask} />
  <div class="stack">
    <h3>What to vary</h3>
    {#each rows as row, at (row.variable.path)}
      <InputCard
        {row}
        {kind}
        {draft}
        number={at + 1}
        variables={offered(row)}
        onchange={(next) => (rows = rows.with(at, next))}
        onremove={rows.length > 1 ? () => (rows = rows.toSpliced(at, 1)) : undefined}
      />
    {/each}
    {#if rows.length < MOST_ROWS[kind] && offered().length > 0}
      <div><Button variant="ghost" icon={Plus} onclick={addRow}>Add an input</Button></div>
    {/if}
  </div>
  <div class="settings">
    <Select label="Judge by" layout="stacked" options={judges} bind:value={judge} />
    <NumberField
      label={untilSettled ? 'Simulate at least' : 'Simulate'}
      layout="stacked"
      quantity={draft.case.durationHours < HOURS_PER_YEAR ? 'days' : 'years'}
      above={0}
      max={LIMITS.durationHours}
      hint={untilSettled ? undefined : 'A short run can miss slow wetting.'}
      value={durationHours}
      onchange={(hours) => (durationHours = hours)}
    />
    <Select label="Accuracy" layout="stacked" options={ACCURACY_OPTIONS} bind:value={accuracy} />
    {#if kind === 'samples'}
      <NumberField
        label="Samples"
        layout="stacked"
        integer
        min={2}
        max={LIMITS.variants}
        hint="200 samples give about ±7 percentage points."
        value={samples}
        onchange={(value) => (samples = value)}
      />
      <NumberField
        label="Seed"
        layout="stacked"
        integer
        hint="The same seed draws the same samples."
        value={seed}
        onchange={(value) => (seed = value)}
      />
    {/if}
  </div>
  <Checkbox
    label="Run until moisture settles"
    hint="Each variant runs until further years would not change its verdict, for at most {HORIZON_YEARS} years."
    checked={untilSettled}
    onchange={(checked) => (chosenSettling = checked)}
  />
  {#if refusal}<Notice tone="fail">{refusal}</Notice>{/if}
  <div class="row run">
    <Button variant="primary" icon={Play} disabled={starting || rows.some(faultOf)} onclick={() => start(rows, kind)}>
      Run the study
    </Button>
    <span class="muted">
      {kind === 'limit' ? 'About 25 to 30' : count} variants. You can keep working while it runs.
    </span>
  </div>
</div>

<style>
  .form {
    gap: var(--space-4);
    max-width: 820px;
    padding: var(--space-4) var(--space-5) 0;
  }

  .top {
    align-items: end;
  }

  .settings {
    display: grid;
    grid-template-columns: minmax(220px, 1fr);
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: var(--space-3);
  }

  .run {
    position: sticky;
    bottom: 0;
    padding: var(--space-3) 0;
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
</style>
