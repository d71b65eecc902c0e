import { version } from '../../../package.json';
import { checkOf, closeCalls } from '../../../solver/assess/uncertainty.ts';
import { listOf } from '../../../solver/core/prose.ts';
import { formatQuantity, type Quantity, type UnitSystem } from '../../../solver/core/units.ts';
import { NO_ESTIMATE } from '../../../solver/engine/verify.ts';
import {
  type AccuracyRow,
  balanceRows,
  describeSettings,
  estimateRows,
  WATER_BALANCE_LIMIT,
} from '../../../solver/present/accuracy-text.ts';
import {
  errorSentence,
  errorStanding,
  UNCERTAINTY_COLUMNS,
  UNCERTAINTY_NOTE,
  uncertaintyRows,
} from '../../../solver/present/uncertainty-text.ts';
import type { Block, Column, Fact } from './model.ts';
import { letterOf, type ReportedRun, sharedSentences } from './reported-run.ts';
import { versionFacts } from './versions.ts';

/** The run's own warnings, and any reason to doubt its numbers. */
export function warningsOf({ summary, settings }: ReportedRun): string[] {
  const error = errorStanding(summary, settings);
  const balanced = Math.abs(summary.waterImbalance_kg_m2) <= WATER_BALANCE_LIMIT;
  const doubts = [
    !error && NO_ESTIMATE,
    error?.isDoubtful === true && error.sentence,
    !balanced && 'The water balance does not close, so these results should not be relied on.',
    !settings.method &&
      settings.accuracy === 'draft' &&
      'The run has draft accuracy, which is meant for trying out designs.',
  ];
  return [...new Set([...doubts.filter((doubt) => doubt !== false), ...summary.warnings])];
}

export function warningBlocks(runs: ReportedRun[]): Block[] {
  const items = sharedSentences(runs.map(warningsOf));
  return [
    { kind: 'heading', text: 'Warnings' },
    items.length > 0 ? { kind: 'list', items } : { kind: 'paragraph', text: 'The calculation raised no warnings.' },
  ];
}

/** For the summary. */
export function warningFact(runs: ReportedRun[]): Fact {
  const count = sharedSentences(runs.map(warningsOf)).length;
  return count === 0
    ? ['Warnings', 'None']
    : ['Warnings', `${count}, listed after this summary and part of it`, 'watch'];
}

/** For the summary of a comparison. */
export function largestErrorFact(runs: ReportedRun[], units: UnitSystem): Fact {
  const checks = runs.flatMap(({ summary }) => checkOf(summary) ?? []);
  if (checks.length < runs.length)
    return [
      'Accuracy',
      'Not every run was checked at the places of its verdicts: see “Numerical accuracy and balances”.',
    ];
  const largest = (key: 'temperature_C' | 'rh', quantity: Quantity): string =>
    formatQuantity(Math.max(...checks.map((check) => check[key].error)), quantity, units, 2);
  const sizes = `${largest('temperature_C', 'temperatureDifference')} and ${largest('rh', 'rh')} RH`;
  const close = runs.flatMap(({ summary }, run) => (closeCalls(summary).length > 0 ? letterOf(run) : []));
  const effect =
    close.length > 0 ? `They could change a verdict of ${listOf(close)}.` : 'They cannot change a verdict.';
  return ['Accuracy', `The largest numerical errors of the runs are about ${sizes}. ${effect}`];
}

const factsOf = (rows: AccuracyRow[], suffix = ''): Fact[] => rows.map(({ label, value }) => [label + suffix, value]);

function errorFacts({ summary }: ReportedRun, units: UnitSystem): Fact[] {
  return factsOf(estimateRows(summary, units), ', error');
}

function solvingFacts(run: ReportedRun, units: UnitSystem): Fact[] {
  const { summary, settings, input, record } = run;
  const day = record && new Date(record.createdAt).toLocaleDateString('en-GB', { dateStyle: 'medium' });
  const facts: Fact[] = [
    ['Solved with', describeSettings(settings)],
    ...versionFacts(run),
    ['Stored run', record ? `${record.name}, ${day}` : ''],
    ['Time steps', summary.steps.toLocaleString('en-GB')],
    ...factsOf(balanceRows(summary, input.case.durationHours, units)),
  ];
  return facts.filter(([, text]) => text !== '');
}

function comparedTable(runs: ReportedRun[], units: UnitSystem): Block {
  const facts = runs.map((run) => [...errorFacts(run, units), ...solvingFacts(run, units)]);
  const labels = new Set(facts.flat().map(([label]) => label));
  return {
    kind: 'table',
    columns: [{ title: 'Run', width: 1.6 }, ...runs.map((_, run) => ({ title: letterOf(run) }))],
    rows: [...labels].map((label) => [
      label,
      ...facts.map((ofRun) => ofRun.find(([other]) => other === label)?.[1] ?? '–'),
    ]),
  };
}

/** How far each verdict of one run is from changing. */
function uncertaintyBlocks({ summary }: ReportedRun, units: UnitSystem): Block[] {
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
  return [
    { kind: 'heading', text: 'Numerical accuracy and balances' },
    { kind: 'paragraph', text: sharedSentences(runs.map((run) => [errorSentence(run)])).join('\n') },
    ...(runs.length === 1 ? singleRunBlocks(runs[0], units) : [comparedTable(runs, units)]),
    {
      kind: 'paragraph',
      small: true,
      text:
        'The error is the difference from a check run at another accuracy: its root mean square over time, at the place where it is largest. ' +
        `The balances set what the wall stored against what flowed in, over the whole run. This report was made with Dewline ${version}.`,
    },
  ];
}
