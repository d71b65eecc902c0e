import * as z from 'zod';
import { CRITERIA, type CriterionId } from '../assess/verdict.ts';
import type { RunInput } from '../case/input.ts';
import { checkShape } from '../core/check-shape.ts';
import { InputError } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { ACCURACIES } from '../engine/run-settings.ts';
import { isCriterion } from '../present/criteria-lists.ts';

const STUDY_FORMAT = 'dewline-study/1';
export const MOST_INPUTS = 50;
export const DEFAULT_SEED = 1;

export const CRITERION_IDS = Object.keys(CRITERIA) as CriterionId[];
export const criterionSchema = z.enum(CRITERION_IDS);

const pair = z.tuple([z.number(), z.number()]).optional();
const WAYS = ['values', 'uniform', 'normal', 'between'] as const;

/** One input and the way in which it varies, which is exactly one of `WAYS`. */
const variedSchema = z.strictObject({
  /** Keys of the case, joined by dots; list items count from 0. */
  path: z.string().min(1).max(1000),
  values: z.array(z.unknown()).min(1).optional(),
  /** Low and high. */
  uniform: pair,
  /** Mean and standard deviation. */
  normal: pair,
  /** Low and high: find where the verdict changes. */
  between: pair,
  /** The numbers multiply the case's own number, formula or table. */
  scale: z.boolean().optional(),
});
export type Varied = z.infer<typeof variedSchema>;

const studySchema = z.strictObject({
  vary: z.array(variedSchema).min(1),
  samples: z.int().min(1).max(LIMITS.variants).optional(),
  seed: z.int().optional(),
  /** What passing means; by default the overall answer. */
  criterion: criterionSchema.optional(),
  accuracy: z.enum(ACCURACIES).optional(),
  /** Whether each variant runs until moisture settles; see `settles` for the default. */
  untilSettled: z.boolean().optional(),
});
export type Study = z.infer<typeof studySchema>;

const studyFileSchema = studySchema.extend({
  format: z.literal(STUDY_FORMAT),
  case: z.string().min(1),
  name: z.string().optional(),
  notes: z.string().optional(),
});

export type StudyKind = 'sweep' | 'samples' | 'limit';

export function kindOf({ vary, samples }: Study): StudyKind {
  if (samples !== undefined) return 'samples';
  return vary[0].between ? 'limit' : 'sweep';
}

export function variesLength({ vary }: Study): boolean {
  return vary.some(({ path }) => path === 'durationHours' || path === 'untilSettled');
}

/** Checks all that does not depend on the case. Throws an `InputError` that names the key. */
export function parseStudy(json: unknown): Study {
  return parseBy(studySchema, json);
}

/** For a study that was stored with its results. If its criterion is gone, the overall answer takes over. */
export function parseStoredStudy(json: unknown): Study {
  const { criterion } = Object(json);
  const isGone = typeof criterion === 'string' && !isCriterion(criterion);
  return parseStudy(isGone ? { ...Object(json), criterion: undefined } : json);
}

export function parseStudyFile(json: unknown): { name?: string; caseFile: string; study: Study } {
  const {
    name,
    case: caseFile,
    vary,
    samples,
    seed,
    criterion,
    accuracy,
    untilSettled,
  } = parseBy(studyFileSchema, json);
  return { name, caseFile, study: { vary, samples, seed, criterion, accuracy, untilSettled } };
}

function parseBy<Parsed extends Study>(schema: z.ZodType<Parsed>, json: unknown): Parsed {
  const { vary } = Object(json);
  if (Array.isArray(vary) && vary.length > MOST_INPUTS)
    throw new InputError(`vary has ${vary.length} entries; the limit is ${MOST_INPUTS}.`);
  const study = checkShape(schema, json, 'The study');
  study.vary.forEach((varied, at) => checkVaried(varied, `vary.${at}`, study));
  if (study.untilSettled && variesLength(study))
    throw new InputError('untilSettled sets the length of the runs, which the study also varies; give only one.');
  const lengths = study.vary.map(({ values }) => values?.length ?? 1);
  const count = study.samples === undefined ? lengths.reduce((a, b) => a * b) : Math.max(...lengths);
  if (count > LIMITS.variants) {
    throw new InputError(
      `vary gives ${count} variants; the limit is ${LIMITS.variants}. Use fewer values, or draw samples from them.`,
    );
  }
  return study;
}

function checkVaried(varied: Varied, where: string, { samples, vary }: Study): void {
  const ways = WAYS.filter((way) => varied[way] !== undefined);
  if (ways.length !== 1)
    throw new InputError(`${where} has ${ways.join(' and ') || 'only a path'}; give one of ${WAYS.join(', ')}.`);
  const { values, uniform, normal, between, scale } = varied;
  const key = `${where}.${ways[0]}`;
  if ((uniform ?? normal) && samples === undefined)
    throw new InputError(`${key} needs samples, the number of variants to draw.`);
  if (between && (samples !== undefined || vary.length > 1))
    throw new InputError(`${key} finds the limit of one input; it allows no other entry and no samples.`);
  const range = uniform ?? between;
  if (range && !(range[0] < range[1] && Number.isFinite(range[1] - range[0])))
    throw new InputError(`${key} is [${range.join(', ')}]; it must be [low, high], with low below high.`);
  if (normal && normal[1] <= 0)
    throw new InputError(`${key} is [${normal.join(', ')}]; it must be [mean, deviation], with a deviation above 0.`);
  if (scale && values?.some((value) => typeof value !== 'number'))
    throw new InputError(`${key} must all be numbers, since scale makes them factors.`);
}

/** What all variants of a study share. */
export interface StudyBase {
  study: Study;
  input: RunInput;
}
