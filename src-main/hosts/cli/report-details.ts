import { parse } from 'node:path';
import type { DetailInput } from '../../../solver/case/detail/input.ts';
import { comparisonNames } from '../../../solver/present/chart-compare.ts';
import { reportDetails } from '../../export/report/detail/report-details.ts';
import { detailWarnings, type ReportedDetail } from '../../export/report/detail/reported-detail.ts';
import type { ReportOptions } from '../../export/report/options.ts';
import { withFileName } from '../../import/case-file.ts';
import { CURRENT_VERSIONS } from '../../store/versions.ts';
import { warn } from './open-case.ts';
import { judgedInCommand, openDetailFile, refuseWallFlags } from './open-detail.ts';
import type { ReportCasesFlags } from './report-cases.ts';
import { saveReport } from './report-options.ts';

/** `dewline report` on details, whose files hold `contents`. */
export async function reportDetailFiles(
  paths: string[],
  contents: unknown[],
  flags: ReportCasesFlags,
  options: ReportOptions,
): Promise<void> {
  refuseWallFlags({ reserve: flags.reserve, remedies: flags.remedies });
  const inputs: DetailInput[] = [];
  for (const [index, path] of paths.entries())
    inputs.push(
      await openDetailFile(path, contents[index], path).catch((error) => Promise.reject(withFileName(error, path))),
    );
  const given = inputs.map(({ detail }, index) => detail.name?.trim() || parse(paths[index]).name);
  const names = comparisonNames(given.map((name) => ({ name, wallName: name })));
  const settings = { accuracy: flags.accuracy, verify: true };
  const runs = inputs.map((input, index): ReportedDetail => {
    const run = {
      ...judgedInCommand(input, settings, paths[index]),
      name: names[index],
      input,
      settings,
      ...CURRENT_VERSIONS,
    };
    for (const warning of detailWarnings(run)) warn(warning, paths[index]);
    return run;
  });
  saveReport(flags.out, await reportDetails({ runs, options }));
}
