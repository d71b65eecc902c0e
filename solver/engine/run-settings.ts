import * as z from 'zod';
import { paperMethodSchema } from './paper/settings.ts';

export const ACCURACIES = ['draft', 'normal', 'fine'] as const;
export type Accuracy = (typeof ACCURACIES)[number];

/** How a case is solved. These choices are not part of the case. */
export const runSettingsSchema = z.strictObject({
  /** Of the spectral engine; `normal` by default. */
  accuracy: z.enum(ACCURACIES).optional(),
  /** One of the paper's methods in place of the spectral engine. */
  method: paperMethodSchema.optional(),
  /** Estimate the numerical error, at the cost of a second, finer run. */
  verify: z.boolean().optional(),
  /** Of a run that Dewline started by itself: the accuracy asked for, and the criteria that were too close to call with it. */
  refined: z.strictObject({ from: z.enum(ACCURACIES), criteria: z.array(z.string()) }).optional(),
});
export type RunSettings = z.infer<typeof runSettingsSchema>;

/** The setting that refines a run, if there is one. */
export function finerAccuracy(accuracy: Accuracy = 'normal'): Accuracy | undefined {
  return ({ draft: 'normal', normal: 'fine', fine: undefined } as const)[accuracy];
}
