// A drawing of overlapping rectangles as a grid of cells. Nothing here throws, so an editor can use it on any drawing.
import { lastAtOrBelow } from '../../core/signal.ts';
import type { Detail } from './schema.ts';

/** m: coordinates this close differ by rounding alone, and make one line. */
export const SAME_LINE = 2e-7;
/** m. What stands further out from a wall is no pier or rib, but a floor, a partition or a balcony. */
export const DEEPEST_PIER = 0.6;
/** In place of a region, where there is none. */
export const EMPTY = -1;

export type Axis = 'x' | 'y';
export const AXES = ['x', 'y'] as const;
/** [x, y], m. */
export type Spot = [x: number, y: number];
/** From low to high along each axis, m. It may be a line or a point. */
export type Box = Record<Axis, [number, number]>;

/** Cells between rising lines. Each is empty, or shows one region. */
export interface Grid {
  x: number[];
  y: number[];
  /** `[row][column]`, in one list. Regions count from 0. */
  regions: Int16Array;
}

export interface Cell {
  column: number;
  row: number;
}

/** One side of a filled cell that has no filled cell beyond it. */
export interface OutlinePiece extends Cell {
  /** The axis across it, and the way along that axis in which it faces. */
  normal: Axis;
  outwards: -1 | 1;
  box: Box;
}

export function otherAxis(axis: Axis): Axis {
  return axis === 'x' ? 'y' : 'x';
}

/** The smallest box that holds the spots. */
export function boxAround(...spots: Spot[]): Box {
  const span = (values: number[]): [number, number] => [Math.min(...values), Math.max(...values)];
  return { x: span(spots.map(([x]) => x)), y: span(spots.map(([, y]) => y)) };
}

/** To the nanometre, so that lines which were reached by different sums are the same. */
export function tidyLength(metres: number): number {
  return Number(metres.toFixed(9)) + 0;
}

/** Tidy, and with the lower end first. */
export function tidySpan(ends: [number, number]): [number, number] {
  return [tidyLength(Math.min(...ends)), tidyLength(Math.max(...ends))];
}

export function lengthOf(box: Box, axis: Axis): number {
  return box[axis][1] - box[axis][0];
}

export function middleOf({ x, y }: Box): Spot {
  return [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2];
}

export function boxHolds(outer: Box, inner: Box): boolean {
  return AXES.every(
    (axis) => outer[axis][0] <= inner[axis][0] + SAME_LINE && outer[axis][1] >= inner[axis][1] - SAME_LINE,
  );
}

/** Paints the regions in their order, on a grid with a line at every side of a region and every end of an edge. */
export function paint({ regions, edges = [] }: { regions: Box[]; edges?: Detail['edges'] }): Grid {
  const [x, y] = AXES.map((axis, index) =>
    distinct([
      ...regions.flatMap((region) => region[axis]),
      ...edges.flatMap(({ from, to }) => [from[index], to[index]]),
    ]),
  );
  const columns = Math.max(0, x.length - 1);
  const painted = new Int16Array(columns * Math.max(0, y.length - 1)).fill(EMPTY);
  regions.forEach((region, index) => {
    const [left, right] = region.x.map((value) => lastAtOrBelow(x, value));
    const [bottom, top] = region.y.map((value) => lastAtOrBelow(y, value));
    for (let row = bottom; row < top; row++) painted.fill(index, row * columns + left, row * columns + right);
  });
  return { x, y, regions: painted };
}

/** The lowest of each cluster of values. */
function distinct(values: number[]): number[] {
  const lines: number[] = [];
  for (const value of values.toSorted((a, b) => a - b))
    if (lines.length === 0 || value - lines[lines.length - 1] > SAME_LINE) lines.push(value);
  return lines;
}

/** `EMPTY` also beyond the grid. */
export function regionIn({ x, y, regions }: Grid, column: number, row: number): number {
  const isWithin = column >= 0 && column < x.length - 1 && row >= 0 && row < y.length - 1;
  return isWithin ? regions[row * (x.length - 1) + column] : EMPTY;
}

/** The same for the cell at `along` on one axis and at `across` on the other. */
export function regionAlong(grid: Grid, axis: Axis, along: number, across: number): number {
  return axis === 'x' ? regionIn(grid, along, across) : regionIn(grid, across, along);
}

export function cellBox({ x, y }: Grid, { column, row }: Cell): Box {
  return { x: [x[column], x[column + 1]], y: [y[row], y[row + 1]] };
}

/** Row by row. */
export function filledCells(grid: Grid): (Cell & { region: number })[] {
  const columns = grid.x.length - 1;
  const cells: (Cell & { region: number })[] = [];
  grid.regions.forEach((region, index) => {
    if (region !== EMPTY) cells.push({ column: index % columns, row: Math.floor(index / columns), region });
  });
  return cells;
}

/** The filled cell that holds a spot. On a joint it is that of the later region, or of `region` if one is asked for. */
export function cellAt(grid: Grid, [x, y]: Spot, region?: number): (Cell & { region: number }) | undefined {
  const touched = (lines: number[], value: number): number[] => {
    const last = lastAtOrBelow(lines, value + SAME_LINE);
    return [last - 1, last].filter((cell) => lines[cell] <= value + SAME_LINE && lines[cell + 1] >= value - SAME_LINE);
  };
  let found: (Cell & { region: number }) | undefined;
  for (const column of touched(grid.x, x)) {
    for (const row of touched(grid.y, y)) {
      const shown = regionIn(grid, column, row);
      if (region === undefined ? shown > (found?.region ?? EMPTY) : shown === region)
        found = { column, row, region: shown };
    }
  }
  return found;
}

/** The region that shows at a spot, or `EMPTY`. */
export function regionAt(grid: Grid, spot: Spot): number {
  return cellAt(grid, spot)?.region ?? EMPTY;
}

/** m² of each region's visible part. */
export function visibleAreas(grid: Grid, regionCount: number): number[] {
  const areas = Array<number>(regionCount).fill(0);
  for (const { column, row, region } of filledCells(grid))
    areas[region] += (grid.x[column + 1] - grid.x[column]) * (grid.y[row + 1] - grid.y[row]);
  return areas;
}

/** The whole outline, that of holes included, cell by cell. */
export function outlineOf(grid: Grid): OutlinePiece[] {
  const pieces: OutlinePiece[] = [];
  for (const { column, row } of filledCells(grid)) {
    for (const normal of AXES) {
      for (const outwards of [-1, 1] as const) {
        const beyond = normal === 'x' ? regionIn(grid, column + outwards, row) : regionIn(grid, column, row + outwards);
        if (beyond !== EMPTY) continue;
        const box = cellBox(grid, { column, row });
        const line = box[normal][outwards < 0 ? 0 : 1];
        pieces.push({ column, row, normal, outwards, box: { ...box, [normal]: [line, line] } });
      }
    }
  }
  return pieces;
}

/** Each piece of the outline that lies on an edge, with that edge. */
export function coveredOutline<Edge extends { from: Spot; to: Spot }>(
  grid: Grid,
  edges: Edge[],
): (OutlinePiece & { edge: Edge })[] {
  const outline = outlineOf(grid);
  return edges.flatMap((edge) => {
    const box = boxAround(edge.from, edge.to);
    return outline.filter((piece) => boxHolds(box, piece.box)).map((piece) => ({ ...piece, edge }));
  });
}

/** The groups of filled cells, or of empty ones, that hang together by their sides. */
export function connectedParts(grid: Grid, which: 'filled' | 'empty'): Cell[][] {
  const [columns, rows] = [grid.x.length - 1, grid.y.length - 1];
  const isOpen = Array.from(grid.regions, (region) => (region === EMPTY) === (which === 'empty'));
  const parts: Cell[][] = [];
  const enter = (part: Cell[], column: number, row: number): void => {
    if (column < 0 || column >= columns || row < 0 || row >= rows || !isOpen[row * columns + column]) return;
    isOpen[row * columns + column] = false;
    part.push({ column, row });
  };
  for (let first = isOpen.indexOf(true); first >= 0; first = isOpen.indexOf(true, first)) {
    const part: Cell[] = [];
    enter(part, first % columns, Math.floor(first / columns));
    for (const { column, row } of part) {
      for (const step of [-1, 1]) {
        enter(part, column + step, row);
        enter(part, column, row + step);
      }
    }
    parts.push(part);
  }
  return parts;
}
