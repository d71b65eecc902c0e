import * as z from 'zod';
import { InputError } from '../../solver/core/input-error.ts';
import { runSettingsSchema } from '../../solver/engine/run-settings.ts';
import { fileNameFor } from '../export/file-name.ts';
import type { App } from '../services/app.ts';
import { currentDetail } from '../services/junctions.ts';
import { renamedDetail, withOwnDetailFiles, type DetailRunRecord } from '../store/detail-records.ts';
import { nameSchema } from '../store/records.ts';
import { base, byId, idSchema } from './base.ts';
import { changingDetails } from './details.ts';
import { byIds, DEFAULT_PAGE, filterSchema, runChangesSchema } from './runs.ts';

const settings = z.strictObject({ accuracy: runSettingsSchema.shape.accuracy }).optional();
const howToRun = { settings, name: nameSchema.optional() };

function announced(app: App, run: DetailRunRecord): DetailRunRecord {
  app.events.publish({ kind: 'detail-run-changed', run });
  return run;
}

async function takeAway(app: App, runIds: string[], how: 'remove' | 'discard'): Promise<void> {
  app.store.detailRuns[how](runIds);
  await Promise.all(runIds.map((runId) => app.jobs.cancel({ runId })));
  app.events.publish({ kind: 'detail-runs-removed', runIds });
}

/** Each procedure does for a detail what its namesake in `runs` does for a wall. */
export const detailRunsRouter = {
  list: base
    .input(filterSchema.omit({ wallId: true }).extend({ detailId: idSchema.optional() }).optional())
    .handler(({ input, context: { app } }) => app.store.detailRuns.list({ limit: DEFAULT_PAGE, ...input })),

  get: base.input(byId).handler(({ input, context: { app } }) => app.store.detailRuns.get(input.id)),

  /** Runs the saved detail. */
  start: base
    .input(z.object({ detailId: idSchema, automatic: z.boolean().optional(), ...howToRun }))
    .handler(({ input, context: { app } }) => {
      const { draft, junction, projectId } = currentDetail(app, input.detailId);
      if (junction?.fault) throw new InputError(junction.fault);
      return app.detailRunner.start({ ...input, settings: input.settings ?? {}, draft, projectId });
    }),

  rerun: base.input(byId.extend(howToRun)).handler(({ input, context: { app } }) => {
    const [run, draft] = [app.store.detailRuns.get(input.id), app.store.detailRuns.draft(input.id)];
    const place = { projectId: run.projectId ?? undefined, detailId: run.detailId ?? undefined };
    return app.detailRunner.start({ draft, settings: input.settings ?? run.settings, name: input.name, ...place });
  }),

  wait: base.input(byId).handler(({ input, context: { app } }) => app.detailRunner.wait(input.id)),

  cancel: base.input(byId).handler(async ({ input: { id }, context: { app } }) => {
    await app.jobs.cancel({ runId: id });
    if (app.store.detailRuns.get(id).status !== 'running') return app.store.detailRuns.get(id);
    throw new InputError('Another Dewline process is solving this run. Stop it there.');
  }),

  estimate: base.input(byId).handler(({ input, context: { app } }) => app.detailRunner.estimate(input.id)),

  update: base
    .input(runChangesSchema)
    .handler(({ input, context: { app } }) => announced(app, app.store.detailRuns.update(input.id, input))),

  remove: base.input(byIds).handler(({ input, context: { app } }) => takeAway(app, input.ids, 'remove')),

  discard: base.input(byIds).handler(({ input, context: { app } }) => takeAway(app, input.ids, 'discard')),

  restore: base
    .input(byIds)
    .handler(({ input, context: { app } }) =>
      app.store.detailRuns.restore(input.ids).map((run) => announced(app, run)),
    ),

  /** Makes a free drawing from the run's snapshot. */
  restoreDetail: changingDetails
    .input(byId.extend({ projectId: idSchema }))
    .handler(({ input: { id, projectId }, context: { app } }) => {
      const { name, detailName } = app.store.detailRuns.get(id);
      const title = name === detailName ? name : `${detailName} (${name})`;
      const draft = renamedDetail(withOwnDetailFiles(app.store.detailRuns.draft(id)), title);
      return app.store.details.create(projectId, { draft, junction: null });
    }),

  /** A zip of the files that `dewline run` writes. */
  export: base.input(byId).handler(async ({ input: { id }, context: { app } }) => {
    const { storedDetailFiles } = await import('../export/detail-results.ts');
    const { zipChunks } = await import('../export/zip.ts');
    const result = app.detailResults.get(id);
    const name = fileNameFor(result.run.detailName, '.zip');
    return new File([...zipChunks(storedDetailFiles(result))], name, { type: 'application/zip' });
  }),
};
