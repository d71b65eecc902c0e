import type { Verdict } from '../../../solver/assess/verdict.ts';
import { calendarOf, type RunInput } from '../../../solver/case/input.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { formatDate } from '../../../solver/core/calendar.ts';
import { formatDuration } from '../../../solver/core/units.ts';
import { whyNeverSettles } from '../../../solver/variants/settle.ts';
import type { ReportedRun } from './reported-run.ts';

/** What became of a wish to run until moisture settles. */
export function settledText(couldSettle: boolean, verdicts: Verdict[], wentOn: boolean): string {
  if (!couldSettle) return ', and could not run on until moisture settled';
  if (verdicts.some(({ id, status }) => id === 'drying' && status === 'fail')) return ', with water still accumulating';
  if (verdicts.some(({ needsLongerRun }) => needsLongerRun)) return ', and not yet settled';
  return wentOn ? ', until moisture settled' : ', settled by then';
}

function settlingText({ input, statedCase, settings, assessment: { verdicts } }: ReportedRun): string {
  if (!statedCase.untilSettled) return '';
  const couldSettle = !settings.method && !whyNeverSettles(input, resolveCase(input));
  return settledText(couldSettle, verdicts, input.case.durationHours > statedCase.durationHours);
}

/** "1 Oct". */
export function startText(input: RunInput): string {
  return formatDate(calendarOf(input), 0).replace(', year 1', '');
}

/** "9 years from 1 Oct, until moisture settled". */
export function periodText(run: ReportedRun): string {
  return `${formatDuration(run.input.case.durationHours)} from ${startText(run.input)}${settlingText(run)}`;
}
