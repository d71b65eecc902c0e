import type { Assessment } from '../assess/assess.ts';
import type { RunInput } from '../case/input.ts';
import type { Recording, Unfinished } from '../solution/outcome.ts';
import { assessWall } from '../variants/assess-wall.ts';
import { diagnose, type Diagnosis } from './causes.ts';
import { findRemedies, type RemedyOptions } from './remedies.ts';
import type { Remedy } from './remedy.ts';

export interface Advice extends Diagnosis {
  kind: 'finished';
  /** Of the wall as it was given, once it has settled; with its reserve if it passes. */
  assessment: Assessment;
  warnings: string[];
  /** Those that pass, the best first; or else those that came closest. A sound wall has none. */
  remedies: Remedy[];
}

/** Where each step begins, as a share of the whole. */
const STEPS = [0, 0.1, 0.2, 1];

/** Runs a wall until it has settled, and says why it fails and what fixes it. Bad input throws an `InputError`. */
export function adviseCase(input: RunInput, options: RemedyOptions = {}): Advice | Unfinished {
  const { accuracy } = options;
  const during =
    (step: number): Recording['onProgress'] =>
    (share) =>
      options.onProgress?.(STEPS[step] + share * (STEPS[step + 1] - STEPS[step]));
  const outcome = assessWall(input, { accuracy, untilSettled: true, reserve: 'if-safe', onProgress: during(0) });
  if (outcome.kind !== 'finished') return outcome;
  const { assessment, hours, summary } = outcome;
  const diagnosis = diagnose(input, hours, assessment, { accuracy, onProgress: during(1) });
  const remedies = diagnosis && findRemedies(input, assessment, diagnosis, { ...options, onProgress: during(2) });
  if (!diagnosis || !remedies) return { kind: 'cancelled', atHours: hours };
  return { kind: 'finished', assessment, warnings: summary.warnings, ...diagnosis, remedies };
}
