import { InputError } from '../../solver/core/input-error.ts';
import { refuseForeign } from './foreign.ts';

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` ending every line. */
  text: string;
  /** The legacy code page that was assumed, if the bytes were not Unicode. Letters beyond ASCII may then be wrong. */
  guessedEncoding?: string;
}

const SAMPLE_BYTES = 4096;

/** UTF-16 and UTF-32 show by their mark, or by the zero bytes that go with every ASCII character. */
function wideEncoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | 'utf-32' | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    return 'utf-32';
  }
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8) return 'utf-16be';
  return undefined;
}

async function decode(bytes: Uint8Array): Promise<DecodedText> {
  const wide = wideEncoding(bytes);
  if (wide === 'utf-32') return { text: (await import('./code-page.ts')).decodeAs(bytes, wide) };
  if (wide) return { text: new TextDecoder(wide).decode(bytes) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    const { decodeAs, guessCodePage } = await import('./code-page.ts');
    const guessedEncoding = guessCodePage(bytes);
    return { text: decodeAs(bytes, guessedEncoding), guessedEncoding };
  }
}

/** A file's bytes as text, however it was saved. `name` is for messages. */
export async function decodeText(bytes: Uint8Array, name: string): Promise<DecodedText> {
  refuseForeign(bytes, name);
  const decoded = await decode(bytes);
  let { text } = decoded;
  if (text.slice(0, SAMPLE_BYTES).includes('\0')) throw new InputError(`${name} is not a text file.`, { file: name });
  // A file that was saved twice may carry two marks, and DOS ends a file with Ctrl+Z.
  if (text.startsWith('\uFEFF')) text = text.slice(1);
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  return { ...decoded, text: text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text };
}
