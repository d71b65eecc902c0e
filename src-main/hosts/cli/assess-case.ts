import { assessmentText } from '../../../solver/assess/plain-text.ts';
import { assessmentJson } from '../../../solver/assess/public-json.ts';
import { checkOf } from '../../../solver/assess/uncertainty.ts';
import { describeRepeat, type Row } from '../../../solver/assess/verdict-text.ts';
import { isDetail } from '../../../solver/case/detail/format.ts';
import { calendarOf } from '../../../solver/case/input.ts';
import { resolveOutput } from '../../../solver/case/resolve.ts';
import type { Accuracy } from '../../../solver/engine/run-settings.ts';
import { estimateRows } from '../../../solver/present/accuracy-text.ts';
import { errorSentence, withCloseCalls } from '../../../solver/present/uncertainty-text.ts';
import { keepingSolution, solveVerified } from '../../../solver/variants/check-accuracy.ts';
import { assessCase } from '../../../solver/variants/solve.ts';
import { solveUntilSteady } from '../../../solver/variants/until-steady.ts';
import { readJsonFile } from '../../import/case-file.ts';
import { openCaseFile, warn } from './open-case.ts';
import { CANCELLED, printJson, printText, say, StalledError, withProgress } from './options.ts';
import { withTriedReserve } from './try-reserve.ts';

export interface AssessFlags {
  json?: boolean;
  untilRepeat?: boolean;
  reserve?: boolean;
  verify?: boolean;
  accuracy?: Accuracy;
}

/** `dewline assess`. */
export async function assessCaseFile(path: string, flags: AssessFlags): Promise<void> {
  const content = await readJsonFile(path);
  if (isDetail(content)) return (await import('./assess-detail.ts')).assessDetailFile(path, content, flags);
  const { json, untilRepeat, reserve, verify, accuracy } = flags;
  const { input } = await openCaseFile(path, undefined, content);
  const solve = untilRepeat ? solveUntilSteady : assessCase;
  const mouldAt = json ? resolveOutput(input.case).positions : [];
  const outcome = withProgress('Solving', (onProgress) =>
    verify
      ? solveVerified(input, { accuracy }, keepingSolution(solve, input, { mouldAt }), onProgress)
      : { ...solve(input, { accuracy }, { onProgress, mouldAt }), settings: { accuracy } },
  );
  if (outcome.kind !== 'finished') throw new StalledError(outcome.kind === 'stalled' ? outcome.message : CANCELLED);
  const { repeats } = outcome.assessment.yearlyWater;
  if (untilRepeat) say(describeRepeat({ durationHours: outcome.hours, repeats }));

  const { summary, settings } = outcome;
  const { warnings } = summary;
  for (const warning of warnings) warn(warning);
  const tried = reserve ? withTriedReserve(input, outcome.assessment, accuracy) : outcome.assessment;
  const assessment = withCloseCalls({ ...outcome, assessment: tried });
  const sentence = errorSentence(outcome);
  if (json) {
    const numericalError = verify
      ? { ...settings, accuracy: settings.accuracy ?? 'normal', sentence, ...checkOf(summary) }
      : undefined;
    printJson({ ...assessmentJson(assessment, outcome.hours, outcome.mouldAt), numericalError, warnings });
  } else {
    const rows = estimateRows(summary).map(({ label, value }): Row => [label, value]);
    printText(assessmentText(assessment, calendarOf(input), verify ? { sentence, rows } : undefined));
  }
}
