import type { UnitSystem } from './units.ts';

/** The keys that lead to a value in a case or another file: `['layers', 1, 'thickness']`. Lists count from 0. */
export type KeyPath = readonly (string | number)[];

/** A key that a sentence names in its own words, such as "layer 2". */
export interface NamedKey {
  words: string;
  path: KeyPath;
}

/** Words that hold only for a file, such as a value in the file's unit, with what the window says in their place. */
export interface FileWords {
  words: string;
  onScreen: Record<UnitSystem, string>;
}

/** Without `onScreen`, the window leaves the words out. */
export function fileWords(words: string, onScreen: (units: UnitSystem) => string = () => ''): FileWords {
  return { words, onScreen: { si: onScreen('si'), ip: onScreen('ip') } };
}

/**
 * A sentence whose keys are data. Commands write them as the file has them, the window puts them in words, and
 * neither has to parse the sentence. The first key is the one that the sentence is about. Plain JSON.
 */
export type Message = readonly (string | KeyPath | NamedKey | FileWords)[];

/** What may stand in a message: text, a key, or a whole message, such as an `InputError`'s. A bare list is a key path. */
export type Subject = Message[number] | { parts: Message };

/** A tag for messages: message`${['layers', 1, 'thickness']} is ${value}.` */
export function message(texts: TemplateStringsArray, ...values: (Subject | number)[]): Message {
  const partsOf = (value: Subject | number): Message => {
    if (typeof value !== 'object') return [String(value)];
    return 'parts' in value ? value.parts : [value];
  };
  return texts.flatMap((text, index) => [text, ...partsOf(values[index] ?? '')]).filter((part) => part !== '');
}

/** The same for a piece that goes into another message: phrase`The value in ${path}`. */
export function phrase(texts: TemplateStringsArray, ...values: (Subject | number)[]): Subject {
  return { parts: message(texts, ...values) };
}

/** Unless `wordPath` says otherwise, with the keys as a file has them: "layers.1.thickness is missing." */
export function messageText(parts: Message, wordPath = (path: KeyPath): string => path.join('.')): string {
  return parts
    .map((part) => (typeof part === 'string' ? part : 'words' in part ? part.words : wordPath(part)))
    .join('');
}

/** The message for a reader who sees fields in these units, and no file. */
export function onScreen(parts: Message, units: UnitSystem): Message {
  return parts.map((part) => (typeof part !== 'string' && 'onScreen' in part ? part.onScreen[units] : part));
}

/** The key that a message is about, where there is one. */
export function messagePath(parts: Message): KeyPath | undefined {
  const key = parts.find((part): part is KeyPath | NamedKey => typeof part !== 'string' && !('onScreen' in part));
  return key && 'words' in key ? key.path : key;
}

/** Something the user gave is wrong. The message names the field or row and what is allowed; commands exit with 2. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly parts: Message;
  /** The file that the message names, so that a caller need not name it again. */
  readonly file?: string;

  constructor(fault: string | Message = '', options?: ErrorOptions & { file?: string }) {
    const parts = typeof fault === 'string' ? [fault] : fault;
    super(messageText(parts), options);
    this.parts = parts;
    this.file = options?.file;
  }

  /** The key at fault, where there is one. */
  get path(): KeyPath | undefined {
    return messagePath(this.parts);
  }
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
