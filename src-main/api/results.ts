import * as z from 'zod';
import { leadingVerdict } from '../../solver/assess/nearest-limit.ts';
import { isSimulated, type Verdict } from '../../solver/assess/verdict.ts';
import { calendarOf } from '../../solver/case/input.ts';
import { elementName } from '../../solver/climate/surface.ts';
import type { ChartSpec } from '../../solver/core/chart-spec.ts';
import { clamp } from '../../solver/core/statistics.ts';
import type { UnitSystem } from '../../solver/core/units.ts';
import { caseDifferences, type Difference } from '../../solver/present/case-diff.ts';
import {
  ALIGNMENTS,
  commonCalendar,
  COMPARED,
  type Compared,
  compareOverTime,
  compareProfiles,
  comparisonNames,
  MOST_COMPARED,
  type NamedRun,
} from '../../solver/present/chart-compare.ts';
import { depthTimeChart, STATISTICS } from '../../solver/present/chart-depth-time.ts';
import { mouldCharts } from '../../solver/present/chart-mould.ts';
import { profileChart, profileOf } from '../../solver/present/chart-profile.ts';
import { endHours, tellingSpot, wallThickness } from '../../solver/present/chart-run.ts';
import {
  condensateCharts,
  fluxChart,
  layerWaterChart,
  moistureChart,
  temperatureChart,
  wallWaterChart,
} from '../../solver/present/chart-series.ts';
import { verdictCharts } from '../../solver/present/chart-verdict.ts';
import { criterionTitle } from '../../solver/present/criteria-lists.ts';
import { alignLayers } from '../../solver/present/layer-alignment.ts';
import { runLabels } from '../../solver/present/run-labels.ts';
import { sortWarnings } from '../../solver/present/run-warnings.ts';
import type { App } from '../services/app.ts';
import { withMeasurementsOf } from '../services/measurements.ts';
import type { RunResult } from '../services/results.ts';
import { base, byId, draftSchema, idSchema } from './base.ts';
import { measuredView } from './measured.ts';

/** Enough to copy twenty hourly years with nothing thinned out. */
const MOST_POINTS = 200_000;

const BY_TODAYS_RULES = 'Drawn by today’s rules, which may differ from those of the old verdict';

const units = z.enum(['si', 'ip']).optional();
export const field = z.enum(['temperature', 'rh', 'water']);
/** Which part of a chart is wanted, and how many of its points. */
export const thinning = {
  range: z
    .object({ from: z.number(), to: z.number() })
    .refine(({ from, to }) => from < to, 'A range must end after it starts.')
    .optional(),
  /** For each series. `all` thins out nothing. */
  points: z.union([z.int().min(4).max(MOST_POINTS), z.literal('all').transform(() => MOST_POINTS)]).optional(),
  units,
};
/** Without them, the place and time of the worst verdict. */
const spot = { depth: z.number().optional(), hours: z.number().optional() };

const viewSchema = z.discriminatedUnion('name', [
  /** Without a criterion that applies, the deciding one, or else the one nearest its limit. */
  z.object({ name: z.literal('verdict'), criterion: z.string().max(100).optional() }),
  z.object({ name: z.enum(['series', 'mould', 'dew-point']) }),
  z.object({ name: z.literal('profile'), field }),
  z.object({ name: z.literal('map'), field, statistic: z.enum(STATISTICS) }),
  z.object({ name: z.literal('water'), change: z.boolean() }),
  z.object({ name: z.literal('fluxes'), summed: z.boolean() }),
]);
export type ResultView = z.infer<typeof viewSchema>;
const chartsSchema = byId.extend({ view: viewSchema, ...spot, ...thinning });

export const compared = z.object({ ids: z.array(idSchema).min(2).max(MOST_COMPARED) });
const placeSchema = z.union([
  z.object({ align: z.literal('layer'), slot: z.int().min(0), share: z.number().min(0).max(1) }),
  z.object({ align: z.enum(['outside', 'inside']), depth: z.number().min(0) }),
]);

function spotOf(
  { solution, assessment }: RunResult,
  asked: { depth?: number; hours?: number },
): { depth: number; hours: number } {
  const telling = tellingSpot(solution, assessment.verdicts);
  return {
    depth: clamp(asked.depth ?? telling.depth, 0, wallThickness(solution)),
    hours: clamp(asked.hours ?? telling.hours, 0, endHours(solution)),
  };
}

function chartedVerdicts({ assessment }: RunResult): Verdict[] {
  return assessment.verdicts.filter(({ id, status }) => isSimulated(id) && status !== 'not-applicable');
}

function chartedVerdict(run: RunResult, criterion?: string): Verdict | undefined {
  const verdicts = chartedVerdicts(run);
  return verdicts.find(({ id }) => id === criterion) ?? leadingVerdict(verdicts);
}

function chartsOf(run: RunResult, request: z.infer<typeof chartsSchema>, depth: number, hours: number): ChartSpec[] {
  const { view } = request;
  const options = { ...request, ...view };
  switch (view.name) {
    case 'verdict': {
      const verdict = chartedVerdict(run, view.criterion);
      const charts = verdict ? verdictCharts(run, verdict, options) : [];
      if (!run.run?.outdated || charts.length === 0) return charts;
      return charts.with(0, { ...charts[0], note: `${charts[0].note}. ${BY_TODAYS_RULES}` });
    }
    case 'series': {
      const [temperature, moisture] = [temperatureChart(run, depth, options), moistureChart(run, depth, options)];
      const condensate = condensateCharts(run, depth, options);
      // A small window shows only the first two without scrolling.
      return condensate.length > 0 ? [...condensate, moisture, temperature] : [temperature, moisture];
    }
    case 'profile':
      return [profileChart(run, view.field, hours, request.range)];
    case 'map':
      return [depthTimeChart(run, view.field, options)];
    case 'water':
      return [layerWaterChart(run, options), wallWaterChart(run, options)];
    case 'fluxes':
      return [
        ...(run.input.case.isothermal === undefined ? [fluxChart(run, 'heat', options)] : []),
        fluxChart(run, 'moisture', options),
      ];
    case 'mould':
      return mouldCharts(run, depth, options);
    case 'dew-point':
      return [temperatureChart(run, depth, { ...options, dewPoint: true }), profileChart(run, 'dew-point', hours)];
  }
}

const namesOf = ({ run, input }: RunResult): { name: string; wallName: string } =>
  run ?? { name: 'Preview', wallName: input.case.name ?? '' };

function differencesOf(results: RunResult[], units?: UnitSystem): Difference[] {
  const inputs = results.map(({ input, statedCase, settings, run }) => ({
    input: { ...input, case: statedCase },
    settings,
    engineVersion: run?.engineVersion,
  }));
  return caseDifferences(inputs, units);
}

/** Named as in a legend. */
function labelledRuns(app: App, { ids, units }: { ids: string[]; units?: UnitSystem }): (RunResult & NamedRun)[] {
  const results = ids.map((id) => app.results.get(id));
  const labels = runLabels(results.map(namesOf), differencesOf(results, units));
  return results.map((result, index) => ({ ...result, name: labels[index] }));
}

/** Every procedure serves stored runs and previews alike. */
export const resultsRouter = {
  summary: base.input(byId).handler(({ input: { id }, context: { app } }) => {
    const { summary, settings, solution, run } = app.results.get(id);
    return { summary, settings, durationHours: endHours(solution), preview: run === null };
  }),

  /** The charts of one tab of the viewer, thinned to `points` within `range`. */
  charts: base.input(chartsSchema).handler(({ input, context: { app } }) => {
    const run = app.results.get(input.id);
    const { depth, hours } = spotOf(run, input);
    const element = elementName(run.input.case.outside);
    const { view } = input;
    return {
      charts: chartsOf(run, input, depth, hours),
      depth,
      hours,
      endHours: endHours(run.solution),
      criteria: chartedVerdicts(run).map(({ id }) => ({ id, title: criterionTitle(id, element) })),
      criterion: view.name === 'verdict' ? chartedVerdict(run, view.criterion)?.id : undefined,
      ...sortWarnings(run.input, run.summary.warnings, input.units),
    };
  }),

  /** One measurement of the wall `draft` over the run. `ofWall` is false where they are the run's own. */
  measured: base
    .input(byId.extend({ draft: draftSchema, index: z.int().min(0), ...thinning }))
    .handler(({ input, context: { app } }) => {
      const run = app.results.get(input.id);
      const measured = withMeasurementsOf(app.store, run.input, input.draft);
      const view = measuredView({ ...run, input: measured }, input.index, input);
      const { warnings } = sortWarnings(run.input, run.summary.warnings, input.units);
      return { ...view, warnings: [...view.warnings, ...warnings], ofWall: measured !== run.input };
    }),

  profile: base
    .input(byId.extend({ hours: spot.hours, range: thinning.range }))
    .handler(({ input, context: { app } }) => {
      const run = app.results.get(input.id);
      const { solution } = run;
      const { depth, hours } = spotOf(run, input);
      const time = {
        calendar: calendarOf(run.input),
        endHours: endHours(solution),
        frames: solution.timesHours.length,
      };
      return { ...profileOf(solution, hours, input.range), ...time, faces: solution.faces, depth };
    }),

  /** All of a comparison but its charts. The first run is the reference. */
  comparison: base.input(compared.extend({ units })).handler(({ input, context: { app } }) => {
    const runs = input.ids.map((id) => app.results.get(id));
    const differences = differencesOf(runs, input.units);
    const [names, labels] = [comparisonNames(runs.map(namesOf)), runLabels(runs.map(namesOf), differences)];
    return {
      runs: runs.map(({ id, input: solved, assessment: { answer, verdicts, reserve }, summary }, index) => ({
        id,
        name: names[index],
        label: labels[index],
        wall: {
          layers: solved.case.layers,
          materials: solved.case.materials,
          outside: solved.case.outside,
        },
        durationHours: solved.case.durationHours,
        ...sortWarnings(solved, summary.warnings, input.units),
        answer,
        verdicts,
        reserve,
        summary,
      })),
      differences,
      slots: alignLayers(
        runs.map((run) => run.input.case),
        input.units,
      ),
      ...commonCalendar(runs),
    };
  }),

  compareOverTime: base
    .input(
      compared.extend({ of: z.enum(Object.keys(COMPARED) as Compared[]), place: placeSchema.optional(), ...thinning }),
    )
    .handler(({ input, context: { app } }) => compareOverTime(labelledRuns(app, input), input.of, input)),

  compareProfiles: base
    .input(
      compared.extend({
        field,
        align: z.enum(ALIGNMENTS),
        when: z.union([z.number(), z.enum(['highest', 'lowest'])]),
        lastYear: z.boolean().optional(),
        units,
      }),
    )
    .handler(({ input, context: { app } }) =>
      compareProfiles(labelledRuns(app, input), input.field, input.align, input.when, input),
    ),
};
