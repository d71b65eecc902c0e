import { AXES, coveredOutline, filledCells, otherAxis, regionIn, type Grid } from '../../case/detail/geometry.ts';
import type { DetailModel } from '../../case/detail/model.ts';
import { InputError, message } from '../../core/input-error.ts';
import { LIMITS } from '../../core/limits.ts';
import { sum } from '../../core/statistics.ts';
import { nodesBetween, pointsOf, type DetailMesh } from '../../solution/detail/mesh.ts';
import { divide } from './division.ts';
import type { Needs } from './grading.ts';
import { dissect } from './ordering.ts';
import type { Fineness } from './resolution.ts';

/** At most so many materials meet at a node. */
const MOST_POINTS = 4;

/** A mesh with what only the engine needs of it. Nodes are in the order of their elimination, and points in that of their nodes. */
export interface NumberedMesh {
  mesh: DetailMesh;
  nodeCount: number;
  /** Of each point. */
  nodes: Int32Array;
  /** Of each region: the first region that is of the same stuff. */
  substances: number[];
}

/** The length [m] of one side that a point stands for. */
export interface SurfaceShare {
  side: number;
  point: number;
  length: number;
}

/** A detail that is too intricate for the accuracy asked for. */
export class TooLargeError extends InputError {
  constructor(need: string) {
    super(
      message`${['regions']} would need ${need}. Use fewer regions, let more of their sides lie on the same lines, or choose a lower accuracy.`,
    );
  }
}

/** For each key, where it first stands. */
export function firstOfEach(keys: unknown[]): number[] {
  return keys.map((key) => keys.indexOf(key));
}

export function layMesh(
  { grid, kind }: DetailModel,
  substances: number[],
  needs: Needs,
  fineness: Fineness,
): NumberedMesh {
  const [x, y] = AXES.map((axis) => divide(grid[axis], needs[axis], fineness));
  const regions = new Int16Array(x.degrees.length * y.degrees.length);
  let inner = 0;
  y.stretches.forEach((row, up) =>
    x.stretches.forEach((column, along) => {
      const region = (regions[up * x.degrees.length + along] = regionIn(grid, column, row));
      if (region >= 0) inner += x.degrees[along] * y.degrees[up];
    }),
  );
  const limit = LIMITS.detail.nodes[kind];
  if (inner > limit) throw new TooLargeError(`a mesh of ${inner} nodes, and the limit is ${limit}`);
  return numbered({ x: x.edges, y: y.edges, regions }, { x: x.degrees, y: y.degrees }, substances);
}

function numbered(grid: Grid, degrees: DetailMesh['degrees'], substances: number[]): NumberedMesh {
  const [columns, rows] = AXES.map((axis) => degrees[axis].map((_, index) => sum(degrees[axis].slice(0, index))));
  const width = sum(degrees.x) + 1;
  const present = new Uint8Array(width * (sum(degrees.y) + 1));
  const firstEntries = new Int32Array(grid.regions.length);
  // For each entry of each element: its place in the table of nodes, and its substance.
  const [places, stuffs]: number[][] = [[], []];
  for (const { column, row, region } of filledCells(grid)) {
    firstEntries[row * degrees.x.length + column] = places.length;
    for (let up = 0; up <= degrees.y[row]; up++) {
      for (let along = 0; along <= degrees.x[column]; along++) {
        const place = (rows[row] + up) * width + columns[column] + along;
        present[place] = 1;
        places.push(place);
        stuffs.push(substances[region]);
      }
    }
  }
  const numbers = dissect(present, width, [columns, rows]);
  const nodeCount = sum(present);

  const slots = new Int32Array(nodeCount * MOST_POINTS).fill(-1);
  const slotOfEntry = places.map((place, entry) => {
    let slot = numbers[place] * MOST_POINTS;
    while (slots[slot] >= 0 && slots[slot] !== stuffs[entry]) slot++;
    slots[slot] = stuffs[entry];
    return slot;
  });
  const nodes: number[] = [];
  const pointOfSlot = slots.map((stuff, slot) => (stuff < 0 ? -1 : nodes.push(Math.floor(slot / MOST_POINTS)) - 1));
  const points = new Int32Array(slotOfEntry.map((slot) => pointOfSlot[slot]));
  const mesh = { ...grid, degrees, firstEntries, points, pointCount: nodes.length };
  return { mesh, nodeCount, nodes: new Int32Array(nodes), substances };
}

export function surfaceShares(mesh: DetailMesh, { edges }: Pick<DetailModel, 'edges'>): SurfaceShare[] {
  const shares = new Map<number, SurfaceShare>();
  for (const piece of coveredOutline(mesh, edges)) {
    const { normal, outwards, box, edge } = piece;
    const degrees = { x: mesh.degrees.x[piece.column], y: mesh.degrees.y[piece.row] };
    const strides = { x: 1, y: degrees.x + 1 };
    const [along, points] = [otherAxis(normal), pointsOf(mesh, piece)];
    nodesBetween(box[along], degrees[along]).lengths.forEach((length, node) => {
      const point = points[node * strides[along] + (outwards > 0 ? degrees[normal] * strides[normal] : 0)];
      const key = edge.side * mesh.pointCount + point;
      shares.set(key, { side: edge.side, point, length: length + (shares.get(key)?.length ?? 0) });
    });
  }
  return [...shares.values()];
}
