import { LineBreaker } from 'linebreak';
import { sum } from '../../../../solver/core/statistics.ts';
import type { TextShape } from '../../../../solver/present/drawing.ts';
import { ASCENT, DESCENT, widthOf } from '../fonts.ts';
import { INK, TYPE_SIZES } from '../look.ts';
import { subscriptParts } from '../notation.ts';
import type { Strip } from './strips.ts';

export interface TextStyle {
  size?: number;
  bold?: boolean;
  colour?: string;
  align?: 'left' | 'center' | 'right';
}

/** In type sizes. */
const LINE_HEIGHT = 1.12 * (ASCENT + DESCENT);
const SUBSCRIPT = { size: 0.75, drop: 0.18 };
const UNIT_START = /^(?:[%°]|(?:mm|m|in|K|kg|lb|W|Btu|Pa|perm|000)(?!\p{L}))/u;
const ANCHORS = { left: ['start', 0], center: ['middle', 0.5], right: ['end', 1] } as const;

/** A figure stays with its unit, its thousands with each other, and a unit in one piece. */
function staysTogether(before: string, after: string): boolean {
  return /\d $/.test(before) ? UNIT_START.test(after) : /(?:^|[ (\d])(?:kg|lb|W|Btu|kWh|m³)\/$/.test(before);
}

/** The stretches of a text between the places where Unicode lets a line end. */
function wordsOf(text: string): string[] {
  const breaker = new LineBreaker(text);
  const words: string[] = [];
  for (let start = 0, next = breaker.nextBreak(); next; start = next.position, next = breaker.nextBreak()) {
    const word = text.slice(start, next.position);
    if (staysTogether(words.at(-1) ?? '', word)) words[words.length - 1] += word;
    else words.push(word);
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

/** A line as it is or, if it has subscripts, in pieces. `share` of its width lies before its anchor. */
function withSubscripts(line: TextShape, share: number): TextShape[] {
  const parts = subscriptParts(line.text);
  if (parts.length === 1) return [line];
  const pieces = parts.map((text, index): TextShape => {
    const lowered = index % 2 === 1 && { size: SUBSCRIPT.size * line.size, y: line.y + SUBSCRIPT.drop * line.size };
    return { ...line, text, anchor: 'start', ...lowered };
  });
  const widths = pieces.map((piece) => widthOf(piece.text, piece));
  const left = line.x - share * sum(widths);
  return pieces.map((piece, index) => ({ ...piece, x: left + sum(widths.slice(0, index)) }));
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
      shapes: withSubscripts(
        { kind: 'text', text: line.trimEnd(), x: share * width, y: ASCENT * size, size, bold, colour, anchor },
        share,
      ),
    }));
}
