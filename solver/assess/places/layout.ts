import type { Model } from '../../case/model.ts';
import type { Case } from '../../case/schema.ts';
import { WELL_VENTILATED } from '../../case/steady/air-spaces.ts';
import type { DesignLayer } from '../../case/steady/design-wall.ts';
import { HOURS_PER_YEAR } from '../../core/constants.ts';
import { signalAt } from '../../core/signal.ts';
import { mean } from '../../core/statistics.ts';
import { isInsulation, isMineral, isWood } from '../../materials/category.ts';
import { interfaceName, layerName } from '../place-names.ts';
import type { Place } from '../verdict.ts';

/** The layers with their positions, and which of their faces stand outdoors. Face i is the outer one of layer i. */
export interface Layout {
  layers: DesignLayer[];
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
 * Insulation is no rain screen, nor are logs, nor is wood under any cover.
 */
export function layoutOf(wall: Case, layers: DesignLayer[], faces: number[], model?: Model): Layout {
  const flushed = layers.map(
    ({ category }, layer) => category === 'air' && meanAirChanges(wall, layer, model) >= WELL_VENTILATED,
  );
  const cavity = flushed.slice(0, layers.findIndex(insulates)).lastIndexOf(true);
  const sealed = wall.outside.vapourTransfer === 0;
  const covered = (index: number): boolean => sealed || layers.slice(0, index).some((each) => !isWood(each.category));
  const structure = layers.findIndex(
    (layer, index) => index < cavity && isWood(layer.category) && (covered(index) || isMassive(layer)),
  );
  const outdoors = faces.map((_, face) => {
    if (face === 0) return !sealed;
    return face === cavity + 1 || (face <= cavity && (structure < 0 || face < structure));
  });
  return { layers, faces, flushed, outdoors };
}

export function facePlace({ layers, faces }: Layout, face: number, layer = Math.min(face, layers.length - 1)): Place {
  const x = faces[face];
  if (face === 0) return { x, layer, label: `on the outside of ${layerName(layers, 0)}` };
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
