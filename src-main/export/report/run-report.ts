import { waysOf } from '../../../solver/advice/wording.ts';
import type { GlaserFigures } from '../../../solver/assess/assess.ts';
import { glaserChart } from '../../../solver/assess/charts.ts';
import { thermalRows } from '../../../solver/assess/verdict-text.ts';
import { elementName } from '../../../solver/climate/surface.ts';
import { MONTH_NAMES } from '../../../solver/core/calendar.ts';
import { highestBy } from '../../../solver/core/statistics.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { errorSentence } from '../../../solver/present/uncertainty-text.ts';
import { accuracyBlocks } from './accuracy.ts';
import { adviceBlocks, answerBlock, waysNote } from './advice.ts';
import { appendixBlocks } from './appendix.ts';
import { forClient } from './client-text.ts';
import { commentBlocks, limitBlocks, shortReportNote } from './closing.ts';
import { climateText, conditionBlocks, monthlyAirBlocks } from './conditions.ts';
import { constructionBlocks, constructionText, materialBlocks } from './construction.ts';
import { measurementBlocks } from './measurements.ts';
import { type Block, placed } from './model.ts';
import type { ReportOptions } from './options.ts';
import { periodText } from './period.ts';
import type { ReportedRun } from './reported-run.ts';
import { reserveBlocks, reserveFact } from './reserve.ts';
import { retarderBlocks } from './retarder-chart.ts';
import { decidingChartBlocks, runChartBlocks, waterChartBlock } from './run-charts.ts';
import { layerKeyBlocks, signedBlocks } from './summary.ts';
import { uValueBlocks } from './u-value.ts';
import { concernBlocks, verdictDetails, verdictSummary } from './verdicts.ts';
import { warningBlocks, warningFact } from './warnings.ts';

function summary(run: ReportedRun, options: ReportOptions): Block[] {
  const { units } = options;
  const { input } = run;
  const wall = input.case;
  return [
    { kind: 'heading', text: 'Summary' },
    answerBlock(run, units),
    {
      kind: 'sections',
      title: `Section through the ${elementName(wall.outside)}`,
      note: waysNote([run]),
      walls: [{ wall, ways: waysOf(run.diagnosis) }],
    },
    ...layerKeyBlocks(wall, options),
    {
      kind: 'facts',
      facts: [
        ['Construction', constructionText(run, units)],
        ['Outside', climateText(input, 'outside', units)],
        ['Inside', climateText(input, 'inside', units)],
        ['Simulated', periodText(run)],
        reserveFact(run),
        ['Accuracy', forClient(errorSentence(run, units))],
        warningFact([run], units),
      ],
    },
    ...placed({ ifCrowded: 'move' }, [
      { kind: 'heading', text: 'Criteria', minor: true },
      ...verdictSummary(run, units),
    ]),
    ...signedBlocks(options),
  ];
}

/** The diagram is of the winter period or, where that does not apply, of the month with the most condensate. */
function glaserBlocks({ period, monthly, difference }: GlaserFigures): Block[] {
  const wettest = monthly && highestBy(monthly.months, ({ stored }) => stored);
  const spec = period
    ? glaserChart('Glaser diagram for the winter period', period.nodes, period.winter)
    : wettest && glaserChart(`Glaser diagram for ${MONTH_NAMES[wettest.month]}`, monthly.nodes, wettest.profile);
  return [{ kind: 'paragraph', text: difference }, ...(spec ? [{ kind: 'chart', spec, height: 165 } as const] : [])];
}

function steadyBlocks({ assessment: { thermal, glaser } }: ReportedRun, units: UnitSystem): Block[] {
  if (!thermal) return [];
  return placed({ section: 'glaser' }, [
    { kind: 'heading', text: `Thermal figures${glaser ? ' and the Glaser method' : ''}` },
    { kind: 'facts', facts: thermalRows(thermal, units), across: 2 },
    ...(glaser ? glaserBlocks(glaser) : []),
  ]);
}

/** What the client's version has beyond the answer and its reasons. */
function shortEnding(run: ReportedRun, units: UnitSystem): Block[] {
  const isCorrected = run.assessment.thermal?.uValue.corrections?.length;
  return [
    ...placed({ ifCrowded: 'drop' }, [
      ...(isCorrected ? uValueBlocks(run.input.case, units) : []),
      ...retarderBlocks([run.input.case], units),
      waterChartBlock(run, units),
    ]),
    ...limitBlocks(),
    shortReportNote([run]),
  ];
}

function fullEnding(run: ReportedRun, units: UnitSystem): Block[] {
  const { input, assessment } = run;
  return [
    ...placed({ section: 'verdicts' }, [
      { kind: 'heading', text: 'Verdicts in detail' },
      ...verdictDetails(run, units),
      ...reserveBlocks(run),
      { kind: 'heading', text: 'Assumptions of the verdicts', minor: true },
      { kind: 'list', items: assessment.assumptions.map(forClient) },
    ]),
    ...placed({ section: 'construction' }, [
      { kind: 'heading', text: 'Construction' },
      ...constructionBlocks(run, units),
      ...materialBlocks([input.case], units),
    ]),
    ...uValueBlocks(input.case, units),
    ...retarderBlocks([input.case], units),
    ...placed({ section: 'climate' }, [
      { kind: 'heading', text: 'Climate and starting conditions' },
      ...conditionBlocks(input, periodText(run), units),
      ...monthlyAirBlocks(assessment.climate, units),
    ]),
    ...runChartBlocks(run, units),
    ...steadyBlocks(run, units),
    ...accuracyBlocks([run], units),
    ...limitBlocks(),
    ...appendixBlocks([input.case], units, assessment.verdicts),
  ];
}

/** The report on one run. */
export function runBlocks(run: ReportedRun, options: ReportOptions): Block[] {
  const { units } = options;
  const isShort = options.length === 'short';
  return [
    ...summary(run, options),
    ...commentBlocks(options),
    ...warningBlocks([run], options),
    ...decidingChartBlocks([run], units),
    ...(isShort ? concernBlocks(run) : []),
    ...adviceBlocks(run, options),
    ...measurementBlocks(run, options),
    ...(isShort ? shortEnding(run, units) : fullEnding(run, units)),
  ];
}
