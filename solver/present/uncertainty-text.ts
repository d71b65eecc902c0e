// The numerical error's effect on the verdicts, in words.
import { answerOf } from '../assess/answer.ts';
import type { Assessment } from '../assess/assess.ts';
import {
  checkOf,
  closeCalls,
  SAFETY_FACTOR,
  type CheckedSummary,
  type VerdictUncertainty,
} from '../assess/uncertainty.ts';
import { MEASURE_DISPLAY, formatMeasure, STATUS_LABELS } from '../assess/verdict-text.ts';
import { titleOf, type CriterionId } from '../assess/verdict.ts';
import { listOf } from '../core/prose.ts';
import { formatQuantity, type UnitSystem } from '../core/units.ts';
import { errorSize, judgeError } from '../engine/error-size.ts';
import type { RunSettings } from '../engine/run-settings.ts';
import { NO_ESTIMATE } from '../engine/verify.ts';
import { criterionTitle, isCriterion } from './criteria-lists.ts';

/** A stored run may name a criterion that this release lacks. */
function verdictsOn(ids: string[]): string {
  const titles = ids.map((id) => `“${isCriterion(id) ? titleOf(id, 'construction') : id}”`);
  return `the verdict${ids.length > 1 ? 's' : ''} on ${listOf(titles)}`;
}

/** Why Dewline refined a run by itself; empty for any other run. */
export function refinedSentence({ refined }: RunSettings): string {
  if (!refined) return '';
  return `Dewline refined this run, because the numerical error at ${refined.from} accuracy could have changed ${verdictsOn(refined.criteria)}.`;
}

/** To stand beside the answer; empty if no verdict could change. */
export function closeCallSentence(summary: CheckedSummary, { accuracy, method }: RunSettings): string {
  const ids = closeCalls(summary).map(({ id }) => id);
  if (ids.length === 0) return '';
  return accuracy === 'fine' && !method
    ? `Too close to call: even at the finest accuracy, the numerical error could change ${verdictsOn(ids)}.`
    : `The numerical error could change ${verdictsOn(ids)}.`;
}

export interface ErrorStanding {
  sentence: string;
  /** The error could change a verdict, or is large and was not checked against them. */
  isDoubtful: boolean;
}

/** How large a run's error is, and what that means. Nothing for a run without an estimate. */
export function errorStanding(
  summary: CheckedSummary,
  settings: RunSettings,
  units: UnitSystem = 'si',
): ErrorStanding | undefined {
  const [{ estimatedError }, check] = [summary, checkOf(summary)];
  if (!estimatedError) return undefined;
  if (!check) {
    const { level, sentence } = judgeError(estimatedError, units);
    return { sentence: `${sentence} Its effect on the verdicts was not checked.`, isDoubtful: level === 'too-large' };
  }
  const size = `The numerical error is about ${errorSize(check.temperature_C.error, check.rh.error, units)}.`;
  const ids = closeCalls(summary).map(({ id }) => id);
  if (ids.length === 0) return { sentence: `${size} It cannot change a verdict.`, isDoubtful: false };
  const finest = settings.accuracy === 'fine' && !settings.method ? ', and there is no finer accuracy' : '';
  return { sentence: `${size} It could change ${verdictsOn(ids)}${finest}.`, isDoubtful: true };
}

/** All of that for a reader of the finished work. */
export function errorSentence(
  { summary, settings }: { summary: CheckedSummary; settings: RunSettings },
  units: UnitSystem = 'si',
): string {
  return `${refinedSentence(settings)} ${errorStanding(summary, settings, units)?.sentence ?? NO_ESTIMATE}`.trim();
}

/** Down to the last digit that the figure itself is shown with. */
function uncertaintyText({ uncertainty, measure }: VerdictUncertainty, units: UnitSystem): string {
  const { quantity, decimals, noun } = MEASURE_DISPLAY[measure];
  const least = 10 ** -Math.max(decimals, 1);
  const size = formatQuantity(Math.max(uncertainty, least), quantity, units, 2);
  return `${uncertainty < least ? '<' : '±'}\u00a0${size}${noun ? ` ${noun}` : ''}`;
}

/** To stand beside a verdict; empty unless the error could change it. */
export function closeCallNote(summary: CheckedSummary, id: CriterionId, units: UnitSystem = 'si'): string {
  const close = closeCalls(summary).find((each) => each.id === id);
  if (!close) return '';
  const { label, value, measure, nearestLimit, uncertainty, checkStatus } = close;
  if (Math.abs(value - nearestLimit) >= uncertainty)
    return `Too close to call: the check run gives another verdict (${STATUS_LABELS[checkStatus]}).`;
  const [shown, limit] = [value, nearestLimit].map((figure) => formatMeasure(figure, measure, units));
  return `Too close to call. ${label}: ${shown}, uncertainty ${uncertaintyText(close, units)}. The verdict changes at ${limit}.`;
}

/** An assessment whose answer and verdicts say what is too close to call. Add the reserve first. */
export function withCloseCalls<Judged extends Pick<Assessment, 'answer' | 'verdicts'>>(
  { assessment, summary, settings }: { assessment: Judged; summary: CheckedSummary; settings: RunSettings },
  units: UnitSystem = 'si',
): Judged {
  const sentence = closeCallSentence(summary, settings);
  if (!sentence) return assessment;
  const { answer, verdicts } = assessment;
  return {
    ...assessment,
    answer: answerOf(answer.kind, `${answer.reason} ${sentence}`),
    verdicts: verdicts.map((verdict) => ({
      ...verdict,
      sentence: `${verdict.sentence} ${closeCallNote(summary, verdict.id, units)}`.trim(),
    })),
  };
}

export const UNCERTAINTY_COLUMNS = ['Criterion', 'Value', 'Uncertainty', 'Changes at', 'Could change'];
export const UNCERTAINTY_NOTE = `The uncertainty is ${SAFETY_FACTOR} times the difference from a check run with a different mesh and time steps. “Changes at” is the nearest value at which the result changes.`;

/** A row of `UNCERTAINTY_COLUMNS` for each verdict that was checked. */
export function uncertaintyRows(summary: CheckedSummary, units: UnitSystem = 'si'): string[][] {
  return (checkOf(summary)?.verdicts ?? []).map((verdict) => [
    criterionTitle(verdict.id, 'construction'),
    formatMeasure(verdict.value, verdict.measure, units),
    uncertaintyText(verdict, units),
    formatMeasure(verdict.nearestLimit, verdict.measure, units),
    verdict.tooClose ? 'Yes' : 'No',
  ]);
}
