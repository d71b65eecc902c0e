import { closeCalls } from '../../../solver/assess/uncertainty.ts';
import {
  ADVISORY_NOTE,
  formatLimit,
  formatMeasure,
  STATUS_LABELS,
  UNCONFIRMED_NOTE,
  verdictRows,
} from '../../../solver/assess/verdict-text.ts';
import { type Verdict, worstFirst } from '../../../solver/assess/verdict.ts';
import { calendarOf } from '../../../solver/case/input.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { alignVerdicts, NOT_ASSESSED } from '../../../solver/present/criteria-lists.ts';
import type { Block, Cell, Column } from './model.ts';
import { letterOf, type ReportedRun } from './reported-run.ts';

const applies = ({ status }: Verdict): boolean => status !== 'not-applicable';

/** What stands under a result that the numerical error could change. */
function closeCallMark({ id }: Verdict, { summary }: ReportedRun): { note?: string } {
  return closeCalls(summary).some((close) => close.id === id) ? { note: 'Too close to call' } : {};
}

function statusCell(verdict: Verdict, run: ReportedRun): Cell {
  const { status } = verdict;
  return { text: STATUS_LABELS[status], status, strong: true, ...closeCallMark(verdict, run) };
}

function markedTitle({ title, unconfirmed, advisory }: Verdict): string {
  return `${title}${unconfirmed ? ' *' : ''}${advisory ? ' †' : ''}`;
}

const MARKS: Block = { kind: 'paragraph', small: true, text: `* ${UNCONFIRMED_NOTE}  † ${ADVISORY_NOTE}` };

/** One line for each criterion that applies, the worst first. */
export function verdictSummary(run: ReportedRun, units: UnitSystem): Block[] {
  const columns: Column[] = [
    { title: 'Criterion', width: 3 },
    { title: 'Result', width: 1.05 },
    { title: 'Measure', width: 4 },
    { title: 'Value', width: 1.8, align: 'right' },
    { title: 'Limit', width: 2.6, align: 'right' },
  ];
  const rows = worstFirst(run.assessment.verdicts.filter(applies)).map((verdict) => [
    markedTitle(verdict),
    statusCell(verdict, run),
    verdict.valueLabel,
    formatMeasure(verdict.value, verdict.measure, units),
    formatLimit(verdict, units),
  ]);
  return [{ kind: 'table', columns, rows }, MARKS];
}

/** Each criterion's result and value in each run. */
export function verdictMatrix(runs: ReportedRun[], units: UnitSystem): Block[] {
  const oneLine = runs.length <= 3;
  const rows = alignVerdicts(runs.map(({ assessment }) => assessment.verdicts)).map((verdicts): Cell[] => {
    const judged = verdicts.filter((verdict) => verdict !== undefined).filter(applies);
    const cells = verdicts.map((verdict, run): Cell => {
      if (!verdict) return NOT_ASSESSED;
      const { status, value, measure } = verdict;
      const figure = value === null ? [] : [formatMeasure(value, measure, units)];
      if (status === 'not-applicable') return figure.join('') || '–';
      return {
        text: [STATUS_LABELS[status], ...figure].join(oneLine ? ', ' : '\n'),
        status,
        ...closeCallMark(verdict, runs[run]),
      };
    });
    const limits = new Set(judged.map((verdict) => formatLimit(verdict, units)));
    const title = markedTitle({ ...judged[0], unconfirmed: judged.some(({ unconfirmed }) => unconfirmed) });
    return [title, limits.size === 1 ? [...limits][0] : 'Differs by run', ...cells];
  });
  const columns = [
    { title: 'Criterion', width: oneLine ? 1.25 : 1.7 },
    { title: 'Limit', width: oneLine ? 1 : 1.2 },
    ...runs.map((_, run) => ({ title: letterOf(run) })),
  ];
  return [{ kind: 'table', columns, rows }, MARKS];
}

/** Why each verdict is what it is, where and when, and why the other criteria do not apply. */
export function verdictDetails(run: ReportedRun, units: UnitSystem): Block[] {
  const { verdicts } = run.assessment;
  const calendar = calendarOf(run.input);
  const columns = [
    { title: 'Criterion', width: 1.9 },
    { title: 'Result', width: 0.95 },
    { title: 'Finding', width: 4.2 },
    { title: 'Figures', width: 4.2 },
  ];
  const rows = worstFirst(verdicts.filter(applies)).map((verdict): Cell[] => [
    { text: markedTitle(verdict), strong: true },
    statusCell(verdict, run),
    { text: verdict.sentence, note: `Source: ${verdict.source}` },
    verdictRows(verdict, calendar, units)
      .map((row) => row.join(': '))
      .join('\n'),
  ]);
  const idle = verdicts.filter((verdict) => !applies(verdict)).map(({ title, sentence }) => [title, sentence]);
  return [
    { kind: 'table', columns, rows },
    MARKS,
    { kind: 'table', columns: [{ title: 'Not judged' }, { title: 'Why', width: 3.05 }], rows: idle },
  ];
}
