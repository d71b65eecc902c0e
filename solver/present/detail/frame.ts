// Where a detail lies in a picture. Its y runs upwards, and the picture's downwards.
import type { Box as Extent, Grid, Spot } from '../../case/detail/geometry.ts';
import { clamp } from '../../core/statistics.ts';
import type { Box } from '../hatch-strokes.ts';

export type Pixel = [left: number, top: number];

export interface DetailFrame {
  /** m: what is shown. */
  extent: Extent;
  /** px: where. */
  box: Box;
  pixelsPerMetre: number;
}

export function extentOf({ x, y }: Pick<Grid, 'x' | 'y'>): Extent {
  return { x: [x[0] ?? 0, x.at(-1) ?? 1], y: [y[0] ?? 0, y.at(-1) ?? 1] };
}

/** As large as fits, in the middle of the room. */
export function frameFor(extent: Extent, room: Box): DetailFrame {
  const [across, up] = [extent.x, extent.y].map(([from, to]) => Math.max(to - from, 1e-6));
  const pixelsPerMetre = Math.min(Math.max(1, room.width) / across, Math.max(1, room.height) / up);
  const [width, height] = [across * pixelsPerMetre, up * pixelsPerMetre];
  const box = { left: room.left + (room.width - width) / 2, top: room.top + (room.height - height) / 2, width, height };
  return { extent, box, pixelsPerMetre };
}

export function pixelOf({ extent, box, pixelsPerMetre }: DetailFrame, [x, y]: Spot): Pixel {
  return [box.left + (x - extent.x[0]) * pixelsPerMetre, box.top + (extent.y[1] - y) * pixelsPerMetre];
}

/** What lies under a pointer. */
export function spotAt({ extent, box, pixelsPerMetre }: DetailFrame, [left, top]: Pixel): Spot {
  return [extent.x[0] + (left - box.left) / pixelsPerMetre, extent.y[1] - (top - box.top) / pixelsPerMetre];
}

export function pixelBox(frame: DetailFrame, { x, y }: Extent): Box {
  const [[left, top], [right, bottom]] = [pixelOf(frame, [x[0], y[1]]), pixelOf(frame, [x[1], y[0]])];
  return { left, top, width: right - left, height: bottom - top };
}

/** The part of an extent that lies within a box of the picture. It has no area if nothing does. */
export function partIn(frame: DetailFrame, { x, y }: Extent, { left, top, width, height }: Box): Extent {
  const [low, high] = [spotAt(frame, [left, top + height]), spotAt(frame, [left + width, top])];
  const cut = ([from, to]: Spot, axis: number): Spot => [
    clamp(from, low[axis], high[axis]),
    clamp(to, low[axis], high[axis]),
  ];
  return { x: cut(x, 0), y: cut(y, 1) };
}
