import { waysOf } from '../../../solver/advice/wording.ts';
import { elementName } from '../../../solver/climate/surface.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { letterOf } from '../../../solver/present/run-labels.ts';
import { shortened } from '../shortened.ts';
import { accuracyBlocks, largestErrorFact } from './accuracy.ts';
import { adviceBlocks, answerBlock, answerWithCause, waysNote } from './advice.ts';
import { appendixBlocks } from './appendix.ts';
import { forClient } from './client-text.ts';
import { commentBlocks, limitBlocks, shortReportNote } from './closing.ts';
import { climateText, conditionBlocks } from './conditions.ts';
import { constructionBlocks, constructionText, materialBlocks } from './construction.ts';
import { differenceBlocks, differenceFacts } from './differences.ts';
import { measurementBlocks } from './measurements.ts';
import { type Block, type Cell, placed } from './model.ts';
import type { ReportOptions } from './options.ts';
import { periodText } from './period.ts';
import { type ReportedRun, sharedBy, sharedSentences } from './reported-run.ts';
import { comparedReserveFact, reserveBlocks, reserveMatrix } from './reserve.ts';
import { retarderBlocks } from './retarder-chart.ts';
import { comparedWaterBlock, comparisonChartBlocks, decidingChartBlocks } from './run-charts.ts';
import { layerKeyBlocks, signedBlocks } from './summary.ts';
import { uValueBlocks } from './u-value.ts';
import { verdictDetails, verdictMatrix } from './verdicts.ts';
import { warningBlocks, warningFact } from './warnings.ts';

/** With more options, the summary has no room for their drawings and causes. */
const MOST_WITH_DRAWINGS = 4;

function answerTable(runs: ReportedRun[], units: UnitSystem): Block {
  const withCauses = runs.length <= MOST_WITH_DRAWINGS;
  const rows = runs.map((run): Cell[] => {
    const { status, headline } = run.assessment.answer;
    const [name, size] = [shortened(run.name, 70), constructionText(run, units)];
    return [
      { text: name, strong: true, note: withCauses ? size : '' },
      { text: headline, status, strong: true },
      withCauses ? answerWithCause(run, units) : size,
    ];
  });
  const columns = [
    { title: 'Option', width: withCauses ? 3.5 : 5.5 },
    { title: 'Answer', width: withCauses ? 1.3 : 2.5 },
    { title: withCauses ? 'Why' : 'Construction', width: 5 },
  ];
  return { kind: 'table', columns, rows };
}

function summary(runs: ReportedRun[], options: ReportOptions): Block[] {
  const { units } = options;
  const shared = (textOf: (run: ReportedRun) => string): string => {
    const texts = sharedSentences(runs.map((run) => [textOf(run)]));
    return texts.join(texts.length > MOST_WITH_DRAWINGS ? ' · ' : '\n');
  };
  const walls = runs.map((run, index) => ({
    wall: run.input.case,
    ways: waysOf(run.diagnosis),
    caption: letterOf(index),
  }));
  const drawing: Block = {
    kind: 'sections',
    title: 'Sections of the options, at one scale',
    note: waysNote(runs),
    walls,
  };
  return [
    { kind: 'heading', text: 'Summary' },
    answerTable(runs, units),
    ...(runs.length <= MOST_WITH_DRAWINGS ? [drawing] : []),
    ...layerKeyBlocks(runs[0].input.case, options, 'Layer of A, from outside'),
    { kind: 'heading', text: 'How the options differ', minor: true },
    { kind: 'facts', facts: differenceFacts(runs, units) },
    { kind: 'heading', text: 'Basis of the calculation', minor: true },
    {
      kind: 'facts',
      facts: [
        ['Outside', shared(({ input }) => climateText(input, 'outside', units))],
        ['Inside', shared(({ input }) => climateText(input, 'inside', units))],
        ['Simulated', shared(periodText)],
        comparedReserveFact(runs),
        largestErrorFact(runs, units),
        warningFact(runs, units),
      ],
    },
    ...signedBlocks(options),
  ];
}

/** Runs with the same conditions share one account of them. */
function conditions(runs: ReportedRun[], units: UnitSystem): Block[] {
  const parts = runs.map((run) => {
    const blocks = conditionBlocks(run.input, periodText(run), units);
    const starts = [...blocks.keys()].filter((index) => blocks[index].kind === 'heading');
    return starts.map((start, part) => blocks.slice(start, starts.at(part + 1)));
  });
  return parts[0].flatMap((_, part) =>
    sharedBy(parts.map((ofRun) => [ofRun[part]])).flatMap(({ item, letters }) =>
      item.map((block) =>
        block.kind === 'heading' && letters ? { ...block, text: `${block.text}: ${letters}` } : block,
      ),
    ),
  );
}

function optionBlocks(runs: ReportedRun[], index: number, options: ReportOptions): Block[] {
  const run = runs[index];
  const { units } = options;
  const wall = run.input.case;
  const heading: Block = { kind: 'heading', text: run.name };
  const findings = [...adviceBlocks(run, options, true), ...measurementBlocks(run, options, true)];
  if (options.length === 'short') {
    const layers = index > 0 ? layerKeyBlocks(wall, options) : [];
    // The summary has given the answer with its cause, unless it had no room.
    const answer = runs.length > MOST_WITH_DRAWINGS ? [answerBlock(run, units)] : [];
    return [heading, ...answer, ...placed({ section: 'construction' }, layers), ...findings];
  }
  const title = `Section through ${elementName(wall.outside)} ${letterOf(index)}`;
  return [
    heading,
    answerBlock(run, units),
    ...placed({ section: 'construction' }, [
      { kind: 'sections', title, walls: [{ wall }] },
      ...constructionBlocks(run, units),
    ]),
    ...uValueBlocks(wall, units, true),
    ...findings,
    ...placed({ section: 'verdicts' }, [...verdictDetails(run, units), ...reserveBlocks(run)]),
  ];
}

function fullEnding(runs: ReportedRun[], units: UnitSystem): Block[] {
  const walls = runs.map(({ input }) => input.case);
  return [
    ...placed({ section: 'verdicts' }, [
      { kind: 'heading', text: 'Assumptions of the verdicts' },
      { kind: 'list', items: sharedSentences(runs.map(({ assessment }) => assessment.assumptions.map(forClient))) },
    ]),
    ...placed({ section: 'construction' }, [...differenceBlocks(runs, units), ...materialBlocks(walls, units)]),
    ...placed({ section: 'climate' }, [
      { kind: 'heading', text: 'Climate and starting conditions' },
      ...conditions(runs, units),
    ]),
    ...comparisonChartBlocks(runs, units),
    ...accuracyBlocks(runs, units),
    ...limitBlocks(),
    ...appendixBlocks(
      walls,
      units,
      runs.flatMap(({ assessment }) => assessment.verdicts),
    ),
  ];
}

/** The report on several runs, of which the first is the reference. */
export function comparisonBlocks(named: ReportedRun[], options: ReportOptions): Block[] {
  const { units } = options;
  const runs = named.map((run, index) => ({ ...run, name: `${letterOf(index)}: ${run.name}` }));
  return [
    ...summary(runs, options),
    ...commentBlocks(options),
    ...warningBlocks(runs, options),
    { kind: 'heading', text: 'Criteria compared' },
    ...verdictMatrix(runs, units),
    ...reserveMatrix(runs),
    ...decidingChartBlocks(runs, units),
    comparedWaterBlock(runs, units),
    ...retarderBlocks(
      runs.map(({ input }) => input.case),
      units,
    ),
    ...runs.flatMap((_, index) => optionBlocks(runs, index, options)),
    ...(options.length === 'short' ? [...limitBlocks(), shortReportNote(runs)] : fullEnding(runs, units)),
  ];
}
