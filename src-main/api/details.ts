import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { blankDetail } from '../../solver/case/detail/blank-detail.ts';
import { JUNCTIONS, junctionForm, junctionRefusal } from '../../solver/case/detail/junctions/build.ts';
import { JUNCTION_IDS, recipeSchema } from '../../solver/case/detail/junctions/recipe.ts';
import { isFlatRoof } from '../../solver/case/detail/junctions/roof-of-wall.ts';
import { parseDetail } from '../../solver/case/detail/parse.ts';
import type { Detail } from '../../solver/case/detail/schema.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { App } from '../services/app.ts';
import {
  announcedDetail,
  currentDetail,
  drawnFrom,
  followWalls,
  hasWalls,
  redrawn,
  wallsOf,
} from '../services/junctions.ts';
import { renamedDetail, withOwnDetailFiles, type DetailDraft, type DetailRecord } from '../store/detail-records.ts';
import type { DetailContent } from '../store/details.ts';
import { nameSchema, noteSchema } from '../store/records.ts';
import { announcing, base, byId, idSchema } from './base.ts';

/** A `DetailDraft`. Its shape is checked like that of a file, but its drawing may be unfinished. */
const draftSchema = z.object({
  detail: z.custom<Detail>().transform((json) => parseDetail(json)),
  files: z.record(z.string(), idSchema),
  omissions: z.array(noteSchema).optional(),
});
/** With a recipe, the drawing is built from that, and only the name and the notes come from the draft. */
const edited = { draft: draftSchema, recipe: recipeSchema.nullish() };
type Edited = { draft: DetailDraft; recipe?: z.infer<typeof recipeSchema> | null };

export const changingDetails = announcing({ kind: 'details-changed' });
const inProject = z.object({ projectId: idSchema });

/** What an edit makes of a detail. */
function contentOf(
  { store }: App,
  { projectId, junction }: Pick<DetailRecord, 'projectId' | 'junction'>,
  { draft, recipe }: Edited,
): DetailContent {
  // A junction whose wall is deleted cannot be built again, but its name and notes may still change.
  if (junction && isDeepStrictEqual(junction.recipe, recipe) && !hasWalls(store, junction.recipe))
    return { draft, junction };
  const walls = [recipe?.wallId, recipe?.roofId].map((id) => store.walls.find(id ?? ''));
  if (walls.some((wall) => wall && wall.projectId !== projectId))
    throw new InputError('A junction is built from the walls of its own project.');
  return recipe ? redrawn(store, recipe, draft) : { draft, junction: null };
}

export const detailsRouter = {
  /** In the user's order, without their drafts; of all projects if none is named. */
  list: base.input(inProject.partial().optional()).handler(({ input, context: { app } }) => {
    followWalls(app, input?.projectId);
    return app.store.details.list(input?.projectId);
  }),

  get: base.input(byId).handler(({ input, context: { app } }) => currentDetail(app, input.id)),

  /** Like `get`, but null for a detail that has been deleted. */
  find: base
    .input(byId)
    .handler(({ input: { id }, context: { app } }) => (app.store.details.find(id) ? currentDetail(app, id) : null)),

  /** Every kind of junction, each with the reason if it does not suit this wall, and the project's flat roofs. */
  kinds: base.input(z.object({ wallId: idSchema })).handler(({ input, context: { app } }) => {
    const [{ walls }, { wall }] = [app.store, wallsOf(app.store, input)];
    const roofs = walls
      .list(walls.get(input.wallId).projectId)
      .filter(({ id }) => isFlatRoof(walls.get(id).draft.case));
    const kinds = JUNCTION_IDS.map((kind) => {
      const { label, description, view, needsRoof = false } = JUNCTIONS[kind];
      const lacksRoof = needsRoof && roofs.length === 0 ? 'The project has no flat roof.' : undefined;
      const refusal = junctionRefusal({ kind, parameters: {} }, wall) ?? lacksRoof;
      return { kind, label, description, view, needsRoof, refusal };
    });
    return { kinds, roofs };
  }),

  /** The fields of a junction's form, with the defaults and ranges that its walls give now. */
  form: base
    .input(recipeSchema)
    .handler(({ input, context: { app } }) => junctionForm(input, wallsOf(app.store, input))),

  /** A free drawing: `draft`, or else a blank one. */
  create: changingDetails
    .input(inProject.extend({ draft: draftSchema.optional(), units: z.enum(['si', 'ip']).optional() }))
    .handler(({ input: { projectId, draft, units }, context: { app } }) =>
      app.store.details.create(projectId, {
        draft: draft ?? { detail: blankDetail(units), files: {} },
        junction: null,
      }),
    ),

  /** In the project of its wall. A recipe that cannot be drawn is refused. */
  createJunction: changingDetails.input(recipeSchema).handler(({ input: recipe, context: { app } }) => {
    const { projectId } = app.store.walls.get(recipe.wallId);
    const { draft } = drawnFrom(app.store, recipe);
    return app.store.details.create(projectId, contentOf(app, { projectId, junction: null }, { draft, recipe }));
  }),

  /**
   * As `walls.save`. Without a recipe, a junction becomes a free drawing. A recipe that cannot be drawn is saved too,
   * with its `fault`.
   */
  save: base.input(byId.extend({ ...edited, revision: z.int().optional() })).handler(({ input, context: { app } }) => {
    const { details } = app.store;
    const old = details.find(input.id);
    // For a detail that has been deleted, `save` throws the fitting error.
    const content = old ? contentOf(app, old, input) : { draft: input.draft, junction: null };
    return announcedDetail(app, details.save(input.id, content, input.revision));
  }),

  rename: base
    .input(byId.extend({ name: nameSchema }))
    .handler(({ input, context: { app } }) => announcedDetail(app, app.store.details.rename(input.id, input.name))),

  /** With `draft`, the copy holds that and its `recipe` instead. */
  duplicate: changingDetails
    .input(byId.extend({ ...edited, draft: draftSchema.optional(), name: nameSchema.optional() }))
    .handler(({ input: { id, name, draft, recipe }, context: { app } }) => {
      const old = currentDetail(app, id);
      return app.store.details.duplicate(id, name, draft && contentOf(app, old, { draft, recipe }));
    }),

  reorder: changingDetails
    .input(inProject.extend({ ids: z.array(idSchema) }))
    .handler(({ input, context: { app } }) => app.store.details.reorder(input.projectId, input.ids)),

  /** Also stops its runs. */
  remove: changingDetails.input(byId).handler(async ({ input: { id }, context: { app } }) => {
    app.store.details.remove(id);
    await app.jobs.cancel({ detailId: id });
  }),

  /** Undoes `remove`. */
  restore: changingDetails
    .input(byId)
    .handler(({ input, context: { app } }) => currentDetail(app, app.store.details.restore(input.id).id)),

  /** The steady figures and field of any draft, unsaved. It supersedes other previews as `previews.run` does. */
  preview: base
    .input(z.object({ draft: draftSchema, detailId: idSchema.optional(), windowId: idSchema.optional() }))
    .handler(({ input: { draft, detailId, windowId }, context: { app }, signal }) => {
      const projectId = app.store.details.find(detailId ?? '')?.projectId;
      return app.previews.runDetail(draft, { owner: { projectId, detailId, windowId }, signal });
    }),

  /** Whether picked files are for `import`, rather than for `walls.import`. */
  isAmong: base
    .input(z.object({ files: z.array(z.file()).min(1) }))
    .handler(async ({ input }) => (await import('../import/picked-case.ts')).holdsDetail(input.files)),

  /** From a detail's file and its side files, picked together, or from a zip that `export` made. */
  import: changingDetails
    .input(inProject.extend({ files: z.array(z.file()).min(1) }))
    .handler(async ({ input: { projectId, files }, context: { app } }) => {
      const { input, title } = await (await import('../import/picked-case.ts')).readPickedDetail(files);
      const { details, attachments } = app.store;
      return app.store.transaction(() => {
        const draft = withOwnDetailFiles({ detail: input.detail, files: attachments.idsOf(input) });
        return details.create(projectId, { draft: renamedDetail(draft, input.detail.name || title), junction: null });
      });
    }),

  /** The drawing as a file, with what it leaves out of its walls in its notes; a zip if it has tables or weather. */
  export: base.input(byId).handler(async ({ input: { id }, context: { app } }) => {
    const { caseFileOf } = await import('../export/case-file.ts');
    const { draft, junction } = currentDetail(app, id);
    if (junction?.fault) throw new InputError(junction.fault);
    const { detail, attachments } = app.store.attachments.detailInputOf(draft);
    const notes = [detail.notes ?? [], draft.omissions ?? []].flat().join('\n') || undefined;
    return caseFileOf({ case: { ...detail, notes }, attachments });
  }),
};
