// What a press on the drawing does. Each gets the frame as it is at the press, which must hold until the release.
import {
  AXES,
  boxAround,
  EMPTY,
  lengthOf,
  paint,
  regionAt,
  tidySpan,
  type Box,
  type Spot,
} from '../../solver/case/detail/geometry.ts';
import { shiftedBox } from '../../solver/case/detail/region-edits.ts';
import type { Detail } from '../../solver/case/detail/schema.ts';
import { assignSide, stretchesOf, type Stretch } from '../../solver/case/detail/side-edits.ts';
import { snappedShift, snappedSpot, type Snapping } from '../../solver/case/detail/snapping.ts';
import { clamp, highestBy } from '../../solver/core/statistics.ts';
import type { DetailFrame } from '../../solver/present/detail/frame.ts';
import type { DragHandlers } from '../editor/drag.ts';
import { detailEditor } from '../state/detail-editor.svelte.ts';
import { detailView } from '../state/detail-view.svelte.ts';
import { regionCommands } from '../state/region-commands.ts';
import { settings } from '../state/settings.svelte.ts';
import { dragStep } from './viewport.ts';

/** px within which a line attracts, or is hit. */
const REACH = 5;

export interface Press {
  detail: Detail;
  frame: DetailFrame;
  spot: Spot;
}

/** `move` gets the way from the press, m. */
export type Gesture = { move: (shift: Spot) => void; end?: DragHandlers['end'] };
/** Which end of the rectangle is pulled along x and along y, if any. */
export type Grip = [x?: 0 | 1, y?: 0 | 1];

function snappingOf({ detail, frame: { pixelsPerMetre } }: Press, dragged?: number): Snapping {
  const others = detail.regions.filter((_, index) => index !== dragged);
  return { others, reach: REACH / pixelsPerMetre, step: dragStep(pixelsPerMetre, settings.units) };
}

/** From the press to the nearest point of a box. */
function pixelsTo({ spot, frame }: Press, box: Box): number {
  return frame.pixelsPerMetre * Math.hypot(...AXES.map((axis, at) => spot[at] - clamp(spot[at], ...box[axis])));
}

/** One that is too thin to hit counts from a little way off. */
export function regionUnder(press: Press): number | undefined {
  const { detail, frame, spot } = press;
  const isThin = (box: Box): boolean => AXES.some((axis) => lengthOf(box, axis) * frame.pixelsPerMetre < REACH);
  const thin = detail.regions.findLastIndex((region) => isThin(region) && pixelsTo(press, region) <= REACH);
  const index = thin >= 0 ? thin : regionAt(paint(detail), spot);
  return index === EMPTY ? undefined : index;
}

/** The point that a click picks: on a line if one is near, so that a surface can be read. Nothing beside the detail. */
export function pickedSpot(press: Press): Spot | undefined {
  const grid = paint(press.detail);
  return [snappedSpot(press.spot, snappingOf(press)), press.spot].find((spot) => regionAt(grid, spot) !== EMPTY);
}

export function pan({ frame }: Press): Gesture {
  return { move: ([right, up]) => (detailView.zoom = shiftedBox(frame.extent, [-right, -up])) };
}

/** Moves a rectangle whole or, with a grip, pulls its sides. */
export function place(press: Press, index: number, grip?: Grip): Gesture {
  const [{ x, y }, snapping] = [press.detail.regions[index], snappingOf(press, index)];
  const start = { x, y };
  function pulled([right, up]: Spot, [across, along]: Grip): Box {
    const corner = snappedSpot([x[across ?? 0] + right, y[along ?? 0] + up], snapping);
    const span = (ends: Spot, end: number | undefined, to: number): Spot =>
      end === undefined ? ends : tidySpan([ends[1 - end], to]);
    return { x: span(x, across, corner[0]), y: span(y, along, corner[1]) };
  }
  return {
    move: (shift) =>
      regionCommands.place(index, grip ? pulled(shift, grip) : shiftedBox(start, snappedShift(start, shift, snapping))),
    end(outcome) {
      if (outcome === 'abandoned') regionCommands.place(index, start);
      detailEditor.closeStep();
    },
  };
}

/** Pulls up a box, which `show` draws meanwhile. */
function band(press: Press, show: (box?: Box) => void, ondrop: (box: Box) => void, onclick?: () => void): Gesture {
  const [{ spot }, snapping] = [press, snappingOf(press)];
  let box: Box | undefined;
  return {
    move: ([right, up]) =>
      show((box = boxAround(snappedSpot(spot, snapping), snappedSpot([spot[0] + right, spot[1] + up], snapping)))),
    end(outcome) {
      show();
      if (outcome === 'clicked') onclick?.();
      else if (outcome === 'dropped' && box) ondrop(box);
    },
  };
}

export function drawRegion(press: Press, show: (box?: Box) => void): Gesture {
  return band(press, show, (box) => {
    if (AXES.some((axis) => lengthOf(box, axis) === 0)) return;
    detailView.isDrawing = false;
    regionCommands.add(box);
  });
}

/** A click gives a stretch of the outline the side, or takes it off again. A drag gives it to all within its box. */
export function assign(press: Press, side: string, show: (box?: Box) => void): Gesture {
  const give = (from: Spot, to: Spot, name?: string): unknown =>
    detailEditor.draw('Assign side', ({ detail }) => assignSide(detail, { from, to }, name));
  return band(
    press,
    show,
    ({ x, y }) => give([x[0], y[0]], [x[1], y[1]], side),
    () => {
      const away = ({ from, to }: Stretch): number => pixelsTo(press, boxAround(from, to));
      const hit = highestBy(stretchesOf(press.detail), (stretch) => -away(stretch));
      if (hit && away(hit) <= REACH) give(hit.from, hit.to, hit.side === side ? undefined : side);
    },
  );
}
