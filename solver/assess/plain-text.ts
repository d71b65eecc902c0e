import { MONTH_NAMES, type Calendar } from '../core/calendar.ts';
import type { Assessment } from './assess.ts';
import { formatMeasure, STATUS_LABELS, thermalRows, UNCONFIRMED_NOTE, verdictRows, type Row } from './verdict-text.ts';
import { worstFirst, type Status, type Verdict } from './verdict.ts';

const indented = (rows: Row[]): string[] => rows.map(([label, text]) => `       ${label}: ${text}`);

const statusColumn = (status: Status): string =>
  (status === 'not-applicable' ? '' : STATUS_LABELS[status].toUpperCase()).padEnd(6);

function verdictLines(verdict: Verdict, calendar?: Calendar): string[] {
  const { status, title, advisory, unconfirmed, sentence, source } = verdict;
  const heading = `${statusColumn(status)} ${title}${advisory ? ' (advisory)' : ''}`;
  return [
    `${heading}${unconfirmed ? ' *' : ''}`,
    `       ${sentence}`,
    ...indented([...verdictRows(verdict, calendar), ['Source', source]]),
    '',
  ];
}

/** A detail has only the first three. */
type Printed = Pick<Assessment, 'answer' | 'verdicts' | 'assumptions'> &
  Partial<Pick<Assessment, 'thermal' | 'glaser' | 'reserve'>>;

/** An assessment for the terminal: the answer, then the verdicts, failing first. A detail brings its own thermal `figures`. */
export function assessmentText(
  { answer, verdicts, assumptions, thermal, glaser, reserve = [] }: Printed,
  calendar: Calendar | undefined,
  accuracy?: { sentence: string; rows: Row[] },
  figures: Row[] = [],
): string {
  const idle = verdicts.filter(({ status }) => status === 'not-applicable');
  const months = (thermal?.monthly ?? []).flatMap(({ month, value }): Row[] =>
    value === null ? [] : [[`Transient U-value, ${MONTH_NAMES[month]}`, formatMeasure(value, 'uValue')]],
  );
  const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? [title, ...lines, ''] : []);
  return [
    answer.sentence,
    '',
    ...worstFirst(verdicts).flatMap((verdict) => (idle.includes(verdict) ? [] : verdictLines(verdict, calendar))),
    ...section(
      'Reserve',
      reserve.map(({ status, title, sentence }) => `${statusColumn(status)} ${title}: ${sentence}`),
    ),
    ...section('Not applicable', indented(idle.map(({ title, sentence }) => [title, sentence]))),
    ...section('Thermal figures', indented(thermal ? [...thermalRows(thermal), ...months] : figures)),
    ...section('Glaser and the simulation', glaser ? [`       ${glaser.difference}`] : []),
    ...section('Numerical accuracy', accuracy ? [`       ${accuracy.sentence}`, ...indented(accuracy.rows)] : []),
    ...section(
      'Assumptions',
      assumptions.map((sentence) => `       ${sentence}`),
    ),
    `* ${UNCONFIRMED_NOTE}`,
    '',
  ].join('\n');
}
