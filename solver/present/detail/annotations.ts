// What the drawing and the maps of a detail share: joints, scales along two sides, tags and marked places.
import type { Status } from '../../assess/verdict.ts';
import {
  cellBox,
  filledCells,
  regionIn,
  type Box as Extent,
  type Grid,
  type Spot,
} from '../../case/detail/geometry.ts';
import { CHART_INK, colourOf } from '../../core/palette.ts';
import { formatSignificant, fromDisplay, toDisplay, unitOf, type UnitSystem } from '../../core/units.ts';
import { roundTicks } from '../chart-axis.ts';
import { boxPath, linePath, type Drawing, type Shape } from '../drawing.ts';
import type { Box } from '../hatch-strokes.ts';
import { pixelBox, pixelOf, type DetailFrame, type Pixel } from './frame.ts';

export interface PlaceMark {
  spot: Spot;
  /** A letter, for a key to name. */
  label: string;
  status: Status;
}

export interface PictureOptions {
  /** px. */
  width: number;
  height: number;
  units?: UnitSystem;
  dark?: boolean;
  marks?: PlaceMark[];
  /** The part to show, in `viewRoom`. By default, the whole detail. */
  view?: Extent;
}

/** With the frame that turns a pointer's position into a spot. */
export type DetailPicture = Drawing & { frame: DetailFrame };

export const TYPE_SIZE = 10.5;
/** px between the drawing and its scales, which leaves room for the names of its sides. */
const SCALE_GAP = 20;
/** px around the drawing. */
export const MARGINS = { left: SCALE_GAP + 40, bottom: SCALE_GAP + 20, top: 24, right: 24 };

/** px at the right of a map. */
export const LEGEND_WIDTH = 50;

/** Where a map lies in its picture. A drawing with a `view` lies there too, so that one can stand for the other. */
export function viewRoom({ width, height }: Pick<PictureOptions, 'width' | 'height'>): Box {
  const { left, top, right, bottom } = MARGINS;
  return {
    left,
    top,
    width: Math.max(1, width - left - right - LEGEND_WIDTH),
    height: Math.max(1, height - top - bottom),
  };
}

/** All that a view shows: it reaches nearly to the scales. */
export function visibleBox({ box }: DetailFrame): Box {
  const rim = SCALE_GAP - 2;
  return { left: box.left - rim, top: box.top - rim, width: box.width + 2 * rim, height: box.height + 2 * rim };
}

/** Cut off at the rim of the view, if there is one. */
export function withinView(shapes: Shape[], frame: DetailFrame, { view }: PictureOptions): Shape[] {
  return view ? [{ kind: 'group', shapes, clip: visibleBox(frame) }] : shapes;
}

export const inkOf = ({ dark }: PictureOptions): (typeof CHART_INK)['light'] => CHART_INK[dark ? 'dark' : 'light'];

export function discPath([x, y]: Pixel, radius: number): string {
  return `M${(x - radius).toFixed(1)} ${y.toFixed(1)}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

/** The outline, and the lines between regions. */
export function jointsPath(grid: Grid, frame: DetailFrame): string {
  const lines = filledCells(grid).flatMap(({ column, row, region }) => {
    const { left, top, width, height } = pixelBox(frame, cellBox(grid, { column, row }));
    const [right, bottom] = [left + width, top + height];
    // Of two regions, the later draws the line between them.
    const ends = (across: number, up: number): boolean => regionIn(grid, column + across, row + up) < region;
    return [
      ends(-1, 0) && linePath(left, top, left, bottom),
      ends(1, 0) && linePath(right, top, right, bottom),
      ends(0, 1) && linePath(left, top, right, top),
      ends(0, -1) && linePath(left, bottom, right, bottom),
    ];
  });
  return lines.filter(Boolean).join('');
}

/** The coordinates along the bottom and the left. */
export function scaleShapes(frame: DetailFrame, options: PictureOptions): Shape[] {
  const { box, extent } = frame;
  const { units = 'si' } = options;
  const { muted } = inkOf(options);
  const [left, bottom] = [box.left - SCALE_GAP, box.top + box.height + SCALE_GAP];
  const ticksOf = (span: number[], intervals: number): { at: number; text: string }[] => {
    const [from, to] = span.map((metres) => toDisplay(metres, 'thickness', units));
    return roundTicks(from, to, intervals)
      .filter((tick) => tick > from - 1e-6 && tick < to + 1e-6)
      .map((tick) => ({ at: fromDisplay(tick, 'thickness', units), text: formatSignificant(tick, 5) }));
  };
  const type = { kind: 'text', size: TYPE_SIZE, colour: muted } as const;
  const xs = ticksOf(extent.x, box.width / 42).map(({ at, text }) => ({ x: pixelOf(frame, [at, 0])[0], text }));
  const ys = ticksOf(extent.y, box.height / 30).map(({ at, text }) => ({ y: pixelOf(frame, [0, at])[1], text }));
  const path = [
    linePath(box.left, bottom, box.left + box.width, bottom),
    linePath(left, box.top, left, box.top + box.height),
    ...xs.map(({ x }) => linePath(x, bottom, x, bottom + 3)),
    ...ys.map(({ y }) => linePath(left - 3, y, left, y)),
  ];
  return [
    { kind: 'path', path: path.join(''), stroke: muted, lineWidth: 0.6 },
    ...xs.map(({ x, text }): Shape => ({ ...type, text, x, y: bottom + 14, anchor: 'middle' })),
    ...ys.map(({ y, text }): Shape => ({ ...type, text, x: left - 6, y: y + 3.5, anchor: 'end' })),
    { ...type, text: unitOf('thickness', units), x: left - 6, y: bottom + 14, anchor: 'end' },
  ];
}

/** A short text on a patch of paper. */
export function tagShapes([x, y]: Pixel, text: string, options: PictureOptions): Shape[] {
  const { paper, text: colour } = inkOf(options);
  const width = 4 + 5.8 * text.length;
  return [
    { kind: 'path', path: boxPath({ left: x - width / 2, top: y - 6, width, height: 12 }), fill: paper },
    { kind: 'text', text, x, y: y + 3.5, size: TYPE_SIZE - 0.5, colour, anchor: 'middle' },
  ];
}

/** The candidate that keeps clear of what is `taken`, and of those the first. Nothing if none is so many px away. */
export function clearPixel(candidates: Pixel[], taken: Pixel[], least: number, ample = 1.5 * least): Pixel | undefined {
  let [best, room]: [Pixel | undefined, number] = [undefined, least];
  for (const [x, y] of candidates) {
    const gap = Math.min(ample, ...taken.map(([left, top]) => Math.hypot(x - left, y - top)));
    if (gap > room) [best, room] = [[x, y], gap];
  }
  return best;
}

/** Places around a pixel at which a label may stand. */
export function around([x, y]: Pixel, distance: number): Pixel[] {
  return [-1, -3, 1, 3, 0, 4, -2, 2].map((eighth) => {
    const angle = (eighth * Math.PI) / 4;
    return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
  });
}

/** A ring at each place, with its letter beside it. Adds the pixels that they cover to `taken`. */
export function markShapes(frame: DetailFrame, options: PictureOptions, taken: Pixel[]): Shape[] {
  const { marks = [], dark } = options;
  const { paper } = inkOf(options);
  taken.push(...marks.map(({ spot }) => pixelOf(frame, spot)));
  return marks.flatMap(({ spot, label, status }): Shape[] => {
    const ring = pixelOf(frame, spot);
    const tag = clearPixel([...around(ring, 17), ...around(ring, 30)], taken, 0, 16) ?? ring;
    const colour = colourOf(status === 'not-applicable' ? 'neutral' : status, dark ? 'dark' : 'light');
    taken.push(tag);
    return [
      { kind: 'path', path: discPath(ring, 4) + linePath(...ring, ...tag), stroke: paper, lineWidth: 3.5 },
      { kind: 'path', path: discPath(ring, 4) + linePath(...ring, ...tag), stroke: colour, lineWidth: 1.6 },
      { kind: 'path', path: discPath(tag, 7.5), fill: paper, stroke: colour, lineWidth: 1.6 },
      {
        kind: 'text',
        text: label,
        x: tag[0],
        y: tag[1] + 3.5,
        size: TYPE_SIZE,
        bold: true,
        colour: inkOf(options).text,
        anchor: 'middle',
      },
    ];
  });
}
