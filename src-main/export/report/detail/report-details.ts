import { regionsAsWall } from '../../../../solver/assess/detail/stand-ins.ts';
import { withDetailCloseCalls, detailErrorSentence } from '../../../../solver/present/detail/accuracy-text.ts';
import { detailDifferences } from '../../../../solver/present/detail/differences.ts';
import { steadyRows } from '../../../../solver/present/detail/steady-sheet.ts';
import { letterOf } from '../../../../solver/present/run-labels.ts';
import { shortened } from '../../shortened.ts';
import { appendixBlocks } from '../appendix.ts';
import { forClient } from '../client-text.ts';
import { commentBlocks, detailLimitBlocks, SHORT_REPORT_PAGES, shortReportNote } from '../closing.ts';
import { changeFacts, differenceTable } from '../differences.ts';
import type { RenderedReport } from '../file.ts';
import { placed, type Block, type Report } from '../model.ts';
import type { ReportOptions } from '../options.ts';
import type { ReportPreview } from '../preview.ts';
import { renderReport } from '../render.ts';
import { sharedBy, sharedSentences } from '../reported-run.ts';
import { givenNames, signedBlocks } from '../summary.ts';
import { concernBlocks, verdictMatrix, verdictSummary } from '../verdicts.ts';
import { outdatedBlocks } from '../versions.ts';
import { countedWarnings, listedWarnings } from '../warnings.ts';
import {
  detailConditionBlocks,
  detailMaterialBlocks,
  detailPeriodText,
  regionBlocks,
  regionKeyBlock,
  sideFacts,
} from './inputs.ts';
import { closeUpBlocks, moistureMapBlocks, sectionBlock } from './pictures.ts';
import { printedWarnings, subjectOf, type ReportedDetail } from './reported-detail.ts';
import {
  detailAccuracyBlocks,
  detailVerdictBlocks,
  furtherChartBlocks,
  leadingChartBlocks,
  psiBlocks,
} from './results.ts';
import { detailData } from './sheets.ts';

/** The first page names so many sides. */
const MOST_SIDES = 6;

function answerBlock({ assessment: { answer } }: ReportedDetail): Block {
  return { kind: 'callout', status: answer.status, title: answer.headline, text: forClient(answer.reason) };
}

function ending(runs: ReportedDetail[], { units, length }: ReportOptions): Block[] {
  const limits = detailLimitBlocks(runs.every(({ kind }) => kind === 'steady'));
  if (length === 'short') return [...limits, shortReportNote(runs)];
  const [walls, verdicts] = [
    runs.map(({ input }) => regionsAsWall(input.detail)),
    runs.flatMap(({ assessment }) => assessment.verdicts),
  ];
  return [...detailAccuracyBlocks(runs, units), ...limits, ...appendixBlocks(walls, units, verdicts, 'detail')];
}

function assumptionBlocks(runs: ReportedDetail[]): Block[] {
  return [
    { kind: 'heading', text: 'Assumptions of the verdicts', minor: runs.length === 1 },
    { kind: 'list', items: sharedSentences(runs.map(({ assessment }) => assessment.assumptions.map(forClient))) },
  ];
}

function singleBlocks(run: ReportedDetail, options: ReportOptions): Block[] {
  const { units } = options;
  const { assessment, settings } = run;
  const warnings = printedWarnings([run], units);
  const opening: Block[] = [
    { kind: 'heading', text: 'Summary' },
    answerBlock(run),
    sectionBlock(run, options),
    regionKeyBlock(run, units),
    { kind: 'facts', facts: steadyRows(assessment.steady, units, true), across: 2 },
    {
      kind: 'facts',
      facts: [
        ...sideFacts(run, units).slice(0, MOST_SIDES),
        ['Simulated', detailPeriodText(run)],
        ['Accuracy', forClient(detailErrorSentence(assessment, settings, units))],
        countedWarnings(warnings),
      ],
    },
    ...placed({ ifCrowded: 'move' }, [
      { kind: 'heading', text: 'Criteria', minor: true },
      ...verdictSummary(subjectOf(run), units),
    ]),
    ...signedBlocks(options),
    ...commentBlocks(options),
    ...listedWarnings(warnings, options),
    { kind: 'heading', text: 'Moisture at the worst place', section: 'charts' },
    ...leadingChartBlocks(run, units),
    ...moistureMapBlocks(run, options),
    { kind: 'heading', text: 'Temperatures', section: 'charts' },
    ...closeUpBlocks(run, options),
  ];
  if (options.length === 'short')
    return [
      ...opening,
      ...psiBlocks(run, units),
      { kind: 'heading', text: 'Findings' },
      ...concernBlocks(subjectOf(run)),
    ];
  return [
    ...opening,
    ...psiBlocks(run, units),
    ...placed({ section: 'verdicts' }, [
      { kind: 'heading', text: 'Verdicts in detail' },
      ...detailVerdictBlocks(run, units),
      ...assumptionBlocks([run]),
    ]),
    ...placed({ section: 'construction' }, [
      { kind: 'heading', text: 'Construction' },
      ...regionBlocks(run, units),
      ...detailMaterialBlocks([run], units),
    ]),
    ...placed({ section: 'climate' }, [
      { kind: 'heading', text: 'Sides and climate' },
      ...detailConditionBlocks(run, units),
    ]),
    ...furtherChartBlocks(run, units),
  ];
}

function figureTable(runs: ReportedDetail[], { units }: ReportOptions): Block {
  const ofRuns = runs.map(({ assessment }) => new Map(steadyRows(assessment.steady, units, true)));
  const labels = new Set(ofRuns.flatMap((rows) => [...rows.keys()]));
  return {
    kind: 'table',
    columns: [
      { title: 'Steady figure', width: 1.5 },
      ...runs.map((_, run) => ({ title: letterOf(run), align: 'right' as const })),
    ],
    rows: [...labels].map((label) => [label, ...ofRuns.map((rows) => rows.get(label) ?? '–')]),
  };
}

function optionBlocks(run: ReportedDetail, options: ReportOptions): Block[] {
  const { units } = options;
  const opening: Block[] = [
    { kind: 'heading', text: run.name },
    sectionBlock(run, options),
    regionKeyBlock(run, units),
    ...leadingChartBlocks(run, units),
  ];
  if (options.length === 'short') return opening;
  return [
    ...opening,
    ...moistureMapBlocks(run, options),
    ...psiBlocks(run, units, true),
    ...placed({ section: 'verdicts' }, [
      { kind: 'heading', text: 'Verdicts', minor: true },
      ...detailVerdictBlocks(run, units),
    ]),
    ...placed({ section: 'construction' }, [
      { kind: 'heading', text: 'Construction', minor: true },
      ...regionBlocks(run, units),
    ]),
  ];
}

/** The first run is the reference. */
function comparisonBlocks(runs: ReportedDetail[], options: ReportOptions): Block[] {
  const { units } = options;
  const warnings = printedWarnings(runs, units);
  const answers = runs.map(({ name, assessment: { answer } }) => [
    { text: shortened(name, 70), strong: true },
    { text: answer.headline, status: answer.status, strong: true },
    forClient(answer.reason),
  ]);
  const shared = (textOf: (run: ReportedDetail) => string): string =>
    sharedSentences(runs.map((run) => [textOf(run)])).join('\n');
  const closing = [
    ...placed({ section: 'verdicts' }, assumptionBlocks(runs)),
    ...sharedBy(runs.map((run) => [detailConditionBlocks(run, units)])).flatMap(({ item, letters }) =>
      placed({ section: 'climate' }, [
        { kind: 'heading', text: `Sides and climate${letters && `: ${letters}`}` },
        ...item,
      ]),
    ),
    ...placed({ section: 'construction' }, [
      ...differenceTable(detailDifferences(runs, units)),
      ...detailMaterialBlocks(runs, units),
    ]),
  ];
  return [
    { kind: 'heading', text: 'Summary' },
    {
      kind: 'table',
      columns: [
        { title: 'Option', width: 3 },
        { title: 'Answer', width: 1.6 },
        { title: 'Why', width: 5.2 },
      ],
      rows: answers,
    },
    figureTable(runs, options),
    { kind: 'heading', text: 'How the options differ', minor: true },
    { kind: 'facts', facts: changeFacts(runs.slice(1).map((other) => detailDifferences([runs[0], other], units))) },
    { kind: 'heading', text: 'Basis of the calculation', minor: true },
    {
      kind: 'facts',
      facts: [
        [
          'Sides',
          sharedSentences(
            runs.map((run) =>
              sideFacts(run, units)
                .slice(0, MOST_SIDES)
                .map((fact) => fact.join(': ')),
            ),
          ).join('\n'),
        ],
        ['Simulated', shared(detailPeriodText)],
        ['Accuracy', shared(({ assessment, settings }) => forClient(detailErrorSentence(assessment, settings, units)))],
        countedWarnings(warnings),
      ],
    },
    ...signedBlocks(options),
    ...commentBlocks(options),
    ...listedWarnings(warnings, options),
    { kind: 'heading', text: 'Criteria compared' },
    ...verdictMatrix(runs.map(subjectOf), units),
    ...runs.flatMap((run) => optionBlocks(run, options)),
    ...(options.length === 'short' ? [] : closing),
  ];
}

/** One run gives an assessment, and several a comparison. */
export function reportOnDetails(given: ReportedDetail[], options: ReportOptions): Report {
  const single = given.length === 1;
  const runs = given.map((run, index) => ({
    ...run,
    name: single ? run.name : `${letterOf(index)}: ${run.name}`,
    assessment: withDetailCloseCalls(run.assessment, run.settings, options.units),
  }));
  const data = detailData(runs, options);
  const others = runs.length === 2 ? 'one alternative' : `${runs.length - 1} alternatives`;
  const kind = runs.every((run) => run.kind === 'steady') ? 'Thermal bridge' : 'Hygrothermal';
  return {
    title: `${kind} ${single ? 'assessment' : 'comparison'}`,
    subject: single ? given[0].name : `${given[0].name} and ${others}`,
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
