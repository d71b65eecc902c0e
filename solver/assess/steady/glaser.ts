import type { Case } from '../../case/schema.ts';
import { INSIDE_RESISTANCE } from '../../case/steady/air-spaces.ts';
import { firstCountedLayer, type DesignLayer, type DesignWall } from '../../case/steady/design-wall.ts';
import { clamp } from '../../core/statistics.ts';
import { saturationPressure, type Air } from '../../physics/humid-air.ts';
import { interfaceName, layerName } from '../place-names.ts';
import type { Place } from '../verdict.ts';

/** Vapour permeability of still air as both standards round it, kg/(m s Pa). */
export const GLASER_PERMEABILITY = 2e-10;
/** m: what ISO 13788 gives to an impermeable layer. */
const SEALED_SD = 1e5;
/** m² K/W. p_sat is curved, so water may condense within a thick layer, and slices of this size find it. */
const SLICE_RESISTANCE = 0.25;

/** A plane of the wall at which the method looks. All three sums count from the outside. */
export interface GlaserNode {
  /** m. */
  x: number;
  /** m. */
  sd: number;
  /** With the outside surface's, m² K/W. */
  resistance: number;
  /** The layers on its two sides; the same one for a plane within a layer. */
  outer: number;
  inner: number;
}

/** From the outside in. `sliced` picks the layers to look into. A coating or a sealed face adds s_d and nothing else. */
export function glaserNodes(
  wall: Case,
  { layers, heatFlow, outsideResistance }: DesignWall,
  sliced: (layer: DesignLayer) => boolean,
): GlaserNode[] {
  const first = firstCountedLayer(layers);
  const last = layers.length - 1;
  const x = layers.slice(0, first).reduce((sum, layer) => sum + layer.thickness, 0);
  const resistance = first > 0 ? INSIDE_RESISTANCE[heatFlow] : outsideResistance;
  const nodes = [{ x, sd: 0, resistance, outer: first, inner: first }];
  const add = (step: Pick<DesignLayer, 'thickness' | 'sd' | 'resistance'>, outer: number, inner: number): void => {
    const { x, sd, resistance } = nodes[nodes.length - 1];
    nodes.push({ x: x + step.thickness, sd: sd + step.sd, resistance: resistance + step.resistance, outer, inner });
  };
  const coat = (face: Case['inside' | 'outside'], layer: number): void => {
    const sd = face.vapourTransfer === 0 ? SEALED_SD : (face.coatingSd ?? 0);
    if (sd > 0) add({ thickness: 0, sd, resistance: 0 }, layer, layer);
  };

  if (first === 0) coat(wall.outside, first);
  for (let index = first; index <= last; index++) {
    const { thickness, sd, resistance } = layers[index];
    const slices = sliced(layers[index]) ? clamp(Math.ceil(resistance / SLICE_RESISTANCE), 1, 100) : 1;
    const slice = { thickness: thickness / slices, sd: sd / slices, resistance: resistance / slices };
    for (let count = 1; count <= slices; count++) add(slice, index, count < slices ? index : Math.min(index + 1, last));
  }
  coat(wall.inside, last);
  return nodes;
}

/** The steady state at each node: °C and Pa. */
export interface GlaserProfile {
  celsius: number[];
  saturation: number[];
  pressure: number[];
  /** Condensation, or evaporation if negative, kg/(m² s). */
  rates: number[];
}

/** The lower convex hull from the outside air to the room's. Nodes that are `wet` stay on it, at saturation. */
function hull(nodes: GlaserNode[], ceiling: number[], wet: (node: number) => boolean): number[] {
  const slope = (from: number, to: number): number => (ceiling[to] - ceiling[from]) / (nodes[to].sd - nodes[from].sd);
  const corners = [0];
  for (let node = 1; node < nodes.length; node++) {
    while (corners.length > 1) {
      const [before, top] = corners.slice(-2);
      if (wet(top) || slope(before, top) < slope(top, node)) break;
      corners.pop();
    }
    corners.push(node);
  }
  return corners;
}

export function glaserProfile(
  nodes: GlaserNode[],
  insideResistance: number,
  air: Record<'outside' | 'inside', Air>,
  wet: (node: number) => boolean = () => false,
): GlaserProfile {
  const last = nodes.length - 1;
  const perResistance = (air.inside.celsius - air.outside.celsius) / (nodes[last].resistance + insideResistance);
  const celsius = nodes.map((node) => air.outside.celsius + perResistance * node.resistance);
  const saturation = celsius.map(saturationPressure);
  // Dew on a face is no interstitial condensate, and it caps the pressure that acts on the wall.
  const ceiling = saturation
    .with(0, Math.min(saturation[0], air.outside.pressure))
    .with(last, Math.min(saturation[last], air.inside.pressure));

  const pressure = [...ceiling];
  const rates = nodes.map(() => 0);
  const corners = hull(nodes, ceiling, wet);
  corners.slice(1).forEach((to, index) => {
    const from = corners[index];
    const slope = (ceiling[to] - ceiling[from]) / (nodes[to].sd - nodes[from].sd);
    for (let node = from + 1; node < to; node++)
      pressure[node] = ceiling[from] + slope * (nodes[node].sd - nodes[from].sd);
    if (from > 0) rates[from] += GLASER_PERMEABILITY * slope;
    if (to < last) rates[to] -= GLASER_PERMEABILITY * slope;
  });
  return { celsius, saturation, pressure, rates };
}

export function glaserPlace({ x, outer, inner }: GlaserNode, layers: DesignLayer[]): Place {
  const label = outer === inner ? `in ${layerName(layers, inner)}` : interfaceName(layers, inner);
  return { x, layer: inner, label };
}
