import * as z from 'zod';
import { withReserve } from '../../solver/assess/assess.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { comparisonNames, MOST_COMPARED } from '../../solver/present/chart-compare.ts';
import { reportFile } from '../export/report/file.ts';
import { type ReportOptions, reportOptionsSchema } from '../export/report/options.ts';
import type { ReportedRun } from '../export/report/reported-run.ts';
import type { App } from '../services/app.ts';
import { withWallMeasurements } from '../services/measurements.ts';
import { noteSchema, type RunRecord } from '../store/records.ts';
import { base, idSchema } from './base.ts';

/** `topic` stands for what the report is about, such as a wall or a study: each keeps the author's texts on it. */
const placeSchema = z.object({ projectId: idSchema.nullable(), topic: z.string().min(1).max(2000) });
const lastSchema = reportOptionsSchema.pick({ format: true, paper: true, length: true, omit: true, project: true });
export const requestSchema = z.object({
  ids: z.array(idSchema).min(1).max(MOST_COMPARED),
  options: reportOptionsSchema,
});

type Remembered = Pick<ReportOptions, 'project' | 'comments'> & Partial<Omit<ReportOptions, 'units'>>;

const LAST = 'report.last';
const textKey = (text: 'comments' | 'recommendation', topic: string): string => `report.${text}.${topic}`;

function remembered({ store }: App, { projectId, topic }: z.infer<typeof placeSchema>): Remembered {
  const last = lastSchema.safeParse(store.settings.get(LAST)).data;
  const [comments = '', recommendation] = (['comments', 'recommendation'] as const).map(
    (text) => noteSchema.safeParse(store.settings.get(textKey(text, topic))).data,
  );
  // The author is most likely the same as last time. The client and the site are not.
  const { author, company } = last?.project.details ?? {};
  const { name = '', details = {}, logo = null } = projectId === null ? {} : store.projects.get(projectId);
  return { ...last, comments, recommendation, project: { name, details: { author, company, ...details }, logo } };
}

/** Where no estimate can be made, the report says so among its warnings. */
async function estimated(app: App, id: string): Promise<RunRecord> {
  const { run } = app.results.get(id);
  if (!run) throw new InputError('A preview cannot go into a report. Run the wall first.');
  return app.runner.estimate(id).catch((error: unknown) => {
    if (error instanceof InputError) return run;
    throw error;
  });
}

/** A run that had to be refined gives way to its refinement, unless the report has that as well. */
async function decidingRuns(app: App, ids: string[], keep: boolean): Promise<RunRecord[]> {
  const runs = await Promise.all(ids.map((id) => estimated(app, id)));
  for (const [index, run] of runs.entries()) {
    const refined = await app.runner.refinementOf(run);
    if (!refined || runs.some(({ id }) => id === refined.id)) continue;
    // A run that is in a report must not be replaced by the next automatic one.
    if (keep) app.events.publish({ kind: 'run-changed', run: app.store.runs.update(refined.id, { automatic: false }) });
    runs[index] = await estimated(app, refined.id);
  }
  return runs;
}

/** Waits for a reserve that is pending, and for the causes. Remedies go in if their search has ended. */
async function reportedRun(app: App, id: string): Promise<Omit<ReportedRun, 'name'> & { record: RunRecord }> {
  const [result, run] = [app.results.get(id), app.store.runs.get(id)];
  const isPending = app.reserves.isPending(run);
  const reserve = isPending ? await app.reserves.of(run) : undefined;
  if (isPending && !reserve) throw new InputError('The trials of the reserve were stopped, and the report needs them.');
  const search = app.advisor.remediesOf(id);
  return {
    ...result,
    input: withWallMeasurements(app.store, result.input, run),
    diagnosis: await app.advisor.causesOf(id),
    remedies: search?.state === 'finished' || search?.remedies.length ? search.remedies : undefined,
    assessment: reserve ? withReserve(result.assessment, reserve) : result.assessment,
    engineVersion: run.engineVersion,
    rulesVersion: run.rulesVersion,
    record: run,
  };
}

async function namedRuns(app: App, ids: string[], keep: boolean): Promise<ReportedRun[]> {
  const found = await Promise.all((await decidingRuns(app, ids, keep)).map(({ id }) => reportedRun(app, id)));
  const records = found.map(({ record }) => record);
  const wallNames = records.map(({ wallName }) => wallName);
  // The walls' names say most to a client. The runs' are added where those are not enough.
  const ofRuns = comparisonNames(records).map((name, run) =>
    name.startsWith(wallNames[run]) ? name : `${wallNames[run]}, ${name}`,
  );
  const names = new Set(wallNames).size === ids.length ? wallNames : ofRuns;
  return found.map((run, index) => ({ ...run, name: names[index] }));
}

export const reportsRouter = {
  /** The report on one finished run, or the comparison of several. Aborting the call ends the work. */
  create: base.input(requestSchema).handler(async ({ input: { ids, options }, context: { app }, signal }) => {
    const runs = await namedRuns(app, ids, true);
    return reportFile(await app.pool.run('reportRuns', { runs, options }, { signal }));
  }),

  /** The pages that `create` would make, and what its author should know before sending them. */
  preview: base.input(requestSchema).handler(async ({ input: { ids, options }, context: { app }, signal }) => {
    const runs = await namedRuns(app, ids, false);
    return app.pool.run('previewRuns', { runs, options }, { signal });
  }),

  /** What the dialog opens with. Choices are absent until they have been made once. */
  options: base.input(placeSchema).handler(({ input, context: { app } }) => remembered(app, input)),

  /** Keeps the choices for the next report, and the details and logo with their project. */
  remember: base
    .input(placeSchema.extend({ options: reportOptionsSchema }))
    .handler(({ input: { projectId, topic, options }, context: { app } }) => {
      const { format, paper, length, omit, project, comments, recommendation } = options;
      const { settings, projects } = app.store;
      app.store.transaction(() => {
        settings.set(LAST, { format, paper, length, omit, project: { ...project, logo: null } });
        settings.set(textKey('comments', topic), comments || null);
        if (recommendation !== undefined) settings.set(textKey('recommendation', topic), recommendation || null);
        if (projectId !== null) projects.update(projectId, { details: project.details, logo: project.logo });
      });
    }),
};
