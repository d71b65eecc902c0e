import { SAME_POSITION } from '../../case/faces.ts';
import type { Case } from '../../case/schema.ts';
import type { DesignLayer } from '../../case/steady/design-wall.ts';
import { isEnclosed } from '../../climate/space.ts';
import { clamp } from '../../core/statistics.ts';
import { isInsulation, isMineral, isWood } from '../../materials/category.ts';
import { MOULD_CLASSES, type MouldClass } from '../../materials/schema.ts';
import type { Place } from '../verdict.ts';
import { facePlace, insulates, isMassive, mirrored, placeIn, sourcePositions, type Layout } from './layout.ts';

/** m. A thinner coat of render or sheet outside the insulation is a skin that follows the weather. */
export const SKIN = 0.03;
/** m: the most that a vapour-open layer has, by DIN 4108-3. */
const BREATHER_SD = 0.5;

export interface MouldPlace extends Place {
  mouldClass: MouldClass;
}

const rank = (mouldClass: MouldClass): number => MOULD_CLASSES.indexOf(mouldClass);

/** Studs reach across their layer, so they share its conditions. A layer that drains is not judged. */
function classOf({ mouldClass, studs, drains }: DesignLayer): MouldClass {
  if (drains) return 'resistant';
  return studs && rank(studs.mouldClass) < rank(mouldClass) ? studs.mouldClass : mouldClass;
}

/** On an interface, the more sensitive of the two materials counts. */
export function mouldPlaceAt(layout: Layout, x: number): MouldPlace {
  const { layers, faces } = layout;
  const face = faces.findIndex((position) => Math.abs(position - x) < SAME_POSITION);
  if (face < 0) {
    const before = faces.findLastIndex((position) => position < x);
    const layer = clamp(before, 0, layers.length - 1);
    return { ...placeIn(layout, layer, x), mouldClass: classOf(layers[layer]) };
  }
  const [outer, inner] = [Math.max(0, face - 1), Math.min(face, layers.length - 1)];
  const layer = rank(classOf(layers[outer])) < rank(classOf(layers[inner])) ? outer : inner;
  return { ...facePlace(layout, face, layer), x, mouldClass: classOf(layers[layer]) };
}

export function isSensitive(layer: DesignLayer): boolean {
  return rank(classOf(layer)) <= rank('sensitive');
}

/**
 * Whether a solid wall, closed-cell foam, sheet metal or a frame's sheathing stands between a face and the room.
 * Foils and linings do not count: sockets and screws go through them.
 */
function isSealedOff(layers: DesignLayer[], face: number): boolean {
  return layers.slice(face).some((layer, offset) => {
    const isBoard = isWood(layer.category) || layer.category === 'gypsum-board';
    const isSheathing = isBoard && layers.slice(face + offset).some(insulates);
    return isMassive(layer) || layer.closedCell || layer.category === 'metal' || isSheathing;
  });
}

/** Behind a breather membrane that lines a flushed cavity, the sheathing's face has the cavity's air, not the room's. */
function facesCavity({ layers, outdoors }: Layout, face: number): boolean {
  const lining = layers[face - 1];
  return (
    face > 1 &&
    outdoors[face - 1] &&
    lining.category === 'membrane' &&
    lining.sd <= BREATHER_SD &&
    isSealedOff(layers, face)
  );
}

/** Mould matters on whatever it can feed on, and on inert materials where there is air that can reach the room. */
function mouldMatters(layout: Layout, face: number): boolean {
  const { layers, faces, outdoors, space } = layout;
  if (outdoors[face] || facesCavity(layout, face)) return false;
  const sides = layers.slice(Math.max(0, face - 1), face + 1);
  if (sides.some(isSensitive)) return true;
  if (sides.some(({ drains }) => drains)) return false;
  const bonded = sides.every((layer) => isMineral(layer.category));
  const behindSkin =
    !isEnclosed(space) && faces[face] <= SKIN && !layers.slice(0, face).some((layer) => isInsulation(layer.category));
  return !bonded && !behindSkin && !isSealedOff(layers, face);
}

/** Where mould is judged, from the outside in. The last is the room side; between two rooms, so is the first. */
export function mouldPlaces(wall: Case, layout: Layout): MouldPlace[] {
  const { layers, faces, outdoors, space } = layout;
  const [count, other] = [layers.length, space === 'room' ? mirrored(layout) : undefined];
  const positions = layers.flatMap((layer, index) => {
    const matters = mouldMatters(layout, index) || (other && (index === 0 || mouldMatters(other, count - index)));
    const reachesRoom = !isSealedOff(layers, index) || (other && !isSealedOff(other.layers, count - 1 - index));
    const open = !outdoors[index + 1] && !layer.drains && (isSensitive(layer) || reachesRoom);
    return [...(matters ? [faces[index]] : []), ...(open ? sourcePositions(wall, layout, index) : [])];
  });
  return [...positions, faces[count]].map((x) => mouldPlaceAt(layout, x));
}
