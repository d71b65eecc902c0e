// Places in a detail carry their regions' numbers, as on the drawing, and a landmark where there is one.
import {
  boxAround,
  boxHolds,
  coveredOutline,
  EMPTY,
  middleOf,
  regionAt,
  regionIn,
  type Box,
  type Grid,
  type Spot,
} from '../../case/detail/geometry.ts';
import type { Edge } from '../../case/detail/model.ts';
import { withoutRoundingNoise } from '../../core/statistics.ts';
import type { Place } from '../verdict.ts';

/** m: less than the thinnest region, and more than what rounding leaves. */
const BEYOND = 2e-6;

export class PlaceNames {
  constructor(
    private readonly grid: Grid,
    private readonly names: string[],
  ) {}

  /** "OSB (region 3)". */
  region(region: number): string {
    return `${this.names[region]} (region ${region + 1})`;
  }

  /** A whole region, marked at a spot. */
  whole(region: number, [x, y]: Spot): Place {
    return { x, y, layer: region, label: `in ${this.region(region)}` };
  }

  inside(region: number, box: Box): Place {
    return this.place(region, box, `in ${this.region(region)}`, [region]);
  }

  /** `region` is the one that is judged there. */
  joint(region: number, other: number, spot: Spot): Place {
    const [first, second] = [region, other].sort((a, b) => a - b);
    const words = `between ${this.names[first]} and ${this.names[second]} (regions ${first + 1} and ${second + 1})`;
    return this.place(region, boxAround(spot), words, [region, other]);
  }

  surface(region: number, spot: Spot, isInRoom: boolean): Place {
    const words = `on the ${isInRoom ? 'room side' : 'surface'} of ${this.region(region)}`;
    return this.place(region, boxAround(spot), words, [region]);
  }

  /** A spot on a room's edges. Where two regions meet, it is named after the one that has those edges. */
  roomSide(grid: Grid, edges: Edge[], spot: Spot): Place {
    const pieces = coveredOutline(grid, edges).filter(({ box }) => boxHolds(box, boxAround(spot)));
    const regions = pieces.map(({ column, row }) => regionIn(grid, column, row));
    return this.surface(regions.length > 0 ? Math.max(...regions) : regionAt(grid, spot), spot, true);
  }

  private place(layer: number, box: Box, words: string, named: number[]): Place {
    const [x, y] = middleOf(box).map(withoutRoundingNoise);
    return { x, y, layer, label: words + this.landmark(box, named) };
  }

  private landmark({ x, y }: Box, named: number[]): string {
    const around = [x[0] - BEYOND, x[1] + BEYOND].flatMap((left) =>
      [y[0] - BEYOND, y[1] + BEYOND].map((up) => regionAt(this.grid, [left, up])),
    );
    const empty = around.filter((region) => region === EMPTY).length;
    if (empty === 1 && x[0] === x[1] && y[0] === y[1]) return ' at the inner corner';
    const other = around.find(
      (region) => region !== EMPTY && named.every((own) => this.names[own] !== this.names[region]),
    );
    return other === undefined ? '' : ` next to ${this.region(other)}`;
  }
}
