import * as z from 'zod';
import { renamed, withOwnFilesOnly } from '../store/drafts.ts';
import { nameSchema } from '../store/records.ts';
import { base, byId, draftSchema, idSchema } from './base.ts';

export const wallsRouter = {
  /** In the user's order, without their drafts; of all projects if none is named. */
  list: base
    .input(z.object({ projectId: idSchema.optional() }).optional())
    .handler(({ input, context: { app } }) => app.store.walls.list(input?.projectId)),

  get: base.input(byId).handler(({ input, context: { app } }) => app.store.walls.get(input.id)),

  create: base
    .input(z.object({ projectId: idSchema, draft: draftSchema, variantOf: idSchema.optional() }))
    .handler(({ input, context: { app } }) => app.store.walls.create(input.projectId, input.draft, input.variantOf)),

  /** The edit is on the disk when this returns. */
  save: base
    .input(byId.extend({ draft: draftSchema }))
    .handler(({ input, context: { app } }) => app.store.walls.save(input.id, input.draft)),

  /** Sets the name in the wall's case. */
  rename: base
    .input(byId.extend({ name: nameSchema }))
    .handler(({ input, context: { app } }) => app.store.walls.rename(input.id, input.name)),

  duplicate: base
    .input(byId.extend({ asVariant: z.boolean().optional(), name: nameSchema.optional() }))
    .handler(({ input, context: { app } }) => app.store.walls.duplicate(input.id, input)),

  reorder: base
    .input(z.object({ projectId: idSchema, ids: z.array(idSchema) }))
    .handler(({ input, context: { app } }) => app.store.walls.reorder(input.projectId, input.ids)),

  remove: base.input(byId).handler(({ input, context: { app } }) => app.store.walls.remove(input.id)),

  /** Undoes `remove`. */
  restore: base.input(byId).handler(({ input, context: { app } }) => app.store.walls.restore(input.id)),

  /** Makes a wall from a case file and its side files, picked together, or from a zip that `export` made. */
  import: base
    .input(z.object({ projectId: idSchema, files: z.array(z.file()).min(1) }))
    .handler(async ({ input, context: { app } }) => {
      const { readPickedCase } = await import('../import/picked-case.ts');
      const opened = await readPickedCase(input.files);
      return app.store.transaction(() => {
        const draft = withOwnFilesOnly(app.store.attachments.draftOf(opened.input));
        return app.store.walls.create(input.projectId, draft.case.name ? draft : renamed(draft, opened.title));
      });
    }),

  /** The wall as a case file; a zip if it has tables or weather beside it. */
  export: base.input(byId).handler(async ({ input, context: { app } }) => {
    const { caseFileOf } = await import('../export/case-file.ts');
    return caseFileOf(app.store.attachments.inputOf(app.store.walls.get(input.id).draft));
  }),
};
