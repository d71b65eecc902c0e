import { InvalidArgumentError, Option, type Command } from 'commander';
import type { App, AppOptions } from '../../services/app.ts';

export const EXIT_BAD_INPUT = 2;
export const EXIT_STALLED = 3;

/** The solver gave up: the command prints the message and exits with 3. */
export class StalledError extends Error {
  override readonly name = 'StalledError';
}

export const CANCELLED = 'The run was cancelled.';

export function reserveOption(): Option {
  return new Option('--reserve', 'also test the safety margin, with typical leaks and harsher conditions');
}

export function accuracyOption(): Option {
  return new Option('--accuracy <level>', 'numerical accuracy (default: normal)').choices(['draft', 'normal', 'fine']);
}

/** A parser for an option that takes a whole number. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('Give a number above 0, with a decimal point.');
}

/** The folder given by `--data`, before or after the command. */
export function dataDirOf(command: Command): string | undefined {
  return command.optsWithGlobals<{ data?: string }>().data;
}

/** Opens the application for one command, without the example project, and closes it whatever happens. */
export async function withApp<T>(
  command: Command,
  work: (app: App) => T | Promise<T>,
  options?: AppOptions,
): Promise<T> {
  const { openApp } = await import('../../services/app.ts');
  const app = openApp({ dataDir: dataDirOf(command), example: false, ...options });
  try {
    const recovery = app.recovery.status();
    if (recovery?.fresh) {
      say(`${recovery.message}${recovery.backup ? ' To bring it back, run: dewline backups restore' : ''}`);
    }
    return await work(app);
  } catch (error) {
    throw app.explain(error);
  } finally {
    await app.close();
  }
}

/** A name in someone else's file must not be able to send control codes to the terminal. */
function inert(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, ' ');
}

/** Messages go to standard error, so that standard output holds only results. */
export function say(message: string): void {
  process.stderr.write(`${inert(message)}\n`);
}

export function printText(text: string): void {
  process.stdout.write(inert(text));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** A line on a terminal that shows the share done; logs and pipes get nothing. `end` wipes it. */
export function progressLine(label: string): { update: (share: number) => undefined; end: () => void } {
  let shown = '';
  const show = (text: string): undefined => {
    if (process.stderr.isTTY && text !== shown) process.stderr.write(`\r${text}\x1b[K`);
    shown = text;
  };
  return { update: (share) => show(`${label} ${Math.floor(100 * share)} %`), end: () => show('') };
}

export function withProgress<Result>(
  label: string,
  work: (onProgress: (share: number) => undefined) => Result,
): Result {
  const progress = progressLine(label);
  try {
    return work(progress.update);
  } finally {
    progress.end();
  }
}
