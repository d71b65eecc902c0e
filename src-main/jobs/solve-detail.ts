import type { DetailInput } from '../../solver/case/detail/input.ts';
import type { DetailSettings } from '../../solver/engine/detail/run.ts';
import type { DetailUnfinished } from '../../solver/solution/detail/outcome.ts';
import { solveAndJudgeDetail, type JudgedDetail } from '../../solver/variants/solve-detail.ts';
import type { TaskContext } from './task.ts';

export interface DetailRequest {
  input: DetailInput;
  settings: DetailSettings;
  /** They lead the run's warnings. */
  omissions?: string[];
}

export function solveDetail(
  { input, settings, omissions = [] }: DetailRequest,
  { onProgress }: TaskContext,
): JudgedDetail | DetailUnfinished {
  const outcome = solveAndJudgeDetail(input, settings, onProgress);
  if ('summary' in outcome) outcome.summary.warnings = [...omissions, ...outcome.summary.warnings];
  return outcome;
}
