import * as z from 'zod';
import { logError, readLog } from '../store/log.ts';
import { base } from './base.ts';

/** Keeps the window's settings apart from the application's own. */
const WINDOW = 'window.';

export const settingsRouter = {
  all: base.handler(({ context: { app } }) => app.store.settings.under(WINDOW)),

  /** Any JSON value; null removes the key. */
  set: base
    .input(z.object({ key: z.string().min(1).max(200), value: z.unknown() }))
    .handler(({ input, context: { app } }) => app.store.settings.set(WINDOW + input.key, input.value)),
};

export const eventsRouter = {
  /** Streams every `AppEvent` until the caller aborts. */
  listen: base.handler(({ context: { app }, signal }) => app.events.subscribe(signal)),
};

export const logRouter = {
  /** An unexpected error of the window. */
  add: base.input(z.object({ text: z.string() })).handler(({ input }) => logError('window', input.text)),

  read: base.handler(({ context: { app } }) => readLog(app.dataDir)),
};

export const recoveryRouter = {
  /** Null unless a damaged database was set aside. */
  status: base.handler(({ context: { app } }) => app.recovery.status()),

  /** Brings back what the backup on offer holds, beside any work done since. It interrupts every job. */
  restore: base.handler(async ({ context: { app } }) => {
    app.recovery.restore();
    await app.jobs.interrupt('A backup was restored');
    app.events.publish({ kind: 'data-changed' });
  }),

  dismiss: base.handler(({ context: { app } }) => app.recovery.dismiss()),
};
