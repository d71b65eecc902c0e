import { cellBox, filledCells, type Axis, type Cell, type Grid } from '../../case/detail/geometry.ts';
import { lobatto } from '../../core/basis.ts';

/**
 * A grid whose filled cells are elements: polynomials in x and y on Gauss–Lobatto nodes. A node has a point for each
 * material that meets there, since the water content jumps from one to the next.
 */
export interface DetailMesh extends Grid {
  /** Of each column and of each row. */
  degrees: Record<Axis, number[]>;
  /** Where each cell's entries begin in `points`, laid out as `regions`. */
  firstEntries: Int32Array;
  /** Each element's points, row by row. */
  points: Int32Array;
  pointCount: number;
}

/** The part of a region that one point stands for. */
export interface Share {
  point: number;
  region: number;
  /** m. */
  x: number;
  y: number;
  /** m². */
  area: number;
}

export function pointsOf(mesh: DetailMesh, { column, row }: Cell): Int32Array {
  const first = mesh.firstEntries[row * (mesh.x.length - 1) + column];
  return mesh.points.subarray(first, first + (mesh.degrees.x[column] + 1) * (mesh.degrees.y[row] + 1));
}

/** Where the nodes of a polynomial between two lines lie, and the length that each stands for, m. */
export function nodesBetween([from, to]: [number, number], degree: number): { at: number[]; lengths: number[] } {
  const { nodes, weights } = lobatto(degree);
  return {
    at: nodes.map((xi, node) => (node === degree ? to : from + ((to - from) * (xi + 1)) / 2)),
    lengths: weights.map((weight) => ((to - from) * weight) / 2),
  };
}

/** Every point of every region, once. These are all the places at which a solution is known without interpolation. */
export function sharesOf(mesh: DetailMesh): Share[] {
  const shares = new Map<number, Share>();
  for (const cell of filledCells(mesh)) {
    const box = cellBox(mesh, cell);
    const [xs, ys] = [nodesBetween(box.x, mesh.degrees.x[cell.column]), nodesBetween(box.y, mesh.degrees.y[cell.row])];
    pointsOf(mesh, cell).forEach((point, entry) => {
      const [along, up] = [entry % xs.at.length, Math.floor(entry / xs.at.length)];
      const key = cell.region * mesh.pointCount + point;
      const share = shares.get(key) ?? { point, region: cell.region, x: xs.at[along], y: ys.at[up], area: 0 };
      share.area += xs.lengths[along] * ys.lengths[up];
      shares.set(key, share);
    });
  }
  return [...shares.values()];
}
