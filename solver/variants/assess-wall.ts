import { withReserve, type Assessment } from '../assess/assess.ts';
import type { RunInput } from '../case/input.ts';
import type { Accuracy } from '../engine/run-settings.ts';
import type { Recording, Solved, Unfinished } from '../solution/outcome.ts';
import { tryReserve } from './reserve.ts';
import { assessCase } from './solve.ts';

export interface AssessWallOptions extends Pick<Recording, 'onProgress'> {
  accuracy?: Accuracy;
  /** Go on until more years would change no verdict, as the case's key of that name does. */
  untilSettled?: boolean;
  /** Also try the wall with ordinary faults: always, or only if it passes as drawn. */
  reserve?: boolean | 'if-safe';
}

/** Of all the work, where the reserve is tried. */
const SHARE_AS_DRAWN = 0.15;

/** Simulates a wall and says whether it is safe. Bad input throws an `InputError`; every other ending is returned. */
export function assessWall(
  input: RunInput,
  { accuracy, untilSettled, reserve, onProgress }: AssessWallOptions = {},
): (Solved & { assessment: Assessment }) | Unfinished {
  const first = reserve ? SHARE_AS_DRAWN : 1;
  const goal = untilSettled ? 'verdicts' : undefined;
  const outcome = assessCase(input, { accuracy }, { goal, onProgress: (share) => onProgress?.(first * share) });
  if (outcome.kind !== 'finished') return outcome;
  const { kind, hours, summary, assessment } = outcome;
  if (!reserve || (reserve === 'if-safe' && assessment.answer.status !== 'pass'))
    return { kind, hours, summary, assessment };
  const trials = tryReserve(input, assessment.answer, {
    accuracy,
    onProgress: (share) => onProgress?.(first + (1 - first) * share),
  });
  return trials
    ? { kind, hours, summary, assessment: withReserve(assessment, trials) }
    : { kind: 'cancelled', atHours: hours };
}
