import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const WESTERN = 'windows-1252';
const MOST_SAMPLE_BYTES = 20_000;
/** Bytes kept on either side of one beyond ASCII: about a word. */
const CONTEXT_BYTES = 24;
const OTHER_SCRIPTS = /^(windows-125[1356]|ISO-8859-[5-8]|KOI8-R|Shift_JIS|GB18030|Big5|EUC-..)$/;

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  return iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);
}

/** The surroundings of the bytes beyond ASCII. Columns of numbers would drown the few words that tell the language. */
function wordsOf(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  let next = 0;
  for (let index = 0; index < bytes.length && kept.length < MOST_SAMPLE_BYTES; index++) {
    if (bytes[index] < 0x80) continue;
    const end = Math.min(bytes.length, index + CONTEXT_BYTES);
    for (next = Math.max(next, index - CONTEXT_BYTES); next < end; next++) kept.push(bytes[next]);
  }
  return Uint8Array.from(kept);
}

/** The code page of bytes that are not Unicode. Detection is weak on a few words, so Western European wins a doubt. */
export function guessCodePage(bytes: Uint8Array): string {
  const words = wordsOf(bytes);
  const high = (index: number): boolean => words[index] >= 0x80;
  const beyondAscii = words.filter((_, index) => high(index)).length;
  // Latin alphabets have an accent here and there; other scripts have whole words beyond ASCII.
  const insideWords = words.filter((_, index) => high(index - 1) && high(index) && high(index + 1)).length;
  const matches = analyse(words);
  if (insideWords > beyondAscii / 4) {
    const match = matches.find(({ name, confidence }) => OTHER_SCRIPTS.test(name) && confidence > 10);
    return match?.name ?? 'windows-1251';
  }
  const confidenceIn = (pattern: RegExp): number => matches.find(({ name }) => pattern.test(name))?.confidence ?? 0;
  const central = confidenceIn(/^(windows-1250|ISO-8859-2)$/);
  return central > 20 && central > 1.5 * confidenceIn(/^(windows-1252|ISO-8859-1)$/) ? 'windows-1250' : WESTERN;
}
