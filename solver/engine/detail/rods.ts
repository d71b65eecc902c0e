// Hands the kernel a mesh as rods: `RodRow` in kernel/rods.ts explains them.
import { AXES, filledCells, otherAxis, regionAlong } from '../../case/detail/geometry.ts';
import type { Region } from '../../case/detail/model.ts';
import { lobatto } from '../../core/basis.ts';
import { pointsOf } from '../../solution/detail/mesh.ts';
import { HIGHEST_DEGREE } from '../wall/kernel-layout.ts';
import type { DetailKernel } from './kernel.ts';
import { TooLargeError, type NumberedMesh } from './mesh.ts';

const ROW_BYTES = 80;
/** In a row, counted in whole numbers of four bytes. */
const [DEGREE, POINTS, NODES] = [4, 5, 6 + HIGHEST_DEGREE];
const MOST_MATRIX_BYTES = 250 * 2 ** 20;

/** Also makes room for the matrix. Returns where the rods stand, and how many there are. */
export function installRods(
  kernel: DetailKernel,
  { mesh, nodes, nodeCount, substances }: NumberedMesh,
  regions: Region[],
): [table: number, count: number] {
  const cells = filledCells(mesh);
  const room = cells.reduce((rods, { column, row }) => rods + mesh.degrees.x[column] + mesh.degrees.y[row] + 2, 0);
  const table = kernel.allocate(room * ROW_BYTES);
  const [doubles, wholes] = [
    new Float64Array(kernel.memory.buffer, table),
    new Int32Array(kernel.memory.buffer, table),
  ];
  let count = 0;
  for (const cell of cells) {
    const [index, points] = [{ x: cell.column, y: cell.row }, pointsOf(mesh, cell)];
    const strides = { x: 1, y: mesh.degrees.x[cell.column] + 1 };
    for (const axis of AXES) {
      const other = otherAxis(axis);
      const [degree, lines] = [mesh.degrees[axis][index[axis]], mesh.degrees[other][index[other]]];
      const length = mesh[axis][index[axis] + 1] - mesh[axis][index[axis]];
      const widthOf = (beside: number, line: number): number =>
        (lobatto(mesh.degrees[other][beside]).weights[line] * (mesh[other][beside + 1] - mesh[other][beside])) / 2;
      const isSame = (beside: number): boolean =>
        substances[regionAlong(mesh, axis, index[axis], beside)] === substances[cell.region];
      // Two elements of one substance share the rod between them.
      for (let line = 0; line <= lines - Number(isSame(index[other] + 1)); line++, count++) {
        const shared = line === 0 && isSame(index[other] - 1) ? widthOf(index[other] - 1, 0) : 0;
        doubles[(count * ROW_BYTES) / 8] = (2 * (widthOf(index[other], line) + shared)) / length;
        doubles[(count * ROW_BYTES) / 8 + 1] = regions[cell.region].conductivity;
        const row = (count * ROW_BYTES) / 4;
        wholes[row + DEGREE] = degree;
        for (let local = 0; local <= degree; local++) {
          const point = points[local * strides[axis] + line * strides[other]];
          wholes[row + POINTS + local] = point;
          wholes[row + NODES + local] = nodes[point];
        }
      }
    }
  }
  if (!kernel.planMatrix(nodeCount, table, count, MOST_MATRIX_BYTES))
    throw new TooLargeError(`more than the limit of ${MOST_MATRIX_BYTES / 2 ** 20} MB for their equations`);
  return [table, count];
}
