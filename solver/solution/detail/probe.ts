// Reads between the nodes: along x in each row of an element, and then along y.
import { cellAt, type Cell, type Spot } from '../../case/detail/geometry.ts';
import { lagrangeWeights, lobatto } from '../../core/basis.ts';
import { lastAtOrBelow } from '../../core/signal.ts';
import { clamp } from '../../core/statistics.ts';
import { FIELD_COUNT, FIELDS, type Field } from '../solution.ts';
import { pointsOf, type DetailMesh } from './mesh.ts';
import { frameSize, type DetailFields } from './solution.ts';

/** Ahead of a front a polynomial swings. So it may pass the two nodes around a place only by this share, or at a hump. */
const MOST_SWING = 0.005;

/** A place between the nodes of one polynomial. */
export interface Stencil {
  weights: number[];
  /** The node before it. */
  gap: number;
}

export function stencilAt(mesh: DetailMesh, axis: 'x' | 'y', index: number, at: number): Stencil {
  const [from, to] = [mesh[axis][index], mesh[axis][index + 1]];
  const { nodes } = lobatto(mesh.degrees[axis][index]);
  const xi = clamp((2 * (at - from)) / (to - from) - 1, -1, 1);
  return { weights: lagrangeWeights(nodes, xi), gap: Math.min(nodes.length - 2, lastAtOrBelow(nodes, xi)) };
}

function interpolate({ weights, gap }: Stencil, line: Float64Array, mayHoldFront: boolean): number {
  let value = line[0];
  for (let node = 1; node < weights.length; node++) value += weights[node] * (line[node] - line[0]);
  if (!mayHoldFront) return value;
  const before = line[gap];
  const after = line[gap + 1];
  const isHump = gap > 0 && gap + 2 < weights.length && (before - line[gap - 1]) * (line[gap + 2] - after) < 0;
  const swing = isHump ? Math.min(Math.abs(before - line[gap - 1]), Math.abs(line[gap + 2] - after)) : 0;
  const room = Math.max(swing, MOST_SWING * Math.min(before, after));
  return clamp(value, Math.min(before, after) - room, Math.max(before, after) + room);
}

const [ROW, COLUMN] = [new Float64Array(16), new Float64Array(16)];

/** Reads one place in any frame of one mesh. */
export class DetailProbe {
  private readonly points: Int32Array;

  constructor(
    mesh: DetailMesh,
    readonly cell: Cell & { region: number },
    private readonly alongX: Stencil,
    private readonly alongY: Stencil,
  ) {
    this.points = pointsOf(mesh, cell);
  }

  /** Nothing outside the detail. On a joint it reads the later region, unless `region` asks for another. */
  static at(mesh: DetailMesh, spot: Spot, region?: number): DetailProbe | undefined {
    const cell = cellAt(mesh, spot, region);
    return (
      cell &&
      new DetailProbe(mesh, cell, stencilAt(mesh, 'x', cell.column, spot[0]), stencilAt(mesh, 'y', cell.row, spot[1]))
    );
  }

  /** The water stops at saturation. */
  read(fields: DetailFields, frame: number, field: Field): number {
    const { points, alongX, alongY } = this;
    const { values } = fields;
    const first = frame * frameSize(fields) + FIELDS[field];
    const isMoisture = field !== 'temperature';
    const ceiling = field === 'water' ? fields.saturation[this.cell.region] : isMoisture ? 1 : Infinity;
    for (let row = 0, entry = 0; row < alongY.weights.length; row++) {
      for (let node = 0; node < alongX.weights.length; node++)
        ROW[node] = Math.min(values[first + points[entry++] * FIELD_COUNT], ceiling);
      COLUMN[row] = interpolate(alongX, ROW, isMoisture);
    }
    const value = interpolate(alongY, COLUMN, isMoisture);
    return isMoisture ? clamp(value, 0, ceiling) : value;
  }
}
