import { detailErrorSentence } from '../../../../solver/present/detail/accuracy-text.ts';
import { detailDifferences } from '../../../../solver/present/detail/differences.ts';
import { steadyRows } from '../../../../solver/present/detail/steady-sheet.ts';
import { letterOf } from '../../../../solver/present/run-labels.ts';
import { shortened } from '../../shortened.ts';
import { forClient } from '../client-text.ts';
import { commentBlocks } from '../closing.ts';
import { changeFacts, differenceTable } from '../differences.ts';
import { placed, type Block } from '../model.ts';
import type { ReportOptions } from '../options.ts';
import { sharedBy, sharedSentences } from '../reported-run.ts';
import { signedBlocks } from '../summary.ts';
import { verdictMatrix } from '../verdicts.ts';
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
import { assumptionBlocks, detailVerdictBlocks, leadingChartBlocks, psiBlocks } from './results.ts';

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
    ...closeUpBlocks(run, options),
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

/** The report on several runs of details, up to their accuracy. The first is the reference. */
export function comparisonBlocks(runs: ReportedDetail[], options: ReportOptions): Block[] {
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
        ['Sides', sharedSentences(runs.map((run) => sideFacts(run, units).map((fact) => fact.join(': ')))).join('\n')],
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
