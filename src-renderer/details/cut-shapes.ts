import { boxAround, boxHolds, outlineOf, paint } from '../../solver/case/detail/geometry.ts';
import type { Detail } from '../../solver/case/detail/schema.ts';
import { stretchesOf } from '../../solver/case/detail/side-edits.ts';
import { clearPixel, inkOf, TYPE_SIZE, type PictureOptions } from '../../solver/present/detail/annotations.ts';
import { pixelBox, type DetailFrame, type Pixel } from '../../solver/present/detail/frame.ts';
import { linePath, type Shape } from '../../solver/present/drawing.ts';

/** px: by which a line lies off the outline and runs past its ends, and from the outline to its name. */
const [OFFSET, OVERHANG, NAME_GAP] = [2, 7, 11];
/** px between the middles of two names. */
const NAME_ROOM = 56;

/** A chain line along all the outline that has no side, as on a building's drawings, named where other texts leave room. */
export function cutShapes(
  detail: Detail,
  frame: DetailFrame,
  options: PictureOptions,
  { name, clearOf }: { name: string; clearOf: Shape[] },
): Shape[] {
  const [pieces, { text: colour }] = [outlineOf(paint(detail)), inkOf(options)];
  const taken = clearOf.flatMap((shape): Pixel[] => (shape.kind === 'text' ? [[shape.x, shape.y]] : []));
  return stretchesOf(detail).flatMap(({ side, from, to }): Shape[] => {
    const stretch = boxAround(from, to);
    const piece = side === undefined && pieces.find(({ box }) => boxHolds(stretch, box));
    if (!piece) return [];
    const { left, top, width, height } = pixelBox(frame, stretch);
    const isUpright = piece.normal === 'x';
    const [x, y] = [left + piece.outwards * OFFSET, top - piece.outwards * OFFSET];
    const path = isUpright
      ? linePath(x, top - OVERHANG, x, top + height + OVERHANG)
      : linePath(left - OVERHANG, y, left + width + OVERHANG, y);
    const line: Shape = { kind: 'path', path, stroke: colour, lineWidth: 1.2, dash: [8, 2, 1.5, 2] };
    const gap = piece.outwards * NAME_GAP;
    const at = clearPixel(
      [isUpright ? [left + gap, top + height / 2] : [left + width / 2, top - gap]],
      taken,
      NAME_ROOM,
    );
    if (!at) return [line];
    taken.push(at);
    const stance = isUpright ? { x: at[0] + 3.5, y: at[1], turn: -90 } : { x: at[0], y: at[1] + 3.5 };
    return [line, { kind: 'text', text: name, ...stance, size: TYPE_SIZE, colour, anchor: 'middle' }];
  });
}
