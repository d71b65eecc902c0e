import { AXES, cellAt, middleOf, regionIn, type Axis, type Box } from '../../case/detail/geometry.ts';
import { lobatto } from '../../core/basis.ts';
import { pointsOf, type DetailMesh, type Share } from './mesh.ts';
import { stencilAt } from './probe.ts';

/** Of the box's whole weight. Less is what rounding leaves at the other nodes of a box that lies on one. */
const NOTHING = 1e-9;

/** For each element that a span reaches into, the weight of each of its nodes. A span of no length lies in `home`. */
function weightsAlong(mesh: DetailMesh, axis: Axis, [from, to]: [number, number], home: number): [number, number[]][] {
  if (from === to) return [[home, stencilAt(mesh, axis, home, from).weights]];
  return mesh.degrees[axis].flatMap((degree, index): [number, number[]][] => {
    const start = Math.max(from, mesh[axis][index]);
    const half = (Math.min(to, mesh[axis][index + 1]) - start) / 2;
    if (half <= 0) return [];
    const { nodes, weights } = lobatto(degree);
    const samples = nodes.map((xi) => stencilAt(mesh, axis, index, start + half * (xi + 1)).weights);
    const integral = (node: number): number =>
      samples.reduce((total, sample, at) => total + (sample[node] * weights[at] * half) / (to - from), 0);
    return [[index, nodes.map((_, node) => integral(node))]];
  });
}

/**
 * The points whose weighted mean is that over one region's part of a box, which may be a line or a point. They are far
 * quicker to read than a spot. The box's middle must lie in the region.
 */
export function weightsOver(mesh: DetailMesh, box: Box, region: number): Pick<Share, 'point' | 'area'>[] {
  const home = cellAt(mesh, middleOf(box), region);
  if (!home) throw new Error(`The middle of ${JSON.stringify(box)} is not in region ${region}.`);
  const [columns, rows] = AXES.map((axis) =>
    weightsAlong(mesh, axis, box[axis], axis === 'x' ? home.column : home.row),
  );
  const weights = new Map<number, number>();
  for (const [column, along] of columns) {
    for (const [row, up] of rows) {
      if (regionIn(mesh, column, row) !== region) continue;
      pointsOf(mesh, { column, row }).forEach((point, entry) => {
        const weight = along[entry % along.length] * up[Math.floor(entry / along.length)];
        if (Math.abs(weight) > NOTHING) weights.set(point, (weights.get(point) ?? 0) + weight);
      });
    }
  }
  return [...weights].map(([point, area]) => ({ point, area }));
}
