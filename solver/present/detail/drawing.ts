// A detail as drawn: the wall's hatches, the sides along its outline, and the regions' numbers.
import { boxAround, cellBox, coveredOutline, filledCells, paint, type Grid } from '../../case/detail/geometry.ts';
import { acrossOf, thicknessOf } from '../../case/detail/resolve-regions.ts';
import type { Detail } from '../../case/detail/schema.ts';
import { colourOf } from '../../core/palette.ts';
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

export type DrawnDetail = Pick<Detail, 'materials' | 'regions' | 'sides' | 'edges'>;

/** px. */
const NUMBER_RADIUS = 7.5;
const SIDE_LINE = 2.5;
/** Where along a region its number may stand. */
const STATIONS = [0.5, 0.35, 0.65, 0.2, 0.8, 0.42, 0.58, 0.28, 0.72, 0.1, 0.9];
const LONGEST_NAME = 28;
/** px along a name. */
const LETTER_WIDTH = 5.5;

/** Each region's ground and hatch, in the order of painting. */
export function regionShapes(detail: DrawnDetail, frame: DetailFrame, dark = false): Shape[] {
  return detail.regions.flatMap((region): Shape[] => {
    const box = pixelBox(frame, partIn(frame, region, visibleBox(frame)));
    if (box.width === 0 || box.height === 0) return [];
    const category = layerCategory(detail, { material: region.material, thickness: thicknessOf(region) });
    const { fill, stroke, path } = hatchOf(category, stripOf(box, acrossOf(region) === 'y'), dark);
    return [{ kind: 'path', path: boxPath(box), fill }, ...(path ? [{ kind: 'path', path, stroke } as const] : [])];
  });
}

/** Of a side, counted from 0. */
export function sideColour(side: number, dark = false): string {
  return colourOf(side, dark ? 'dark' : 'light');
}

/** A coloured line just outside each edge, and each side's name along its longest one. Adds the names' pixels to `taken`. */
export function sideShapes(
  { sides, edges }: DrawnDetail,
  grid: Grid,
  frame: DetailFrame,
  options: PictureOptions,
  taken: Pixel[] = [],
): Shape[] {
  const pieces = coveredOutline(grid, edges);
  return Object.keys(sides).flatMap((name, side): Shape[] => {
    const lines = edges.flatMap((edge) => {
      const piece = edge.side === name && pieces.find((each) => each.edge === edge);
      if (!piece) return [];
      const outwards = piece.normal === 'x' ? [piece.outwards, 0] : [0, -piece.outwards];
      return { ...pixelBox(frame, boxAround(edge.from, edge.to)), outwards };
    });
    const longest = highestBy(lines, ({ width, height }) => width + height);
    if (!longest) return [];
    const path = lines.map(({ left, top, width, height, outwards }) => {
      const [x, y] = [left + (outwards[0] * SIDE_LINE) / 2, top + (outwards[1] * SIDE_LINE) / 2];
      return linePath(x, y, x + width, y + height);
    });
    const { left, top, width, height, outwards } = longest;
    const [x, y] = [left + width / 2 + 10 * outwards[0], top + height / 2 + 10 * outwards[1]];
    const letters = [...name];
    const text = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME).join('')}…` : name;
    for (let letter = 0; letter <= text.length; letter += 2) {
      const along = (letter - text.length / 2) * LETTER_WIDTH;
      taken.push(outwards[0] === 0 ? [x + along, y] : [x, y + along]);
    }
    const stance = outwards[0] === 0 ? { x, y: y + 3.5 } : { x: x + 3.5, y, turn: -90 };
    return [
      { kind: 'path', path: path.join(''), stroke: sideColour(side, options.dark), lineWidth: SIDE_LINE },
      { kind: 'text', text, ...stance, size: TYPE_SIZE, colour: inkOf(options).text, anchor: 'middle' },
    ];
  });
}

function stationsIn({ left, top, width, height }: Box): Pixel[] {
  return STATIONS.map((share) =>
    width > height ? [left + share * width, top + height / 2] : [left + width / 2, top + share * height],
  );
}

/** A number stands in its region or, if that is too thin, beside it with a leader. */
export function numberShapes(grid: Grid, frame: DetailFrame, options: PictureOptions, taken: Pixel[] = []): Shape[] {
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
export function detailDrawing(detail: DrawnDetail, options: PictureOptions): DetailPicture {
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
    ...sideShapes(detail, grid, frame, options, taken),
    ...numberShapes(grid, frame, options, taken),
    ...marks,
  ];
  return { width, height, shapes: [...scaleShapes(frame, options), ...withinView(shapes, frame, options)], frame };
}
