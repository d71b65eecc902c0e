// What a run's numerical error means for its verdicts. Plain JSON, stored with the run.
import * as z from 'zod';
import type { RunSettings } from '../engine/run-settings.ts';
import type { ErrorEstimate } from '../engine/verify.ts';
import { CRITERIA, MEASURE_UNITS, STATUSES, type CriterionId, type Measure } from './verdict.ts';

/**
 * A figure's uncertainty is so many times its difference from the check run's. That run has an error of its own, and
 * the tests hold the difference to within this factor of the true error.
 */
export const SAFETY_FACTOR = 3;

/** The root mean square over the hours, at the place where that is largest. `place` fits into a sentence. */
const largestErrorSchema = z.object({
  error: z.number(),
  x_m: z.number(),
  y_m: z.number().optional(),
  place: z.string(),
});

const verdictUncertaintySchema = z.object({
  id: z.enum(Object.keys(CRITERIA) as CriterionId[]),
  /** Of the figure that is nearest to changing the verdict. Mostly that is the verdict's own value. */
  label: z.string(),
  measure: z.enum(Object.keys(MEASURE_UNITS) as Measure[]),
  value: z.number(),
  checkValue: z.number(),
  /** How far the exact figure may lie from `value`. */
  uncertainty: z.number(),
  /** The nearest at which the status changes. */
  nearestLimit: z.number(),
  checkStatus: z.enum(STATUSES),
  /** That limit lies within the uncertainty, or the check run gives another verdict. */
  tooClose: z.boolean(),
});
export type VerdictUncertainty = z.infer<typeof verdictUncertaintySchema>;

/** A run against a check run at another accuracy, at all the places that the criteria look at. */
export const accuracyCheckSchema = z.object({
  temperature_C: largestErrorSchema,
  rh: largestErrorSchema,
  water_kg_m2: largestErrorSchema,
  verdicts: z.array(verdictUncertaintySchema),
});
export type AccuracyCheck = z.infer<typeof accuracyCheckSchema>;

/** `dewline run` judges nothing, so its estimate has no check. Nor have those that earlier releases stored. */
export interface CheckedSummary {
  estimatedError?: ErrorEstimate & { check?: AccuracyCheck };
}

export function checkOf({ estimatedError }: CheckedSummary): AccuracyCheck | undefined {
  return estimatedError?.check;
}

/** The verdicts that the numerical error could change. */
export function closeCalls(summary: CheckedSummary): VerdictUncertainty[] {
  return checkOf(summary)?.verdicts.filter(({ tooClose }) => tooClose) ?? [];
}

/**
 * The settings to run again with, if the error could change a verdict. They are the finest at once: `normal` would be
 * coarser than the run that has just checked a draft. One of the paper's methods stays, since it was chosen for itself.
 */
export function refinementFor(
  summary: CheckedSummary,
  { accuracy = 'normal', method }: RunSettings,
): RunSettings | undefined {
  const criteria = closeCalls(summary).map(({ id }) => id);
  if (method || accuracy === 'fine' || criteria.length === 0) return undefined;
  return { accuracy: 'fine', refined: { from: accuracy, criteria } };
}
