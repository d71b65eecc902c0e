import { regionsAsWall } from '../../../../solver/assess/detail/stand-ins.ts';
import { withDetailCloseCalls } from '../../../../solver/present/detail/accuracy-text.ts';
import { letterOf } from '../../../../solver/present/run-labels.ts';
import { appendixBlocks } from '../appendix.ts';
import { detailLimitBlocks, SHORT_REPORT_PAGES, shortReportNote } from '../closing.ts';
import type { RenderedReport } from '../file.ts';
import type { Block, Report } from '../model.ts';
import type { ReportOptions } from '../options.ts';
import type { ReportPreview } from '../preview.ts';
import { renderReport } from '../render.ts';
import { givenNames, reportSubject } from '../summary.ts';
import { outdatedBlocks } from '../versions.ts';
import { comparisonBlocks } from './comparison-report.ts';
import { materialsAsWall } from './inputs.ts';
import type { ReportedDetail } from './reported-detail.ts';
import { detailAccuracyBlocks } from './results.ts';
import { detailData } from './sheets.ts';
import { singleBlocks } from './single-report.ts';

function ending(runs: ReportedDetail[], { units, length }: ReportOptions): Block[] {
  const limits = detailLimitBlocks(runs.every(({ kind }) => kind === 'steady'));
  if (length === 'short') return [...limits, shortReportNote(runs)];
  const verdicts = runs.flatMap(({ assessment }) => assessment.verdicts);
  const appendix = appendixBlocks(runs.map(materialsAsWall), units, verdicts, 'detail');
  return [...detailAccuracyBlocks(runs, units), ...limits, ...appendix];
}

/** One run gives an assessment, and several a comparison. */
function reportOnDetails(given: ReportedDetail[], options: ReportOptions): Report {
  const single = given.length === 1;
  const runs = given.map((run, index) => ({
    ...run,
    name: single ? run.name : `${letterOf(index)}: ${run.name}`,
    assessment: withDetailCloseCalls(run.assessment, run.settings, options.units),
  }));
  const data = detailData(runs, options);
  const kind = runs.every((run) => run.kind === 'steady') ? 'Thermal bridge' : 'Hygrothermal';
  return {
    title: `${kind} ${single ? 'assessment' : 'comparison'}`,
    subject: reportSubject(given),
    options,
    names: givenNames(
      given.flatMap(({ name, record, input }) => [name, record?.name ?? '', ...Object.keys(input.detail.sides)]),
      runs.map(({ input }) => regionsAsWall(input.detail)),
    ),
    mostPages: single && options.length === 'short' ? SHORT_REPORT_PAGES : undefined,
    blocks: [
      ...outdatedBlocks(runs),
      ...(single ? singleBlocks(runs[0], options) : comparisonBlocks(runs, options)),
      ...ending(runs, options),
      ...data.blocks,
    ],
    sheets: data.sheets,
  };
}

export interface DetailsRequest {
  runs: ReportedDetail[];
  options: ReportOptions;
}

export function reportDetails({ runs, options }: DetailsRequest): Promise<RenderedReport> {
  return renderReport(reportOnDetails(runs, options));
}

export async function previewDetails({ runs, options }: DetailsRequest): Promise<ReportPreview> {
  return (await import('../preview.ts')).previewReport(reportOnDetails(runs, options));
}
