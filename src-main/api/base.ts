import { ORPCError, os, ValidationError } from '@orpc/server';
import * as z from 'zod';
import { parseCase } from '../../solver/case/parse.ts';
import type { Case } from '../../solver/case/schema.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { checkSize } from '../import/read-file.ts';
import type { Job, Update } from '../jobs/job.ts';
import type { App } from '../services/app.ts';
import type { AppEvent } from '../services/events.ts';
import { logError } from '../store/log.ts';
import { StaleRevision } from '../store/project-items.ts';

export interface ApiContext {
  app: App;
}

/** Only an `ORPCError` keeps its message on the way to the window. Generators call this themselves once they yield. */
export function toApiError(thrown: unknown, app: App): unknown {
  const error = app.explain(thrown);
  if (!(error instanceof ORPCError || error instanceof StaleRevision)) logError('main process', error);
  if (error instanceof InputError)
    return new ORPCError('BAD_REQUEST', { message: error.message, data: error.parts, cause: error });
  if (error instanceof StaleRevision) return new ORPCError('CONFLICT', { message: error.message });
  if (error instanceof ORPCError && error.cause instanceof ValidationError) {
    return new ORPCError(error.code, { message: z.prettifyError(error.cause), cause: error.cause });
  }
  if (error instanceof ORPCError || !(error instanceof Error) || error.name === 'AbortError') return error;
  console.error(error);
  return new ORPCError('INTERNAL_SERVER_ERROR', { message: `Dewline met a fault: ${error.message}`, cause: error });
}

/** Streams a job's progress and then its result. */
export async function* updatesOf<Result>(job: Job<Result, number>, app: App): AsyncGenerator<Update<Result>, void> {
  try {
    yield* job.updates();
  } catch (error) {
    throw toApiError(error, app);
  }
}

/** Every procedure starts here: `base.input(schema).handler(({ input, context: { app }, signal }) => …)`. */
export const base = os.$context<ApiContext>().use(async ({ context, next }) => {
  try {
    return await next();
  } catch (error) {
    throw toApiError(error, context.app);
  }
});

/** The start of a procedure that tells every window once it has done its work. */
export function announcing(event: AppEvent): typeof base {
  return base.use(async ({ context, next }) => {
    const result = await next();
    context.app.events.publish(event);
    return result;
  });
}

/** For a procedure that adds, moves, deletes or restores walls or projects. */
export const changingWalls = announcing({ kind: 'walls-changed' });

export const idSchema = z.string().min(1).max(200);
export const byId = z.object({ id: idSchema });

/** A `WallDraft`. Its case is checked like a case file, with the same messages. */
export const draftSchema = z.object({
  case: z.custom<Case>().transform((json) => parseCase(json)),
  files: z.record(z.string(), idSchema),
});

/** Refuses a file that is too large before it is copied. */
export async function bytesWithin(file: File, limit: number): Promise<Uint8Array> {
  checkSize(file.name, file.size, limit);
  return new Uint8Array(await file.arrayBuffer());
}
