import * as z from 'zod';
import { calendarOf } from '../../solver/case/input.ts';
import type { ChartSpec } from '../../solver/core/chart-spec.ts';
import { clamp } from '../../solver/core/statistics.ts';
import { caseDifferences } from '../../solver/present/case-diff.ts';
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
import { alignLayers } from '../../solver/present/layer-alignment.ts';
import type { App } from '../services/app.ts';
import type { RunResult } from '../services/results.ts';
import { base, byId, idSchema } from './base.ts';

/** Enough to copy twenty hourly years with nothing thinned out. */
const MOST_POINTS = 200_000;

const units = z.enum(['si', 'ip']).optional();
const field = z.enum(['temperature', 'rh', 'water']);
const detail = {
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
  z.object({ name: z.enum(['series', 'mould', 'dew-point']) }),
  z.object({ name: z.literal('profile'), field }),
  z.object({ name: z.literal('map'), field, statistic: z.enum(STATISTICS) }),
  z.object({ name: z.literal('water'), change: z.boolean() }),
  z.object({ name: z.literal('fluxes'), summed: z.boolean() }),
]);
export type ResultView = z.infer<typeof viewSchema>;
const chartsSchema = byId.extend({ view: viewSchema, ...spot, ...detail });

const compared = z.object({ ids: z.array(idSchema).min(2).max(MOST_COMPARED) });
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

function chartsOf(run: RunResult, request: z.infer<typeof chartsSchema>, depth: number, hours: number): ChartSpec[] {
  const { view } = request;
  const options = { ...request, ...view };
  switch (view.name) {
    case 'series':
      return [
        temperatureChart(run, depth, options),
        moistureChart(run, depth, options),
        ...condensateCharts(run, depth, options),
      ];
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

function namedRuns(app: App, ids: string[]): (RunResult & NamedRun)[] {
  const results = ids.map((id) => app.results.get(id));
  const names = comparisonNames(
    results.map(({ run, input }) => run ?? { name: 'Preview', wallName: input.case.name ?? '' }),
  );
  return results.map((result, index) => ({ ...result, name: names[index] }));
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
    return {
      charts: chartsOf(run, input, depth, hours),
      depth,
      hours,
      endHours: endHours(run.solution),
      warnings: run.summary.warnings,
    };
  }),

  profile: base
    .input(byId.extend({ hours: spot.hours, range: detail.range }))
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
    const runs = namedRuns(app, input.ids);
    const inputs = runs.map((result) => ({
      ...result,
      input: { ...result.input, case: result.statedCase },
      engineVersion: result.run?.engineVersion,
    }));
    return {
      runs: runs.map(({ id, name, input: { case: wall }, assessment: { answer, verdicts, reserve }, summary }) => ({
        id,
        name,
        wall: { layers: wall.layers, materials: wall.materials },
        durationHours: wall.durationHours,
        answer,
        verdicts,
        reserve,
        summary,
      })),
      differences: caseDifferences(inputs, input.units),
      slots: alignLayers(runs.map((run) => run.input.case)),
      ...commonCalendar(runs),
    };
  }),

  compareOverTime: base
    .input(
      compared.extend({ of: z.enum(Object.keys(COMPARED) as Compared[]), place: placeSchema.optional(), ...detail }),
    )
    .handler(({ input, context: { app } }) => compareOverTime(namedRuns(app, input.ids), input.of, input)),

  compareProfiles: base
    .input(
      compared.extend({
        field,
        align: z.enum(ALIGNMENTS),
        when: z.union([z.number(), z.enum(['highest', 'lowest'])]),
        lastYear: z.boolean().optional(),
      }),
    )
    .handler(({ input, context: { app } }) =>
      compareProfiles(namedRuns(app, input.ids), input.field, input.align, input.when, input),
    ),
};
