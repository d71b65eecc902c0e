import * as z from 'zod';
import type { App } from '../services/app.ts';
import { followWalls } from '../services/junctions.ts';
import { measuredDraft } from '../services/measurements.ts';
import { addVariantOfRun } from '../services/variant-of-run.ts';
import { renamed, withOwnFilesOnly } from '../store/drafts.ts';
import { nameSchema, type Wall } from '../store/records.ts';
import { base, byId, changingWalls, draftSchema, idSchema } from './base.ts';

function announced(app: App, { draft, ...wall }: Wall): Wall {
  app.events.publish({ kind: 'wall-changed', wall });
  followWalls(app, wall.projectId);
  return { ...wall, draft };
}

export const wallsRouter = {
  /** In the user's order, without their drafts; of all projects if none is named. */
  list: base
    .input(z.object({ projectId: idSchema.optional() }).optional())
    .handler(({ input, context: { app } }) => app.store.walls.list(input?.projectId)),

  get: base.input(byId).handler(({ input, context: { app } }) => app.store.walls.get(input.id)),

  /** Like `get`, but null for a wall that has been deleted. */
  find: base.input(byId).handler(({ input, context: { app } }) => app.store.walls.find(input.id) ?? null),

  create: changingWalls
    .input(z.object({ projectId: idSchema, draft: draftSchema, variantOf: idSchema.optional() }))
    .handler(({ input, context: { app } }) => app.store.walls.create(input.projectId, input.draft, input.variantOf)),

  /**
   * The edit is on the disk when this returns. With `revision`, the one that the draft builds on, it is refused as a
   * `CONFLICT` if the wall has been changed or deleted since. Without it, it replaces whatever is there.
   */
  save: base
    .input(byId.extend({ draft: draftSchema, revision: z.int().optional() }))
    .handler(({ input: { id, draft, revision }, context: { app } }) =>
      announced(app, app.store.walls.save(id, draft, revision)),
    ),

  /** Sets the name in the wall's case. */
  rename: base
    .input(byId.extend({ name: nameSchema }))
    .handler(({ input, context: { app } }) => announced(app, app.store.walls.rename(input.id, input.name))),

  /** With `draft`, the copy holds that instead. */
  duplicate: changingWalls
    .input(
      byId.extend({ asVariant: z.boolean().optional(), name: nameSchema.optional(), draft: draftSchema.optional() }),
    )
    .handler(({ input, context: { app } }) => app.store.walls.duplicate(input.id, input)),

  /** Makes a variant of a finished run's wall, as it was run, that starts from that run's end. */
  startRetrofit: changingWalls.input(z.object({ runId: idSchema })).handler(async ({ input, context: { app } }) => {
    const { continuedWall } = await import('../../solver/variants/continue.ts');
    const run = app.store.runs.get(input.runId);
    const result = app.results.get(run.id);
    const wall = continuedWall(result.statedCase, { ...result, name: run.wallName });
    const measured = measuredDraft(app.store, run);
    // Readings without dates count from the old run's start, and would be misplaced in the new one.
    const dated = measured.case.measurements?.filter(({ start }) => start !== undefined);
    const measurements = dated?.length ? dated : undefined;
    return addVariantOfRun(app.store, run, { ...wall, measurements }, 'retrofit', measured.files);
  }),

  reorder: changingWalls
    .input(z.object({ projectId: idSchema, ids: z.array(idSchema) }))
    .handler(({ input, context: { app } }) => app.store.walls.reorder(input.projectId, input.ids)),

  /** Also stops the wall's runs and studies. */
  remove: changingWalls.input(byId).handler(async ({ input: { id }, context: { app } }) => {
    app.store.walls.remove(id);
    await app.jobs.cancel({ wallId: id });
  }),

  /** Undoes `remove`. */
  restore: changingWalls.input(byId).handler(({ input, context: { app } }) => app.store.walls.restore(input.id)),

  /** Makes a wall from a case file and its side files, picked together, or from a zip that `export` made. */
  import: changingWalls
    .input(z.object({ projectId: idSchema, files: z.array(z.file()).min(1) }))
    .handler(async ({ input, context: { app }, signal }) => {
      const { readPickedCase } = await import('../import/picked-case.ts');
      const opened = await readPickedCase(input.files);
      const { case: given, attachments } = opened.input;
      const wall =
        opened.olds.length > 0
          ? await app.pool.run('continueCase', { wall: given, olds: opened.olds }, { signal })
          : given;
      return app.store.transaction(() => {
        const draft = withOwnFilesOnly(app.store.attachments.draftOf({ case: wall, attachments }));
        return app.store.walls.create(input.projectId, draft.case.name ? draft : renamed(draft, opened.title));
      });
    }),

  /** The wall as a case file; a zip if it has tables or weather beside it. */
  export: base.input(byId).handler(async ({ input, context: { app } }) => {
    const { caseFileOf } = await import('../export/case-file.ts');
    return caseFileOf(app.store.attachments.inputOf(app.store.walls.get(input.id).draft));
  }),
};
