// Where a dragged line comes to rest.
import { highestBy } from '../../core/statistics.ts';
import { AXES, tidyLength, type Axis, type Box, type Spot } from './geometry.ts';

export interface Snapping {
  /** The rectangles whose lines attract: all but the one that is dragged. */
  others: Box[];
  /** m: how near a line must be, usually some pixels. */
  reach: number;
  /** m: the round step that holds elsewhere, such as 5 mm or ¼ in. */
  step: number;
}

/** The least move that puts one of the values on a line within reach. */
function pull(values: number[], axis: Axis, { others, reach }: Snapping): number | undefined {
  const moves = others.flatMap((box) => box[axis].flatMap((line) => values.map((value) => line - value)));
  const least = highestBy(moves, (move) => -Math.abs(move));
  return least !== undefined && Math.abs(least) <= reach ? least : undefined;
}

const stepped = (value: number, { step }: Snapping): number => Math.round(value / step) * step;

/** For a corner that is drawn, or a side that is pulled. */
export function snappedSpot(spot: Spot, snapping: Snapping): Spot {
  return AXES.map((axis, at) => {
    const move = pull([spot[at]], axis, snapping);
    return tidyLength(move === undefined ? stepped(spot[at], snapping) : spot[at] + move);
  }) as Spot;
}

/** For a rectangle that is moved whole: either of its sides may meet a line. */
export function snappedShift(box: Box, shift: Spot, snapping: Snapping): Spot {
  return AXES.map((axis, at) => {
    const move = pull(
      box[axis].map((end) => end + shift[at]),
      axis,
      snapping,
    );
    return tidyLength(move === undefined ? stepped(shift[at], snapping) : shift[at] + move);
  }) as Spot;
}
