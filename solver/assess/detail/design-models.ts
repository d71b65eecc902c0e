// A detail as the steady figures see it: without sun, and over time with the surfaces and cavities of ISO 6946.
import { connectedParts, EMPTY, filledCells, outlineOf, type Cell } from '../../case/detail/geometry.ts';
import type { DetailModel, Edge, SteadyModel, SteadySide, TransientModel } from '../../case/detail/model.ts';
import { acrossOf } from '../../case/detail/resolve-regions.ts';
import type { Detail } from '../../case/detail/schema.ts';
import { heatFlowAt, INSIDE_RESISTANCE, OUTSIDE_RESISTANCE } from '../../case/steady/air-spaces.ts';
import { designWall } from '../../case/steady/design-wall.ts';
import { isEnclosed } from '../../climate/space.ts';
import { highestBy } from '../../core/statistics.ts';
import { beside, Plan, STEPS } from './plan.ts';
import { spaceIndex, type AirSpace } from './spaces.ts';
import { regionsAsWall } from './stand-ins.ts';

/** One side of the file may meet a wall and a ceiling, and so become several with different surface resistances. */
export interface DesignSide extends SteadySide {
  /** The file's side, counted from 0. */
  stated: number;
}

export interface DesignModel extends SteadyModel {
  sides: DesignSide[];
  /** Its share in the result. */
  weight: number;
  /** For each region: how far it counts as a well ventilated cavity. */
  ventilated: (number | undefined)[];
}

/** The cells that lie straight in front of the open cavities, by index, each with the side on its face. */
function claddingOf(detail: Detail, { sides }: TransientModel, plan: Plan, open: Cell[]): Map<number, number> {
  const cladding = new Map<number, number>();
  for (const cell of open) {
    const axis = acrossOf(detail.regions[plan.region(cell)]);
    const run = plan.run(cell, axis);
    const [low, high] = plan
      .endsOf(run, axis)
      .map((side) => (side !== undefined && sides[side].space === 'outdoors' ? side : undefined));
    const side = low ?? high;
    // A parapet has the weather on both faces.
    if (side === undefined || (low !== undefined && high !== undefined)) continue;
    const own = run.indexOf(cell);
    for (const each of side === low ? run.slice(0, own) : run.slice(own + 1)) cladding.set(plan.indexOf(each), side);
  }
  return cladding;
}

/** Without some cells, and without what only they joined to the rest. */
function gridWithout(plan: Plan, isGone: (cell: Cell) => boolean, isInner: (cell: Cell) => boolean): Plan['grid'] {
  const grid = { ...plan.grid, regions: plan.grid.regions.slice() };
  for (const cell of filledCells(grid)) if (isGone(cell)) grid.regions[plan.indexOf(cell)] = EMPTY;
  for (const part of connectedParts(grid, 'filled'))
    if (!part.some(isInner)) for (const cell of part) grid.regions[plan.indexOf(cell)] = EMPTY;
  return grid;
}

/** With the cavities open that are ventilated to at least that share. */
function designModel(
  detail: Detail,
  model: TransientModel,
  spaces: AirSpace[],
  ventilated: DesignModel['ventilated'],
  share: number,
): Omit<DesignModel, 'weight'> {
  const plan = new Plan(model.grid, model.edges);
  const specs = Object.values(detail.sides);
  const isInner = (cell: Cell): boolean =>
    STEPS.some((step) => {
      const space = spaceIndex(spaces, plan.sideAt(cell, step));
      return space === 0 || spaces[space]?.kind === 'room';
    });
  const isOpen = (cell: Cell): boolean => (ventilated[plan.region(cell)] ?? 0) >= share && !isInner(cell);
  const cladding = claddingOf(detail, model, plan, filledCells(plan.grid).filter(isOpen));
  const grid = gridWithout(plan, (cell) => isOpen(cell) || cladding.has(plan.indexOf(cell)), isInner);
  const sides: DesignSide[] = [];
  const edges = outlineOf(grid).flatMap(({ normal: axis, outwards: way, box, ...cell }): Edge | [] => {
    const beyond = beside(cell, { axis, way });
    const cavity = isOpen(beyond) ? model.regions[plan.region(beyond)].ventilation?.side : undefined;
    const stated =
      cavity ?? (plan.region(beyond) === EMPTY ? plan.sideAt(cell, { axis, way }) : cladding.get(plan.indexOf(beyond)));
    if (stated === undefined) return [];
    const { space, isWindow } = model.sides[stated];
    // As in a wall, the slope of the outer face tells which way the heat flows.
    const sloped = plan.endsOf(plan.run(cell, axis), axis).flatMap((end) => (end === undefined ? [] : end));
    const outer = highestBy(
      sloped,
      (end) => Number(specs[end].inclination !== undefined),
      (end) => spaceIndex(spaces, end),
    );
    // The air is still on the face that a cavity lines, but not on what runs out through it.
    const isStill =
      isEnclosed(space) || (cavity !== undefined && acrossOf(detail.regions[plan.region(beyond)]) === axis);
    const resistance = isStill ? INSIDE_RESISTANCE[heatFlowAt(specs[outer ?? stated].inclination)] : OUTSIDE_RESISTANCE;
    const name = `${stated} ${resistance}`;
    if (sides.every((side) => side.name !== name)) {
      const temperature = spaces[spaceIndex(spaces, stated)]?.temperature ?? spaces[spaces.length - 1].temperature;
      sides.push({ name, stated, space, isWindow, temperature, heatTransfer: 1 / resistance, absorbedRadiation: 0 });
    }
    const { x, y } = box;
    return { side: sides.findIndex((side) => side.name === name), from: [x[0], y[0]], to: [x[1], y[1]] };
  });
  return {
    kind: 'steady',
    grid,
    regions: model.regions,
    sides,
    edges,
    output: { points: [] },
    warnings: [],
    ventilated,
  };
}

/**
 * One, unless a cavity is only slightly ventilated: the result then lies between those with it closed and open, as a
 * wall's resistance does. The first has every such cavity closed.
 */
export function designModels(detail: Detail, model: DetailModel, spaces: AirSpace[]): DesignModel[] {
  if (model.kind === 'steady') {
    const sides = model.sides.map((side, stated) => ({ ...side, name: `${stated}`, stated, absorbedRadiation: 0 }));
    const edges = model.edges.filter(({ side }) => sides[side].heatTransfer > 0);
    return [{ ...model, sides, edges, output: { points: [] }, weight: 1, ventilated: [] }];
  }
  const ventilated = designWall(regionsAsWall(detail)).layers.map((layer) => layer.ventilated);
  const shares = [...new Set([1, ...ventilated.map((share) => share || 1)])].sort((a, b) => b - a);
  return shares.map((share, index) => ({
    ...designModel(detail, model, spaces, ventilated, share),
    weight: share - (shares[index + 1] ?? 0),
  }));
}
