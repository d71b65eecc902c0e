import { SAME_POSITION } from '../../case/faces.ts';
import type { Model, Side } from '../../case/model.ts';
import type { Case } from '../../case/schema.ts';
import { WELL_VENTILATED } from '../../case/steady/air-spaces.ts';
import type { DesignLayer, DesignWall } from '../../case/steady/design-wall.ts';
import { rainedThrough } from '../../case/steady/waterproofing.ts';
import { isEnclosed } from '../../climate/space.ts';
import { HOURS_PER_YEAR } from '../../core/constants.ts';
import { signalAt } from '../../core/signal.ts';
import { mean } from '../../core/statistics.ts';
import { isInsulation, isMineral, isWood } from '../../materials/category.ts';
import { interfaceName, layerName } from '../place-names.ts';
import type { Place } from '../verdict.ts';

/** The layers with their positions, and which of their faces stand outdoors. Face i is the outer one of layer i. */
export interface Layout extends Pick<DesignWall, 'layers' | 'space'> {
  faces: number[];
  /** For each layer: whether it is a cavity that outdoor air flushes. A trickle of air makes none. */
  flushed: boolean[];
  outdoors: boolean[];
}

/** m. A thicker solid layer shuts the room off from what lies beyond it, and thicker timber carries loads. */
const MASSIVE = 0.05;
/** W/(m K) and m: an insulating plaster or a mineral foam board. Blocks that conduct as little are thicker. */
const INSULATING = { conductivity: 0.075, thickness: 0.2 };
/** At so many times is a varying rate of air changes read for its mean. A prime keeps out of step with the days. */
const RATE_SAMPLES = 997;

export function insulates({ category, thickness, resistance }: DesignLayer): boolean {
  if (!isMineral(category)) return isInsulation(category);
  return thickness <= INSULATING.thickness && thickness / resistance < INSULATING.conductivity;
}

export function isMassive(layer: DesignLayer): boolean {
  const { category, thickness } = layer;
  return thickness >= MASSIVE && (isMineral(category) || category === 'timber') && !insulates(layer);
}

/** Per hour. Without the model, a rate that varies counts as none. */
function meanAirChanges(wall: Case, layer: number, model?: Model): number {
  const { airChanges } = wall.layers[layer];
  if (typeof airChanges === 'number') return airChanges;
  const source = model?.layers[layer].sources.find((each) => each.kind === 'ventilation');
  if (!source) return 0;
  const step = Math.min(wall.durationHours, HOURS_PER_YEAR) / RATE_SAMPLES;
  return mean(Array.from({ length: RATE_SAMPLES }, (_, sample) => signalAt(source.airChanges, sample * step)));
}

/**
 * Outdoors are the outside face, unless it is sealed, and a flushed cavity with the rain screen in front of it.
 * Insulation is no rain screen, nor are logs, nor is wood under any cover. Outdoors too is all that the rain runs through,
 * and the face against the ground. Nothing is in a room or an unheated space.
 */
export function layoutOf(wall: Case, design: DesignWall, faces: number[], model?: Model): Layout {
  const { layers, space } = design;
  const flushed = layers.map(
    ({ category }, layer) => category === 'air' && meanAirChanges(wall, layer, model) >= WELL_VENTILATED,
  );
  const cavity = flushed.slice(0, layers.findIndex(insulates)).lastIndexOf(true);
  const sealed = wall.outside.vapourTransfer === 0;
  const covered = (index: number): boolean => sealed || layers.slice(0, index).some((each) => !isWood(each.category));
  const structure = layers.findIndex(
    (layer, index) => index < cavity && isWood(layer.category) && (covered(index) || isMassive(layer)),
  );
  const wetted = rainedThrough(design);
  const outdoors = faces.map((_, face) => {
    if (wetted > 0 && face <= wetted && face < layers.length && space !== 'room') return true;
    if (isEnclosed(space)) return false;
    if (face === 0) return !sealed;
    return face === cavity + 1 || (face <= cavity && (structure < 0 || face < structure));
  });
  return { layers, space, faces, flushed, outdoors };
}

/** Seen from the other side, for rules that look towards a room. */
export function mirrored<Whole extends Layout>(layout: Whole): Whole {
  const { layers, faces, flushed, outdoors } = layout;
  const depths = faces.map((x) => faces[layers.length] - x).reverse();
  return {
    ...layout,
    layers: layers.toReversed(),
    faces: depths,
    flushed: flushed.toReversed(),
    outdoors: outdoors.toReversed(),
  };
}

/** The faces that lie in a room, the inside first. */
export function roomSides(layout: Layout): { side: Side; place: Place }[] {
  const inside = { side: 'inside', place: facePlace(layout, layout.layers.length) } as const;
  return layout.space === 'room' ? [inside, { side: 'outside', place: facePlace(layout, 0) }] : [inside];
}

/** The side whose room a place lies in, if it does. */
export function roomAt(layout: Layout, { x }: Pick<Place, 'x'>): Side | undefined {
  return roomSides(layout).find(({ place }) => Math.abs(place.x - x) < SAME_POSITION)?.side;
}

export function facePlace(
  { layers, faces, space }: Layout,
  face: number,
  layer = Math.min(face, layers.length - 1),
): Place {
  const x = faces[face];
  if (face === 0)
    return { x, layer, label: `on the ${space === 'room' ? 'outer room side' : 'outside'} of ${layerName(layers, 0)}` };
  if (face === layers.length) return { x, layer, label: `on the room side of ${layerName(layers, face - 1)}` };
  return { x, layer, label: interfaceName(layers, face) };
}

export function placeIn({ layers, faces }: Layout, layer: number, x = (faces[layer] + faces[layer + 1]) / 2): Place {
  return { x, layer, label: `in ${layerName(layers, layer)}` };
}

/** Where leaks and other sources put water into a layer, short of its faces. */
export function sourcePositions(wall: Case, { layers, faces }: Layout, layer: number): number[] {
  const depths = (wall.layers[layer].sources ?? []).flatMap(({ kind, depth }) =>
    kind === 'heat' ? [] : (depth ?? []),
  );
  return depths.filter((depth) => depth > 0 && depth < layers[layer].thickness).map((depth) => faces[layer] + depth);
}
