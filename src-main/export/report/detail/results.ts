// The parts of a detail's report that give its results.
import { withoutMoisture } from '../../../../solver/assess/detail/steady-verdicts.ts';
import { leadingVerdict } from '../../../../solver/assess/nearest-limit.ts';
import { formatQuantity, type UnitSystem } from '../../../../solver/core/units.ts';
import { smallFigure } from '../../../../solver/present/accuracy-text.ts';
import { detailErrorRows, detailErrorSentence } from '../../../../solver/present/detail/accuracy-text.ts';
import { detailVerdictCharts, pointCharts, regionWaterChart } from '../../../../solver/present/detail/charts.ts';
import { psiSheet } from '../../../../solver/present/detail/steady-sheet.ts';
import { originFacts, uncertaintyBlocks } from '../accuracy.ts';
import { forClient } from '../client-text.ts';
import { placed, type Block, type Fact } from '../model.ts';
import { sharedSentences } from '../reported-run.ts';
import { chartBlock, chartSection } from '../run-charts.ts';
import { sheetBlocks } from '../u-value.ts';
import { verdictDetails } from '../verdicts.ts';
import { subjectOf, type ReportedDetail } from './reported-detail.ts';

/** W/m. */
const NEGLIGIBLE_FLOW = 1e-3;

export function psiBlocks({ assessment: { steady } }: ReportedDetail, units: UnitSystem, minor = false): Block[] {
  return sheetBlocks(`Calculation of ${steady.bay ? 'the U-value and ' : ''}ψ`, psiSheet(steady, units), minor);
}

/** Of the criterion that decided the answer, or is nearest its limit. */
export function leadingChartBlocks(run: ReportedDetail, units: UnitSystem): Block[] {
  const verdict = leadingVerdict(run.assessment.verdicts);
  return verdict ? detailVerdictCharts(run, verdict, { units }).slice(0, 1).map(chartBlock) : [];
}

/** The other criteria that do not pass, the regions' water, and the place of the leading verdict. */
export function furtherChartBlocks(run: ReportedDetail, units: UnitSystem): Block[] {
  if (run.kind === 'steady') return [];
  const { verdicts } = run.assessment;
  const leading = leadingVerdict(verdicts);
  const others = verdicts.filter(
    (each) => each !== leading && !each.advisory && (each.status === 'fail' || each.status === 'watch'),
  );
  const place = leading?.place;
  return chartSection('Further charts', [
    ...others.map((verdict) => detailVerdictCharts(run, verdict, { units }).at(0)),
    regionWaterChart(run, { units }),
    ...(place ? pointCharts(run, [place.x, place.y ?? 0], { units }) : []),
  ]);
}

export function detailVerdictBlocks(run: ReportedDetail, units: UnitSystem): Block[] {
  const { verdicts, note } = withoutMoisture(run.assessment.verdicts);
  return [
    ...verdictDetails({ ...subjectOf(run), assessment: { verdicts } }, units),
    ...(note ? [{ kind: 'paragraph', text: note } as const] : []),
  ];
}

export function assumptionBlocks(runs: ReportedDetail[]): Block[] {
  return [
    { kind: 'heading', text: 'Assumptions of the verdicts', minor: runs.length === 1 },
    { kind: 'list', items: sharedSentences(runs.map(({ assessment }) => assessment.assumptions.map(forClient))) },
  ];
}

function solvingFacts(run: ReportedDetail, units: UnitSystem): Fact[] {
  const { kind, summary } = run;
  const facts: Fact[] = [...originFacts(run), ['Unknowns', summary.unknowns.toLocaleString('en-GB')]];
  if (kind === 'steady') return facts;
  return [
    ...facts,
    ['Time steps', summary.steps.toLocaleString('en-GB')],
    ['Water unaccounted for', smallFigure(summary.waterImbalance_kg_m, 'massPerLength', units)],
    ['Rain on the sides', formatQuantity(summary.rain_kg_m, 'massPerLength', units)],
    ['Run-off', formatQuantity(summary.runoff_kg_m, 'massPerLength', units)],
  ];
}

function heatFlowBlocks({ kind, summary }: ReportedDetail, units: UnitSystem): Block[] {
  if (kind !== 'steady') return [];
  const rows = Object.entries(summary.heatFlow_W_m).map(([side, flow]) => [
    side,
    Math.abs(flow) < NEGLIGIBLE_FLOW ? 'Negligible' : formatQuantity(flow, 'heatFlowPerLength', units, 4),
  ]);
  return [
    { kind: 'table', columns: [{ title: 'Side' }, { title: 'Heat flow into the detail', align: 'right' }], rows },
  ];
}

export function detailAccuracyBlocks(runs: ReportedDetail[], units: UnitSystem): Block[] {
  const ofRuns = runs.flatMap((run): Block[] => [
    ...(runs.length > 1 ? [{ kind: 'heading', text: run.name, minor: true } as const] : []),
    { kind: 'paragraph', text: forClient(detailErrorSentence(run.assessment, run.settings, units)) },
    {
      kind: 'facts',
      facts: detailErrorRows(run.assessment, units).map(({ label, value }) => [`${label}, error`, value]),
    },
    ...(runs.length > 1 ? [] : uncertaintyBlocks(subjectOf(run), units)),
    { kind: 'facts', facts: solvingFacts(run, units), across: 2 },
    ...heatFlowBlocks(run, units),
  ]);
  return placed({ section: 'accuracy' }, [{ kind: 'heading', text: 'Numerical accuracy and balances' }, ...ofRuns]);
}
