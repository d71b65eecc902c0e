import type { DetailInput } from '../case/detail/input.ts';
import { FIRST_RUN_SHARE, runDetail, type DetailSettings } from '../engine/detail/run.ts';
import type { DetailOutcome, DetailUnfinished } from '../solution/detail/outcome.ts';
import type { Recording } from '../solution/outcome.ts';
import { checkDetail } from './check-detail.ts';
import { judgeDetail, type JudgedDetail } from './judge-detail.ts';

export type { JudgedDetail };

/**
 * Solves a detail, steady or over time, and judges it. With `verify` it also checks the verdicts against a finer run.
 * Bad input throws an `InputError`; every other ending is returned.
 */
export function solveAndJudgeDetail(
  input: DetailInput,
  settings: DetailSettings = {},
  onProgress?: Recording['onProgress'],
): JudgedDetail | DetailUnfinished {
  const share = settings.verify ? FIRST_RUN_SHARE : 1;
  const run = judgeDetail(input, { accuracy: settings.accuracy, onProgress: (done) => onProgress?.(done * share) });
  if (!settings.verify || run.kind === 'stalled' || run.kind === 'cancelled') return run;
  return checkDetail(input, run, settings, (done) => onProgress?.(share + done * (1 - share)));
}

/** Solves a detail. With `untilSettled` it may go on beyond `durationHours`, and records every hour, as the verdicts that end it need. */
export function runDetailAsStated(
  input: DetailInput,
  settings: DetailSettings = {},
  recording: Recording = {},
): DetailOutcome {
  return input.detail.untilSettled
    ? solveAndJudgeDetail(input, settings, recording.onProgress)
    : runDetail(input, settings, recording);
}
