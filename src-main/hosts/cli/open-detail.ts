import type { DetailInput } from '../../../solver/case/detail/input.ts';
import { resolveDetail } from '../../../solver/case/detail/resolve.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import type { DetailSettings } from '../../../solver/engine/detail/run.ts';
import { solveAndJudgeDetail, type JudgedDetail } from '../../../solver/variants/solve-detail.ts';
import { readDetailFile } from '../../import/detail-file.ts';
import { warn } from './open-case.ts';
import { CANCELLED, StalledError, withProgress } from './options.ts';

/** `flags` has those that only a wall can take, by their names. */
export function refuseWallFlags(flags: Record<string, boolean | undefined>): void {
  const stray = Object.keys(flags).find((flag) => flags[flag]);
  if (stray) throw new InputError(`--${stray} is not supported for a detail.`);
}

/** Reads and checks a detail's file, and prints its warnings before the wait. `file` tells several apart. */
export async function openDetailFile(path: string, json: unknown, file?: string): Promise<DetailInput> {
  const input = await readDetailFile(path, json);
  for (const warning of resolveDetail(input).warnings) warn(warning, file);
  return input;
}

export function judgedInCommand(input: DetailInput, settings: DetailSettings, file?: string): JudgedDetail {
  const outcome = withProgress(`Solving ${file ?? ''}`.trim(), (update) =>
    solveAndJudgeDetail(input, settings, update),
  );
  if (outcome.kind === 'steady' || outcome.kind === 'transient') return outcome;
  const reason = outcome.kind === 'stalled' ? outcome.message : CANCELLED;
  throw new StalledError(file === undefined ? reason : `${file}: ${reason} No report was written.`);
}
