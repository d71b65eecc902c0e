import {
  coveredOutline,
  EMPTY,
  regionIn,
  type Axis,
  type Cell,
  type Grid,
  type Spot,
} from '../../case/detail/geometry.ts';
import type { Edge } from '../../case/detail/model.ts';

/** Towards lower or higher coordinates. */
export type Way = -1 | 1;
export const WAYS = [-1, 1] as const;

export interface Step {
  axis: Axis;
  way: Way;
}

export const STEPS: Step[] = (['x', 'y'] as const).flatMap((axis) => WAYS.map((way) => ({ axis, way })));

export const reversed = (way: Way): Way => (way < 0 ? 1 : -1);

/** Of a pair from low to high, the one that lies that way. */
export function endOf<Item>(items: readonly Item[], way: Way): Item {
  return items[way < 0 ? 0 : items.length - 1];
}

export function beside({ column, row }: Cell, { axis, way }: Step): Cell {
  return axis === 'x' ? { column: column + way, row } : { column, row: row + way };
}

export function spotOf(axis: Axis, along: number, across: number): Spot {
  return axis === 'x' ? [along, across] : [across, along];
}

/** A painted drawing with its sides, to walk through from cell to cell. */
export class Plan {
  private readonly sides = new Map<string, number>();

  constructor(
    readonly grid: Grid,
    edges: Edge[],
  ) {
    for (const { column, row, normal, outwards, edge } of coveredOutline(grid, edges))
      this.sides.set(`${column} ${row} ${normal} ${outwards}`, edge.side);
  }

  region({ column, row }: Cell): number {
    return regionIn(this.grid, column, row);
  }

  indexOf({ column, row }: Cell): number {
    return row * (this.grid.x.length - 1) + column;
  }

  /** The side on that face of a cell, if it has one. */
  sideAt({ column, row }: Cell, { axis, way }: Step): number | undefined {
    return this.sides.get(`${column} ${row} ${axis} ${way}`);
  }

  /** The filled cells in a straight line through one, from low to high, for as long as they pass a test. */
  run(cell: Cell, axis: Axis, goesOn: (cell: Cell) => boolean = () => true): Cell[] {
    const [before, after] = WAYS.map((way) => {
      const cells: Cell[] = [];
      let next = beside(cell, { axis, way });
      for (; this.region(next) !== EMPTY && goesOn(next); next = beside(next, { axis, way })) cells.push(next);
      return cells;
    });
    return [...before.reverse(), cell, ...after];
  }

  /** From where to where the cells of a run reach, m. */
  spanOf(run: Cell[], axis: Axis): [number, number] {
    const key = axis === 'x' ? 'column' : 'row';
    return [this.grid[axis][run[0][key]], this.grid[axis][run[run.length - 1][key] + 1]];
  }

  lengthOf(run: Cell[], axis: Axis): number {
    const [from, to] = this.spanOf(run, axis);
    return to - from;
  }

  /** The sides at the low and the high end of a run. */
  endsOf(run: Cell[], axis: Axis): (number | undefined)[] {
    return WAYS.map((way) => this.sideAt(endOf(run, way), { axis, way }));
  }
}
