import { oneLine } from '../../solver/core/spreadsheet.ts';

/** What a cut would leave hanging: punctuation, and words that only join others. */
const LOOSE_END = /(?:[\s,;:(–—·/-]+(?:and|or|with|of|on|in|to|for|the|an?|one)(?![\p{L}\p{N}]))*[\s,;:(–—·/-]*$/u;

/** The start of a text, of at most so many characters. It ends with a whole word, unless that would halve it. */
export function cutAtWord(text: string, most: number): string {
  const letters = [...text];
  if (letters.length <= most) return text;
  const space = letters.lastIndexOf(' ', most);
  const start = letters.slice(0, space >= most / 2 ? space : most).join('');
  return start.replace(LOOSE_END, '') || start;
}

/** One line of at most so many characters, with an ellipsis where it was cut. */
export function shortened(text: string, most: number): string {
  const line = oneLine(text).trim();
  return [...line].length > most ? `${cutAtWord(line, most - 1)}…` : line;
}
