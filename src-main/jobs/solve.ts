import type { Verdict } from '../../solver/assess/verdict.ts';
import { asRun, type Attachment, type RunInput } from '../../solver/case/input.ts';
import type { Case } from '../../solver/case/schema.ts';
import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
import { LIMITS } from '../../solver/core/limits.ts';
import { formatDuration } from '../../solver/core/units.ts';
import type { RunSettings } from '../../solver/engine/run-settings.ts';
import { hoursOf } from '../../solver/solution/sample.ts';
import type { Solution } from '../../solver/solution/solution.ts';
import { checkAccuracy, type CheckOutcome } from '../../solver/variants/check-accuracy.ts';
import { solveAndJudge, type JudgedOutcome } from '../../solver/variants/solve.ts';
import { arrayBytes } from '../store/packing.ts';
import type { TaskContext } from './task.ts';

export interface SolveRequest {
  input: RunInput;
  settings: RunSettings;
}

/** The share of the limit on a stored run that a shortened run aims at, since its years differ in size. */
const SHARE_OF_LIMIT = 0.9;

/** A wall that settles so late that its run could not be stored is run again, for as many years as can be. */
export function solve({ input, settings }: SolveRequest, { onProgress }: TaskContext): JudgedOutcome {
  const outcome = solveAndJudge(input, settings, onProgress);
  if (outcome.kind !== 'finished') return outcome;
  const excess = arrayBytes(outcome.solution) / LIMITS.storedRunBytes;
  const years = Math.floor((SHARE_OF_LIMIT * hoursOf(outcome.solution)) / excess / HOURS_PER_YEAR);
  if (excess <= 1 || years * HOURS_PER_YEAR < input.case.durationHours) return outcome;
  const shorter = solveAndJudge(asRun(input, years * HOURS_PER_YEAR), settings, onProgress);
  if (shorter.kind === 'finished')
    shorter.summary.warnings.push(
      `The run ends after ${formatDuration(years * HOURS_PER_YEAR)}, before moisture has settled, because a longer one is too large to store. "dewline assess" has no such limit.`,
    );
  return shorter;
}

let previewAttachments = new Map<string, Attachment>();
let previewKey = '';

/**
 * Edits seldom change the weather, so the child keeps that of the last preview. `key` names the set of attachments;
 * they are sent only after the child has answered that it lacks them.
 */
export function preview(
  request: { case: Case; settings: RunSettings; key: string; attachments?: Map<string, Attachment> },
  context: TaskContext,
): JudgedOutcome | { kind: 'needs-attachments' } {
  if (request.attachments) [previewKey, previewAttachments] = [request.key, request.attachments];
  if (request.key !== previewKey) return { kind: 'needs-attachments' };
  if (context.onProgress(0) === 'cancel') return { kind: 'cancelled', atHours: 0 };
  return solve({ input: { case: request.case, attachments: previewAttachments }, settings: request.settings }, context);
}

export function estimate(
  { input, ...run }: SolveRequest & { solution: Solution; verdicts: Verdict[] },
  { onProgress }: TaskContext,
): CheckOutcome {
  return checkAccuracy(input, run, onProgress);
}
