import { assessmentText } from '../../../solver/assess/plain-text.ts';
import { assessmentJson } from '../../../solver/assess/public-json.ts';
import { describeRepeat } from '../../../solver/assess/verdict-text.ts';
import { calendarOf } from '../../../solver/case/input.ts';
import { resolveOutput } from '../../../solver/case/resolve.ts';
import type { Accuracy } from '../../../solver/engine/run-settings.ts';
import { assessCase } from '../../../solver/variants/solve.ts';
import { solveUntilSteady } from '../../../solver/variants/until-steady.ts';
import { openCaseFile, warn } from './open-case.ts';
import { CANCELLED, printJson, printText, say, StalledError, withProgress } from './options.ts';
import { withTriedReserve } from './try-reserve.ts';

export interface AssessFlags {
  json?: boolean;
  untilRepeat?: boolean;
  reserve?: boolean;
  accuracy?: Accuracy;
}

/** `dewline assess`. */
export async function assessCaseFile(
  path: string,
  { json, untilRepeat, reserve, accuracy }: AssessFlags,
): Promise<void> {
  const input = await openCaseFile(path);
  const solve = untilRepeat ? solveUntilSteady : assessCase;
  const mouldAt = json ? resolveOutput(input.case).positions : [];
  const outcome = withProgress('Solving', (onProgress) => solve(input, { accuracy }, { onProgress, mouldAt }));
  if (outcome.kind !== 'finished') throw new StalledError(outcome.kind === 'stalled' ? outcome.message : CANCELLED);
  const { repeats } = outcome.assessment.yearlyWater;
  if (untilRepeat) say(describeRepeat({ durationHours: outcome.hours, repeats }));

  const { warnings } = outcome.summary;
  for (const warning of warnings) warn(warning);
  const assessment = reserve ? withTriedReserve(input, outcome.assessment, accuracy) : outcome.assessment;
  if (json) printJson({ ...assessmentJson(assessment, outcome.hours, outcome.mouldAt), warnings });
  else printText(assessmentText(assessment, calendarOf(input)));
}
