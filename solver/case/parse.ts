import * as z from 'zod';
import { InputError } from './input-error.ts';
import { caseSchema, type Case } from './schema.ts';

/** Checks parsed JSON against the case format. Throws an `InputError` that names the key. */
export function parseCase(json: unknown): Case {
  const parsed = caseSchema.safeParse(json);
  if (!parsed.success) throw new InputError(z.prettifyError(parsed.error));
  return parsed.data;
}
