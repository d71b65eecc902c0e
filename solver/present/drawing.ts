import type { Box } from './hatch-strokes.ts';

/** Colours are as in CSS, and y runs downwards. */
export interface PathShape {
  kind: 'path';
  /** As in SVG. */
  path: string;
  fill?: string;
  stroke?: string;
  /** 1 by default. */
  lineWidth?: number;
  dash?: number[];
  join?: 'miter' | 'bevel' | 'round';
}

/** One line of text, with its anchor on the baseline at `x` and `y`. */
export interface TextShape {
  kind: 'text';
  text: string;
  x: number;
  y: number;
  size: number;
  colour: string;
  bold?: boolean;
  anchor?: 'start' | 'middle' | 'end';
  /** Degrees clockwise about the anchor. */
  turn?: number;
  /** The width that it was laid out for, which SVG then keeps in whatever font its reader has. */
  width?: number;
}

export interface ImageShape {
  kind: 'image';
  box: Box;
  /** In base64. */
  png: string;
}

/** Shapes that are cut off at `clip`, then scaled, then moved by `x` and `y`. */
export interface Group {
  kind: 'group';
  shapes: Shape[];
  x?: number;
  y?: number;
  scale?: number;
  clip?: Box;
}

export type Shape = PathShape | TextShape | ImageShape | Group;

/** A picture as plain data, which becomes SVG, part of a PDF or pixels. Later shapes cover earlier ones. */
export interface Drawing {
  width: number;
  height: number;
  shapes: Shape[];
}

/** A length to the nearest hundredth, which is finer than any printer. */
function rounded(length: number): number {
  return Math.round(100 * length) / 100;
}

export function boxPath({ left, top, width, height }: Box): string {
  const [x0, y0, x1, y1] = [rounded(left), rounded(top), rounded(left + width), rounded(top + height)];
  return `M${x0} ${y0}L${x1} ${y0}L${x1} ${y1}L${x0} ${y1}Z`;
}

export function linePath(x0: number, y0: number, x1: number, y1: number): string {
  return `M${rounded(x0)} ${rounded(y0)}L${rounded(x1)} ${rounded(y1)}`;
}

/** For the text and the attributes of HTML and SVG. */
export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tag(name: string, attributes: Record<string, string | number | undefined>, content = ''): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${given.map(([key, value]) => ` ${key}="${escaped(String(value))}"`).join('')}>${content}</${name}>`;
}

function frameOf({ left, top, width, height }: Box): Record<string, number> {
  return { x: left, y: top, width, height };
}

function element(shape: Shape): string {
  switch (shape.kind) {
    case 'path': {
      const { path, fill = 'none', stroke, lineWidth, dash, join } = shape;
      const line = { stroke, 'stroke-width': lineWidth, 'stroke-dasharray': dash?.join(' '), 'stroke-linejoin': join };
      return tag('path', { d: path, fill, ...line });
    }
    case 'text': {
      const { text, x, y, size, colour, bold, anchor, turn = 0, width } = shape;
      const transform = `translate(${rounded(x)} ${rounded(y)}) rotate(${rounded(turn)})`;
      const font = { 'font-size': rounded(size), 'font-weight': bold ? 'bold' : undefined };
      const length = width ? { textLength: rounded(width), lengthAdjust: 'spacingAndGlyphs' } : {};
      return tag('text', { transform, fill: colour, ...font, ...length, 'text-anchor': anchor }, escaped(text));
    }
    case 'image':
      return tag('image', { ...frameOf(shape.box), href: `data:image/png;base64,${shape.png}` });
    case 'group': {
      const { shapes, x = 0, y = 0, scale = 1, clip } = shape;
      let content = shapes.map(element).join('');
      if (clip) {
        // Unlike a clipping path, an inner picture needs no id that is unique on the page.
        const frame = frameOf(clip);
        content = tag('svg', { ...frame, viewBox: Object.values(frame).join(' ') }, content);
      }
      return tag('g', { transform: `translate(${x} ${y}) scale(${scale})` }, content);
    }
  }
}

/** A whole SVG document. */
export function drawingSvg({ width, height, shapes }: Drawing, fontFamily: string): string {
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', ...size, 'font-family': fontFamily };
  return tag('svg', attributes, shapes.map(element).join(''));
}
