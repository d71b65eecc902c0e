// The log of unexpected errors. The two hosts of the window keep one; the commands have their terminal.
import { appendFileSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { homedir, release } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import { InputError } from '../../solver/core/input-error.ts';
import { makeFolder } from './disk.ts';
import { StorageError } from './storage-error.ts';

export type ErrorSource = 'main process' | 'child process' | 'window';

export const MOST_LOG_BYTES = 256 * 1024;
const MOST_ENTRY_CHARACTERS = 4000;

let path: string | undefined;
/** One fault may pass a child, a job and a route, or recur every few seconds. It is written once. */
let lastText = '';

export const logPath = (dataDir: string): string => join(dataDir, 'errors.log');

/** From now on this process writes its unexpected errors to the data folder. */
export function keepLog(dataDir: string): void {
  path = logPath(dataDir);
}

/** Empty if nothing has been logged. */
export function readLog(dataDir: string): string {
  return existsSync(logPath(dataDir)) ? readFileSync(logPath(dataDir), 'utf8') : '';
}

/** Bad input and a cancellation are ordinary use. A refusal by the disk is not. */
function isExpected(error: unknown): boolean {
  if (error instanceof InputError) return !(error instanceof StorageError);
  return error instanceof Error && error.name === 'AbortError';
}

/** Messages and stacks alone: an error's other properties may hold the user's data. */
function describe(error: unknown, causesLeft = 2): string {
  if (!(error instanceof Error)) return String(error);
  const own = error.stack ?? String(error);
  return error.cause instanceof Error && causesLeft > 0
    ? `${own}\nCaused by ${describe(error.cause, causesLeft - 1)}`
    : own;
}

/** The log is meant to be passed on, and the home folder tells the user's name. */
function withoutHome(text: string): string {
  const home = homedir();
  return dirname(home) === home ? text : text.replaceAll(pathToFileURL(home).href, '~').replaceAll(home, '~');
}

/** Only an entry's first line is not indented. */
function dropOlderHalf(path: string): void {
  const newer = readFileSync(path).toString('utf8', statSync(path).size - MOST_LOG_BYTES / 2);
  writeFileSync(path, newer.slice(newer.search(/\n\S|$/) + 1));
}

/** Never throws. */
export function logError(source: ErrorSource, error: unknown): void {
  if (path === undefined || isExpected(error)) return;
  try {
    const text = withoutHome(describe(error)).slice(0, MOST_ENTRY_CHARACTERS);
    if (text === lastText) return;
    lastText = text;
    const { electron, node } = process.versions;
    const system = `${electron ? `Electron ${electron}` : `Node ${node}`}, ${process.platform} ${release()} ${process.arch}`;
    const heading = `${new Date().toISOString()} in the ${source} (Dewline ${version}, ${system})`;
    makeFolder(dirname(path));
    appendFileSync(path, `${heading}\n${text.replace(/^/gm, '  ')}\n`);
    if (statSync(path).size > MOST_LOG_BYTES) dropOlderHalf(path);
  } catch {
    // The disk may be the very fault.
  }
}
