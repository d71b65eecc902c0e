import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font, type Glyph, type GlyphRun } from 'fontkit';
import { sum } from '../../../solver/core/statistics.ts';
import { findSystemFonts, type SystemFont } from './system-fonts.ts';

/** What pdfkit reads of a word that was laid out. */
type Word = Pick<GlyphRun, 'glyphs' | 'positions' | 'advanceWidth'>;

/** Where letters join, run from right to left or carry loose accents, a character is not simply a glyph. */
const NEEDS_SHAPING = /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}]|[\p{M}\p{Cf}]/u;

/** Any character but plain ASCII and those that are never drawn. */
const UNUSUAL = /[^\n -~\p{Default_Ignorable_Code_Point}\u2028\u2029]/gu;

/** Installed fonts for the letters that the report's own lacks; undefined for a letter that none of them has. */
const substitutes = new Map<string, SystemFont | undefined>();

/** As shares of the type size. */
export const [ASCENT, DESCENT] = [0.928, 0.236];

/** Each word keeps the space that follows it. */
export function wordsAtSpaces(text: string): string[] {
  return text.match(/[^ ]* |[^ ]+/g) ?? [];
}

/** One weight of DejaVu Sans Condensed, which covers Latin, Greek and Cyrillic. */
class Typeface {
  /** Read here and handed on as bytes, because native code cannot open a file inside the packed app's archive. */
  readonly bytes: Buffer;
  /** For pdfkit: the font, but laid out by `layOut`. */
  readonly font: Font;
  private readonly whole: Font;
  private readonly kerning: Map<number, number>;
  private readonly letters = new Map<string, Glyph>();
  private readonly widths = new Map<string, number>();

  constructor(name: string) {
    this.bytes = readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));
    this.whole = create(this.bytes) as Font;
    this.font = Object.create(this.whole, {
      layout: { value: (text: string) => this.layOut(text) },
      // The real table also names 6,000 glyphs, which is slow to read and of no use in a PDF.
      post: { value: { italicAngle: 0, isFixedPitch: false } },
    });
    this.kerning = kerningOf(this.whole, this.bytes);
  }

  has(letter: string): boolean {
    return Boolean(this.glyphOf(letter)?.id);
  }

  /** A word in as many pieces as it needs fonts. */
  piecesOf(word: string): { font: Font; text: string }[] {
    if (substitutes.size === 0) return [{ font: this.font, text: word }];
    const pieces: { font: Font; text: string }[] = [];
    for (const letter of word) {
      const last = pieces.at(-1);
      const font = (!this.has(letter) && substitutes.get(letter)?.font) || this.font;
      if (last?.font === font) last.text += letter;
      else pieces.push({ font, text: letter });
    }
    return pieces;
  }

  /** As a share of the type size. Like pdfkit, it kerns within words only. */
  width(text: string): number {
    let total = 0;
    for (const word of wordsAtSpaces(text)) {
      let width = this.widths.get(word);
      if (width === undefined) {
        width = sum(this.piecesOf(word).map(({ font, text }) => font.layout(text).advanceWidth / font.unitsPerEm));
        this.widths.set(word, width);
      }
      total += width;
    }
    return total;
  }

  /**
   * fontkit's own layout would take longer than all the rest of a report, so it gets only the words that need it.
   * Without ligatures, a search or a copy finds the letters as they were typed.
   */
  private layOut(typed: string): Word {
    // pdfkit gives the font's own box for a missing letter a wrong width, which would shift the rest of the line.
    const text = typed.replace(UNUSUAL, (letter) => (this.has(letter) ? letter : '□'));
    if (/[^ -~]/.test(text) && NEEDS_SHAPING.test(text)) return this.whole.layout(text, { liga: false });
    const glyphs = [...text].map((letter) => this.glyphOf(letter));
    const positions = glyphs.map(({ id, advanceWidth }, index) => {
      const kerning = index + 1 < glyphs.length ? this.kerning.get(pairKey(id, glyphs[index + 1].id)) : 0;
      return { xAdvance: advanceWidth + (kerning ?? 0), yAdvance: 0, xOffset: 0, yOffset: 0 };
    });
    return { glyphs, positions, advanceWidth: positions.reduce((total, { xAdvance }) => total + xAdvance, 0) };
  }

  private glyphOf(letter: string): Glyph {
    let glyph = this.letters.get(letter);
    if (!glyph) this.letters.set(letter, (glyph = this.font.glyphsForString(letter)[0]));
    return glyph;
  }
}

function pairKey(left: number, right: number): number {
  return (left << 16) | right;
}

/** The pairs of the font's `kern` table: after a head of 18 bytes, each is two glyphs and a distance. */
function kerningOf(font: Font, bytes: Buffer): Map<number, number> {
  const { offset } = (font as unknown as { directory: { tables: { kern: { offset: number } } } }).directory.tables.kern;
  const table = new DataView(bytes.buffer, bytes.byteOffset + offset);
  const kerning = new Map<number, number>();
  for (let pair = 0, at = 18; pair < table.getUint16(10); pair++, at += 6) {
    kerning.set(pairKey(table.getUint16(at), table.getUint16(at + 2)), table.getInt16(at + 4));
  }
  return kerning;
}

const [NORMAL, BOLD] = [new Typeface('DejaVuSansCondensed'), new Typeface('DejaVuSansCondensed-Bold')];

export function typeface(bold = false): Typeface {
  return bold ? BOLD : NORMAL;
}

/** Finds installed fonts for the text's letters that the report's own font lacks. Call it before measuring the text. */
export function provideFonts(text: string): void {
  const letters = [...new Set(text.match(UNUSUAL))];
  const lacking = letters.filter((letter) => !substitutes.has(letter) && !(NORMAL.has(letter) && BOLD.has(letter)));
  const found = findSystemFonts(lacking);
  for (const letter of lacking) substitutes.set(letter, found.get(letter));
}

/** The distinct letters of a text that no font has, and that are printed as boxes. */
export function lettersWithoutFont(text: string, bold?: boolean): string[] {
  return [...new Set(text.match(UNUSUAL))].filter((letter) => !typeface(bold).has(letter) && !substitutes.get(letter));
}

export function substituteFonts(): SystemFont[] {
  return [...new Set(substitutes.values())].filter((font) => font !== undefined);
}

export function widthOf(text: string, { size, bold }: { size: number; bold?: boolean }): number {
  return size * typeface(bold).width(text);
}
