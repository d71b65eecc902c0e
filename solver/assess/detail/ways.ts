import { EMPTY, filledCells, type Cell } from '../../case/detail/geometry.ts';
import { beside, reversed, STEPS, type Plan, type Step } from './plan.ts';

/** From a cell to a side. */
export interface WayOut {
  /** The cell itself first. */
  cells: Cell[];
  first: Step;
  side: number;
}

/** The shortest ways from every cell to some sides, from middle to middle of the cells. */
export class Ways {
  private readonly lengths: Float64Array;
  private readonly steps: Step[] = [];

  constructor(
    private readonly plan: Plan,
    sides: number[],
  ) {
    this.lengths = new Float64Array(plan.grid.regions.length).fill(Infinity);
    const half = (cell: Cell, { axis }: Step): number => plan.lengthOf([cell], axis) / 2;
    const reached: Cell[] = [];
    const offer = (cell: Cell, step: Step, length: number): void => {
      const index = plan.indexOf(cell);
      if (length >= this.lengths[index] * (1 - 1e-9)) return;
      [this.lengths[index], this.steps[index]] = [length, step];
      reached.push(cell);
    };
    for (const cell of filledCells(plan.grid))
      for (const step of STEPS) if (sides.includes(plan.sideAt(cell, step) ?? -1)) offer(cell, step, half(cell, step));
    for (const cell of reached) {
      for (const step of STEPS) {
        const next = beside(cell, step);
        if (plan.region(next) === EMPTY) continue;
        offer(next, { ...step, way: reversed(step.way) }, this.length(cell) + half(cell, step) + half(next, step));
      }
    }
  }

  /** m. */
  length(cell: Cell): number {
    return this.lengths[this.plan.indexOf(cell)];
  }

  from(start: Cell): WayOut {
    const { plan, steps } = this;
    const cells = [start];
    for (let cell = start; ; cells.push(cell)) {
      const step = steps[plan.indexOf(cell)];
      const side = plan.sideAt(cell, step);
      if (side !== undefined) return { cells, first: steps[plan.indexOf(start)], side };
      cell = beside(cell, step);
    }
  }
}
