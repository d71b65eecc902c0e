import * as z from 'zod';
import { signalSchema } from './value-schema.ts';

const fraction = z.number().min(0).max(1);

const surface = {
  /** Convection and long-wave exchange together, W/(m² K). */
  heatTransfer: z.number().nonnegative().optional(),
  /** s/m; 0 seals the face. */
  vapourTransfer: z.number().nonnegative().optional(),
  /** Equivalent air thickness of a paint or other coating, m. */
  coatingSd: z.number().nonnegative().optional(),
  /** °C. */
  temperature: signalSchema.optional(),
  /** 0 to 1. */
  rh: signalSchema.optional(),
  /** Pa. */
  vapourPressure: signalSchema.optional(),
  /** Water that reaches and stays on the face, kg/(m² h). */
  rain: signalSchema.optional(),
  /** W/m². */
  absorbedRadiation: signalSchema.optional(),
};

export const outsideSchema = z.strictObject({
  ...surface,
  /** A file beside the case, or `builtin:NAME`. */
  weather: z.string().min(1).optional(),
  /** Degrees from north, clockwise. */
  azimuth: z.number().min(0).max(360).optional(),
  /** Degrees: 0 is a flat roof, 90 a wall. */
  inclination: z.number().min(0).max(180).optional(),
  solarAbsorptance: fraction.optional(),
  emissivity: fraction.optional(),
  groundReflectance: fraction.optional(),
  sky: z.enum(['perez', 'isotropic']).optional(),
  /** s/m. */
  rainFactor: z.number().nonnegative().optional(),
});
export type OutsideSpec = z.infer<typeof outsideSchema>;

export const insideSchema = z.strictObject({
  ...surface,
  model: z.enum(['en15026-normal', 'en15026-high']).optional(),
});
export type InsideSpec = z.infer<typeof insideSchema>;
