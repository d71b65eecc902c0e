import type { FileWords, KeyPath, Message } from '../../core/input-error.ts';

/** A check's result where it has a warning: a sentence about the field at `path`, and the slip that may lie behind it. */
export function doubt(path: KeyPath, words: string, slip?: FileWords): Message[] {
  return [[{ words, path }, ...(slip ? [slip] : [])]];
}
