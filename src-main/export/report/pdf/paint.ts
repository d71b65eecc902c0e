import { color } from 'chart.js/helpers';
import type { Group, ImageShape, PathShape, Shape, TextShape } from '../../../../solver/present/drawing.ts';
import { typeface, widthOf } from '../fonts.ts';

type Pdf = PDFKit.PDFDocument;
type Ink = [rgb: [number, number, number], opacity: number];

const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };
const inks = new Map<string, Ink>();

function inkOf(css: string): Ink {
  let ink = inks.get(css);
  if (!ink) {
    const { r, g, b, a } = color(css).rgb;
    inks.set(css, (ink = [[r, g, b], a]));
  }
  return ink;
}

function useStyleOf(pdf: Pdf, { fill, stroke, lineWidth = 1, dash = [], join = 'miter' }: PathShape): void {
  if (fill) pdf.fillColor(...inkOf(fill));
  if (!stroke) return;
  pdf
    .strokeColor(...inkOf(stroke))
    .lineWidth(lineWidth)
    .lineJoin(join);
  pdf.addContent(`[${dash.join(' ')}] 0 d`);
}

/** A chart's paths have many thousand points, and differ from a PDF's only in where the letters stand. */
function paintPath(pdf: Pdf, { path, fill, stroke }: PathShape): void {
  const painting = fill && stroke ? 'B' : fill ? 'f' : 'S';
  if (/[^MLCZ\d .-]/.test(path)) pdf.path(path).addContent(painting);
  else
    pdf.addContent(
      path
        .replace(/([MLC])([^MLCZ]+)/g, '$2 $1 ')
        .replaceAll('Z', 'h ')
        .toLowerCase() + painting,
    );
}

function paintText(pdf: Pdf, shape: TextShape): void {
  const { text, x, y, size, bold, colour, anchor = 'start', turn } = shape;
  const start = anchor === 'start' ? x : x - ANCHOR_SHARES[anchor] * widthOf(text, shape);
  if (turn) pdf.save().rotate(turn, { origin: [x, y] });
  // pdfkit's types leave out that it takes a font that is open already.
  pdf.font(typeface(bold).font as never, size).fillColor(...inkOf(colour));
  pdf.text(text, start, y, { lineBreak: false, baseline: 'alphabetic' });
  if (turn) pdf.restore();
}

function paintGroup(pdf: Pdf, { shapes, x = 0, y = 0, scale = 1, clip }: Group): void {
  if (shapes.length === 0) return;
  pdf.save().transform(scale, 0, 0, scale, x, y);
  if (clip) pdf.rect(clip.left, clip.top, clip.width, clip.height).clip();
  paint(pdf, shapes);
  pdf.restore();
}

function paintImage(pdf: Pdf, { png, box: { left, top, width, height } }: ImageShape): void {
  pdf.fillOpacity(1).image(Buffer.from(png, 'base64'), left, top, { width, height });
}

/** Draws on the present page. */
export function paint(pdf: Pdf, shapes: Shape[]): void {
  shapes.forEach((shape, index) => {
    if (shape.kind === 'text') return paintText(pdf, shape);
    if (shape.kind === 'image') return paintImage(pdf, shape);
    if (shape.kind === 'group') return paintGroup(pdf, shape);
    // The points of a cloud share their fill.
    const last = shapes[index - 1];
    if (shape.stroke || last?.kind !== 'path' || last.fill !== shape.fill) useStyleOf(pdf, shape);
    paintPath(pdf, shape);
  });
}
