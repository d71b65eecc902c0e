import { asRun } from '../../../../solver/case/input.ts';
import type { Case } from '../../../../solver/case/schema.ts';
import { hoursOf } from '../../../../solver/solution/sample.ts';
import type { ReportFormat, ReportOptions } from '../../../../src-main/export/report/options.ts';
import { reportRuns } from '../../../../src-main/export/report/report-runs.ts';
import type { ReportedRun } from '../../../../src-main/export/report/reported-run.ts';
import { solve } from '../../../../src-main/jobs/solve.ts';
import { CURRENT_VERSIONS } from '../../../../src-main/store/versions.ts';
import { optionsFor, textOf } from './read-back.ts';

export function runOf(wall: Case, name = 'Small wall', verify = true): ReportedRun {
  const request = { input: { case: wall, attachments: new Map() }, settings: { verify } };
  const outcome = solve(request, { onProgress: () => undefined });
  if (outcome.kind !== 'finished') throw new Error(outcome.kind);
  const input = asRun(request.input, hoursOf(outcome.solution));
  return { ...outcome, ...request, input, statedCase: wall, name, ...CURRENT_VERSIONS };
}

export const bytesOn = async (runs: ReportedRun[], format: ReportFormat, changes?: Partial<ReportOptions>) =>
  (await reportRuns({ runs, options: optionsFor(format, changes) })).bytes;

export const textOn = async (runs: ReportedRun[], format: ReportFormat = 'csv', changes?: Partial<ReportOptions>) =>
  textOf(await bytesOn(runs, format, changes), format);
