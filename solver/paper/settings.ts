import * as z from 'zod';

/** One of the paper's methods, with its resolution. */
export const paperMethodSchema = z.discriminatedUnion('name', [
  z.strictObject({
    name: z.literal('tau'),
    modes: z.int().min(3).max(64),
    quadrature: z.int().min(2).max(512).optional(),
    tolerance: z.number().gt(0).lt(1).optional(),
  }),
  z.strictObject({
    name: z.enum(['euler', 'crank-nicolson']),
    cells: z.int().min(2).max(10_000),
    stepHours: z.number().positive(),
  }),
]);
export type PaperMethod = z.infer<typeof paperMethodSchema>;
