import { accessSync, closeSync, constants, fsyncSync, openSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { checkReplaceable, discardFile, makeFolder, moveFile } from '../store/disk.ts';
import { explainStorageError, StorageError } from '../store/storage-error.ts';

/** Chunks are written as they come, so a producer may use one buffer again and again. */
export type Content = string | Uint8Array | Iterable<string | Uint8Array>;

export interface NamedContent {
  name: string;
  content: Content;
}

export function chunksOf(content: Content): Iterable<string | Uint8Array> {
  return typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
}

/** Refuses, before long work, a folder that can be neither written nor made. It makes nothing. */
export function checkWritable(folder: string): void {
  try {
    let nearest = resolve(folder);
    while (!statSync(nearest, { throwIfNoEntry: false }) && nearest !== dirname(nearest)) nearest = dirname(nearest);
    if (!statSync(nearest).isDirectory())
      throw new StorageError(`Cannot save to ${folder}: it is a file, not a folder.`);
    accessSync(nearest, constants.W_OK);
  } catch (error) {
    throw explainStorageError(error, folder);
  }
}

/** Writes files that belong together. None replaces an earlier file until all are complete. Makes the folder. */
export function writeTogether(folder: string, files: NamedContent[]): void {
  const written: { temporary: string; path: string; replaces: boolean }[] = [];
  let path = folder;
  try {
    makeFolder(folder);
    for (const { name, content } of files) {
      path = join(folder, name);
      const earlier = statSync(path, { throwIfNoEntry: false });
      if (earlier && !earlier.isFile())
        throw new StorageError(`Cannot save to ${path}: a folder or device has that name.`);
      const temporary = join(folder, `.dewline-${Math.random().toString(36).slice(2)}.part`);
      const file = openSync(temporary, 'wx', earlier?.mode);
      written.push({ temporary, path, replaces: earlier !== undefined });
      try {
        for (const chunk of chunksOf(content)) writeFileSync(file, chunk);
        // Or a power cut just after the renaming could leave neither file.
        if (earlier) fsyncSync(file);
      } finally {
        closeSync(file);
      }
    }
    // Or one table that is open in Excel would stay as it was, beside new ones.
    for (const file of written) if (file.replaces) checkReplaceable((path = file.path));
    for (const file of written) moveFile(file.temporary, (path = file.path));
  } catch (error) {
    for (const { temporary } of written) discardFile(temporary);
    throw explainStorageError(error, path);
  }
}

/** Writes a file whole or not at all: if it fails, an earlier file of that name stays as it was. */
export function writeWhole(path: string, content: Content): void {
  writeTogether(dirname(path), [{ name: basename(path), content }]);
}
