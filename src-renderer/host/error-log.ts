import { ORPCError } from '@orpc/client';
import { api } from './api.svelte.ts';
import { saveFile } from './files.ts';

/** A fault in drawing may recur with every frame, so each is sent once, and only so many. */
const MOST_SENT = 50;
const sent = new Set<string>();

function send(error: unknown): void {
  // The application has logged its own faults, and a cancellation is none.
  if (!(error instanceof Error) || error instanceof ORPCError || error.name === 'AbortError') return;
  // Only Chromium starts a stack with the message.
  const whole = error.stack?.includes(error.message) ? error.stack : `${String(error)}\n${error.stack ?? ''}`;
  // In a browser, the address of every script holds the token.
  const text = whole.replaceAll(new URL('.', location.href).href, '');
  if (sent.has(text) || sent.size >= MOST_SENT) return;
  sent.add(text);
  api.log.add({ text }).catch(() => undefined);
}

/** Sends the application every error that nothing caught, or that was handed to `reportError`. */
export function logWindowErrors(): void {
  addEventListener('error', ({ error }) => send(error));
  addEventListener('unhandledrejection', ({ reason }) => send(reason));
}

/** Offers the log as a file. False if nothing has been logged. */
export async function saveErrorLog(): Promise<boolean> {
  const text = await api.log.read();
  if (text !== '') await saveFile(new Blob([text], { type: 'text/plain' }), 'dewline-errors.txt');
  return text !== '';
}
