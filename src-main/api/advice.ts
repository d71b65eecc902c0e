import * as z from 'zod';
import { addVariantOfRun } from '../services/variant-of-run.ts';
import { withOwnFilesOnly } from '../store/drafts.ts';
import { nameSchema } from '../store/records.ts';
import { base, byId, changingWalls, draftSchema } from './base.ts';

/** Each takes the id of a finished run. */
export const adviceRouter = {
  /** Answers once the causes are known; null for a wall that needs none. `wall` is the one that they are about. */
  causes: base.input(byId).handler(async ({ input: { id }, context: { app } }) => ({
    diagnosis: (await app.advisor.causesOf(id)) ?? null,
    wall: app.store.runs.draft(id).case,
  })),

  /** The search that is under way or was last made; null if there has been none. */
  remedies: base.input(byId).handler(({ input: { id }, context: { app } }) => ({
    search: app.advisor.remediesOf(id) ?? null,
    run: app.store.runs.get(id),
    wall: withOwnFilesOnly(app.store.runs.draft(id)).case,
  })),

  /** Returns at once; events tell of each remedy and of the end. `locked` counts layers from 0. The run is kept. */
  search: base
    .input(byId.extend({ locked: z.array(z.int().min(0)).default([]), units: z.enum(['si', 'ip']).default('si') }))
    .handler(async ({ input: { id, locked, units }, context: { app } }) => {
      await app.advisor.search(id, locked, units);
      app.events.publish({ kind: 'run-changed', run: app.store.runs.update(id, { automatic: false }) });
    }),

  cancel: base
    .input(byId)
    .handler(({ input, context: { app } }) => app.jobs.cancel({ kind: 'remedies', runId: input.id })),

  /** Makes a remedy's case a variant of the run's wall, and starts its run. */
  makeVariant: changingWalls
    .input(byId.extend({ case: draftSchema.shape.case, title: nameSchema }))
    .handler(({ input: { id, case: remedied, title }, context: { app } }) => {
      const original = app.store.runs.get(id);
      const wall = addVariantOfRun(app.store, original, remedied, title);
      const input = app.store.attachments.inputOf(wall.draft);
      const settings = { accuracy: original.settings.refined?.from ?? original.settings.accuracy };
      return {
        wallId: wall.id,
        run: app.runner.start({ input, settings, wallId: wall.id, projectId: wall.projectId }),
      };
    }),
};
