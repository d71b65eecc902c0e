// From the pieces of an outline to the edges that a detail lists.
import { middleOf, otherAxis, SAME_LINE, type Axis, type OutlinePiece, type Spot } from './geometry.ts';
import type { EdgeSpec } from './schema.ts';

export type Facing = `${'+' | '-'}${Axis}`;

export function facingOf({ normal, outwards }: OutlinePiece): Facing {
  return `${outwards < 0 ? '-' : '+'}${normal}`;
}

/** Just off the middle of a piece, in the air. */
export function spotBeyond({ box, normal, outwards }: OutlinePiece): Spot {
  const line = box[normal][0] + outwards * 10 * SAME_LINE;
  return middleOf({ ...box, [normal]: [line, line] });
}

/** As few edges as give each piece its side. */
export function edgesAlong<Piece extends OutlinePiece>(
  pieces: Piece[],
  sideOf: (piece: Piece) => string | undefined,
): EdgeSpec[] {
  const edges: EdgeSpec[] = [];
  const open = new Map<string, EdgeSpec>();
  const startOf = ({ box, normal }: OutlinePiece): number => box[otherAxis(normal)][0];
  for (const piece of pieces.toSorted((a, b) => startOf(a) - startOf(b))) {
    const { box, normal } = piece;
    const side = sideOf(piece);
    if (side === undefined) continue;
    const [from, to] = [0, 1].map((end): Spot => [box.x[end], box.y[end]]);
    const key = JSON.stringify([side, facingOf(piece), box[normal][0]]);
    const last = open.get(key);
    if (last && String(last.to) === String(from)) last.to = to;
    else open.set(key, edges[edges.push({ side, from, to }) - 1]);
  }
  return edges;
}
