// pdfkit's `text` measures a line twice and encodes it letter by letter, which took a good part of a report's time. Here
// it encodes each word once. That relies on members which its types leave out, so its version is pinned.
import type { Font, GlyphPosition } from 'fontkit';
import { typeface, wordsAtSpaces } from '../fonts.ts';

/** A font as one document holds it. Lengths are in thousandths of the type size. */
interface EmbeddedFont {
  id: string;
  ref(): unknown;
  /** Adds the glyphs to those that are embedded, and gives their numbers in hexadecimal. */
  encode(text: string): [codes: string[], positions: (GlyphPosition & { advanceWidth: number })[]];
}

const encodedWords = new WeakMap<EmbeddedFont, Map<string, string>>();

/** A number as a PDF takes it, which is without an exponent. */
export function operand(value: number): number {
  return Math.round(value * 1e6) / 1e6;
}

/** Part of a `TJ` list: glyphs, and how far to step back between them. An accent's rise needs a list of its own. */
function encoded(font: EmbeddedFont, word: string): string {
  const [codes, positions] = font.encode(word);
  const glyphs = positions.map(({ xAdvance, advanceWidth, xOffset, yOffset }, index) => {
    const back = advanceWidth - xAdvance + xOffset;
    const glyph = `${xOffset ? operand(-xOffset) : ''}<${codes[index]}>${back ? operand(back) : ''}`;
    return yOffset ? `] TJ ${operand(yOffset / 1000)} Ts [${glyph}] TJ 0 Ts [` : xOffset ? ` ${glyph}` : glyph;
  });
  return glyphs.join('').replaceAll('><', '');
}

/** Makes a font one of the present page's. */
function embedded(pdf: PDFKit.PDFDocument, source: Font): EmbeddedFont {
  // pdfkit's types also leave out that it takes a font that is open already.
  const font = (pdf.font(source as never) as unknown as { _font: EmbeddedFont })._font;
  pdf.page.fonts[font.id] ??= font.ref();
  return font;
}

/** The operators that set a line, at a type size of 1, within a text object of the present page. */
export function textOperators(pdf: PDFKit.PDFDocument, text: string, bold?: boolean): string {
  const face = typeface(bold);
  const own = embedded(pdf, face.font);
  let known = encodedWords.get(own);
  if (!known) encodedWords.set(own, (known = new Map()));
  let list = '';
  for (const word of wordsAtSpaces(text)) {
    for (const piece of face.piecesOf(word)) {
      if (piece.font === face.font) {
        let part = known.get(piece.text);
        if (part === undefined) known.set(piece.text, (part = encoded(own, piece.text)));
        list += part;
      } else {
        const other = embedded(pdf, piece.font);
        list += `] TJ /${other.id} 1 Tf [${encoded(other, piece.text)}] TJ /${own.id} 1 Tf [`;
      }
    }
  }
  return `/${own.id} 1 Tf [${list}] TJ`;
}
