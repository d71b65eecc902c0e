import { LineBreaker } from 'linebreak';
import { ASCENT, DESCENT, widthOf } from '../fonts.ts';
import { INK, TYPE_SIZES } from '../look.ts';
import type { Strip } from './strips.ts';

export interface TextStyle {
  size?: number;
  bold?: boolean;
  colour?: string;
  align?: 'left' | 'center' | 'right';
}

/** In type sizes. */
const LINE_HEIGHT = 1.12 * (ASCENT + DESCENT);
const ANCHORS = { left: ['start', 0], center: ['middle', 0.5], right: ['end', 1] } as const;

/** The stretches of a text between the places where Unicode lets a line end. */
function wordsOf(text: string): string[] {
  const breaker = new LineBreaker(text);
  const words: string[] = [];
  for (let start = 0, next = breaker.nextBreak(); next; start = next.position, next = breaker.nextBreak()) {
    words.push(text.slice(start, next.position));
  }
  return words;
}

/** A word that is wider than `room` is divided between its letters. */
function wrapped(text: string, room: number, measure: (text: string) => number): string[] {
  if (measure(text) <= room) return [text];
  const parts = wordsOf(text).flatMap((word) =>
    measure(word.trimEnd()) > room ? (word.match(/.\p{M}*/gsu) ?? []) : word,
  );
  const lines = [''];
  let used = 0;
  for (const part of parts) {
    if (used > 0 && used + measure(part.trimEnd()) > room) {
      lines.push('');
      used = 0;
    }
    lines[lines.length - 1] += part;
    used += measure(part);
  }
  return lines;
}

/** A text as lines of at most `width` points. */
export function linesOf(text: string, width: number, style: TextStyle = {}): Strip[] {
  const { size = TYPE_SIZES.body, bold, colour = INK.text, align = 'left' } = style;
  const [anchor, share] = ANCHORS[align];
  return text
    .split(/[\n\u2028\u2029]/)
    .flatMap((paragraph) => wrapped(paragraph.trim(), width, (part) => widthOf(part, { size, bold })))
    .map((line) => ({
      height: LINE_HEIGHT * size,
      shapes: [{ kind: 'text', text: line.trimEnd(), x: share * width, y: ASCENT * size, size, bold, colour, anchor }],
    }));
}
