import * as z from 'zod';
import { ANSWERS, type AnswerKind } from '../assess/answer.ts';
import { kindOfOldAnswer } from '../assess/old-answers.ts';
import { MEASURE_UNITS, STATUSES, type Measure, type Status } from '../assess/verdict.ts';

/** How a variant came out by one criterion, or overall. */
export type Ending = Status | 'unsolved';
export const ENDINGS: readonly Ending[] = ['pass', 'watch', 'fail', 'not-applicable', 'unsolved'];

/** Values on a variant's curve of water over time. */
export const WATER_POINTS = 73;

const briefVerdictSchema = z.object({
  /** A stored result may name a criterion that is gone. */
  id: z.string(),
  status: z.enum(STATUSES),
  value: z.number().nullable(),
  limit: z.number().nullable(),
  valueLabel: z.string(),
  measure: z.enum(Object.keys(MEASURE_UNITS) as Measure[]),
  advisory: z.boolean(),
  /** The status is `watch`, and more years could make it a failure. */
  tooEarly: z.literal(true).optional(),
  /** What made it fail, where `value` is within `limit`. */
  failsBy: z.string().optional(),
});
export type BriefVerdict = z.infer<typeof briefVerdictSchema>;

const common = { index: z.int().nonnegative(), message: z.string() };

const resultSchema = z.discriminatedUnion('status', [
  z.object({
    ...common,
    status: z.literal('finished'),
    answer: z.enum(['pass', 'watch', 'fail']),
    kind: z.enum(Object.keys(ANSWERS) as AnswerKind[]),
    /** Of the criteria that apply. */
    verdicts: z.array(briefVerdictSchema),
    /** The ids of the other criteria that the variant's rules had. */
    notApplicable: z.array(z.string()),
    warnings: z.array(z.string()),
    /** How long it ran. Release 1.0.0 did not store this. */
    hours: z.number().optional(),
    /** Of a sample: kg/m² in the whole wall, at even steps over the case's own duration, which every sample reaches. */
    water: z.array(z.number()).length(WATER_POINTS).optional(),
  }),
  z.object({ ...common, status: z.literal('failed'), cause: z.enum(['input', 'solver']) }),
]);
/** All that is kept of a variant, in the database and in the journal of `dewline study`. */
export type VariantResult = z.infer<typeof resultSchema>;

const CRITERIA_OF_FIRST_RELEASE = [
  'drying',
  'mould',
  'surface-mould',
  'mould-ashrae',
  'wood-moisture',
  'wood-decay',
  'condensate',
  'interior-insulation',
  'corrosion',
  'frost',
  'surface-condensation',
  'temperature-factor',
  'u-value',
  'glaser-monthly',
  'glaser-period',
];

/** Release 1.0.0 stored neither the kind of answer nor the criteria that did not apply. */
const firstReleaseSchema = z
  .looseObject({
    answer: z.enum(['pass', 'watch', 'fail']),
    message: z.string(),
    verdicts: z.array(briefVerdictSchema),
  })
  .transform((old) => {
    const kind = kindOfOldAnswer({ status: old.answer, sentence: old.message });
    return {
      ...old,
      kind,
      // Only drying could be too early to tell.
      verdicts: old.verdicts.map((one) =>
        kind === 'too-early' && one.id === 'drying' ? { ...one, tooEarly: true } : one,
      ),
      notApplicable: CRITERIA_OF_FIRST_RELEASE.filter((id) => !old.verdicts.some((verdict) => verdict.id === id)),
    };
  });

/** Reads a result that any release stored. */
export const variantResultSchema = z.preprocess(
  (stored) => ('kind' in Object(stored) ? stored : (firstReleaseSchema.safeParse(stored).data ?? stored)),
  resultSchema,
);
