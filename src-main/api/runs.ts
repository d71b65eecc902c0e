import * as z from 'zod';
import { InputError } from '../../solver/core/input-error.ts';
import { runSettingsSchema } from '../../solver/engine/run-settings.ts';
import { fileNameFor } from '../export/file-name.ts';
import type { App } from '../services/app.ts';
import { measuredDraft } from '../services/measurements.ts';
import { runChanges } from '../services/run-changes.ts';
import { projectIdFor } from '../services/variant-of-run.ts';
import { renamed, withOwnFilesOnly } from '../store/drafts.ts';
import { nameSchema, noteSchema, RUN_STATUSES, type RunRecord } from '../store/records.ts';
import { base, byId, changingWalls, draftSchema, idSchema } from './base.ts';

export const DEFAULT_PAGE = 100;
export const byIds = z.object({ ids: z.array(idSchema).min(1) });
const howToRun = { settings: runSettingsSchema.optional(), name: nameSchema.optional() };

export const filterSchema = z.object({
  projectId: idSchema.optional(),
  wallId: idSchema.optional(),
  status: z.enum(RUN_STATUSES).optional(),
  search: z.string().max(500).optional(),
  limit: z.int().min(1).optional(),
  offset: z.int().min(0).optional(),
});

export const runChangesSchema = byId.extend({
  name: nameSchema.optional(),
  note: noteSchema.optional(),
  pinned: z.boolean().optional(),
  automatic: z.literal(false).optional(),
});

function announced(app: App, run: RunRecord): RunRecord {
  app.events.publish({ kind: 'run-changed', run });
  return run;
}

async function takeAway(app: App, runIds: string[], how: 'remove' | 'discard'): Promise<void> {
  app.store.runs[how](runIds);
  await Promise.all(runIds.map((runId) => app.jobs.cancel({ runId })));
  app.events.publish({ kind: 'runs-removed', runIds });
}

export const runsRouter = {
  /** Pinned first, then newest first; 100 at a time unless `limit` says otherwise. */
  list: base
    .input(filterSchema.optional())
    .handler(({ input, context: { app } }) => app.store.runs.list({ ...input, limit: input?.limit ?? DEFAULT_PAGE })),

  get: base.input(byId).handler(({ input, context: { app } }) => app.store.runs.get(input.id)),

  /** By id, what each run changed against its wall's previous one. */
  changes: base
    .input(z.object({ ids: z.array(idSchema), units: z.enum(['si', 'ip']).optional() }))
    .handler(({ input, context: { app } }) => runChanges(app.store, input.ids, input.units)),

  /** The wall as it was when the run started. */
  draft: base.input(byId).handler(({ input, context: { app } }) => withOwnFilesOnly(app.store.runs.draft(input.id))),

  /** Runs the saved wall, or `draft` in its place. Returns at once; events tell of progress and the end. */
  start: base
    .input(
      z.object({ wallId: idSchema, draft: draftSchema.optional(), automatic: z.boolean().optional(), ...howToRun }),
    )
    .handler(({ input: { wallId, draft, settings = {}, name, automatic }, context: { app } }) => {
      const wall = app.store.walls.get(wallId);
      const input = app.store.attachments.inputOf(draft ?? wall.draft);
      return app.runner.start({ input, settings, name, automatic, wallId, projectId: wall.projectId });
    }),

  /** A new run of the same snapshot: to refine a run, or to repeat one that was interrupted. */
  rerun: base.input(byId.extend(howToRun)).handler(({ input: { id, settings, name }, context: { app } }) => {
    const run = app.store.runs.get(id);
    const input = app.store.attachments.inputOf(app.store.runs.draft(id));
    const place = { projectId: run.projectId ?? undefined, wallId: run.wallId ?? undefined };
    return app.runner.start({ input, settings: settings ?? { ...run.settings, refined: undefined }, name, ...place });
  }),

  /** Answers when the run has ended, whichever way. */
  wait: base.input(byId).handler(({ input, context: { app } }) => app.runner.wait(input.id)),

  /** Stops the run, or its error estimate and its reserve if it has finished. */
  cancel: base.input(byId).handler(async ({ input, context: { app } }) => {
    await app.jobs.cancel({ runId: input.id });
    const run = app.store.runs.get(input.id);
    if (run.status === 'running') throw new InputError('Another Dewline process is solving this run. Stop it there.');
    return run;
  }),

  /**
   * Answers once `summary.estimatedError` is there, and computes it if need be. If the error could change a verdict, a
   * refined run has started by then.
   */
  estimate: base.input(byId).handler(({ input, context: { app } }) => app.runner.estimate(input.id)),

  /** Tries the reserve if it is not stored, and answers when that has ended. Events tell of its progress. */
  tryReserve: base.input(byId).handler(async ({ input: { id }, context: { app } }) => {
    await app.reserves.of(await app.runner.wait(id));
    return app.store.runs.get(id);
  }),

  cancelReserve: base
    .input(byId)
    .handler(({ input, context: { app } }) => app.jobs.cancel({ kind: 'reserve', runId: input.id })),

  /** A name, a note, a pin or `automatic: false` keeps an automatic run for good. */
  update: base
    .input(runChangesSchema)
    .handler(({ input, context: { app } }) => announced(app, app.store.runs.update(input.id, input))),

  remove: base.input(byIds).handler(({ input, context: { app } }) => takeAway(app, input.ids, 'remove')),

  /** Like `remove`, but frees their room at once and cannot be undone. */
  discard: base.input(byIds).handler(({ input, context: { app } }) => takeAway(app, input.ids, 'discard')),

  /** Undoes `remove`. */
  restore: base
    .input(byIds)
    .handler(({ input, context: { app } }) => app.store.runs.restore(input.ids).map((run) => announced(app, run))),

  /** Makes a new wall from the run's snapshot: a variant of the run's wall if that still exists. */
  restoreWall: changingWalls
    .input(byId.extend({ projectId: idSchema.optional() }))
    .handler(({ input, context: { app } }) => {
      const { runs, walls } = app.store;
      const run = runs.get(input.id);
      const projectId = input.projectId ?? projectIdFor(app.store, run);
      const name = run.name === run.wallName ? run.name : `${run.wallName} (${run.name})`;
      const original = walls.list(projectId).find(({ id }) => id === run.wallId);
      return walls.create(projectId, renamed(withOwnFilesOnly(measuredDraft(app.store, run)), name), original?.id);
    }),

  /** A zip of the three files that `dewline run` writes. */
  export: base.input(byId).handler(async ({ input: { id }, context: { app } }) => {
    const [{ resultFiles }, { zipChunks }] = await Promise.all([
      import('../export/results.ts'),
      import('../export/zip.ts'),
    ]);
    const result = app.results.get(id);
    const name = fileNameFor(result.run?.wallName ?? result.input.case.name ?? 'results', '.zip');
    return new File([...zipChunks(resultFiles(result))], name, { type: 'application/zip' });
  }),
};
