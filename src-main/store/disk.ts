// Making folders, and moving and removing files, in ways that also work on Windows.
import { accessSync, constants, mkdirSync, renameSync, statSync, unlinkSync } from 'node:fs';
import { errorCode, StorageError } from './storage-error.ts';

/** A virus scanner or an indexer lets go of a file within moments. Excel holds it for as long as it shows it. */
const RETRY_PAUSES_MS = [10, 20, 50, 100, 200, 300, 400];

/** Blocks this thread. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Makes the folder and those above it. On Windows even a recursive `mkdirSync` throws at a drive's root. */
export function makeFolder(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) mkdirSync(folder, { recursive: true });
}

/** Only Windows refuses to move, replace or remove a file that is open elsewhere. */
function isHeld(error: unknown): boolean {
  return process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error));
}

function retryWhileHeld(action: () => void): void {
  for (const milliseconds of RETRY_PAUSES_MS) {
    try {
      return action();
    } catch (error) {
      if (!isHeld(error)) throw error;
      pause(milliseconds);
    }
  }
  action();
}

/** Renames a file, over any that has the new name. `named` is the one of the two that the user knows. */
export function moveFile(from: string, to: string, named = to): void {
  try {
    retryWhileHeld(() => renameSync(from, to));
  } catch (error) {
    if (!isHeld(error)) throw error;
    const advice = 'another program, such as Excel or a virus scanner, has it open. Close it there and try again';
    throw new StorageError(`Cannot save to ${named}: ${advice}.`, { cause: error });
  }
}

/** Throws if Windows would refuse to replace the file: it is read-only, or can't even be moved onto itself. */
export function checkReplaceable(path: string): void {
  if (process.platform !== 'win32') return;
  accessSync(path, constants.W_OK);
  moveFile(path, path);
}

/** Removes a file that is no longer needed. One that can't be removed stays, since the work itself is done. */
export function discardFile(path: string): void {
  try {
    retryWhileHeld(() => unlinkSync(path));
  } catch {
    return;
  }
}
