import { resolveDetail } from '../../../solver/case/detail/resolve.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { formatSignificant } from '../../../solver/core/units.ts';
import { refuseSettling, runDetailModel } from '../../../solver/engine/detail/run.ts';
import { errorSize } from '../../../solver/engine/verify.ts';
import type { SteadyResult, TransientResult } from '../../../solver/solution/detail/outcome.ts';
import { checkWritable, writeTogether } from '../../export/atomic-write.ts';
import { detailResultFiles } from '../../export/detail-results.ts';
import { readDetailFile } from '../../import/detail-file.ts';
import { warn } from './open-case.ts';
import { CANCELLED, say, StalledError, withProgress } from './options.ts';
import type { RunFlags } from './run-case.ts';

function errorText({ kind, summary }: SteadyResult | TransientResult): string | undefined {
  if (!summary.estimatedError) return undefined;
  if (kind === 'transient')
    return (
      summary.estimatedError &&
      `${errorSize(summary.estimatedError.temperature_C, summary.estimatedError.rh)} at the output points`
    );
  const { temperature_C, surfaceTemperature_C, heatFlow_W_m } = summary.estimatedError;
  return `${formatSignificant(Math.max(temperature_C, surfaceTemperature_C), 1)} K and ${formatSignificant(heatFlow_W_m, 1)} W/m`;
}

/** `dewline run` on a detail, whose file holds `json`. */
export async function runDetailFile(path: string, json: unknown, flags: RunFlags): Promise<void> {
  const stray = (['method', 'save'] as const).find((flag) => flags[flag]);
  if (stray) throw new InputError(`--${stray} is not supported for a detail.`);
  const input = await readDetailFile(path, json);
  const model = resolveDetail(input);
  refuseSettling(input);
  for (const warning of model.warnings) warn(warning);
  checkWritable(flags.out);

  const outcome = withProgress('Solving', (onProgress) =>
    runDetailModel(model, flags, { positionsOnly: true, onProgress }),
  );
  if (outcome.kind === 'stalled' || outcome.kind === 'cancelled')
    throw new StalledError(outcome.kind === 'stalled' ? outcome.message : CANCELLED);
  writeTogether(flags.out, detailResultFiles(model, outcome));
  const { warnings, unknowns, solveSeconds } = outcome.summary;
  for (const warning of warnings) warn(warning);
  const error = errorText(outcome);
  if (error) say(`The numerical error is about ${error}.`);
  say(`Solved with ${unknowns} unknowns in ${solveSeconds.toPrecision(2)} s. The results are in ${flags.out}.`);
}
