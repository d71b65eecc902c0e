import * as z from 'zod';
import type { CriterionId } from '../../solver/assess/verdict.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { UnitSystem } from '../../solver/core/units.ts';
import { findingsOf, variantRows } from '../../solver/study/findings.ts';
import { valueText } from '../../solver/study/input-wording.ts';
import { variantNumbers } from '../../solver/study/numbering.ts';
import type { Reading } from '../../solver/study/reading.ts';
import { ENDINGS } from '../../solver/study/result.ts';
import { criterionSchema, parseStudy, type Study } from '../../solver/study/schema.ts';
import { fileNameFor } from '../export/file-name.ts';
import { reportFile } from '../export/report/file.ts';
import type { Report } from '../export/report/model.ts';
import { reportOptionsSchema } from '../export/report/options.ts';
import { variantsCsv } from '../export/study-results.ts';
import type { App } from '../services/app.ts';
import { nameSchema } from '../store/records.ts';
import { announcing, base, byId, draftSchema, idSchema } from './base.ts';

const changingStudies = announcing({ kind: 'studies-changed' });

const LONGEST_RUN_NAME = 120;
const index = z.int().nonnegative();

/** `criterion` is the study's own unless given; null asks for the overall answer. */
const viewSchema = byId.extend({ criterion: criterionSchema.nullish(), units: z.enum(['si', 'ip']).optional() });

function readingOf(app: App, view: { id: string; criterion?: CriterionId | null; units?: UnitSystem }): Reading {
  const { study, draft, plan, table } = app.studies.open(view.id);
  const criterion = view.criterion === undefined ? study.criterion : (view.criterion ?? undefined);
  return { study, wall: draft.case, plan, table, criterion, units: view.units ?? 'si' };
}

const reportSchema = viewSchema.extend({ options: reportOptionsSchema });

async function reportOn(app: App, { options, ...view }: z.infer<typeof reportSchema>): Promise<Report> {
  const { studyReport } = await import('../export/report/study-report.ts');
  const study = app.studies.get(view.id);
  const { attachments } = app.store.attachments.inputOf(app.studies.open(view.id).draft);
  return studyReport(readingOf(app, { ...view, units: options.units }), { ...study, attachments }, options);
}

export const studiesRouter = {
  /** Newest first, with the progress of those under way. */
  list: base.handler(({ context: { app } }) => app.studies.list()),

  /** Studies the saved wall, or `draft` in its place, whose `files` then hold any weather that the variants name. */
  start: base
    .input(
      z.object({
        wallId: idSchema,
        draft: draftSchema.optional(),
        name: nameSchema,
        study: z.custom<Study>().transform((json) => parseStudy(json)),
      }),
    )
    .handler(({ input, context: { app } }) => {
      const { projectId, draft } = app.store.walls.get(input.wallId);
      return app.studies.start({ ...input, projectId, draft: input.draft ?? draft });
    }),

  /** A new study of the same snapshot. */
  rerun: base.input(byId).handler(({ input: { id }, context: { app } }) => {
    const { projectId, wallId, name } = app.studies.get(id);
    return app.studies.start({ ...app.store.studies.snapshot(id), projectId, wallId, name });
  }),

  resume: base.input(byId).handler(({ input, context: { app } }) => app.studies.resume(input.id)),

  /** Answers when the study has ended, whichever way. */
  wait: base.input(byId).handler(({ input, context: { app } }) => app.studies.wait(input.id)),

  /** What is solved stays, and `resume` goes on from there. */
  cancel: base.input(byId).handler(async ({ input: { id }, context: { app } }) => {
    await app.jobs.cancel({ studyId: id });
    if (app.studies.get(id).status === 'running')
      throw new InputError('Another Dewline process is working on this study. Stop it there.');
  }),

  /** The answer, the charts and the probabilities, from the variants solved so far. */
  findings: base.input(viewSchema).handler(({ input, context: { app } }) => {
    const reading = readingOf(app, input);
    return { ...findingsOf(reading), criterion: reading.criterion ?? null };
  }),

  /** A page of the variants that have a result, of those that ended in one way, or the one with this index. */
  variants: base
    .input(
      viewSchema.extend({ ending: z.enum(ENDINGS).optional(), index: index.optional(), offset: index, limit: index }),
    )
    .handler(({ input, context: { app } }) => {
      const reading = readingOf(app, input);
      const { table, criterion } = reading;
      const all = input.index === undefined ? [...variantNumbers(reading).keys()] : [input.index];
      const chosen = all.filter((at) => !input.ending || table.ending(at, criterion) === input.ending);
      return { total: chosen.length, ...variantRows(reading, chosen.slice(input.offset, input.offset + input.limit)) };
    }),

  /** Starts an ordinary run of one variant, among the runs of the study's wall. */
  runVariant: base.input(viewSchema.extend({ index })).handler(({ input: view, context: { app } }) => {
    const { projectId, wallId } = app.studies.get(view.id);
    const input = app.studies.variantInput(view.id, view.index);
    const reading = readingOf(app, view);
    const { study, wall, plan, units } = reading;
    const values = plan.valuesAt(view.index).map((value, at) => valueText(study.vary[at], value, wall, units));
    const number = variantNumbers(reading).get(view.index);
    const name = `Variant${number ? ` ${number}` : ''}: ${values.join(', ')}`.slice(0, LONGEST_RUN_NAME);
    const settings = { accuracy: study.accuracy ?? 'normal' };
    return app.runner.start({ input, settings, name, projectId, wallId: wallId ?? undefined });
  }),

  /** The `variants.csv` of `dewline study`. The mark in front tells spreadsheets that it is UTF-8. */
  export: base.input(byId).handler(({ input, context: { app } }) => {
    const name = fileNameFor(app.studies.get(input.id).name, '.csv');
    return new File(['\ufeff', ...variantsCsv(readingOf(app, input))], name, { type: 'text/csv' });
  }),

  /** Aborting the call ends the work. */
  report: base.input(reportSchema).handler(async ({ input, context: { app }, signal }) => {
    return reportFile(await app.pool.run('renderReport', await reportOn(app, input), { signal }));
  }),

  /** The pages that `report` would make, and what its author should know before sending them. */
  reportPreview: base.input(reportSchema).handler(async ({ input, context: { app }, signal }) => {
    return app.pool.run('previewReport', await reportOn(app, input), { signal });
  }),

  rename: changingStudies
    .input(byId.extend({ name: nameSchema }))
    .handler(({ input, context: { app } }) => app.store.studies.rename(input.id, input.name)),

  remove: changingStudies.input(byId).handler(async ({ input: { id }, context: { app } }) => {
    app.store.studies.setDeleted(id, true);
    await app.jobs.cancel({ studyId: id });
  }),

  /** Undoes `remove`. */
  restore: changingStudies
    .input(byId)
    .handler(({ input, context: { app } }) => app.store.studies.setDeleted(input.id, false)),
};
