import type { Command } from 'commander';
import { resolveDetail } from '../../../solver/case/detail/resolve.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { formatSignificant } from '../../../solver/core/units.ts';
import { runDetailModel } from '../../../solver/engine/detail/run.ts';
import { errorSize } from '../../../solver/engine/error-size.ts';
import type { DetailOutcome, SteadyResult, TransientResult } from '../../../solver/solution/detail/outcome.ts';
import { checkWritable, writeTogether } from '../../export/atomic-write.ts';
import { detailResultFiles } from '../../export/detail-results.ts';
import { readDetailFile } from '../../import/detail-file.ts';
import { warn } from './open-case.ts';
import { CANCELLED, say, StalledError, withApp, withProgress } from './options.ts';
import type { RunFlags } from './run-case.ts';

function errorText({ kind, summary }: SteadyResult | TransientResult): string | undefined {
  if (!summary.estimatedError) return undefined;
  if (kind === 'transient')
    return `${errorSize(summary.estimatedError.temperature_C, summary.estimatedError.rh)} at the output points`;
  const { temperature_C, surfaceTemperature_C, heatFlow_W_m } = summary.estimatedError;
  return `${formatSignificant(Math.max(temperature_C, surfaceTemperature_C), 1)} K and ${formatSignificant(heatFlow_W_m, 1)} W/m`;
}

/** `dewline run` on a detail, whose file holds `json`. */
export async function runDetailFile(path: string, json: unknown, flags: RunFlags, command: Command): Promise<void> {
  if (flags.method) throw new InputError('--method is not supported for a detail.');
  const input = await readDetailFile(path, json);
  const model = resolveDetail(input);
  for (const warning of model.warnings) warn(warning);
  checkWritable(flags.out);

  const settings = { accuracy: flags.accuracy, verify: flags.verify };
  let solved: { outcome: DetailOutcome; id?: string; failure?: unknown };
  if (flags.save) {
    const { solveAndSaveDetail } = await import('./save-detail-run.ts');
    solved = await withApp(command, (app) =>
      withProgress('Solving', (onProgress) => solveAndSaveDetail(app, { input, settings, path }, { onProgress })),
    );
  } else {
    // Settling needs the verdicts, whose code would slow the start of every other run.
    const judging = input.detail.untilSettled && (await import('../../../solver/variants/solve-detail.ts'));
    const outcome = withProgress('Solving', (onProgress) =>
      judging
        ? judging.solveAndJudgeDetail(input, settings, onProgress)
        : runDetailModel(model, settings, { positionsOnly: true, onProgress }),
    );
    solved = { outcome };
  }
  const { outcome, id, failure } = solved;
  if (id) say(`Saved as run ${id}.`);
  if (outcome.kind === 'stalled' || outcome.kind === 'cancelled')
    throw new StalledError(outcome.kind === 'stalled' ? outcome.message : CANCELLED);
  writeTogether(flags.out, detailResultFiles(model, outcome));
  const { warnings, unknowns, solveSeconds } = outcome.summary;
  for (const warning of warnings) warn(warning);
  const error = errorText(outcome);
  if (error) say(`The numerical error is about ${error}.`);
  say(`Solved with ${unknowns} unknowns in ${solveSeconds.toPrecision(2)} s. The results are in ${flags.out}.`);
  if (!failure) return;
  say('The result files are complete, but the run was not stored in the database.');
  throw failure;
}
