import * as z from 'zod';

/** One of the paper's methods, with its resolution. */
export const paperMethodSchema = z.discriminatedUnion('name', [
  z.strictObject({
    name: z.literal('tau'),
    modes: z.int().min(3).max(64),
    quadrature: z.int().min(2).max(512).optional(),
    tolerance: z.number().min(1e-12).lt(1).optional(),
  }),
  z.strictObject({
    name: z.enum(['euler', 'crank-nicolson']),
    cells: z.int().min(2).max(10_000),
    stepHours: z.number().positive(),
  }),
]);
export type PaperMethod = z.infer<typeof paperMethodSchema>;
export type TauMethod = Extract<PaperMethod, { name: 'tau' }>;
export type DifferenceMethod = Exclude<PaperMethod, TauMethod>;

export const METHOD_NAMES: Record<PaperMethod['name'], string> = {
  tau: 'Chebyshev tau',
  euler: 'Implicit Euler',
  'crank-nicolson': 'Crank–Nicolson',
};

/** The paper's unknown u is the vapour pressure over its value at 50 % rh. Tolerances and errors are stated in u. */
export const U_PER_RH = 2;
/** Of one time step, in u. Tight enough that the modes decide the error; the paper uses 1e-4. */
export const DEFAULT_TOLERANCE = 1e-6;
