// The planes at which a drawing is cut out of the building: straight stretches of its outline without a side.
import { otherAxis, outlineOf, SAME_LINE, type Axis, type Cell } from '../../case/detail/geometry.ts';
import type { DesignModel } from './design-models.ts';
import { beside, endOf, reversed, WAYS, type Plan, type Way } from './plan.ts';
import { spaceIndex, type AirSpace } from './spaces.ts';

export interface Cut {
  /** The axis across the plane, the way along it into the drawing, and where the plane lies on it, m. */
  axis: Axis;
  inwards: Way;
  at: number;
  /** Along the plane, from low to high. */
  cells: Cell[];
  span: [number, number];
  /** At its two ends: the design sides, and their spaces or −1. */
  sides: (number | undefined)[];
  spaces: number[];
  /** m into the drawing for which the layers stay as they are at the plane. */
  plainLength: number;
  /** m into the drawing for which there is material behind the face at each end, whatever projects from it. */
  solidLengths: number[];
}

export const thicknessOf = ({ span }: Cut): number => span[1] - span[0];

/** Whether it runs from one air to another, and so crosses a wall, a roof or a floor. */
export function separates({ spaces: [low, high] }: Cut): boolean {
  return low >= 0 && high >= 0 && low !== high;
}

export function faceEachOther(first: Cut, second: Cut): boolean {
  return first.axis === second.axis && first.inwards !== second.inwards && (second.at - first.at) * first.inwards > 0;
}

export function encloses({ span: outer }: Cut, { span: inner }: Cut): boolean {
  return outer[0] <= inner[0] + SAME_LINE && outer[1] >= inner[1] - SAME_LINE;
}

function cutThrough(plan: Plan, model: DesignModel, spaces: AirSpace[], cells: Cell[], axis: Axis, inwards: Way): Cut {
  const across = otherAxis(axis);
  const spaceOf = (side: number | undefined): number => spaceIndex(spaces, model.sides[side ?? -1]?.stated);
  const sides = plan.endsOf(cells, across);
  const reach = (from: Cell, goesOn: (cell: Cell) => boolean): number =>
    plan.lengthOf(plan.run(from, axis, goesOn), axis);
  const faceLengths = WAYS.map((way, end) =>
    reach(endOf(cells, way), (cell) => spaceOf(plan.sideAt(cell, { axis: across, way })) === spaceOf(sides[end])),
  );
  const layerLengths = cells.map((from) => {
    const { name, conductivity } = model.regions[plan.region(from)];
    return reach(from, (cell) => {
      const region = model.regions[plan.region(cell)];
      return region.name === name && Math.abs(region.conductivity / conductivity - 1) < 1e-6;
    });
  });
  return {
    axis,
    inwards,
    at: endOf(plan.spanOf([cells[0]], axis), reversed(inwards)),
    cells,
    span: plan.spanOf(cells, across),
    sides,
    spaces: sides.map(spaceOf),
    plainLength: Math.min(...faceLengths, ...layerLengths),
    solidLengths: WAYS.map((way) => reach(endOf(cells, way), () => true)),
  };
}

export function cutsOf(plan: Plan, model: DesignModel, spaces: AirSpace[]): Cut[] {
  return outlineOf(plan.grid).flatMap(({ column, row, normal: axis, outwards: way }) => {
    const isBare = (cell: Cell): boolean =>
      plan.region(beside(cell, { axis, way })) < 0 && plan.sideAt(cell, { axis, way }) === undefined;
    const first = { column, row };
    if (!isBare(first)) return [];
    const cells = plan.run(first, otherAxis(axis), isBare);
    return cells[0] === first ? cutThrough(plan, model, spaces, cells, axis, reversed(way)) : [];
  });
}
