import * as z from 'zod';
import { ACCURACIES } from '../../solver/engine/run-settings.ts';
import { ALL_BENCHMARK_IDS } from '../../solver/validation/catalogue.ts';
import { base } from './base.ts';

export const validationRouter = {
  /** Solves one shipped benchmark on this machine and judges it. Aborting the call ends the work. */
  run: base
    .input(z.object({ id: z.enum(ALL_BENCHMARK_IDS), accuracy: z.enum(ACCURACIES) }))
    .handler(({ input, context: { app }, signal }) => app.pool.run('runBenchmark', input, { signal })),
};
