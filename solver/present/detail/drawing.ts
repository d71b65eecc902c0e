// A detail as drawn: the wall's hatches, the sides along its outline, and the regions' numbers.
import { cellBox, filledCells, paint, type Grid } from '../../case/detail/geometry.ts';
import { acrossOf, thicknessOf } from '../../case/detail/resolve-regions.ts';
import type { Detail } from '../../case/detail/schema.ts';
import { highestBy } from '../../core/statistics.ts';
import { boxPath, linePath, type Shape } from '../drawing.ts';
import { stripOf, type Box } from '../hatch-strokes.ts';
import { hatchOf, layerCategory } from '../hatch.ts';
import {
  around,
  clearPixel,
  discPath,
  inkOf,
  jointsPath,
  MARGINS,
  markShapes,
  scaleShapes,
  TYPE_SIZE,
  viewRoom,
  visibleBox,
  withinView,
  type DetailPicture,
  type PictureOptions,
} from './annotations.ts';
import { extentOf, frameFor, partIn, pixelBox, type DetailFrame, type Pixel } from './frame.ts';
import { outlineShapes, type OutlineOptions } from './outline-shapes.ts';

export type DrawnDetail = Pick<Detail, 'materials' | 'regions' | 'sides' | 'edges'>;

/** px. */
const NUMBER_RADIUS = 7.5;
/** Where along a region its number may stand. */
const STATIONS = [0.5, 0.35, 0.65, 0.2, 0.8, 0.42, 0.58, 0.28, 0.72, 0.1, 0.9];

/** Each region's ground and hatch, in the order of painting. */
function regionShapes(detail: DrawnDetail, frame: DetailFrame, dark = false): Shape[] {
  return detail.regions.flatMap((region): Shape[] => {
    const box = pixelBox(frame, partIn(frame, region, visibleBox(frame)));
    if (box.width === 0 || box.height === 0) return [];
    const category = layerCategory(detail, { material: region.material, thickness: thicknessOf(region) });
    const { fill, stroke, path } = hatchOf(category, stripOf(box, acrossOf(region) === 'y'), dark);
    return [{ kind: 'path', path: boxPath(box), fill }, ...(path ? [{ kind: 'path', path, stroke } as const] : [])];
  });
}

function stationsIn({ left, top, width, height }: Box): Pixel[] {
  return STATIONS.map((share) =>
    width > height ? [left + share * width, top + height / 2] : [left + width / 2, top + share * height],
  );
}

/** A number stands in its region or, if that is too thin, beside it with a leader. */
function numberShapes(grid: Grid, frame: DetailFrame, options: PictureOptions, taken: Pixel[]): Shape[] {
  const { paper, text: colour, muted } = inkOf(options);
  const cells = filledCells(grid).map((cell) => ({ ...pixelBox(frame, cellBox(grid, cell)), region: cell.region }));
  const regions = [...new Set(cells.map(({ region }) => region))].sort((a, b) => a - b);
  const labels = regions.map((region) => {
    const own = cells.filter((cell) => cell.region === region);
    const box = highestBy(own, ({ width, height }) => width * height) ?? own[0];
    const stations = stationsIn(box);
    const anchor = clearPixel(stations, taken, 0, 5 * NUMBER_RADIUS) ?? stations[0];
    const isThin = Math.min(box.width, box.height) < 1.6 * NUMBER_RADIUS;
    const at = (isThin && clearPixel(around(anchor, 20), taken, 0, 2.4 * NUMBER_RADIUS)) || anchor;
    taken.push(anchor, at);
    return { region, anchor, at };
  });
  return [
    ...labels.flatMap(({ anchor, at }): Shape[] =>
      at === anchor
        ? []
        : [{ kind: 'path', path: discPath(anchor, 1) + linePath(...anchor, ...at), stroke: colour, lineWidth: 0.8 }],
    ),
    ...labels.flatMap(({ region, at }): Shape[] => [
      { kind: 'path', path: discPath(at, NUMBER_RADIUS), fill: paper, stroke: muted, lineWidth: 0.6 },
      {
        kind: 'text',
        text: String(region + 1),
        x: at[0],
        y: at[1] + 3.5,
        size: TYPE_SIZE - 1,
        colour,
        anchor: 'middle',
      },
    ]),
  ];
}

/** It never throws, so an editor can show any drawing. */
export function detailDrawing(detail: DrawnDetail, options: OutlineOptions): DetailPicture {
  const { width, height, dark, view } = options;
  const grid = paint(detail);
  const { left, top, right, bottom } = MARGINS;
  const room = view ? viewRoom(options) : { left, top, width: width - left - right, height: height - top - bottom };
  const frame = frameFor(view ?? extentOf(grid), room);
  const taken: Pixel[] = [];
  const marks = markShapes(frame, options, taken);
  const shapes: Shape[] = [
    ...regionShapes(detail, frame, dark),
    { kind: 'path', path: jointsPath(grid, frame), stroke: inkOf(options).muted, lineWidth: 0.75 },
    ...outlineShapes(detail, grid, frame, options, taken),
    ...numberShapes(grid, frame, options, taken),
    ...marks,
  ];
  return { width, height, shapes: [...scaleShapes(frame, options), ...withinView(shapes, frame, options)], frame };
}
