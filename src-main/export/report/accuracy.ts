import { version } from '../../../package.json';
import { checkOf, closeCalls, type CheckedSummary } from '../../../solver/assess/uncertainty.ts';
import { SECONDS_PER_HOUR } from '../../../solver/core/constants.ts';
import { listOf } from '../../../solver/core/prose.ts';
import { formatQuantity, type Quantity, type UnitSystem } from '../../../solver/core/units.ts';
import {
  balanceRows,
  describeSettings,
  estimateRows,
  WATER_BALANCE_LIMIT,
} from '../../../solver/present/accuracy-text.ts';
import { letterOf } from '../../../solver/present/run-labels.ts';
import {
  errorSentence,
  UNCERTAINTY_COLUMNS,
  UNCERTAINTY_NOTE,
  uncertaintyRows,
} from '../../../solver/present/uncertainty-text.ts';
import type { Versions } from '../../store/versions.ts';
import { forClient } from './client-text.ts';
import { type Block, type Column, type Fact, placed } from './model.ts';
import { type ReportedRun, sharedSentences } from './reported-run.ts';
import { versionFacts } from './versions.ts';

/** A balance that misses by less is closed, and its digits are rounding noise. In kg/m² and W/m². */
const NEGLIGIBLE = { water: WATER_BALANCE_LIMIT, energy: 1e-3 };

/** For the summary of a comparison. */
export function largestErrorFact(runs: ReportedRun[], units: UnitSystem): Fact {
  const checks = runs.flatMap(({ summary }) => checkOf(summary) ?? []);
  if (checks.length < runs.length)
    return ['Accuracy', 'For some options, the effect of the numerical error on the verdicts was not checked.'];
  const largest = (key: 'temperature_C' | 'rh', quantity: Quantity): string =>
    formatQuantity(Math.max(...checks.map((check) => check[key].error)), quantity, units, 2);
  const sizes = `${largest('temperature_C', 'temperatureDifference')} and ${largest('rh', 'rh')} RH`;
  const close = runs.flatMap(({ summary }, run) => (closeCalls(summary).length > 0 ? letterOf(run) : []));
  const effect =
    close.length > 0 ? `They could change a verdict of ${listOf(close)}.` : 'They cannot change a verdict.';
  return ['Accuracy', `The largest numerical errors are about ${sizes}. ${effect}`];
}

function errorFacts({ summary }: ReportedRun, units: UnitSystem): Fact[] {
  return estimateRows(summary, units).map(({ label, value }) => [`${label}, error`, value]);
}

function balanceFacts({ summary, input }: ReportedRun, units: UnitSystem): Fact[] {
  const hours = input.case.durationHours;
  const misses = [
    summary.waterImbalance_kg_m2 / NEGLIGIBLE.water,
    summary.energyImbalance_J_m2 / (hours * SECONDS_PER_HOUR * NEGLIGIBLE.energy),
  ];
  // The water's row and the energy's come first.
  return balanceRows(summary, hours, units).map(({ label, value }, row) => [
    label,
    Math.abs(misses[row]) < 1 ? 'Negligible' : value,
  ]);
}

/** How a wall's or a detail's run was solved, and where it is stored. */
export function originFacts(run: Pick<ReportedRun, 'settings' | 'record' | keyof Versions>): Fact[] {
  const { settings, record } = run;
  const day = record && new Date(record.createdAt).toLocaleDateString('en-GB', { dateStyle: 'medium' });
  const stored: Fact[] = record ? [['Stored run', `${record.name}, ${day}`]] : [];
  return [['Solved with', describeSettings(settings)], ...versionFacts(run), ...stored];
}

function solvingFacts(run: ReportedRun, units: UnitSystem): Fact[] {
  return [...originFacts(run), ['Time steps', run.summary.steps.toLocaleString('en-GB')], ...balanceFacts(run, units)];
}

function comparedTable(runs: ReportedRun[], units: UnitSystem): Block {
  const facts = runs.map((run) => [...errorFacts(run, units), ...solvingFacts(run, units)]);
  const labels = new Set(facts.flat().map(([label]) => label));
  return {
    kind: 'table',
    columns: [{ title: 'Option', width: 1.6 }, ...runs.map((_, run) => ({ title: letterOf(run) }))],
    rows: [...labels].map((label) => [
      label,
      ...facts.map((ofRun) => ofRun.find(([other]) => other === label)?.[1] ?? '–'),
    ]),
  };
}

/** How far each verdict of one run is from changing. */
export function uncertaintyBlocks({ summary }: { summary: CheckedSummary }, units: UnitSystem): Block[] {
  const rows = uncertaintyRows(summary, units);
  if (rows.length === 0) return [];
  const columns = UNCERTAINTY_COLUMNS.map((title, column): Column =>
    column === 0 ? { title, width: 2.2 } : { title, align: 'right' },
  );
  return [
    { kind: 'table', columns, rows },
    { kind: 'paragraph', small: true, text: UNCERTAINTY_NOTE },
  ];
}

function singleRunBlocks(run: ReportedRun, units: UnitSystem): Block[] {
  const errors: Block[] = run.summary.estimatedError ? [{ kind: 'facts', facts: errorFacts(run, units) }] : [];
  return [...errors, ...uncertaintyBlocks(run, units), { kind: 'facts', facts: solvingFacts(run, units), across: 2 }];
}

export function accuracyBlocks(runs: ReportedRun[], units: UnitSystem): Block[] {
  return placed({ section: 'accuracy' }, [
    { kind: 'heading', text: 'Numerical accuracy and balances' },
    { kind: 'paragraph', text: sharedSentences(runs.map((run) => [forClient(errorSentence(run, units))])).join('\n') },
    ...(runs.length === 1 ? singleRunBlocks(runs[0], units) : [comparedTable(runs, units)]),
    {
      kind: 'paragraph',
      small: true,
      text:
        'The error is the difference from a check run at another accuracy: its root mean square over time, at the place where it is largest. ' +
        `The balances compare the water and energy stored with what flowed in, over the whole run. This report was made with Dewline ${version}.`,
    },
  ]);
}
