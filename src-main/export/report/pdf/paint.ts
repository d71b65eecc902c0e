import { color } from 'chart.js/helpers';
import type { Group, ImageShape, PathShape, Shape, TextShape } from '../../../../solver/present/drawing.ts';
import { widthOf } from '../fonts.ts';
import { operand, textOperators } from './text.ts';

type Pdf = PDFKit.PDFDocument;

interface Ink {
  /** Red, green and blue as operands. */
  rgb: string;
  opacity: number;
}

const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };
const JOINS = { miter: 0, round: 1, bevel: 2 };
const inks = new Map<string, Ink>();

function inkOf(css: string): Ink {
  let ink = inks.get(css);
  if (!ink) {
    const { r, g, b, a } = color(css).rgb;
    inks.set(css, (ink = { rgb: [r, g, b].map((part) => operand(part / 255)).join(' '), opacity: a }));
  }
  return ink;
}

/** Gathers a page's operators as one text. pdfkit would make a buffer of each, and a page has many thousand. */
class Painter {
  private operators = '';
  private opacity = { fill: 1, stroke: 1 };

  constructor(private readonly pdf: Pdf) {}

  /** Hands over what was gathered, so that pdfkit may draw next. */
  flushed(): Pdf {
    this.pdf.addContent(Buffer.from(this.operators, 'latin1') as never);
    this.operators = '';
    return this.pdf;
  }

  paint(shapes: Shape[]): void {
    shapes.forEach((shape, index) => {
      if (shape.kind === 'text') return this.text(shape);
      if (shape.kind === 'image') return this.image(shape);
      if (shape.kind === 'group') return this.group(shape);
      // The points of a cloud share their fill.
      const last = shapes[index - 1];
      if (shape.stroke || last?.kind !== 'path' || last.fill !== shape.fill) this.useStyleOf(shape);
      this.path(shape);
    });
  }

  private useInk(use: 'fill' | 'stroke', css: string): void {
    const { rgb, opacity } = inkOf(css);
    this.operators += `${rgb} ${use === 'fill' ? 'rg' : 'RG'}\n`;
    if (opacity === this.opacity[use]) return;
    this.flushed()[`${use}Opacity`](opacity);
    this.opacity = { ...this.opacity, [use]: opacity };
  }

  private useStyleOf({ fill, stroke, lineWidth = 1, dash = [], join = 'miter' }: PathShape): void {
    if (fill) this.useInk('fill', fill);
    if (!stroke) return;
    this.useInk('stroke', stroke);
    this.operators += `${operand(lineWidth)} w ${JOINS[join]} j [${dash.join(' ')}] 0 d\n`;
  }

  /** A chart's paths have many thousand points, and differ from a PDF's only in where the letters stand. */
  private path({ path, fill, stroke }: PathShape): void {
    if (/[^MLCZ\d .-]/.test(path)) this.flushed().path(path);
    else
      this.operators += path
        .replace(/([MLC])([^MLCZ]+)/g, '$2 $1 ')
        .replaceAll('Z', 'h ')
        .toLowerCase();
    this.operators += fill && stroke ? 'B\n' : fill ? 'f\n' : 'S\n';
  }

  private text(shape: TextShape): void {
    const { text, x, y, size, bold, colour, anchor = 'start', turn = 0 } = shape;
    if (text === '') return;
    const back = anchor === 'start' ? 0 : ANCHOR_SHARES[anchor] * widthOf(text, shape);
    const [cos, sin] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
    // The page's y runs downwards, and a letter's upwards.
    const matrix = [size * cos, size * sin, size * sin, -size * cos, x - back * cos, y - back * sin]
      .map(operand)
      .join(' ');
    this.useInk('fill', colour);
    this.operators += `BT ${matrix} Tm ${textOperators(this.pdf, text, bold)} ET\n`;
  }

  private group({ shapes, x = 0, y = 0, scale = 1, clip }: Group): void {
    if (shapes.length === 0) return;
    const { opacity } = this;
    this.operators += `q ${operand(scale)} 0 0 ${operand(scale)} ${operand(x)} ${operand(y)} cm\n`;
    if (clip) this.operators += `${[clip.left, clip.top, clip.width, clip.height].map(operand).join(' ')} re W n\n`;
    this.paint(shapes);
    this.operators += 'Q\n';
    this.opacity = opacity;
  }

  private image({ png, box: { left, top, width, height } }: ImageShape): void {
    this.useInk('fill', '#000000');
    this.flushed().image(Buffer.from(png, 'base64'), left, top, { width, height });
  }
}

/** Draws on the present page, whose inks must be opaque, and leaves them so. */
export function paint(pdf: Pdf, shapes: Shape[]): void {
  const painter = new Painter(pdf);
  painter.paint([{ kind: 'group', shapes }]);
  painter.flushed();
}
