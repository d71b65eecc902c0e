import type { RunInput } from '../case/input.ts';
import type { RunSettings } from '../engine/run-settings.ts';
import type { Recording, Unfinished } from '../solution/outcome.ts';
import { assessCase, type AssessedOutcome, type AssessOptions } from './solve.ts';

/** Runs until no layer gains or loses water any more. Loads that end are refused, where `untilSettled` only warns. */
export function solveUntilSteady(
  input: RunInput,
  settings: RunSettings = {},
  options: AssessOptions = {},
): AssessedOutcome {
  return assessCase(input, settings, { ...options, goal: 'steady', mustSettle: true });
}

export interface RepeatingYears {
  kind: 'found';
  /** The shortest run that is steady, or else the longest that was tried. */
  durationHours: number;
  repeats: boolean;
}

/** How long such a run takes, whatever the case's own length. */
export function yearsUntilRepeat(
  input: RunInput,
  settings: RunSettings = {},
  { onProgress }: Pick<Recording, 'onProgress'> = {},
): RepeatingYears | Unfinished {
  const outcome = solveUntilSteady({ ...input, case: { ...input.case, durationHours: 1 } }, settings, { onProgress });
  if (outcome.kind !== 'finished') return outcome;
  return { kind: 'found', durationHours: outcome.hours, repeats: outcome.assessment.yearlyWater.repeats };
}
