import * as z from 'zod';
import { MEASURE_UNITS, STATUSES, type Measure, type Status } from '../assess/verdict.ts';
import { criterionSchema } from './schema.ts';

/** How a variant came out by one criterion, or overall. */
export type Ending = Status | 'unsolved';
export const ENDINGS: readonly Ending[] = ['pass', 'watch', 'fail', 'not-applicable', 'unsolved'];

/** Values on a variant's curve of water over time. */
export const WATER_POINTS = 73;

const briefVerdictSchema = z.object({
  id: criterionSchema,
  status: z.enum(STATUSES),
  value: z.number().nullable(),
  limit: z.number().nullable(),
  valueLabel: z.string(),
  measure: z.enum(Object.keys(MEASURE_UNITS) as Measure[]),
  advisory: z.boolean(),
});
export type BriefVerdict = z.infer<typeof briefVerdictSchema>;

const common = { index: z.int().nonnegative(), message: z.string() };

/** All that is kept of a variant, in the database and in the journal of `dewline study`. */
export const variantResultSchema = z.discriminatedUnion('status', [
  z.object({
    ...common,
    status: z.literal('finished'),
    answer: z.enum(['pass', 'watch', 'fail']),
    /** The answer is `watch` only because the run is too short to tell. */
    needsLongerRun: z.boolean(),
    /** Of the criteria that apply. */
    verdicts: z.array(briefVerdictSchema),
    warnings: z.array(z.string()),
    /** Of a sample: kg/m² in the whole wall, at even steps from the start to the end. */
    water: z.array(z.number()).length(WATER_POINTS).optional(),
  }),
  z.object({ ...common, status: z.literal('failed'), cause: z.enum(['input', 'solver']) }),
]);
export type VariantResult = z.infer<typeof variantResultSchema>;
