import * as z from 'zod';
import { LIMITS } from '../../solver/core/limits.ts';
import { makeEntry } from '../../solver/materials/entry.ts';
import type { MaterialFigures } from '../../solver/materials/figures.ts';
import { MaterialStore } from '../store/materials.ts';
import { base, byId, changingWalls, idSchema } from './base.ts';

const withLibrary = base.use(async ({ context, next }) =>
  next({ context: { library: await MaterialStore.open(context.app.db) } }),
);

export const materialsRouter = {
  list: withLibrary.handler(({ context: { library } }) => library.list()),

  get: withLibrary.input(byId).handler(({ input, context: { library } }) => library.get(input.id)),

  /** Completes and checks the figures. Without an id it adds a material. */
  save: withLibrary
    .input(
      z.object({
        id: idSchema.optional(),
        name: z.string(),
        synonyms: z.string().max(1000).optional(),
        figures: z.custom<MaterialFigures>((value) => typeof value === 'object' && value !== null),
      }),
    )
    .handler(({ input: { id, name, figures, synonyms }, context: { library } }) =>
      library.save(makeEntry(name, figures, synonyms), id),
    ),

  remove: withLibrary.input(byId).handler(({ input, context: { library } }) => library.remove(input.id)),

  restore: withLibrary.input(byId).handler(({ input, context: { library } }) => library.restore(input.id)),

  import: changingWalls.input(z.object({ file: z.file() })).handler(async ({ input: { file }, context: { app } }) => {
    const { importMaterials } = await import('../import/materials/add.ts');
    return importMaterials(app.store, new Uint8Array(await file.arrayBuffer()), file.name);
  }),

  /** The points of a pasted table. */
  readCurve: base
    .input(
      z.object({
        text: z.string().max(LIMITS.caseFileBytes),
        of: z.enum(['rh', 'suction', 'w']),
        units: z.enum(['si', 'ip']).optional(),
      }),
    )
    .handler(async ({ input }) => {
      const { readPastedCurve } = await import('../import/materials/pasted-curve.ts');
      return readPastedCurve(input.text, input.of, input.units);
    }),
};
