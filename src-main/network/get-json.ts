// One GET, tried again politely. Requests go one at a time.
import { setTimeout as sleep } from 'node:timers/promises';
import { counted } from '../../solver/core/prose.ts';
import { DownloadError } from './download-error.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface Connection {
  fetch?: Fetch;
  signal?: AbortSignal;
  /** Told before each pause between two tries. */
  onWait?: (seconds: number) => void;
  /** Makes that pause. */
  wait?: (seconds: number) => Promise<unknown>;
}

/** A try that failed, but may work later. */
interface Setback {
  error: DownloadError;
  /** Whether anything answered at all. */
  answered: boolean;
  /** The service's `Retry-After`. */
  askedSeconds?: number;
}

const PAUSES_SECONDS = [2, 4, 8, 16];
/** Without a network, more tries would only keep the user waiting. */
const TRIES_WITHOUT_ANSWER = 2;
const LONGEST_PAUSE_SECONDS = 120;
const TIME_LIMIT_SECONDS = 120;
/** Ten times a year's reply. */
const MOST_BYTES = 20 * 2 ** 20;
const LONGEST_QUOTE = 300;
const PROXY_WANTS_PASSWORD = 407;
const isPassing = (status: number): boolean => status === 408 || status === 429 || status >= 500;

/** The header gives seconds or a date. */
function secondsAsked(header: string | null): number | undefined {
  const seconds = /^\d+$/.test(header ?? '') ? Number(header) : (Date.parse(header ?? '') - Date.now()) / 1000;
  return seconds > 0 ? Math.ceil(seconds) : undefined;
}

async function textOf({ body }: Response, service: string): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  const reader = body?.getReader();
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    chunks.push(read.value);
    bytes += read.value.length;
    if (bytes > MOST_BYTES) throw new DownloadError('bad-data', `${service} sent far more data than was asked for.`);
  }
  return Buffer.concat(chunks).toString();
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Node hides the reason of a failed fetch in its cause. */
function reasonOf(error: unknown): string {
  const { message, code, cause } = error as NodeJS.ErrnoException;
  return cause instanceof Error ? reasonOf(cause) : message || String(code);
}

export interface Service {
  name: string;
  /** What the body of a refusal says, if anything. */
  complaintIn: (json: unknown) => string;
}

async function tryOnce(url: string, service: Service, connection: Connection): Promise<{ json: unknown } | Setback> {
  const { name } = service;
  const thisTry = new AbortController();
  const timer = setTimeout(
    () => thisTry.abort(new Error(`no reply in ${TIME_LIMIT_SECONDS} s`)),
    1000 * TIME_LIMIT_SECONDS,
  );
  const signal = AbortSignal.any(connection.signal ? [connection.signal, thisTry.signal] : [thisTry.signal]);
  let response: Response | undefined;
  let text: string;
  try {
    // Or Chromium would answer a second try from its cache, with the same bad data.
    response = await (connection.fetch ?? fetch)(url, { signal, cache: 'no-store' });
    text = await textOf(response, name);
  } catch (error) {
    connection.signal?.throwIfAborted();
    if (error instanceof DownloadError) throw error;
    const message = `${name} could not be reached (${reasonOf(error)}). Check the network and any proxy.`;
    return { error: new DownloadError('unreachable', message), answered: response !== undefined };
  } finally {
    clearTimeout(timer);
    thisTry.abort();
  }
  const { ok, status, headers } = response;
  const json = jsonIn(text);
  if (ok && json !== undefined) return { json };
  if (ok) {
    const message = `The reply from ${name} was cut short or was not data. A proxy or a sign-in page may be in the way.`;
    return { error: new DownloadError('unreachable', message), answered: text.startsWith('{') };
  }
  if (status === PROXY_WANTS_PASSWORD)
    throw new DownloadError('unreachable', 'The proxy asks for a password, which Dewline cannot give.');
  if (!isPassing(status)) {
    const complaint = service.complaintIn(json).slice(0, LONGEST_QUOTE);
    throw new DownloadError('refused', `${name} refused the request (status ${status}). ${complaint}`.trim());
  }
  const askedSeconds = secondsAsked(headers.get('retry-after'));
  const when = askedSeconds ? `in ${counted(Math.ceil(askedSeconds / 60), 'minute')}` : 'later';
  const error = new DownloadError('busy', `${name} is busy or out of service (status ${status}). Try again ${when}.`);
  return { error, answered: true, askedSeconds };
}

/** Throws a `DownloadError`, or the signal's reason. */
export async function getJson(url: string, service: Service, connection: Connection = {}): Promise<unknown> {
  const { signal, onWait, wait = (seconds) => sleep(1000 * seconds, undefined, { signal }) } = connection;
  for (let tries = 1; ; tries++) {
    const result = await tryOnce(url, service, connection);
    if ('json' in result) return result.json;
    const mostTries = result.answered ? PAUSES_SECONDS.length + 1 : TRIES_WITHOUT_ANSWER;
    const seconds = Math.max(PAUSES_SECONDS[tries - 1], result.askedSeconds ?? 0);
    if (tries >= mostTries || seconds > LONGEST_PAUSE_SECONDS) throw result.error;
    onWait?.(seconds);
    await wait(seconds);
  }
}
