import { readingOf } from '../../../solver/assess/reading.ts';
import { closeCalls, type CheckedSummary } from '../../../solver/assess/uncertainty.ts';
import {
  ADVISORY_NOTE,
  formatLimit,
  formatValue,
  STATUS_LABELS,
  UNCONFIRMED_NOTE,
  verdictRows,
} from '../../../solver/assess/verdict-text.ts';
import { sharedElement, type ElementWord, type Verdict, worstFirst } from '../../../solver/assess/verdict.ts';
import { calendarOf } from '../../../solver/case/input.ts';
import type { Calendar } from '../../../solver/core/calendar.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { criterionTitle, isCriterion, NOT_ASSESSED } from '../../../solver/present/criteria-lists.ts';
import { letterOf } from '../../../solver/present/run-labels.ts';
import { alignGroups, type VerdictGroup, verdictGroups } from '../../../solver/present/verdict-groups.ts';
import { forClient } from './client-text.ts';
import { type Block, type Cell, type Column, placed } from './model.ts';
import type { ReportedRun } from './reported-run.ts';

const CLOSE_CALL = 'Too close to call';
const MARKS = { '*': UNCONFIRMED_NOTE, '†': ADVISORY_NOTE };

const applies = ({ status }: Verdict): boolean => status !== 'not-applicable';

/** What these tables need of a detail's run. A steady one has no calendar. */
export interface JudgedSubject {
  assessment: { verdicts: Verdict[] };
  summary: CheckedSummary;
  element: ElementWord;
  calendar?: Calendar;
}
type Judged = ReportedRun | JudgedSubject;

function elementOf(...runs: Judged[]): ElementWord {
  const [first] = runs;
  return 'element' in first
    ? first.element
    : sharedElement(runs.flatMap((run) => ('input' in run ? run.input.case : [])));
}

function groupsOf(run: Judged): VerdictGroup[] {
  return verdictGroups(run.assessment.verdicts, elementOf(run));
}

/** Whether the numerical error could change any of them. */
function isCloseCall(verdicts: Verdict[], { summary }: Judged): boolean {
  return closeCalls(summary).some((close) => verdicts.some(({ id }) => id === close.id));
}

/** The verdicts share their status. */
function statusCell(verdicts: Verdict[], run: Judged): Cell {
  const [{ status }] = verdicts;
  return { text: STATUS_LABELS[status], status, strong: true, note: isCloseCall(verdicts, run) ? CLOSE_CALL : '' };
}

/** A criterion that this release lacks keeps the title that its run stored. */
function marked(today: string, verdicts: Verdict[]): string {
  const title = verdicts.find(({ id }) => !isCriterion(id))?.title ?? today;
  const isGuide = verdicts.some(({ unconfirmed }) => unconfirmed);
  return `${title}${isGuide ? '\u00a0*' : ''}${verdicts.every(({ advisory }) => advisory) ? '\u00a0†' : ''}`;
}

/** The table, with the key to those marks that its criteria carry. */
function markedTable(columns: Column[], rows: Cell[][]): Block[] {
  const titles = rows.map(([title]) => (typeof title === 'string' ? title : title.text)).join();
  const notes = Object.entries(MARKS).flatMap(([mark, note]) => (titles.includes(mark) ? `${mark} ${note}` : []));
  const key: Block[] = notes.length > 0 ? [{ kind: 'paragraph', small: true, text: notes.join('  ') }] : [];
  return [{ kind: 'table', columns, rows }, ...key];
}

/** One line for each question that the criteria ask, the worst first, with the figure that decided it. */
export function verdictSummary(run: Judged, units: UnitSystem): Block[] {
  const columns: Column[] = [
    { title: 'Criterion', width: 2.9 },
    { title: 'Result', width: 1 },
    { title: 'Measure', width: 4 },
    { title: 'Value', width: units === 'ip' ? 2.3 : 1.9, align: 'right' },
    { title: 'Limit', width: units === 'ip' ? 3.1 : 2.6, align: 'right' },
  ];
  const rows = groupsOf(run).map(({ title, lead, members }) => [
    marked(title, [lead]),
    statusCell(members, run),
    readingOf(lead).label,
    formatValue(lead, units),
    formatLimit(lead, units),
  ]);
  return markedTable(columns, rows);
}

/** Each criterion's result in each run. Where the runs are judged by different figures, each cell names its own. */
export function verdictMatrix(runs: Judged[], units: UnitSystem): Block[] {
  const oneLine = runs.length <= 3;
  const ofRuns = runs.map(({ assessment }) => assessment.verdicts);
  const basisOf = (verdict: Verdict): string => {
    const { label, limit } = readingOf(verdict);
    return limit === null ? label : `${label}, ${formatLimit(verdict, units)}`;
  };
  const rows = alignGroups(ofRuns, elementOf(...runs)).map(({ title, groups }) => {
    const judged = groups.flatMap((group) => group?.lead ?? []).filter(applies);
    const bases = new Set(judged.map(basisOf));
    const cells = groups.map((group, run): Cell => {
      if (!group) return NOT_ASSESSED;
      const { lead, members } = group;
      const figure = lead.value === null ? [] : [formatValue(lead, units)];
      if (!applies(lead)) return figure.join('') || '–';
      const notes = [bases.size > 1 && basisOf(lead), isCloseCall(members, runs[run]) && CLOSE_CALL];
      const text = [STATUS_LABELS[lead.status], ...figure].join(oneLine ? ', ' : '\n');
      return { text, status: lead.status, note: notes.filter(Boolean).join('. ') };
    });
    return [{ text: marked(title, judged), note: bases.size === 1 ? [...bases][0] : '' }, ...cells];
  });
  const columns = [
    { title: 'Criterion and limit', width: oneLine ? 1.6 : 2.4 },
    ...runs.map((_, run) => ({ title: letterOf(run) })),
  ];
  return markedTable(columns, rows);
}

/** For a short report: what was found, and where, by each criterion that does not pass. */
export function concernBlocks(run: Judged): Block[] {
  const rows = groupsOf(run)
    .filter(({ lead }) => lead.status !== 'pass')
    .map(({ title, lead, members }) => [title, statusCell(members, run), forClient(lead.sentence)]);
  const columns = [{ title: 'Criterion', width: 2.9 }, { title: 'Result' }, { title: 'Finding', width: 8.5 }];
  return rows.length > 0 ? placed({ section: 'verdicts', ifCrowded: 'drop' }, [{ kind: 'table', columns, rows }]) : [];
}

/** Why each verdict is what it is, where and when, and why the other criteria do not apply. */
export function verdictDetails(run: Judged, units: UnitSystem): Block[] {
  const { verdicts } = run.assessment;
  const calendar = 'element' in run ? run.calendar : calendarOf(run.input);
  const titleOf = ({ id }: Verdict): string => criterionTitle(id, elementOf(run));
  const columns = [
    { title: 'Criterion', width: 1.9 },
    { title: 'Result', width: 0.95 },
    { title: 'Finding', width: 3.3 },
    { title: 'Figures', width: 5.1 },
  ];
  const rows = worstFirst(verdicts.filter(applies)).map((verdict): Cell[] => [
    { text: marked(titleOf(verdict), [verdict]), strong: true },
    statusCell([verdict], run),
    forClient(verdict.sentence),
    verdictRows(verdict, calendar, units)
      .map((row) => row.join(': '))
      .join('\n'),
  ]);
  const idle = verdicts.filter((verdict) => !applies(verdict)).map((each) => [titleOf(each), forClient(each.sentence)]);
  return [
    ...markedTable(columns, rows),
    { kind: 'table', columns: [{ title: 'Does not apply' }, { title: 'Why', width: 2.95 }], rows: idle },
  ];
}
