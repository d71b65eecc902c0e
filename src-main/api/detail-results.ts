import * as z from 'zod';
import { STATUSES } from '../../solver/assess/verdict.ts';
import { InputError } from '../../solver/core/input-error.ts';
import {
  detailCalendar,
  detailVerdictCharts,
  pointCharts,
  regionWaterChart,
} from '../../solver/present/detail/charts.ts';
import { compareDetailsOverTime } from '../../solver/present/detail/compare-charts.ts';
import { detailDifferences } from '../../solver/present/detail/differences.ts';
import { detailMap, fieldRange } from '../../solver/present/detail/map.ts';
import { letterOf } from '../../solver/present/run-labels.ts';
import { DetailProbe } from '../../solver/solution/detail/probe.ts';
import { frameNear } from '../../solver/solution/detail/sample.ts';
import { reportFile } from '../export/report/file.ts';
import type { ReportedDetail } from '../export/report/detail/reported-detail.ts';
import type { App } from '../services/app.ts';
import { base, byId } from './base.ts';
import { requestSchema } from './reports.ts';
import { compared, field, thinning } from './results.ts';

const pair = z.tuple([z.number(), z.number()]);
const side = z.int().min(1).max(8000);
const span = pair.refine(([from, to]) => from < to, 'A span must end after it starts.');
const { units } = thinning;
const chartsOf = z.discriminatedUnion('name', [
  z.object({ name: z.literal('verdict'), criterion: z.string() }),
  z.object({ name: z.literal('point'), spot: pair }),
  z.object({ name: z.literal('water') }),
]);
export type DetailChartsOf = z.infer<typeof chartsOf>;
const comparedOf = z.discriminatedUnion('name', [
  z.object({ name: z.literal('water'), region: z.int().min(0).optional() }),
  z.object({ name: z.literal('field'), field, place: z.union([pair, z.object({ criterion: z.string() })]) }),
]);

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the router infers what the window gets
function overview(app: App, id: string) {
  const { kind, run, input, summary, assessment, solution } = app.detailResults.get(id);
  const calendar = kind === 'transient' ? detailCalendar(input) : null;
  const frameHours = Array.from(solution.fields.timesHours);
  return { kind, run, detail: input.detail, summary, assessment, calendar, frameHours };
}

/** Waits for the error estimates. Where none can be made, the report says so. */
async function reported(app: App, ids: string[]): Promise<ReportedDetail[]> {
  for (const id of ids) {
    await app.detailRunner.estimate(id).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
  }
  const results = ids.map((id) => app.detailResults.get(id));
  const isNameEnough = new Set(results.map(({ run }) => run.detailName)).size === ids.length;
  return results.map(({ run, ...result }) => {
    const { detailName, settings, engineVersion, rulesVersion } = run;
    const name = isNameEnough ? detailName : `${detailName}, ${run.name}`;
    return { ...result, name, settings, engineVersion, rulesVersion, record: run };
  });
}

export const detailResultsRouter = {
  /** All of a finished run but its fields, which it has at `frameHours`. */
  get: base.input(byId).handler(({ input, context: { app } }) => overview(app, input.id)),

  /** The same for several runs, to set side by side. */
  comparison: base.input(compared).handler(({ input, context: { app } }) => input.ids.map((id) => overview(app, id))),

  /** The inputs in which these runs differ. */
  differences: base.input(compared.extend({ units })).handler(({ input, context: { app } }) => {
    const results = input.ids.map((id) => app.detailResults.get(id));
    return detailDifferences(
      results.map(({ input: stated, run }) => ({ ...run, input: stated })),
      input.units,
    );
  }),

  /** One quantity of these runs overlaid, and their differences from the first. */
  compareOverTime: base
    .input(compared.extend({ of: comparedOf, ...thinning }))
    .handler(({ input: { ids, of, ...options }, context: { app } }) => {
      const results = ids.map((id) => app.detailResults.get(id));
      const named = results.map((result, index) => ({
        ...result,
        name: `${letterOf(index)}: ${result.run.detailName}`,
      }));
      return compareDetailsOverTime(named, of, options);
    }),

  /** The charts of one tab of the viewer, for a run over time. */
  charts: base
    .input(byId.extend({ of: chartsOf, ...thinning }))
    .handler(({ input: { id, of, ...options }, context: { app } }) => {
      const run = app.detailResults.get(id);
      if (of.name === 'point') return pointCharts(run, of.spot, options);
      if (of.name === 'water') return [regionWaterChart(run, options)];
      const verdict = run.assessment.verdicts.find((each) => each.id === of.criterion);
      return verdict ? detailVerdictCharts(run, verdict, options) : [];
    }),

  /** A colour map of a run or a preview at the nearest frame, with the value at `spot`. All frames share its colours. */
  picture: base
    .input(
      byId.extend({
        field,
        hours: z.number(),
        width: side,
        height: side,
        units,
        dark: z.boolean(),
        isotherms: z.boolean(),
        view: z.object({ x: span, y: span }),
        marks: z.array(z.object({ spot: pair, label: z.string().max(3), status: z.enum(STATUSES) })).max(26),
        spot: pair.optional(),
      }),
    )
    .handler(({ input, context: { app } }) => {
      const fields = app.detailResults.fields(input.id);
      const frame = frameNear(fields, input.hours);
      const picture = detailMap(fields, frame, input.field, { ...input, range: fieldRange(fields, input.field) });
      const value = input.spot && DetailProbe.at(fields.mesh, input.spot)?.read(fields, frame, input.field);
      return { picture, hours: fields.timesHours[frame], value };
    }),

  /** As `reports.create`. `reports.options` and `reports.remember` serve details too. */
  report: base.input(requestSchema).handler(async ({ input: { ids, options }, context: { app }, signal }) => {
    return reportFile(await app.pool.run('reportDetails', { runs: await reported(app, ids), options }, { signal }));
  }),

  reportPreview: base.input(requestSchema).handler(async ({ input: { ids, options }, context: { app }, signal }) => {
    return app.pool.run('previewDetails', { runs: await reported(app, ids), options }, { signal });
  }),
};
