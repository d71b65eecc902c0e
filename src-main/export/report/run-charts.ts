import { decidingVerdict } from '../../../solver/assess/answer.ts';
import { leadingVerdict } from '../../../solver/assess/nearest-limit.ts';
import { type CriterionId, sharedElement, STATUSES, type Verdict, worstFirst } from '../../../solver/assess/verdict.ts';
import { elementName } from '../../../solver/climate/surface.ts';
import type { ChartSpec } from '../../../solver/core/chart-spec.ts';
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { clamp } from '../../../solver/core/statistics.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import {
  commonCalendar,
  type CommonPlace,
  compareOverTime,
  compareProfiles,
} from '../../../solver/present/chart-compare.ts';
import { depthTimeChart } from '../../../solver/present/chart-depth-time.ts';
import { MOULD_AXIS, mouldCharts } from '../../../solver/present/chart-mould.ts';
import { profileChart } from '../../../solver/present/chart-profile.ts';
import { layerAt, tellingSpot } from '../../../solver/present/chart-run.ts';
import {
  condensateCharts,
  layerWaterChart,
  moistureChart,
  temperatureChart,
  wallWaterChart,
} from '../../../solver/present/chart-series.ts';
import { verdictChart } from '../../../solver/present/chart-verdict.ts';
import { criterionTitle } from '../../../solver/present/criteria-lists.ts';
import { alignLayers } from '../../../solver/present/layer-alignment.ts';
import { letterOf } from '../../../solver/present/run-labels.ts';
import type { Block } from './model.ts';
import { type ReportedRun, sharedBy } from './reported-run.ts';

/** Four charts over time fill an A4 page. Any other axis has a title to make room for. */
export function chartBlock(spec: ChartSpec): Block {
  return { kind: 'chart', spec, height: spec.x.scale === 'date' ? 145 : 175, section: 'charts' };
}

export function chartSection(heading: string, specs: (ChartSpec | undefined)[]): Block[] {
  const charts = specs.filter((spec) => spec !== undefined).map(chartBlock);
  return charts.length > 0 ? [{ kind: 'heading', text: heading, section: 'charts' }, ...charts] : [];
}

function judged({ assessment }: ReportedRun, id: CriterionId | undefined): Verdict | undefined {
  return assessment.verdicts.find((verdict) => verdict.id === id && verdict.status !== 'not-applicable');
}

function worstOf(runs: ReportedRun[]): number {
  const ranks = runs.map(({ assessment }) => STATUSES.indexOf(assessment.answer.status));
  return ranks.indexOf(Math.min(...ranks));
}

/**
 * For each run, the criterion that decided its answer, against its limit. A run that passes shows the criterion that
 * decided the worst run, so that like stands beside like. Drying is the exception: where no layer gains water, its
 * chart would be of any layer at all.
 */
export function decidingChartBlocks(runs: ReportedRun[], units: UnitSystem): Block[] {
  const shared = leadingVerdict(runs[worstOf(runs)].assessment.verdicts)?.id;
  const specs = runs.map((run, index) => {
    const { verdicts } = run.assessment;
    const verdict =
      decidingVerdict(verdicts) ?? (shared === 'drying' ? undefined : judged(run, shared)) ?? leadingVerdict(verdicts);
    const spec = verdict && verdictChart(run, verdict, { units });
    return spec && runs.length > 1 ? { ...spec, title: `${spec.title}, option ${letterOf(index)}` } : spec;
  });
  const isDecided = runs.some(({ assessment }) => decidingVerdict(assessment.verdicts));
  return chartSection(
    isDecided
      ? runs.length > 1
        ? 'What decided the results'
        : 'What decided the result'
      : 'The criterion nearest its limit',
    specs,
  );
}

export function waterChartBlock(run: ReportedRun, units: UnitSystem): Block {
  return chartBlock(wallWaterChart(run, { units }));
}

export function comparedWaterBlock(runs: ReportedRun[], units: UnitSystem): Block {
  return chartBlock(compareOverTime(runs, 'wall-water', { units })[0]);
}

/** That of the verdict which decided, or is nearest its limit. */
function tellingDepth({ solution, assessment: { verdicts } }: ReportedRun): number {
  return leadingVerdict(verdicts)?.place?.x ?? tellingSpot(solution, verdicts).depth;
}

/** Mould where its verdicts were reached: inside the wall, and on the room side if it grows there. Where nothing grows, a verdict has no place. */
function mouldSpecs(run: ReportedRun, units: UnitSystem): ChartSpec[] {
  const [inside, surface] = [judged(run, 'mould'), judged(run, 'surface-mould')];
  const verdicts = worstFirst(
    [inside, inside && surface?.status === 'pass' ? undefined : surface].filter((each) => each !== undefined),
  );
  return verdicts.flatMap((verdict, rank) => {
    if (!verdict.place) return [];
    const [isopleths, index] = mouldCharts(run, verdict.place.x, { units });
    const title = criterionTitle(verdict.id, elementName(run.input.case.outside));
    const isCharted = verdict === leadingVerdict(run.assessment.verdicts);
    return [...(isCharted ? [] : [{ ...index, title }]), ...(rank === 0 ? [isopleths] : [])];
  });
}

/** The whole wall first, then the place of its leading verdict, and then mould. */
export function runChartBlocks(run: ReportedRun, units: UnitSystem): Block[] {
  const { hours } = tellingSpot(run.solution, run.assessment.verdicts);
  const depth = tellingDepth(run);
  const options = { units };
  return chartSection('Further charts', [
    wallWaterChart(run, options),
    layerWaterChart(run, { ...options, change: true }),
    profileChart(run, 'rh', hours),
    depthTimeChart(run, 'rh', options),
    moistureChart(run, depth, options),
    ...condensateCharts(run, depth, options),
    run.input.case.isothermal === undefined ? temperatureChart(run, depth, { ...options, dewPoint: true }) : undefined,
    ...mouldSpecs(run, units),
  ]);
}

/** Each run's mould index at the place of its own verdict, so that the peaks are the figures of the table. */
function comparedMould(runs: ReportedRun[], units: UnitSystem): ChartSpec | undefined {
  const { calendar, offsets, endHours } = commonCalendar(runs);
  const charts = runs.flatMap((run, index) => {
    const verdict = judged(run, 'mould');
    const spec = verdict && verdictChart(run, verdict, { units });
    return spec ? { spec, index, where: verdict.place?.label } : [];
  });
  if (charts.length === 0) return undefined;
  const places = charts.flatMap(({ index, where }) => (where ? `${letterOf(index)}: ${where}` : []));
  return {
    title: criterionTitle('mould', sharedElement(runs.map(({ input }) => input.case))),
    note: ['Each option at its worst place', ...places].join('. '),
    x: { ...charts[0].spec.x, calendar, max: endHours },
    y: { ...MOULD_AXIS, include: charts.flatMap(({ spec }) => spec.y.include ?? []) },
    series: charts.map(
      ({
        spec: {
          series: [line],
        },
        index,
      }) => ({
        ...line,
        label: runs[index].name,
        colour: index,
        x: line.x.map((hours) => hours + offsets[index]),
      }),
    ),
    marks: sharedBy(charts.map(({ spec }) => spec.marks ?? [])).map(({ item }) => item),
  };
}

/** The place of the worst verdict in the worst run, in the matching layer of every wall. */
function tellingPlace(runs: ReportedRun[]): CommonPlace {
  const worst = worstOf(runs);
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
  return chartSection('Further charts', [
    compareProfiles(runs, 'rh', 'layer', 'highest', { lastYear, units })[0],
    compareOverTime(runs, 'rh', options)[0],
    comparedMould(runs, units),
  ]);
}
