import * as z from 'zod';
import { insideSchema, outsideSchema } from '../climate/surface-schema.ts';
import { signalSchema } from '../core/value-schema.ts';
import { criteriaSchema } from '../criteria/limits-schema.ts';
import { materialSchema } from '../materials/schema.ts';
import { initialSchema, layerSchema } from './layer-schema.ts';
import { measurementsSchema } from './measurement-schema.ts';

export const CASE_FORMAT = 'dewline-case/1';

/** The one description of a wall: for the editor, the file, the database and the solver. SI units, time in hours. */
export const caseSchema = z.strictObject({
  format: z.literal(CASE_FORMAT),
  name: z.string().optional(),
  notes: z.string().optional(),
  durationHours: z.number().positive(),
  /** Go on beyond `durationHours` until more years would change no verdict. */
  untilSettled: z.boolean().optional(),
  /** The day on which t = 0 falls, at midnight: `MM-DD` or `YYYY-MM-DD`. Weather is entered on that day. */
  start: z.string().optional(),
  /** °C: hold this temperature everywhere and solve moisture alone. */
  isothermal: z.number().optional(),
  /** Let pore water freeze, with its latent heat. */
  freezing: z.boolean().optional(),
  /** Inside minus outside, Pa: drives air through the wall. */
  airPressureDifference: signalSchema.optional(),
  materials: z.record(z.string(), materialSchema),
  /** Outside first. */
  layers: z.array(layerSchema).min(1),
  initial: initialSchema.optional(),
  /** The old wall's case file. Reading the case solves it, and puts its state into the layers in place of this key. */
  continueFrom: z.string().min(1).optional(),
  outside: outsideSchema,
  inside: insideSchema,
  output: z
    .strictObject({
      intervalHours: z.number().positive().optional(),
      positions: z.array(z.number().nonnegative()).min(1).optional(),
    })
    .optional(),
  criteria: criteriaSchema.optional(),
  measurements: measurementsSchema.optional(),
});
export type Case = z.infer<typeof caseSchema>;
