// Refuses a drawing that cannot be solved, or that is surely not what was meant.
import { fileWords, message, type KeyPath, type Message } from '../../core/input-error.ts';
import { LIMITS } from '../../core/limits.ts';
import { highestBy } from '../../core/statistics.ts';
import { DrawingError, lengthWords, placeWords } from './drawing-error.ts';
import {
  AXES,
  boxAround,
  boxHolds,
  cellBox,
  connectedParts,
  coveredOutline,
  EMPTY,
  lengthOf,
  otherAxis,
  paint,
  regionAlong,
  regionAt,
  regionIn,
  SAME_LINE,
  visibleAreas,
  type Axis,
  type Box,
  type Cell,
  type Grid,
} from './geometry.ts';
import type { Detail, EdgeSpec, RegionSpec } from './schema.ts';

export type Drawing = Pick<Detail, 'regions' | 'edges' | 'output'>;

const { reach, thinnestRegion, thinnestStrip, points: mostPoints } = LIMITS.detail;
/** So that a strip of just the least width passes, whatever the rounding. */
const NEARLY = 1 - 1e-6;

/** Paints a drawing. Throws a `DrawingError`. */
export function checkedGrid(drawing: Drawing): Grid {
  drawing.regions.forEach(checkRegion);
  drawing.edges.forEach(checkEdge);
  const body = paint({ regions: drawing.regions });
  for (const axis of AXES) checkStrips(body, drawing.regions, axis);
  checkConnected(body);
  checkCorners(body);
  const grid = paint(drawing);
  checkOnOutline(grid, drawing.edges);
  checkPoints(grid, drawing.output?.points ?? []);
  return grid;
}

function checkReach(box: Box, path: KeyPath): void {
  if (boxHolds({ x: [-reach, reach], y: [-reach, reach] }, box)) return;
  const hint = fileWords(' Lengths are in metres, not millimetres.');
  throw new DrawingError(
    message`${path} lies at ${placeWords(box)}; the limit is ${lengthWords(reach)} from the origin.${hint}`,
    box,
  );
}

function checkRegion({ x, y }: RegionSpec, index: number): void {
  const box = boxAround([x[0], y[0]], [x[1], y[1]]);
  checkReach(box, ['regions', index]);
  for (const axis of AXES) {
    const [path, width] = [['regions', index, axis], lengthOf({ x, y }, axis)];
    if (width < -SAME_LINE)
      throw new DrawingError(message`${path} runs backwards, at ${placeWords(box)}; give the lower end first.`, box);
    if (width >= NEARLY * thinnestRegion) continue;
    throw new DrawingError(
      message`${path} makes a sliver ${lengthWords(Math.abs(width))} thick at ${placeWords(box)}; a region must be at least ${lengthWords(thinnestRegion)} thick.`,
      box,
    );
  }
}

function checkEdge({ from, to }: EdgeSpec, index: number): void {
  const [path, box] = [['edges', index], boxAround(from, to)];
  checkReach(box, path);
  const directions = AXES.filter((axis) => lengthOf(box, axis) > SAME_LINE).length;
  if (directions === 0)
    throw new DrawingError(message`${path} has no length: both ends are at ${placeWords(box)}.`, box);
  if (directions === 2)
    throw new DrawingError(message`${path} is slanted, at ${placeWords(box)}; it must run along x or along y.`, box);
}

/** Finds what is left where two lines were meant to meet: a hair of one material, or a crack that would stop all flow. */
function checkStrips(grid: Grid, regions: RegionSpec[], axis: Axis): void {
  const [lines, others] = [grid[axis], grid[otherAxis(axis)]];
  for (let across = 0; across < others.length - 1; across++) {
    const shown = (along: number): number => regionAlong(grid, axis, along, across);
    const materialAt = (along: number): string | undefined => regions[shown(along)]?.material;
    for (let first = 0, end = 1; first < lines.length - 1; first = end++) {
      while (end < lines.length - 1 && materialAt(end) === materialAt(first)) end++;
      const [region, width] = [shown(first), lines[end] - lines[first]];
      if (width >= NEARLY * thinnestStrip) continue;
      const isMeant =
        region === EMPTY
          ? shown(first - 1) === EMPTY || shown(end) === EMPTY
          : lengthOf(regions[region], axis) < width + 2 * SAME_LINE;
      if (isMeant) continue;
      const box = {
        [axis]: [lines[first], lines[end]],
        [otherAxis(axis)]: [others[across], others[across + 1]],
      } as Box;
      throw new DrawingError(
        region === EMPTY
          ? message`${['regions', shown(end)]} does not touch ${['regions', shown(first - 1)]}: a sliver of ${lengthWords(width)} stays empty at ${placeWords(box)}. Move them together.`
          : message`${['regions', region]} shows only as a sliver ${lengthWords(width)} thick at ${placeWords(box)}. Move the lines there together.`,
        box,
      );
    }
  }
}

function boxOfCells(grid: Grid, cells: Cell[]): Box {
  const span = (lines: number[], key: keyof Cell): [number, number] => [
    lines[cells.reduce((least, cell) => Math.min(least, cell[key]), Infinity)],
    lines[cells.reduce((most, cell) => Math.max(most, cell[key]), 0) + 1],
  ];
  return { x: span(grid.x, 'column'), y: span(grid.y, 'row') };
}

function checkConnected(grid: Grid): void {
  const parts = connectedParts(grid, 'filled');
  if (parts.length === 1) return;
  checkCorners(grid);
  const areaOf = (cells: Cell[]): number =>
    cells.map((cell) => cellBox(grid, cell)).reduce((area, box) => area + lengthOf(box, 'x') * lengthOf(box, 'y'), 0);
  const loose = highestBy(parts.toReversed(), (part) => -areaOf(part)) ?? [];
  const [box, region] = [boxOfCells(grid, loose), regionIn(grid, loose[0].column, loose[0].row)];
  throw new DrawingError(
    message`${['regions', region]} does not touch the rest of the detail: the part at ${placeWords(box)} stands alone. Join it, or fill the gap with an air layer.`,
    box,
  );
}

/** No heat passes through a point, but some would through the node of a mesh. */
function checkCorners(grid: Grid): void {
  for (let row = 1; row < grid.y.length - 1; row++) {
    for (let column = 1; column < grid.x.length - 1; column++) {
      const rising = [regionIn(grid, column - 1, row - 1), regionIn(grid, column, row)];
      const falling = [regionIn(grid, column - 1, row), regionIn(grid, column, row - 1)];
      const [touching, between] = rising[0] === EMPTY ? [falling, rising] : [rising, falling];
      if (Math.min(...touching) === EMPTY || Math.max(...between) !== EMPTY) continue;
      const box = boxAround([grid.x[column], grid.y[row]]);
      throw new DrawingError(
        message`${['regions', Math.max(...touching)]} touches ${['regions', Math.min(...touching)]} only at a corner, at ${placeWords(box)}. Let them share a side.`,
        box,
      );
    }
  }
}

function checkOnOutline(grid: Grid, edges: EdgeSpec[]): void {
  const covered = coveredOutline(
    grid,
    edges.map((edge, index) => ({ ...edge, index })),
  );
  edges.forEach(({ from, to }, index) => {
    const box = boxAround(from, to);
    const along = lengthOf(box, 'x') > SAME_LINE ? 'x' : 'y';
    const spans = covered.filter(({ edge }) => edge.index === index).map((piece) => piece.box[along]);
    let reached = box[along][0];
    for (const [start, end] of [...spans.sort(([a], [b]) => a - b), [box[along][1], Infinity]]) {
      if (start > reached + SAME_LINE) {
        const stray = { ...box, [along]: [reached, start] };
        throw new DrawingError(message`${['edges', index]} lies off the outline at ${placeWords(stray)}.`, stray);
      }
      reached = end;
    }
  });
  const owners = new Map<string, number>();
  for (const { edge, box } of covered) {
    const key = String([box.x, box.y]);
    const earlier = owners.get(key);
    if (earlier !== undefined) {
      throw new DrawingError(
        message`${['edges', edge.index]} overlaps ${['edges', earlier]} at ${placeWords(box)}. Each stretch of the outline takes one side.`,
        box,
      );
    }
    owners.set(key, edge.index);
  }
}

function checkPoints(grid: Grid, points: [number, number][]): void {
  points.forEach((point, index) => {
    const [path, box] = [['output', 'points', index], boxAround(point)];
    if (index >= mostPoints) throw new DrawingError(message`${path} passes the limit of ${mostPoints} points.`, box);
    if (regionAt(grid, point) === EMPTY)
      throw new DrawingError(message`${path} lies outside the detail, at ${placeWords(box)}.`, box);
  });
}

/** What can be solved, but may be a slip. */
export function drawingDoubts({ regions, edges }: Drawing, grid: Grid): { doubt: Message; place: Box }[] {
  const hidden = visibleAreas(grid, regions.length).flatMap((area, index) => {
    const { x, y } = regions[index];
    return area > 0 ? [] : { doubt: message`${['regions', index]} is wholly painted over.`, place: { x, y } };
  });

  const outline = coveredOutline(grid, edges);
  const holes = connectedParts(grid, 'empty').flatMap((cells) => {
    const place = boxOfCells(grid, cells);
    const isEnclosed = AXES.every((axis) => place[axis][0] > grid[axis][0] && place[axis][1] < Math.max(...grid[axis]));
    if (!isEnclosed || outline.some(({ box }) => boxHolds(place, box))) return [];
    const doubt = message`The hole at ${placeWords(place)} has no side, so it passes no heat at all. If it is a cavity, fill it with an air layer.`;
    return { doubt, place };
  });
  return [...hidden, ...holes];
}
