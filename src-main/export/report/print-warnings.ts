import type { Shape, TextShape } from '../../../solver/present/drawing.ts';
import { lettersWithoutFont } from './fonts.ts';
import type { LaidOutDocument } from './pdf/layout.ts';

const MOST_LETTERS_NAMED = 12;
const RIGHT_TO_LEFT_WORDS = /[\p{sc=Hebrew}\p{sc=Arabic}]\S* [\p{sc=Hebrew}\p{sc=Arabic}]/u;

function textsIn(shapes: Shape[]): TextShape[] {
  return shapes.flatMap((shape) =>
    shape.kind === 'group' ? textsIn(shape.shapes) : shape.kind === 'text' ? shape : [],
  );
}

/** The text that is set in the report's own fonts. Word and browsers set the rest in theirs. */
function ownTexts({ options: { format }, pages, blocks }: LaidOutDocument): TextShape[] {
  if (format === 'pdf') return textsIn(pages.flatMap(({ shapes }) => shapes));
  if (format !== 'docx') return [];
  return textsIn(blocks.flatMap((block) => (block.kind === 'picture' ? block.drawing.shapes : [])));
}

/** What will not look as the author expects. */
export function printWarnings(document: LaidOutDocument): string[] {
  const { options, pages, mostPages = Infinity } = document;
  const texts = ownTexts(document);
  const letters = [...new Set(texts.flatMap(({ text, bold }) => lettersWithoutFont(text, bold)))];
  const named = letters.slice(0, MOST_LETTERS_NAMED).join(' ') + (letters.length > MOST_LETTERS_NAMED ? ' …' : '');
  const [where, otherFormats] = options.format === 'pdf' ? ['the PDF', 'DOCX or HTML'] : ['the charts', 'HTML'];
  const warnings = [
    letters.length > 0 &&
      `No font on this computer can print ${named}, so ${where} will show boxes in their place. Install a font that has them, or save the report as ${otherFormats}.`,
    options.format === 'pdf' &&
      texts.some(({ text }) => RIGHT_TO_LEFT_WORDS.test(text)) &&
      `The PDF prints right-to-left words in reverse order. Save the report as ${otherFormats}.`,
    pages.length > mostPages &&
      `The short report has ${pages.length} pages instead of ${mostPages}, because your own text is never cut. Shorten the comments or the recommendation.`,
  ];
  return warnings.filter((warning) => warning !== false);
}
