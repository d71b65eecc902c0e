import type { Command } from 'commander';
import { isDetail } from '../../../solver/case/detail/format.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { significant } from '../../../solver/core/statistics.ts';
import { formatDuration } from '../../../solver/core/units.ts';
import { judgeError } from '../../../solver/engine/error-size.ts';
import { paperMethodSchema, SETTING_RANGES, type PaperMethod } from '../../../solver/engine/paper/settings.ts';
import type { Accuracy, RunSettings } from '../../../solver/engine/run-settings.ts';
import { runModel } from '../../../solver/engine/run.ts';
import { SAME_TIME } from '../../../solver/solution/output-times.ts';
import { checkWritable, writeTogether } from '../../export/atomic-write.ts';
import { asOneBlock, resultFiles } from '../../export/results.ts';
import { readJsonFile } from '../../import/case-file.ts';
import { openCaseFile, warn } from './open-case.ts';
import { CANCELLED, progressLine, say, StalledError, withApp } from './options.ts';
import type { SavedOutcome } from './save-run.ts';

type MethodFlag = 'modes' | 'quadrature' | 'tolerance' | 'cells' | 'step';

export interface RunFlags extends Partial<Record<MethodFlag, number>> {
  out: string;
  accuracy?: Accuracy;
  verify?: boolean;
  save?: boolean;
  method?: PaperMethod['name'];
}

const TAU_FLAGS: MethodFlag[] = ['modes', 'quadrature', 'tolerance'];
const GRID_FLAGS: MethodFlag[] = ['cells', 'step'];

function methodOf(flags: RunFlags): PaperMethod | undefined {
  const { method: name, modes, quadrature, tolerance, cells, step: stepHours } = flags;
  const fitting = name === undefined ? [] : name === 'tau' ? TAU_FLAGS : GRID_FLAGS;
  const stray = [...TAU_FLAGS, ...GRID_FLAGS].find((flag) => flags[flag] !== undefined && !fitting.includes(flag));
  if (stray)
    throw new InputError(`--${stray} needs --method ${TAU_FLAGS.includes(stray) ? 'tau' : 'euler or crank-nicolson'}.`);
  if (name === undefined) return undefined;
  const parsed = paperMethodSchema.safeParse(
    name === 'tau' ? { name, modes, quadrature, tolerance } : { name, cells, stepHours },
  );
  if (parsed.success) return parsed.data;
  const [{ path }] = parsed.error.issues;
  const flag = (path[0] === 'stepHours' ? 'step' : path[0]) as MethodFlag;
  if (flags[flag] === undefined || flag === 'step') throw new InputError(`--method ${name} needs --${flag}.`);
  const { min, max } = SETTING_RANGES[flag];
  throw new InputError(`--${flag} is ${flags[flag]}; it must be between ${min} and ${max}.`);
}

/** `dewline run`. It solves in this process, and opens the database only to save. */
export async function runCaseFile(path: string, flags: RunFlags, command: Command): Promise<void> {
  const settings: RunSettings = { accuracy: flags.accuracy, method: methodOf(flags), verify: flags.verify };
  const json = await readJsonFile(path);
  if (isDetail(json)) return (await import('./run-detail.ts')).runDetailFile(path, json, flags, command);
  const { input, model } = await openCaseFile(path, undefined, json);
  checkWritable(flags.out);

  const progress = progressLine('Solving');
  let solved: SavedOutcome;
  try {
    if (flags.save) {
      const { solveAndSave } = await import('./save-run.ts');
      solved = await withApp(command, (app) => solveAndSave(app, { input, settings, path }, progress.update));
    } else {
      const recording = { positionsOnly: true, onProgress: progress.update };
      // Settling needs the verdicts, whose code would slow the start of every other run.
      const outcome = input.case.untilSettled
        ? (await import('../../../solver/variants/run-as-stated.ts')).runAsStated(input, settings, recording)
        : runModel(model, settings, recording);
      solved = { outcome: outcome.kind === 'finished' ? { kind: 'finished', ...asOneBlock(outcome) } : outcome };
    }
  } finally {
    progress.end();
  }
  const { outcome, id, failure } = solved;
  if (id) say(`Saved as run ${id}.`);
  if (outcome.kind !== 'finished') throw new StalledError(outcome.kind === 'stalled' ? outcome.message : CANCELLED);

  writeTogether(flags.out, resultFiles({ input, ...outcome }));
  const { warnings, estimatedError, steps, solveSeconds } = outcome.summary;
  for (const warning of warnings) warn(warning);
  const { durationHours, output: { intervalHours = 1 } = {} } = input.case;
  const { hours } = outcome;
  const lastRow = significant(Math.floor((hours + SAME_TIME) / intervalHours) * intervalHours, 12);
  if (hours > durationHours) say(`untilSettled lengthened the run to ${formatDuration(hours)}.`);
  if (lastRow < hours - SAME_TIME)
    say(`The last row is at ${lastRow} h, since the run's ${hours} h are not a multiple of output.intervalHours.`);
  if (estimatedError) say(judgeError(estimatedError).sentence);
  say(`Solved in ${steps} steps and ${solveSeconds.toPrecision(2)} s. The results are in ${flags.out}.`);
  if (!failure) return;
  say('The result files are complete, but the run was not stored in the database.');
  throw failure;
}
