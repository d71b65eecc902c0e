// Which part of a detail the window shows.
import { AXES, lengthOf, middleOf, type Box, type Spot } from '../../solver/case/detail/geometry.ts';
import { INCH } from '../../solver/core/quantities.ts';
import { clamp } from '../../solver/core/statistics.ts';
import type { UnitSystem } from '../../solver/core/units.ts';

/** m across the view: from a foil to a house. */
const SPAN = { least: 0.002, most: 200 };
/** m: the round steps of a drag, from the finest. */
const STEPS = { si: [0.0001, 0.0005, 0.001, 0.005, 0.01], ip: [INCH / 64, INCH / 16, INCH / 4, INCH / 2] };

/** m to each side of a place that is shown close up. */
const CLOSE_REACH = 0.4;

/** The part of a detail around a spot. Nothing, where the whole is hardly larger. */
export function closeUp(whole: Box, spot: Spot): Box | undefined {
  if (AXES.every((axis) => lengthOf(whole, axis) < 3 * CLOSE_REACH)) return undefined;
  const [x, y] = spot.map((at): Spot => [at - CLOSE_REACH, at + CLOSE_REACH]);
  return { x, y };
}

/** The smallest view of a room's shape that holds `box`. */
export function viewAround(box: Box, room: { width: number; height: number }): Box {
  const metresPerPixel = Math.max(
    lengthOf(box, 'x') / room.width,
    lengthOf(box, 'y') / room.height,
    SPAN.least / room.width,
  );
  const [[x, y], across, up] = [middleOf(box), (metresPerPixel * room.width) / 2, (metresPerPixel * room.height) / 2];
  return { x: [x - across, x + across], y: [y - up, y + up] };
}

/** So many times as wide, with `fixed` staying in its place. */
export function scaledView(view: Box, factor: number, fixed: Spot = middleOf(view)): Box {
  const width = lengthOf(view, 'x');
  const allowed = clamp(factor * width, SPAN.least, SPAN.most) / width;
  const [x, y] = AXES.map((axis, at) => view[axis].map((end) => fixed[at] + allowed * (end - fixed[at])) as Spot);
  return { x, y };
}

/** The finest round step that a pointer can still hit. */
export function dragStep(pixelsPerMetre: number, units: UnitSystem): number {
  return STEPS[units].find((step) => step * pixelsPerMetre >= 1.5) ?? Math.max(...STEPS[units]);
}
