import type { RunInput } from '../case/input.ts';
import type { Model } from '../case/model.ts';
import { resolveCase } from '../case/resolve.ts';
import type { Listener, Outcome, Recording } from '../solution/outcome.ts';
import { hoursOf } from '../solution/sample.ts';
import { solveByPaperMethod } from './paper/solve.ts';
import type { RunSettings } from './run-settings.ts';
import { estimateError, NO_ESTIMATE } from './verify.ts';
import { simulate } from './wall/simulate.ts';

/** With `verify`, the share of the work that the run itself takes; the finer run takes the rest. */
const FIRST_RUN_SHARE = 0.25;

/** Simulates a case. Bad input throws an `InputError`; every other ending is returned. */
export function runCase(input: RunInput, settings: RunSettings = {}, recording: Recording = {}): Outcome {
  return runModel(resolveCase(input), settings, recording);
}

/** The same for a case that is resolved already. The paper's methods hand over one block, and take no early `end`. */
export function runModel(
  model: Model,
  settings: RunSettings,
  { onProgress, ...kept }: Recording,
  listener?: Listener,
): Outcome {
  const share = settings.verify ? FIRST_RUN_SHARE : 1;
  const recording: Recording = { ...kept, onProgress: (done) => onProgress?.(done * share) };
  const outcome = settings.method
    ? solveByPaperMethod(model, settings.method, recording)
    : simulate(model, { ...recording, accuracy: settings.accuracy }, listener);
  if (settings.method && outcome.kind === 'finished') listener?.onFrames(outcome.solution);
  if (outcome.kind !== 'finished' || !settings.verify) return outcome;

  let answer: 'cancel' | undefined;
  const estimatedError = estimateError(
    { ...model, durationHours: hoursOf(outcome.solution) },
    outcome.solution,
    settings,
    {
      onProgress: (done) => (answer = onProgress?.(share + done * (1 - share))),
    },
  );
  if (answer === 'cancel') return { kind: 'cancelled', atHours: model.durationHours };
  const failure = estimatedError ? [] : [NO_ESTIMATE];
  return {
    ...outcome,
    summary: { ...outcome.summary, estimatedError, warnings: [...outcome.summary.warnings, ...failure] },
  };
}
