import * as z from 'zod';
import { tableColumnSchema } from '../core/value-schema.ts';

/** °C, 0 to 1, and kg of water per kg of dry material. */
export const MEASURED_QUANTITIES = ['temperature', 'rh', 'moistureContent'] as const;
export type MeasuredQuantity = (typeof MEASURED_QUANTITIES)[number];

export const MOST_MEASUREMENTS = 100;

/** A sensor's readings, to compare with the simulation. They never enter it. */
const measurementSchema = tableColumnSchema.extend({
  name: z.string().max(200).optional(),
  quantity: z.enum(MEASURED_QUANTITIES),
  /** m from the outside face. A sensor whose layer was removed has none. */
  depth: z.number().nonnegative().optional(),
  /** In frost the humidities refer to ice, as the model's do. Most sensors refer them to water. */
  overIce: z.boolean().optional(),
});
export type Measurement = z.infer<typeof measurementSchema>;

export const measurementsSchema = z.array(measurementSchema).max(MOST_MEASUREMENTS);

export function measurementName({ name, column }: Measurement): string {
  return name?.trim() || column;
}
