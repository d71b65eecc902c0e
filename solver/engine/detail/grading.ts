// Where a mesh must be fine. Each corner, and in skins.ts each face and joint, asks for a gap between nodes that widens with the distance.
import {
  AXES,
  coveredOutline,
  EMPTY,
  otherAxis,
  regionAlong,
  regionIn,
  type Axis,
  type Grid,
} from '../../case/detail/geometry.ts';
import type { DetailModel } from '../../case/detail/model.ts';
import { clamp } from '../../core/statistics.ts';

/** At normal accuracy, the gap [m] between nodes at a distance d from `origin` is at most `gap` + `growth` · d. */
export interface Need {
  origin: number;
  gap: number;
  growth: number;
  /** Beyond this distance [m], the gaps may widen quickly. */
  reach?: number;
}

export type Grading = Omit<Need, 'origin'>;

/** Those that hold in each column and in each row of the drawing's grid. */
export type Needs = Record<Axis, Need[][]>;

/** Each as a share of the smallest part that meets there, which counts as within these bounds [m]. */
const CORNERS = {
  steady: { share: 0.02, smallest: 0.015, largest: 0.3, growth: 0.55, atBridge: 0.55 },
  transient: { share: 0.25, smallest: 0.014, largest: 0.1, growth: 0.68, atBridge: 0.48 },
};
/** Conductivities that differ by less than the first factor make a mild corner. By more than the second, a strong bridge. */
const CONTRAST = { mild: 2.5, bridge: 30 };
const SMOOTH: Grading = { gap: Infinity, growth: Infinity };
const MILD_CORNER = 3;
/** Of a sheet of metal: the gap at its end, in thicknesses. */
const AT_SHEET = { steady: 0.1, transient: 3 };

/** The side on each piece of the outline, by its normal, its line and its cell along that line. */
export type SideFinder = (normal: Axis, line: number, cell: number) => number | undefined;

export function sideFinder({ grid, edges }: DetailModel): SideFinder {
  const sides = new Map<string, number>();
  for (const { normal, outwards, column, row, edge } of coveredOutline(grid, edges)) {
    const [along, across] = normal === 'x' ? [column, row] : [row, column];
    sides.set(`${normal} ${along + (outwards > 0 ? 1 : 0)} ${across}`, edge.side);
  }
  return (normal, line, cell) => sides.get(`${normal} ${line} ${cell}`);
}

/** The cells from `along` on, in the direction `way`, for as long as their regions pass a test. */
export function runFrom(
  grid: Grid,
  axis: Axis,
  along: number,
  across: number,
  way: number,
  goesOn: (region: number) => boolean,
): number[] {
  const cells: number[] = [];
  for (let cell = along; ; cell += way) {
    const region = regionAlong(grid, axis, cell, across);
    if (region === EMPTY || !goesOn(region)) return cells;
    cells.push(cell);
  }
}

export function lengthOfRun(lines: number[], cells: number[]): number {
  return cells.reduce((length, cell) => length + lines[cell + 1] - lines[cell], 0);
}

/** What the corners need. `substances` tells for each region which others are of the same stuff. */
export function cornerNeeds(model: DetailModel, substances: number[]): Needs {
  const { grid } = model;
  const sideOn = sideFinder(model);
  const finest = { x: grid.x.map(() => SMOOTH), y: grid.y.map(() => SMOOTH) };
  const finer = (a: Grading, b: Grading): Grading => ({
    gap: Math.min(a.gap, b.gap),
    growth: Math.min(a.growth, b.growth),
  });
  grid.y.forEach((_, row) =>
    grid.x.forEach((_, column) => {
      const grading = gradingAt(model, substances, sideOn, column, row);
      finest.x[column] = finer(finest.x[column], grading);
      finest.y[row] = finer(finest.y[row], grading);
    }),
  );
  const along = (axis: Axis): Need[][] => {
    const corners = finest[axis].flatMap((grading, line) =>
      grading.gap < Infinity ? { origin: grid[axis][line], ...grading } : [],
    );
    return grid[axis].slice(1).map(() => [...corners]);
  };
  return { x: along('x'), y: along('y') };
}

/** At a crossing of the grid's lines. */
function gradingAt(model: DetailModel, substances: number[], sideOn: SideFinder, column: number, row: number): Grading {
  const { grid, regions, kind } = model;
  const quadrants = [-1, 1].flatMap((up) =>
    [-1, 1].map((right) => {
      const cell = { x: right < 0 ? column - 1 : column, y: up < 0 ? row - 1 : row };
      return { cell, way: { x: right, y: up }, region: regionIn(grid, cell.x, cell.y) };
    }),
  );
  const filled = quadrants.filter(({ region }) => region !== EMPTY);
  const [a, b, c, d] = quadrants.map(({ region }) => substances[region] ?? EMPTY);
  const sides = [
    sideOn('x', column, row - 1),
    sideOn('x', column, row),
    sideOn('y', row, column - 1),
    sideOn('y', row, column),
  ].filter((side) => side !== undefined);
  const isLayered = (a === b && c === d) || (a === c && b === d);
  const sidesChange = sides.length === 1 ? filled.length > 1 : sides[0] !== sides[1];
  // At a plane of symmetry nothing happens that does not along the faces that end there.
  const isMirrored = filled.length < 3 && sides.length === 0;
  if (!sidesChange && (isLayered || isMirrored || (filled.length === 1 && sides.length === 1))) return SMOOTH;

  const conductivities = filled.map(({ region }) => regions[region].conductivity);
  const [least, most] = [Math.min(...conductivities), Math.max(...conductivities)];
  const sizes = filled.map(({ cell, way, region }) => {
    const isSame = (other: number): boolean => substances[other] === substances[region];
    return Math.min(
      ...AXES.map((axis) =>
        lengthOfRun(grid[axis], runFrom(grid, axis, cell[axis], cell[otherAxis(axis)], way[axis], isSame)),
      ),
    );
  });
  const { share, smallest, largest, growth, atBridge } = CORNERS[kind];
  const isMild = filled.length !== 3 && !sidesChange && most < CONTRAST.mild * least;
  const gap = share * clamp(Math.min(...sizes), smallest, largest) * (isMild ? MILD_CORNER : 1);
  if (most <= CONTRAST.bridge * least) return { gap, growth };
  return { gap: Math.min(gap, AT_SHEET[kind] * sizes[conductivities.indexOf(most)]), growth: atBridge };
}
