// Where the texts over a section stand, in px, so that they keep clear of one another and of the section's edges.
import type { Lane } from '../../solver/present/profile-lanes.ts';
import { inwards, isLying, pointIn, type SectionFrame } from '../../solver/present/section-geometry.ts';

/** The attributes of an SVG `text`. */
export interface LabelPlace {
  x: number;
  y: number;
  'text-anchor': 'start' | 'middle' | 'end';
}

/** The width of a reading and the height of its line. */
const [READING_WIDTH, LINE] = [70, 13];
const TICK_LENGTH = 4;

function beside(x: number, y: number, before: boolean, gap = 6): LabelPlace {
  return { x: x + (before ? -gap : gap), y, 'text-anchor': before ? 'end' : 'start' };
}

/** A tick at `y` on a lane's axis, as an SVG path, and its number. */
export function tickAt(frame: SectionFrame, { side }: Lane, y: number): { path: string; label: LabelPlace } {
  const edge = frame.pixels[side === 'outside' ? 0 : frame.pixels.length - 1];
  const outwards = inwards(frame.element) * (side === 'outside' ? -1 : 1);
  const ends = [edge, edge + TICK_LENGTH * outwards].map((pixel) => pointIn(frame, pixel, y).join(' '));
  const label: LabelPlace = isLying(frame.element)
    ? { x: y, y: edge + 11 * outwards, 'text-anchor': 'middle' }
    : beside(edge, y, outwards < 0);
  return { path: `M${ends.join('L')}`, label };
}

/** The value of a lane, which is `y` at the depth `pixel`. `withRh` says whether humidity is drawn too. */
export function readingAt(frame: SectionFrame, lane: Lane, pixel: number, y: number, withRh: boolean): LabelPlace {
  // Humidity and water share a lane, so their labels keep to opposite sides of the depth. Near an edge they cannot, and
  // then water takes the second line.
  const isSecond = lane.field === 'water' && withRh;
  if (isLying(frame.element)) {
    const [roomAbove, roomBelow] = [pixel - frame.top, frame.top + frame.height - pixel];
    const shift = roomAbove < LINE + 3 ? LINE + 4 : roomBelow < LINE + 3 && withRh ? -LINE - 4 : 0;
    const line = isSecond ? LINE : lane.field === 'temperature' && shift < 0 ? LINE : -4;
    return beside(y, pixel + shift + line, y > (lane.low + lane.high) / 2);
  }
  const nearInside = pixel > frame.left + frame.width - READING_WIDTH;
  const nearOutside = pixel <= frame.left + READING_WIDTH;
  const below = isSecond && (nearInside || nearOutside) ? 2 * LINE + 1 : LINE + 1;
  return beside(pixel, y < lane.high + 12 ? y + below : y - 6, nearInside || (lane.field === 'rh' && !nearOutside));
}

/** A drop of condensate and its amount. They stand at the low end of the scales, far from the curves of a wet place. */
export function dropAt(frame: SectionFrame, pixel: number): { x: number; y: number; label: LabelPlace } {
  const lying = isLying(frame.element);
  const [x, y] = pointIn(frame, pixel, lying ? frame.left + frame.width / 2 : frame.top + frame.height - 14);
  return { x, y, label: beside(x, Math.max(y + 5, frame.top + LINE), x > frame.left + frame.width / 2, 9) };
}
