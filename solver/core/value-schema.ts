import * as z from 'zod';

const points = z.array(z.tuple([z.number(), z.number()])).min(1);
const formula = z.string().min(1);

/** A material property: a number, a formula in `rh`, `suction` and `w`, or a table whose end values hold. */
export const curveSchema = z.union([
  z.number(),
  formula,
  z.strictObject({ of: z.enum(['rh', 'suction', 'w']), points, interpolation: z.enum(['linear', 'log']).optional() }),
]);
export type CurveSpec = z.infer<typeof curveSchema>;

const timing = { interpolation: z.enum(['linear', 'step']).optional(), repeatHours: z.number().positive().optional() };

/** A column of a table beside the case. Without `start`, the table's time counts from the start of the run. */
export const tableColumnSchema = z.strictObject({
  file: z.string().min(1),
  column: z.string().min(1),
  /** The day from whose midnight the table's time counts, leap days included: `YYYY-MM-DD` or `MM-DD`. */
  start: z.string().optional(),
  /** Hours by which the logger's clock is ahead of UTC. By default it is the run's clock. */
  timeZone: z.number().min(-12).max(14).optional(),
  /** Added to every time, for a clock that was wrong. */
  shiftHours: z.number().min(-1e6).max(1e6).optional(),
  /** What was mended or assumed when the logger's file was read. */
  readingNotes: z.array(z.string()).min(1).optional(),
});
export type TableColumn = z.infer<typeof tableColumnSchema>;

/** A load over time: a number, a formula in `t` (hours), points, or a column of a table beside the case. */
export const signalSchema = z.union([
  z.number(),
  formula,
  z.strictObject({ points, ...timing }),
  tableColumnSchema.extend(timing),
]);
export type SignalSpec = z.infer<typeof signalSchema>;

/** A starting value over depth: a number, a formula in `x`, or points; x is in metres from the outside face. */
export const profileSchema = z.union([z.number(), formula, z.strictObject({ points })]);
export type ProfileSpec = z.infer<typeof profileSchema>;
