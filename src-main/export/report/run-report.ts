import { waysOf } from '../../../solver/advice/wording.ts';
import { glaserChart } from '../../../solver/assess/charts.ts';
import { formatMeasure, thermalRows } from '../../../solver/assess/verdict-text.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { errorSentence } from '../../../solver/present/uncertainty-text.ts';
import { accuracyBlocks, warningBlocks, warningFact } from './accuracy.ts';
import { adviceBlocks, answerWithCause } from './advice.ts';
import { commentBlocks, limitBlocks, onNewPage } from './closing.ts';
import { climateText, conditionBlocks, monthlyAirBlocks } from './conditions.ts';
import { layerBlocks, materialBlocks, thicknessText, totalThickness } from './construction.ts';
import { shortened } from './document.ts';
import type { Block } from './model.ts';
import type { ReportOptions } from './options.ts';
import { periodText } from './period.ts';
import type { ReportedRun } from './reported-run.ts';
import { reserveBlocks, reserveFact } from './reserve.ts';
import { runChartBlocks } from './run-charts.ts';
import { verdictDetails, verdictSummary } from './verdicts.ts';

/** So that the summary keeps to one page. The full table follows. */
const LONGEST_KEY = 380;

function summary(run: ReportedRun, units: UnitSystem): Block[] {
  const { input, assessment } = run;
  const { answer, thermal } = assessment;
  const wall = input.case;
  const key = wall.layers.map(({ material }, layer) => `${layer + 1}\u00a0${shortened(material, 60)}`).join(' · ');
  const uValue = thermal ? `, U-value ${formatMeasure(thermal.uValue.value, 'uValue', units)}` : '';
  return [
    { kind: 'heading', text: 'Summary' },
    { kind: 'callout', status: answer.status, title: answer.headline, text: answerWithCause(run, units) },
    { kind: 'sections', walls: [{ wall, ways: waysOf(run.diagnosis) }], height: 96 },
    { kind: 'paragraph', small: true, text: shortened(key, LONGEST_KEY) },
    {
      kind: 'facts',
      facts: [
        ['Construction', `${thicknessText(totalThickness(wall), units)} thick${uValue}`],
        ['Outside', climateText(input, 'outside', units)],
        ['Inside', climateText(input, 'inside', units)],
        ['Simulated', periodText(run)],
        reserveFact(run),
        ['Accuracy', errorSentence(run)],
        warningFact([run]),
      ],
    },
    ...verdictSummary(run, units),
    { kind: 'signature' },
  ];
}

/** The layers, with the notes that the wall and its run carry. */
export function constructionBlocks({ input, record }: ReportedRun, units: UnitSystem): Block[] {
  const notes = [input.case.notes, record?.note].flatMap((text): Block[] =>
    text?.trim() ? [{ kind: 'paragraph', text }] : [],
  );
  return [...notes, ...layerBlocks(input.case, units)];
}

function steadyBlocks({ assessment: { thermal, glaser } }: ReportedRun, units: UnitSystem): Block[] {
  if (!thermal || !glaser) return [];
  const { nodes, winter } = glaser.period;
  return [
    { kind: 'heading', text: 'Thermal figures and the Glaser method' },
    { kind: 'facts', facts: thermalRows(thermal, units), across: 2 },
    { kind: 'paragraph', text: glaser.difference },
    { kind: 'chart', spec: glaserChart('Glaser’s diagram for the winter of DIN 4108-3', nodes, winter), height: 165 },
  ];
}

/** The report on one run. */
export function runBlocks(run: ReportedRun, options: ReportOptions): Block[] {
  const { units } = options;
  const { input, assessment } = run;
  return [
    ...summary(run, units),
    ...onNewPage([...commentBlocks(options), ...warningBlocks([run])]),
    ...adviceBlocks(run, units),
    { kind: 'heading', text: 'Construction' },
    ...constructionBlocks(run, units),
    ...materialBlocks([input.case], units),
    { kind: 'heading', text: 'Climate and assumptions' },
    ...conditionBlocks(input, periodText(run), units),
    ...monthlyAirBlocks(assessment.climate, units),
    { kind: 'heading', text: 'Assumptions of the verdicts', minor: true },
    { kind: 'list', items: assessment.assumptions },
    { kind: 'heading', text: 'Verdicts' },
    ...verdictDetails(run, units),
    ...reserveBlocks(run),
    { kind: 'heading', text: 'Charts' },
    ...runChartBlocks(run, units),
    ...steadyBlocks(run, units),
    ...accuracyBlocks([run], units),
    ...limitBlocks(),
  ];
}
