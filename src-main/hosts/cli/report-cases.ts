import { parse } from 'node:path';
import { diagnose } from '../../../solver/advice/causes.ts';
import { findRemedies } from '../../../solver/advice/remedies.ts';
import { needsAdvice } from '../../../solver/assess/answer.ts';
import { isDetail } from '../../../solver/case/detail/format.ts';
import { asRun, type RunInput } from '../../../solver/case/input.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import type { Accuracy } from '../../../solver/engine/run-settings.ts';
import { comparisonNames, MOST_COMPARED } from '../../../solver/present/chart-compare.ts';
import { measurementFits } from '../../../solver/present/measurement-fit.ts';
import { refinedSentence } from '../../../solver/present/uncertainty-text.ts';
import { hoursOf } from '../../../solver/solution/sample.ts';
import { solveVerified } from '../../../solver/variants/check-accuracy.ts';
import { measurementWarnings } from '../../export/report/measurements.ts';
import { reportRuns } from '../../export/report/report-runs.ts';
import type { ReportedRun } from '../../export/report/reported-run.ts';
import { warningsOf } from '../../export/report/warnings.ts';
import { readJsonFile, withFileName } from '../../import/case-file.ts';
import { solve } from '../../jobs/solve.ts';
import { CURRENT_VERSIONS } from '../../store/versions.ts';
import { openCaseFile, warn } from './open-case.ts';
import { CANCELLED, say, StalledError, withProgress } from './options.ts';
import type { ReportFlags } from './report-flags.ts';
import { readReportOptions, saveReport } from './report-options.ts';
import { withTriedReserve } from './try-reserve.ts';

export interface ReportCasesFlags extends ReportFlags {
  out: string;
  accuracy?: Accuracy;
  reserve?: boolean;
  remedies?: boolean;
}

/** Among several cases, a message must say which one is at fault. */
async function readChecked(path: string, content: unknown): Promise<RunInput> {
  try {
    return (await openCaseFile(path, path, content)).input;
  } catch (error) {
    throw withFileName(error, path);
  }
}

function advised(run: ReportedRun, input: RunInput, flags: ReportCasesFlags, units: UnitSystem): ReportedRun {
  const { assessment } = run;
  const { accuracy } = flags;
  if (!needsAdvice(assessment.answer)) return run;
  const diagnosis = withProgress('Finding the cause', (onProgress) =>
    diagnose(input, run.input.case.durationHours, assessment, { accuracy, onProgress }),
  );
  if (!diagnosis || !flags.remedies) return { ...run, diagnosis };
  const remedies = withProgress('Trying remedies', (onProgress) =>
    findRemedies(input, assessment, diagnosis, { accuracy, units, onProgress }),
  );
  return { ...run, diagnosis, remedies };
}

function solved(path: string, name: string, input: RunInput, { accuracy, reserve }: ReportCasesFlags): ReportedRun {
  const outcome = withProgress(`Solving ${path}`, (update) =>
    solveVerified(input, { accuracy }, (settings, onProgress) => solve({ input, settings }, { onProgress }), update),
  );
  if (outcome.kind !== 'finished') {
    const reason = outcome.kind === 'stalled' ? outcome.message : CANCELLED;
    throw new StalledError(`${path}: ${reason} No report was written.`);
  }
  const inputs = { input: asRun(input, hoursOf(outcome.solution)), statedCase: input.case };
  const run = { ...outcome, name, ...inputs, ...CURRENT_VERSIONS };
  if (run.settings.refined) say(`${path}: ${refinedSentence(run.settings)}`);
  for (const warning of [...warningsOf(run), ...measurementWarnings(measurementFits(run), 'si')]) warn(warning, path);
  return reserve ? { ...run, assessment: withTriedReserve(input, run.assessment, accuracy) } : run;
}

/** `dewline report`. */
export async function reportCaseFiles(paths: string[], flags: ReportCasesFlags): Promise<void> {
  if (paths.length > MOST_COMPARED) {
    throw new InputError(
      `A report compares at most ${MOST_COMPARED} cases, not ${paths.length}. For more, use a study.`,
    );
  }
  const options = await readReportOptions(flags.out, flags);
  const contents: unknown[] = [];
  for (const path of paths)
    contents.push(await readJsonFile(path).catch((error) => Promise.reject(withFileName(error, path))));
  const [detail, wall] = [true, false].map((kind) => paths.find((_, index) => isDetail(contents[index]) === kind));
  if (detail && wall)
    throw new InputError(
      `${detail} is a detail, and ${wall} is a wall. A report compares only walls, or only details.`,
    );
  if (detail) return (await import('./report-details.ts')).reportDetailFiles(paths, contents, flags, options);
  const inputs: RunInput[] = [];
  for (const [index, path] of paths.entries()) inputs.push(await readChecked(path, contents[index]));

  const given = inputs.map((input, index) => input.case.name?.trim() || parse(paths[index]).name);
  const names = comparisonNames(given.map((name) => ({ name, wallName: name })));
  const start = performance.now();
  const runs = inputs.map((input, index) =>
    advised(solved(paths[index], names[index], input, flags), input, flags, options.units),
  );
  // For the benchmark, which times all the rest.
  performance.measure('solves', { start });
  saveReport(flags.out, await reportRuns({ runs, options }));
}
