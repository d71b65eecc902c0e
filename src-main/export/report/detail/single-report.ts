import { detailErrorSentence } from '../../../../solver/present/detail/accuracy-text.ts';
import { steadyRows } from '../../../../solver/present/detail/steady-sheet.ts';
import { forClient } from '../client-text.ts';
import { commentBlocks } from '../closing.ts';
import { placed, type Block } from '../model.ts';
import type { ReportOptions } from '../options.ts';
import { signedBlocks } from '../summary.ts';
import { concernBlocks, verdictSummary } from '../verdicts.ts';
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
import { assumptionBlocks, detailVerdictBlocks, furtherChartBlocks, leadingChartBlocks, psiBlocks } from './results.ts';

function answerBlock({ assessment: { answer } }: ReportedDetail): Block {
  return { kind: 'callout', status: answer.status, title: answer.headline, text: forClient(answer.reason) };
}

/** The report on one run of a detail, up to its accuracy. */
export function singleBlocks(run: ReportedDetail, options: ReportOptions): Block[] {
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
        ...sideFacts(run, units),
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
    ...psiBlocks(run, units),
  ];
  if (options.length === 'short')
    return [...opening, { kind: 'heading', text: 'Findings' }, ...concernBlocks(subjectOf(run))];
  return [
    ...opening,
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
