import { formatMeasure } from '../../../solver/assess/verdict-text.ts';
import { weatherOf } from '../../../solver/case/climate-loads.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { caseDifferences, type RunInputs } from '../../../solver/present/case-diff.ts';
import { accuracyBlocks, largestErrorFact, warningBlocks, warningFact } from './accuracy.ts';
import { adviceBlocks } from './advice.ts';
import { commentBlocks, limitBlocks, onNewPage } from './closing.ts';
import { climateText, conditionBlocks } from './conditions.ts';
import { materialBlocks, thicknessText, totalThickness } from './construction.ts';
import { shortened } from './document.ts';
import type { Block, Cell } from './model.ts';
import type { ReportOptions } from './options.ts';
import { periodText } from './period.ts';
import { letterOf, type ReportedRun, sharedBy, sharedSentences } from './reported-run.ts';
import { comparedReserveFact, reserveBlocks, reserveMatrix } from './reserve.ts';
import { comparisonChartBlocks } from './run-charts.ts';
import { constructionBlocks } from './run-report.ts';
import { verdictDetails, verdictMatrix } from './verdicts.ts';

/** With more runs than these, the summary has no room for the criteria, and then for the drawings and reasons. */
const MOST_WITH_CRITERIA = 3;
const MOST_WITH_DRAWINGS = 4;

function answerTable(runs: ReportedRun[], units: UnitSystem): Block {
  const rows = runs.map(({ name, input, assessment: { answer, thermal } }): Cell[] => [
    { text: shortened(name, 70), strong: true },
    thicknessText(totalThickness(input.case), units),
    formatMeasure(thermal?.uValue.value ?? null, 'uValue', units),
    {
      text: answer.headline,
      note: runs.length <= MOST_WITH_DRAWINGS ? answer.reason : '',
      status: answer.status,
      strong: true,
    },
  ]);
  const columns = [
    { title: 'Run', width: 3.2 },
    { title: 'Thickness', width: 1.3, align: 'right' as const },
    { title: 'U-value', width: 2.1, align: 'right' as const },
    { title: 'Answer', width: 5 },
  ];
  return { kind: 'table', columns, rows };
}

function summary(runs: ReportedRun[], units: UnitSystem): Block[] {
  const shared = (textOf: (run: ReportedRun) => string): string => {
    const texts = sharedSentences(runs.map((run) => [textOf(run)]));
    return texts.length > MOST_WITH_DRAWINGS ? 'Differs by run: see “Climate and assumptions”' : texts.join('\n');
  };
  const walls = runs.map(({ input }, run) => ({ wall: input.case, caption: letterOf(run) }));
  return [
    { kind: 'heading', text: 'Summary' },
    answerTable(runs, units),
    ...(runs.length <= MOST_WITH_DRAWINGS ? [{ kind: 'sections', walls, height: 96 } as const] : []),
    {
      kind: 'facts',
      facts: [
        ['Outside', shared(({ input }) => climateText(input, 'outside', units))],
        ['Inside', shared(({ input }) => climateText(input, 'inside', units))],
        ['Simulated', shared(periodText)],
        comparedReserveFact(runs),
        largestErrorFact(runs, units),
        warningFact(runs),
      ],
    },
    ...(runs.length <= MOST_WITH_CRITERIA ? verdictMatrix(runs, units) : []),
    { kind: 'signature' },
  ];
}

/** The inputs as they were given. Generated weather is attached, so that it is labelled like any other. */
function statedInputs({ input, statedCase: wall, settings, engineVersion }: ReportedRun): RunInputs {
  const [attachments, weather] = [new Map(input.attachments), weatherOf(input)];
  if (weather && wall.outside.weather !== undefined) attachments.set(wall.outside.weather, weather);
  return { input: { case: wall, attachments }, settings, engineVersion };
}

function differenceBlocks(runs: ReportedRun[], units: UnitSystem): Block[] {
  const rows = caseDifferences(runs.map(statedInputs), units).map(({ group, label, cells }, row, all): Cell[] => [
    // A layer's materials are named once; its number is enough after that.
    { text: label, note: row > 0 && all[row - 1].group === group ? group.split(':')[0] : group },
    ...cells.map(({ text, changed }) => ({ text, strong: changed })),
  ]);
  const columns = [{ title: 'Input', width: 1.5 }, ...runs.map((_, run) => ({ title: letterOf(run) }))];
  const text =
    rows.length > 0 ? 'Run A is the reference. Bold values differ from it.' : 'The runs have the same inputs.';
  return [
    { kind: 'heading', text: 'What differs' },
    { kind: 'paragraph', text },
    { kind: 'table', columns, rows },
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

function detailBlocks(run: ReportedRun, units: UnitSystem): Block[] {
  const { answer } = run.assessment;
  return [
    { kind: 'heading', text: run.name },
    { kind: 'sections', walls: [{ wall: run.input.case }], height: 88 },
    ...constructionBlocks(run, units),
    { kind: 'callout', status: answer.status, title: answer.headline, text: answer.reason },
    ...adviceBlocks(run, units, true),
    ...verdictDetails(run, units),
    ...reserveBlocks(run),
  ];
}

/** The report on several runs, of which the first is the reference. */
export function comparisonBlocks(named: ReportedRun[], options: ReportOptions): Block[] {
  const { units } = options;
  const runs = named.map((run, index) => ({ ...run, name: `${letterOf(index)}: ${run.name}` }));
  const criteria: Block[] = [{ kind: 'heading', text: 'Verdicts compared' }, ...verdictMatrix(runs, units)];
  return [
    ...summary(runs, units),
    ...onNewPage([...commentBlocks(options), ...warningBlocks(runs)]),
    ...(runs.length > MOST_WITH_CRITERIA ? criteria : []),
    ...reserveMatrix(runs),
    ...differenceBlocks(runs, units),
    { kind: 'heading', text: 'Charts' },
    ...comparisonChartBlocks(runs, units),
    ...runs.flatMap((run) => detailBlocks(run, units)),
    ...materialBlocks(
      runs.map(({ input }) => input.case),
      units,
    ),
    { kind: 'heading', text: 'Climate and assumptions' },
    ...conditions(runs, units),
    { kind: 'heading', text: 'Assumptions of the verdicts', minor: true },
    { kind: 'list', items: sharedSentences(runs.map(({ assessment }) => assessment.assumptions)) },
    ...accuracyBlocks(runs, units),
    ...limitBlocks(),
  ];
}
