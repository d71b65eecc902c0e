import type { Trial } from '../../../solver/assess/reserve.ts';
import { STATUS_LABELS } from '../../../solver/assess/verdict-text.ts';
import { STATUSES, type Status } from '../../../solver/assess/verdict.ts';
import { listOf, upperFirst } from '../../../solver/core/prose.ts';
import { alignTrials } from '../../../solver/present/criteria-lists.ts';
import { letterOf } from '../../../solver/present/run-labels.ts';
import { forClient } from './client-text.ts';
import type { Block, Cell, Fact } from './model.ts';
import { type ReportedRun, sharedBy } from './reported-run.ts';

const NOT_TESTED = 'Not tested';
const AS_DRAWN = 'assumes construction as drawn, with no further leaks or faults.';
const METHOD =
  'Each trial adds one common fault or a higher load, and runs until the construction fails or its moisture settles.';

/** Each leads the conditions of the trials that ended so. */
const OUTCOMES: Record<Status, string> = {
  fail: 'fails',
  watch: 'needs a closer look',
  pass: 'passes',
  'not-applicable': 'not tested',
};

function statusCell({ status }: Trial): Cell {
  return status === 'not-applicable' ? NOT_TESTED : { text: STATUS_LABELS[status], status, strong: true };
}

/** For the summary: "Fails with an air leak; passes in the shade and with a wet start." */
export function reserveFact({ assessment: { reserve } }: ReportedRun): Fact {
  if (!reserve) return ['Reserve', `${NOT_TESTED}: the answer ${AS_DRAWN}`];
  const parts = STATUSES.flatMap((status) => {
    const conditions = reserve.filter((trial) => trial.status === status).map(({ condition }) => condition);
    return conditions.length > 0 ? `${OUTCOMES[status]} ${listOf(conditions)}` : [];
  });
  return ['Reserve', `${upperFirst(parts.join('; '))}.`];
}

/** For the summary of a comparison. */
export function comparedReserveFact(runs: ReportedRun[]): Fact {
  const untested = sharedBy(runs.map(({ assessment }) => (assessment.reserve ? [] : [NOT_TESTED]))).at(0);
  if (!untested) return ['Reserve', 'Tested with faults, as part of each answer: see “Reserve compared”'];
  const where = untested.letters && ` for ${untested.letters}`;
  return ['Reserve', `${NOT_TESTED}${where}: ${where ? 'there ' : ''}the answer ${AS_DRAWN}`];
}

/** Each trial with its outcome. Where the reserve was not tested, the summary's line is all. */
export function reserveBlocks({ assessment: { reserve } }: ReportedRun): Block[] {
  if (!reserve) return [];
  const columns = [
    { title: 'Trial', width: 1.9 },
    { title: 'Result', width: 0.95 },
    { title: 'Finding', width: 8.4 },
  ];
  const rows = reserve.map((trial): Cell[] => [
    { text: trial.title, strong: true },
    statusCell(trial),
    forClient(trial.sentence),
  ]);
  return [
    { kind: 'heading', text: 'Reserve', minor: true },
    { kind: 'table', columns, rows },
    { kind: 'paragraph', small: true, text: METHOD },
  ];
}

/** Each trial's result in each run. */
export function reserveMatrix(runs: ReportedRun[]): Block[] {
  const reserves = runs.map(({ assessment }) => assessment.reserve);
  const rows = alignTrials(reserves).map((trials): Cell[] => [
    trials.find((trial) => trial !== undefined)?.title ?? '',
    ...trials.map((trial, run) =>
      trial ? statusCell(trial) : reserves[run] ? STATUS_LABELS['not-applicable'] : NOT_TESTED,
    ),
  ]);
  if (rows.length === 0) return [];
  const columns = [{ title: 'Trial', width: 1.5 }, ...runs.map((_, run) => ({ title: letterOf(run) }))];
  return [
    { kind: 'heading', text: 'Reserve compared' },
    { kind: 'table', columns, rows },
    { kind: 'paragraph', small: true, text: METHOD },
  ];
}
