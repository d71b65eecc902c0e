import { withCloseCalls } from '../../../solver/present/uncertainty-text.ts';
import { SHORT_REPORT_PAGES } from './closing.ts';
import { comparisonBlocks } from './comparison-report.ts';
import { dataOf } from './data-sheets.ts';
import type { RenderedReport } from './file.ts';
import type { Report } from './model.ts';
import type { ReportOptions } from './options.ts';
import type { ReportPreview } from './preview.ts';
import { renderReport } from './render.ts';
import type { ReportedRun } from './reported-run.ts';
import { runBlocks } from './run-report.ts';
import { givenNames, reportSubject } from './summary.ts';
import { outdatedBlocks } from './versions.ts';

/** One run gives an assessment, and several a comparison. */
export function reportOn(given: ReportedRun[], options: ReportOptions): Report {
  const runs = given.map((run) => ({ ...run, assessment: withCloseCalls(run, options.units) }));
  const single = runs.length === 1;
  const data = dataOf(runs, options);
  return {
    title: single ? 'Hygrothermal assessment' : 'Hygrothermal comparison',
    subject: reportSubject(runs),
    options,
    names: givenNames(
      runs.flatMap((run) => [run.name, run.record?.name ?? '']),
      runs.map(({ input }) => input.case),
    ),
    mostPages: single && options.length === 'short' ? SHORT_REPORT_PAGES : undefined,
    blocks: [
      ...outdatedBlocks(runs),
      ...(single ? runBlocks(runs[0], options) : comparisonBlocks(runs, options)),
      ...data.blocks,
    ],
    sheets: data.sheets,
  };
}

export interface RunsRequest {
  runs: ReportedRun[];
  options: ReportOptions;
}

export function reportRuns({ runs, options }: RunsRequest): Promise<RenderedReport> {
  return renderReport(reportOn(runs, options));
}

export async function previewRuns({ runs, options }: RunsRequest): Promise<ReportPreview> {
  return (await import('./preview.ts')).previewReport(reportOn(runs, options));
}
