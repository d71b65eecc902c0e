// Marching squares, element by element, so that a field that jumps at a joint keeps its sharp edge.
import { AXES, cellBox, filledCells } from '../../case/detail/geometry.ts';
import { DetailProbe, stencilAt } from '../../solution/detail/probe.ts';
import type { DetailFields } from '../../solution/detail/solution.ts';
import type { Field } from '../../solution/solution.ts';
import { visibleBox } from './annotations.ts';
import { partIn, pixelOf, type DetailFrame, type Pixel } from './frame.ts';

/** px between samples, at the most. */
const SPACING = 5;

/** One element's field on a grid of pixels, as `[row][column]`. */
export interface Patch {
  lefts: number[];
  tops: number[];
  values: number[][];
}

export interface Contour {
  /** An SVG path of all that lies at or above the level. */
  area: string;
  /** Its rim within the elements. */
  segments: [Pixel, Pixel][];
}

export function patchesOf(fields: DetailFields, index: number, field: Field, frame: DetailFrame): Patch[] {
  const { mesh } = fields;
  return filledCells(mesh).flatMap((cell) => {
    const box = partIn(frame, cellBox(mesh, cell), visibleBox(frame));
    const shown = AXES.map((axis) => box[axis]);
    if (shown.some(([from, to]) => from === to)) return [];
    const [xs, ys] = shown.map(([from, to]) => {
      const steps = Math.ceil(((to - from) * frame.pixelsPerMetre) / SPACING);
      return Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);
    });
    const columns = xs.map((x) => stencilAt(mesh, 'x', cell.column, x));
    const values = ys.map((y) => {
      const row = stencilAt(mesh, 'y', cell.row, y);
      return columns.map((column) => new DetailProbe(mesh, cell, column, row).read(fields, index, field));
    });
    return { lefts: xs.map((x) => pixelOf(frame, [x, 0])[0]), tops: ys.map((y) => pixelOf(frame, [0, y])[1]), values };
  });
}

const polygon = (points: Pixel[]): string => `M${points.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}Z`;

const rectangle = (left: number, right: number, lower: number, upper: number): Pixel[] => [
  [left, lower],
  [right, lower],
  [right, upper],
  [left, upper],
];

/** Walks round a square, and keeps the corners at or above the level with the crossings between. */
function cutSquare(corners: Pixel[], values: number[], level: number, segments: Contour['segments']): Pixel[] {
  const points: Pixel[] = [];
  const crossings: Pixel[] = [];
  corners.forEach(([x, y], corner) => {
    const next = (corner + 1) % 4;
    if (values[corner] >= level) points.push([x, y]);
    if (values[corner] >= level === values[next] >= level) return;
    const share = (level - values[corner]) / (values[next] - values[corner]);
    crossings.push([x + share * (corners[next][0] - x), y + share * (corners[next][1] - y)]);
    points.push(crossings[crossings.length - 1]);
  });
  for (let leaving = values[0] >= level ? 0 : 1; leaving < crossings.length; leaving += 2)
    segments.push([crossings[leaving], crossings[(leaving + 1) % crossings.length]]);
  return points;
}

export function contourAt(patches: Patch[], level: number): Contour {
  const segments: Contour['segments'] = [];
  let area = '';
  for (const { lefts, tops, values } of patches) {
    const last = lefts.length - 1;
    if (values.every((row) => row.every((value) => value >= level))) {
      area += polygon(rectangle(lefts[0], lefts[last], tops[0], tops[tops.length - 1]));
      continue;
    }
    for (let row = 1; row < tops.length; row++) {
      const [lower, upper] = [values[row - 1], values[row]];
      const isAbove = (column: number): boolean => lower[column] >= level && upper[column] >= level;
      for (let column = 0, end = 1; column < last; column = end++) {
        // Whole squares side by side become one.
        while (end < last && isAbove(column) && isAbove(end) && isAbove(end + 1)) end++;
        const corners = [lower[column], lower[end], upper[end], upper[column]];
        if (corners.every((value) => !(value >= level))) continue;
        area += polygon(
          cutSquare(rectangle(lefts[column], lefts[end], tops[row - 1], tops[row]), corners, level, segments),
        );
      }
    }
  }
  return { area, segments };
}
