import { InputError, type FileWords, type KeyPath, type Message } from '../../core/input-error.ts';

/** A check's result where it has a warning: a sentence about the field at `path`, and the slip that may lie behind it. */
export function doubt(path: KeyPath, words: string, slip?: FileWords): Message[] {
  return [[{ words, path }, ...(slip ? [slip] : [])]];
}

/** Nothing, where the input is refused. */
export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
