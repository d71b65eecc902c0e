import * as z from 'zod';
import { TRIALS, type TrialId } from '../../solver/assess/reserve.ts';
import { accuracyCheckSchema } from '../../solver/assess/uncertainty.ts';
import { STATUSES } from '../../solver/assess/verdict.ts';
import { recipeSchema } from '../../solver/case/detail/junctions/recipe.ts';
import { runSettingsSchema } from '../../solver/engine/run-settings.ts';
import { FIELD_COUNT, TOTAL_COUNT, type Solution } from '../../solver/solution/solution.ts';
import { logoSchema, nameSchema, noteSchema, projectDetailsSchema, RUN_STATUSES } from '../store/records.ts';
import { STUDY_STATUSES } from '../store/studies.ts';
import { detailSummarySchema } from './archived-details.ts';

export const ARCHIVE_FORMAT = 'dewline-project/1';
/** Of a project with details, which a release that would drop them must refuse. */
export const FORMAT_WITH_DETAILS = 'dewline-project/1.1';
export const MANIFEST = 'project.json';
/** An archive is read into memory whole. */
export const ARCHIVE_BYTES = 2000 * 2 ** 20;

/** The SHA-256 of an entry's bytes, which is also its name in the folder `data`. */
const part = z.string().regex(/^[0-9a-f]{64}$/);

export const archivedDraftSchema = z.object({
  case: z.unknown().optional(),
  detail: z.unknown().optional(),
  files: z.record(z.string(), part),
  omissions: z.array(noteSchema).optional(),
});

const summarySchema = z.looseObject({
  solveSeconds: z.number(),
  steps: z.number(),
  unknowns: z.number(),
  rain_kg_m2: z.number(),
  runoff_kg_m2: z.number(),
  absorbedSolar_kWh_m2: z.number(),
  waterImbalance_kg_m2: z.number(),
  energyImbalance_J_m2: z.number(),
  warnings: z.array(z.string()),
  estimatedError: z
    .object({
      temperature_C: z.number(),
      rh: z.number(),
      water_kg_m2: z.number(),
      check: accuracyCheckSchema.optional(),
    })
    .optional(),
});

export const assessmentSchema = z.looseObject({
  answer: z.looseObject({ status: z.enum(['pass', 'watch', 'fail']), headline: z.string(), sentence: z.string() }),
  verdicts: z.array(z.looseObject({ id: z.string(), status: z.string(), sentence: z.string() })),
});

const trialSchema = z.object({
  id: z.enum(Object.keys(TRIALS) as TrialId[]),
  title: z.string(),
  status: z.enum(STATUSES),
  condition: z.string(),
  sentence: z.string(),
});

/** Release 1.0.0 wrote no version of the rules. */
const versions = { engineVersion: z.string(), rulesVersion: z.string().default('1.0.0') };

const ofAnyRun = {
  name: z.string(),
  note: noteSchema,
  pinned: z.boolean(),
  /** Absent in the files of release 1.0.0. */
  automatic: z.boolean().optional(),
  status: z.enum(RUN_STATUSES),
  message: z.string().nullable(),
  createdAt: z.iso.datetime(),
  ...versions,
  settings: runSettingsSchema,
  draft: part,
};

export const manifestSchema = z.object({
  format: z.literal([ARCHIVE_FORMAT, FORMAT_WITH_DETAILS]),
  project: z.object({ name: nameSchema, details: projectDetailsSchema, logo: logoSchema.nullable() }),
  attachments: z.array(z.object({ kind: z.enum(['table', 'weather']), data: part })),
  walls: z.array(z.object({ id: z.string(), variantOf: z.string().nullable(), draft: part })),
  runs: z.array(
    z.object({
      wallId: z.string().nullable(),
      wallName: z.string(),
      ...ofAnyRun,
      output: z
        .object({ summary: summarySchema, assessment: part, solution: part, reserve: z.array(trialSchema).optional() })
        .nullable(),
    }),
  ),
  studies: z
    .array(
      z.object({
        wallId: z.string().nullable(),
        wallName: z.string(),
        name: z.string(),
        status: z.enum(STUDY_STATUSES),
        createdAt: z.iso.datetime(),
        ...versions,
        definition: part,
        draft: part,
        /** A line of JSON for each variant. */
        results: part,
      }),
    )
    .default([]),
  details: z
    .array(z.object({ id: z.string(), recipe: recipeSchema.nullable(), builtFrom: z.string().optional(), draft: part }))
    .optional(),
  detailRuns: z
    .array(
      z.object({
        detailId: z.string().nullable(),
        detailName: z.string(),
        ...ofAnyRun,
        output: z.object({ summary: detailSummarySchema, assessment: part, solution: part }).nullable(),
      }),
    )
    .optional(),
});
export type Manifest = z.infer<typeof manifestSchema>;

const index = z.int().nonnegative();
const HIGHEST_DEGREE = 128;

function isConsistent({ timesHours, faces, segments, layerWater, layerCondensate, totals }: Solution): boolean {
  const [frames, layers] = [timesHours.length, faces.length - 1];
  let nextFrame = 0;
  const segmentsFit = segments.every(({ firstFrame, frameCount, elements, pointCount, values }) => {
    const follows = firstFrame === nextFrame;
    nextFrame += frameCount;
    const elementsFit = elements.every(
      ({ layer, firstPoint, degree }) => layer < layers && firstPoint + degree < pointCount,
    );
    return follows && elementsFit && values.length >= frameCount * pointCount * FIELD_COUNT;
  });
  const tablesFit = [layerWater, layerCondensate].every(({ length }) => length === frames * layers);
  return segmentsFit && nextFrame === frames && tablesFit && totals.length === frames * TOTAL_COUNT;
}

export const solutionSchema = z
  .looseObject({
    timesHours: z.instanceof(Float64Array),
    faces: z.array(z.number()).min(2),
    saturation: z.array(z.number().nonnegative()).optional(),
    segments: z
      .array(
        z.looseObject({
          firstFrame: index,
          frameCount: index,
          elements: z
            .array(
              z.looseObject({
                layer: index,
                left: z.number(),
                right: z.number(),
                degree: z.int().min(1).max(HIGHEST_DEGREE),
                firstPoint: index,
              }),
            )
            .min(1),
          pointCount: index,
          values: z.instanceof(Float32Array),
        }),
      )
      .min(1),
    layerWater: z.instanceof(Float64Array),
    layerCondensate: z.instanceof(Float32Array),
    totals: z.instanceof(Float64Array),
  })
  .refine(isConsistent, 'Its tables do not fit together');
