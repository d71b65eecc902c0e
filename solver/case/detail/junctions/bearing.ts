// How a floor or a roof rests on a wall.
import { InputError, message } from '../../../core/input-error.ts';
import { aligned, framingOf, insulates, isMasonry, outsideCore, thicknessOf } from './construction.ts';
import type { Construction } from './construction.ts';
import { insulationBoard, material, rounded, size } from './kind.ts';
import type { MaterialParameter, NumberParameter, ValuesOf } from './kind.ts';
import type { Sheet, Span } from './sheet.ts';

type BearingParameters = {
  bearing: NumberParameter;
  edgeInsulation: NumberParameter;
  edgeMaterial: MaterialParameter;
};

/** W/(m K): masonry that conducts less is the wall's insulation too. */
const INSULATING_MASONRY = 0.25;
/** m. */
const LEAST_USUAL_BEARING = 0.1;

/** A slab covers the whole structure, unless its edge would then lie bare. */
export function bearingParameters(wall: Construction): BearingParameters {
  const { core } = wall;
  const whole = thicknessOf(core);
  const isBare = isMasonry(core) && !wall.hasOuterLeaf && !outsideCore(wall).some(insulates);
  const bearing = isBare ? Math.min(whole, Math.max(LEAST_USUAL_BEARING, rounded((2 * whole) / 3))) : whole;
  const insulation = core.conductivity < INSULATING_MASONRY ? whole - bearing : 0;
  return {
    bearing: size('Bearing', bearing, [0, whole], 'How far it reaches into the structural layer.'),
    edgeInsulation: size('Insulation at its edge', insulation, [0, core.to - wall.from], 'Enter 0 for none.'),
    edgeMaterial: insulationBoard('Material of that insulation', wall),
  };
}

/** Draws the insulation in front of an edge over the heights `y`, and returns that edge's x. */
export function drawEdge(sheet: Sheet, wall: Construction, values: ValuesOf<BearingParameters>, y: Span): number {
  const edge = aligned(wall, wall.core.to - values.bearing);
  const front = aligned(wall, edge - values.edgeInsulation);
  if (front < wall.from) {
    const subject = { words: 'The insulation at the edge', path: ['parameters', 'edgeInsulation'] };
    throw new InputError(message`${subject} sticks out of the wall. Make it thinner, or the bearing shorter.`);
  }
  sheet.fill(values.edgeMaterial, [front, edge], y, 'x');
  return edge;
}

/** A timber building has timber floors. */
export function floorParameters(wall: Construction): { thickness: NumberParameter; floor: MaterialParameter } {
  const timber = wall.core.category === 'timber' ? wall.core : framingOf(wall);
  return {
    thickness: size('Thickness of the floor', 0.2, [0.02, 1], 'A joisted floor is cut through a joist.'),
    floor: material('Material of the floor', timber, 'reinforced-concrete-2400'),
  };
}

/** The plate of a timber frame that lies against the level `y`, above it or below. */
export function drawPlate(sheet: Sheet, wall: Construction, y: number, upwards: 1 | -1): void {
  const timber = framingOf(wall);
  if (timber) sheet.fill(timber, [wall.core.from, wall.core.to], [y, y + upwards * timber.width]);
}

/** The wall above and below a floor that lies between y = 0 and `thickness`. Returns the heights of its two ends. */
export function drawStoreys(sheet: Sheet, wall: Construction, thickness: number): Span {
  const height: Span = [-wall.flank, thickness + wall.flank];
  sheet.upright(wall.layers, height);
  drawPlate(sheet, wall, 0, -1);
  drawPlate(sheet, wall, thickness, 1);
  return height;
}
