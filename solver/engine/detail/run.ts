import type { DetailInput } from '../../case/detail/input.ts';
import type { DetailModel, SteadyModel } from '../../case/detail/model.ts';
import { resolveDetail } from '../../case/detail/resolve.ts';
import { InputError, message } from '../../core/input-error.ts';
import type { DetailListener, DetailOutcome, SteadyResult } from '../../solution/detail/outcome.ts';
import type { Recording } from '../../solution/outcome.ts';
import type { RunSettings } from '../run-settings.ts';
import { simulateDetail } from './simulate.ts';
import { solveSteady } from './steady.ts';
import { estimateSteadyError, estimateTransientError, NO_DETAIL_ESTIMATE } from './verify.ts';

export type DetailSettings = Pick<RunSettings, 'accuracy' | 'verify'>;

/** With `verify`, the share of the work that the run itself takes; the finer run takes the rest. */
export const FIRST_RUN_SHARE = 0.15;

/** Solves a detail, steady or over time. Bad input throws an `InputError`; every other ending is returned. */
export function runDetail(input: DetailInput, settings: DetailSettings = {}, recording: Recording = {}): DetailOutcome {
  const model = resolveDetail(input);
  refuseSettling(input);
  return runDetailModel(model, settings, recording);
}

/** Only the verdicts can tell when moisture has settled. */
function refuseSettling(input: DetailInput): void {
  if (input.detail.untilSettled)
    throw new InputError(
      message`${['untilSettled']} is not supported in a run without verdicts. Give the length in ${['durationHours']}.`,
    );
}

/** As `runDetail`, for a detail that is resolved already. Only a transient one has frames for a listener. */
export function runDetailModel(
  model: DetailModel,
  settings: DetailSettings,
  recording: Recording = {},
  listener?: DetailListener,
): DetailOutcome {
  if (model.kind === 'steady') return runSteady(model, settings);
  const { accuracy, verify } = settings;
  const share = verify ? FIRST_RUN_SHARE : 1;
  let answer: 'cancel' | undefined;
  const report = (done: number): 'cancel' | undefined => (answer = recording.onProgress?.(done));
  const outcome = simulateDetail(
    model,
    { ...recording, accuracy, onProgress: (done) => report(done * share) },
    listener,
  );
  if (outcome.kind !== 'transient' || !verify) return outcome;
  const estimate = estimateTransientError(model, outcome.solution, accuracy, (done) =>
    report(share + done * (1 - share)),
  );
  if (answer === 'cancel') return { kind: 'cancelled', atHours: model.durationHours };
  return { ...outcome, summary: withEstimate(outcome.summary, estimate) };
}

function runSteady(model: SteadyModel, { accuracy, verify }: DetailSettings = {}): SteadyResult {
  const result = solveSteady(model, accuracy);
  return verify
    ? { ...result, summary: withEstimate(result.summary, estimateSteadyError(model, result, accuracy)) }
    : result;
}

function withEstimate<Summary extends { warnings: string[]; estimatedError?: object }>(
  summary: Summary,
  estimatedError: Summary['estimatedError'],
): Summary {
  return {
    ...summary,
    estimatedError,
    warnings: [...summary.warnings, ...(estimatedError ? [] : [NO_DETAIL_ESTIMATE])],
  };
}
