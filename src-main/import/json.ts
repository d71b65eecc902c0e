import { InputError } from '../../solver/core/input-error.ts';
import { decodeText } from './text.ts';

const DEEPEST_NESTING = 64;
/** More would take hundreds of megabytes once parsed. */
const MOST_VALUES = 2_000_000;

const SPACE = /[ \t\n\r]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

/** Walks JSON to find what `JSON.parse` reports without a line, or not at all: of two equal keys it drops the first. */
class Checker {
  private at = 0;
  private values = 0;

  constructor(
    private readonly text: string,
    private readonly name: string,
  ) {}

  check(): void {
    this.value(0);
    this.skip(SPACE);
    if (this.at < this.text.length) this.expected('the end of the file');
  }

  private value(depth: number): void {
    if (depth > DEEPEST_NESTING) this.fail(`brackets are nested more than ${DEEPEST_NESTING} deep`);
    if (++this.values > MOST_VALUES) this.fail(`there are more than ${MOST_VALUES} values`);
    if (this.take('{')) this.members(depth + 1);
    else if (this.take('[')) this.list(']', () => this.value(depth + 1));
    else if (this.take('"')) this.restOfString();
    else if (!this.skip(SCALAR)) this.expected('a value, such as 0.25 or "text"');
  }

  private members(depth: number): void {
    const keys = new Set<string>();
    this.list('}', () => {
      if (!this.take('"'))
        this.expected('a key in double quotes', ' Numbers take a decimal point, and no comma follows the last item.');
      const start = this.at - 1;
      this.restOfString();
      const key = this.text.slice(start, this.at);
      if (keys.has(key)) this.fail(`the key ${key.slice(0, 80)} is given twice`);
      keys.add(key);
      if (!this.take(':')) this.expected('a colon');
      this.value(depth);
    });
  }

  private list(end: string, item: () => void): void {
    if (this.take(end)) return;
    do item();
    while (this.take(','));
    if (!this.take(end)) this.expected(`a comma or ${end}`);
  }

  private restOfString(): void {
    do this.skip(PLAIN_TEXT);
    while (this.skip(ESCAPE));
    if (this.text[this.at] !== '"') this.expected('a closing double quote', ' Write a backslash as \\\\.');
    this.at++;
  }

  private take(character: string): boolean {
    this.skip(SPACE);
    if (this.text[this.at] !== character) return false;
    this.at++;
    return true;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private expected(what: string, advice = ''): never {
    const ended = this.at >= this.text.length;
    const found = ended
      ? 'the file ends'
      : `found ${JSON.stringify(this.text.slice(this.at, this.at + 20).split('\n')[0])}`;
    this.fail(`expected ${what}, but ${found}`, ended ? '' : advice);
  }

  private fail(fault: string, advice = ''): never {
    let [line, lineStart] = [1, 0];
    for (let end = this.text.indexOf('\n'); end >= 0 && end < this.at; end = this.text.indexOf('\n', end + 1)) {
      line++;
      lineStart = end + 1;
    }
    throw new InputError(`${this.name}, line ${line}, column ${this.at - lineStart + 1}: ${fault}.${advice}`, {
      file: this.name,
    });
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A fault is named with its line. `name` is for messages. */
export function parseJson(text: string, name: string): unknown {
  new Checker(text, name).check();
  return JSON.parse(text);
}

/** A JSON file in any encoding. */
export async function readJson(bytes: Uint8Array, name: string): Promise<unknown> {
  return parseJson((await decodeText(bytes, name)).text, name);
}
