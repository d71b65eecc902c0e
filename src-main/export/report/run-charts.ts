import { STATUSES } from '../../../solver/assess/verdict.ts';
import type { ChartSpec } from '../../../solver/core/chart-spec.ts';
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { clamp } from '../../../solver/core/statistics.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { type CommonPlace, compareOverTime, compareProfiles } from '../../../solver/present/chart-compare.ts';
import { depthTimeChart } from '../../../solver/present/chart-depth-time.ts';
import { mouldCharts } from '../../../solver/present/chart-mould.ts';
import { profileChart } from '../../../solver/present/chart-profile.ts';
import { layerAt, tellingSpot } from '../../../solver/present/chart-run.ts';
import {
  condensateCharts,
  layerWaterChart,
  moistureChart,
  temperatureChart,
  wallWaterChart,
} from '../../../solver/present/chart-series.ts';
import { alignLayers } from '../../../solver/present/layer-alignment.ts';
import type { Block } from './model.ts';
import type { ReportedRun } from './reported-run.ts';

/** Four charts over time fill an A4 page. Any other axis has a title to make room for. */
const chartBlock = (spec: ChartSpec): Block => ({ kind: 'chart', spec, height: spec.x.scale === 'date' ? 145 : 175 });

/** Where mould is likeliest: inside the wall if it was judged there, or else on the room side. */
function mouldDepth({ assessment: { verdicts } }: ReportedRun): number | undefined {
  const judged = verdicts.filter(({ id, place }) => (id === 'mould' || id === 'surface-mould') && place);
  return judged.toSorted((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status)).at(0)?.place?.x;
}

/** That of the worst verdict. A wall that passes has none, and is shown where mould would come first. */
function tellingDepth(run: ReportedRun): number {
  const { answer, verdicts } = run.assessment;
  return (answer.status === 'pass' ? mouldDepth(run) : undefined) ?? tellingSpot(run.solution, verdicts).depth;
}

/** The whole wall first, and then the place of its worst verdict. */
export function runChartBlocks(run: ReportedRun, units: UnitSystem): Block[] {
  const { hours } = tellingSpot(run.solution, run.assessment.verdicts);
  const [depth, mouldAt] = [tellingDepth(run), mouldDepth(run)];
  const options = { units };
  return [
    wallWaterChart(run, options),
    layerWaterChart(run, { ...options, change: true }),
    profileChart(run, 'rh', hours),
    depthTimeChart(run, 'rh', options),
    moistureChart(run, depth, options),
    ...condensateCharts(run, depth, options),
    ...(run.input.case.isothermal === undefined ? [temperatureChart(run, depth, { ...options, dewPoint: true })] : []),
    ...(mouldAt === undefined ? [] : mouldCharts(run, mouldAt, options).toReversed()),
  ].map(chartBlock);
}

/** The place of the worst verdict in the worst run, in the matching layer of every wall. */
function tellingPlace(runs: ReportedRun[]): CommonPlace {
  const ranks = runs.map(({ assessment }) => STATUSES.indexOf(assessment.answer.status));
  const worst = ranks.indexOf(Math.min(...ranks));
  const { solution } = runs[worst];
  const depth = tellingDepth(runs[worst]);
  const slots = alignLayers(runs.map(({ input }) => input.case));
  const inner = layerAt(solution, depth);
  const shareIn = (layer: number): number =>
    (depth - solution.faces[layer]) / (solution.faces[layer + 1] - solution.faces[layer]);
  const slotOf = (layer: number): number => slots.findIndex(({ layers }) => layers[worst] === layer);
  // An interface belongs to two layers, and the outer one may be the one that all the walls have.
  const outerServes = inner > 0 && shareIn(inner) < 1e-6 && slots[slotOf(inner)].layers.includes(null);
  const layer = outerServes ? inner - 1 : inner;
  return { align: 'layer', slot: slotOf(layer), share: clamp(Number(shareIn(layer).toFixed(4)), 0, 1) };
}

export function comparisonChartBlocks(runs: ReportedRun[], units: UnitSystem): Block[] {
  const options = { units, place: tellingPlace(runs) };
  const lastYear = runs.every(({ input }) => input.case.durationHours > HOURS_PER_YEAR);
  const thermal = runs.some(({ input }) => input.case.isothermal === undefined);
  return [
    compareOverTime(runs, 'wall-water', options)[0],
    compareProfiles(runs, 'rh', 'layer', 'highest', { lastYear })[0],
    ...compareOverTime(runs, 'rh', options),
    compareOverTime(runs, 'mould', options)[0],
    ...(thermal ? [compareOverTime(runs, 'temperature', options)[0]] : []),
  ].map(chartBlock);
}
