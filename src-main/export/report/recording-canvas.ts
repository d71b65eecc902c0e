import { boxPath, type PathShape, type Shape, type TextShape } from '../../../solver/present/drawing.ts';
import type { Box } from '../../../solver/present/hatch-strokes.ts';
import { type Cell, cellImage } from './cell-image.ts';
import { widthOf } from './fonts.ts';

/** Shapes are kept in whole tenths of a pixel: finer than print, and whole numbers are quick to write. */
export const UNITS_PER_PIXEL = 10;

const ANCHORS = { left: 'start', start: 'start', center: 'middle', right: 'end', end: 'end' } as const;
/** How far the baseline lies below each of a canvas's lines, in type sizes. */
const BASELINES = { top: 0.85, hanging: 0.75, middle: 0.35, alphabetic: 0, ideographic: -0.2, bottom: -0.2 };
/** More rectangles in a row are a heat map, and become an image: as shapes, viewers would show seams between them. */
const MOST_CELL_SHAPES = 500;
const AT_REST = { x: 0, y: 0, angle: 0 };

const inUnits = (pixels: number): number => UNITS_PER_PIXEL * pixels;

function boxInUnits({ left, top, width, height }: Box): Box {
  return { left: inUnits(left), top: inUnits(top), width: inUnits(width), height: inUnits(height) };
}

/**
 * The part of a canvas's context that Chart.js draws with. It keeps shapes in place of pixels, so a report's charts
 * are the window's, but sharp at any size.
 */
export class RecordingCanvas {
  readonly shapes: Shape[] = [];
  readonly canvas: { width: number; height: number; getContext: () => RecordingCanvas };

  fillStyle = '#000000';
  strokeStyle = '#000000';
  lineWidth = 1;
  lineJoin: PathShape['join'] = 'miter';
  font = '10px sans-serif';
  textAlign: CanvasTextAlign = 'start';
  textBaseline: CanvasTextBaseline = 'alphabetic';
  private dash: number[] = [];
  /** Chart.js moves and turns the origin, but never scales. The angle is in radians. */
  private origin = AT_REST;
  /** The area that is not clipped, and the list that its shapes go to. */
  private area: { box: Box; shapes: Shape[] };

  private readonly saved: object[] = [];
  private path = '';
  /** The path, while it is just one rectangle. */
  private box: Box | undefined;
  /** Rectangles that were filled one after the other, and are no shapes yet. */
  private cells: Cell[] = [];

  constructor(width: number, height: number) {
    this.canvas = { width, height, getContext: () => this };
    this.area = { box: { left: 0, top: 0, width, height }, shapes: this.shapes };
  }

  save(): void {
    const { fillStyle, strokeStyle, lineWidth, lineJoin, font, textAlign, textBaseline, dash, origin, area } = this;
    this.saved.push({ fillStyle, strokeStyle, lineWidth, lineJoin, font, textAlign, textBaseline, dash, origin, area });
  }

  restore(): void {
    this.addCells();
    Object.assign(this, this.saved.pop());
  }

  setLineDash(dash: number[]): void {
    this.dash = dash;
  }

  translate(x: number, y: number): void {
    this.origin = { ...this.placed(x, y), angle: this.origin.angle };
  }

  rotate(angle: number): void {
    this.origin = { ...this.origin, angle: this.origin.angle + angle };
  }

  resetTransform(): void {
    this.origin = AT_REST;
  }

  /** Chart.js calls it only to apply the pixel ratio, which is 1. */
  setTransform(): void {
    this.origin = AT_REST;
  }

  /** Chart.js clears only the whole canvas. */
  clearRect(): void {
    this.shapes.length = 0;
  }

  beginPath(): void {
    this.path = '';
    this.box = undefined;
  }

  moveTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) this.extend(`M${this.point(x, y)}`);
  }

  lineTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) this.extend(`${this.path ? 'L' : 'M'}${this.point(x, y)}`);
  }

  /** As curves of at most a quarter turn each. */
  arc(x: number, y: number, radius: number, from: number, to: number, anticlockwise = false): void {
    this.lineTo(x + radius * Math.cos(from), y + radius * Math.sin(from));
    if (!Number.isFinite(x + y) || !(radius > 0)) return;
    const turn = 2 * Math.PI;
    const wanted = anticlockwise ? from - to : to - from;
    const sweep = wanted >= turn ? turn : ((wanted % turn) + turn) % turn;
    const count = Math.ceil((4 * sweep) / turn - 1e-9);
    const step = (anticlockwise ? -sweep : sweep) / count;
    const handle = (4 / 3) * Math.tan(step / 4);
    let [cos, sin] = [radius * Math.cos(from), radius * Math.sin(from)];
    for (let piece = 1; piece <= count; piece++) {
      const leaving = this.point(x + cos - handle * sin, y + sin + handle * cos);
      cos = radius * Math.cos(from + piece * step);
      sin = radius * Math.sin(from + piece * step);
      this.extend(
        `C${leaving} ${this.point(x + cos + handle * sin, y + sin - handle * cos)} ${this.point(x + cos, y + sin)}`,
      );
    }
  }

  rect(left: number, top: number, width: number, height: number): void {
    const alone = this.path === '';
    this.moveTo(left, top);
    this.lineTo(left + width, top);
    this.lineTo(left + width, top + height);
    this.lineTo(left, top + height);
    this.closePath();
    if (alone) this.box = this.placedBox(left, top, width, height);
  }

  closePath(): void {
    if (this.path) this.extend('Z');
  }

  fill(): void {
    if (this.path) this.add({ kind: 'path', path: this.path, fill: this.fillStyle });
  }

  stroke(): void {
    const { path, strokeStyle: stroke, lineWidth, lineJoin: join } = this;
    const dash = this.dash.length > 0 ? this.dash.map(inUnits) : undefined;
    if (path && lineWidth > 0) this.add({ kind: 'path', path, stroke, lineWidth: inUnits(lineWidth), join, dash });
  }

  clip(): void {
    if (!this.box) throw new Error('A chart can be clipped only to a rectangle.');
    const shapes: Shape[] = [];
    this.add({ kind: 'group', shapes, clip: boxInUnits(this.box) });
    this.area = { box: this.box, shapes };
  }

  fillRect(left: number, top: number, width: number, height: number): void {
    const box = this.placedBox(left, top, width, height);
    this.cells.push({ left: box.left, top: box.top, width: box.width, height: box.height, colour: this.fillStyle });
  }

  measureText(text: string): { width: number } {
    return { width: widthOf(String(text), this.type) };
  }

  /** Text that is wider than `room` is set smaller. */
  fillText(text: string, x: number, y: number, room = Infinity): void {
    if (text === '' || room <= 0) return;
    const { size: fullSize, bold } = this.type;
    const fullWidth = this.measureText(text).width;
    const size = fullSize * Math.min(1, room / fullWidth);
    const width = inUnits(Math.min(fullWidth, room));
    const place = this.placed(x, y + size * BASELINES[this.textBaseline]);
    const look = { size: inUnits(size), bold, colour: this.fillStyle, anchor: ANCHORS[this.textAlign] };
    const turn = (180 * this.origin.angle) / Math.PI;
    this.add({ kind: 'text', text: String(text), x: inUnits(place.x), y: inUnits(place.y), ...look, turn, width });
  }

  private get type(): Pick<TextShape, 'size' | 'bold'> {
    return { size: Number(/([\d.]+)px/.exec(this.font)?.[1]), bold: this.font.includes('bold') };
  }

  private add(shape: Shape): void {
    this.addCells();
    this.area.shapes.push(shape);
  }

  private addCells(): void {
    const { cells, area } = this;
    if (cells.length === 0) return;
    this.cells = [];
    if (cells.length <= MOST_CELL_SHAPES) {
      for (const cell of cells) area.shapes.push({ kind: 'path', path: boxPath(boxInUnits(cell)), fill: cell.colour });
      return;
    }
    const { left, top, width, height } = area.box;
    const frame = {
      left: Math.round(left),
      top: Math.round(top),
      width: Math.round(width),
      height: Math.round(height),
    };
    area.shapes.push({ kind: 'image', box: boxInUnits(frame), png: cellImage(cells, frame).toString('base64') });
  }

  private extend(commands: string): void {
    this.path += commands;
    this.box = undefined;
  }

  private placed(x: number, y: number): { x: number; y: number } {
    const { origin } = this;
    if (origin === AT_REST) return { x, y };
    const [cos, sin] = [Math.cos(origin.angle), Math.sin(origin.angle)];
    return { x: origin.x + x * cos - y * sin, y: origin.y + x * sin + y * cos };
  }

  private placedBox(left: number, top: number, width: number, height: number): Box {
    const corner = this.placed(Math.min(left, left + width), Math.min(top, top + height));
    return { left: corner.x, top: corner.y, width: Math.abs(width), height: Math.abs(height) };
  }

  private point(x: number, y: number): string {
    const place = this.placed(x, y);
    return `${Math.round(inUnits(place.x))} ${Math.round(inUnits(place.y))}`;
  }
}
