// The thermal resistance of layers with studs and cavities, by the combined method of ISO 6946.
import { sum } from '../../core/statistics.ts';
import { INSIDE_RESISTANCE } from './air-spaces.ts';
import type { DesignLayer, DesignWall } from './design-wall.ts';

/** From air to air, m² K/W. The true resistance lies between the first two; the `bay` is between the studs. */
export type Bounds = Record<'upper' | 'lower' | 'bay', number>;

/** Studs of different layers are taken to lie behind one another, which loses the most heat. */
function boundsOf(layers: DesignLayer[], surfaces: number): Bounds {
  const edges = [...new Set([0, 1, ...layers.map((layer) => layer.studs?.fraction ?? 0)])].sort((a, b) => a - b);
  const pathTo = (edge: number): number =>
    surfaces +
    sum(layers.map(({ studs, resistance }) => (studs && studs.fraction >= edge ? studs.resistance : resistance)));
  const mixed = ({ studs, resistance }: DesignLayer): number =>
    studs ? 1 / (studs.fraction / studs.resistance + (1 - studs.fraction) / resistance) : resistance;
  return {
    upper: 1 / sum(edges.slice(1).map((edge, index) => (edge - edges[index]) / pathTo(edge))),
    lower: surfaces + sum(layers.map(mixed)),
    bay: pathTo(1),
  };
}

/** Behind a well ventilated cavity the air is still, as indoors. A slightly ventilated one lies between the two. */
function ventilatedBounds(layers: DesignLayer[], outside: number, inside: number): Bounds {
  const cavity = layers.slice(0, -1).findLastIndex((layer) => layer.ventilated);
  if (cavity < 0) return boundsOf(layers, outside + inside);
  const share = layers[cavity].ventilated ?? 0;
  const open = boundsOf(layers.slice(cavity + 1), 2 * inside);
  const closed = ventilatedBounds(layers.with(cavity, { ...layers[cavity], ventilated: 0 }), outside, inside);
  const blend = (key: keyof Bounds): number => share * open[key] + (1 - share) * closed[key];
  return { upper: blend('upper'), lower: blend('lower'), bay: blend('bay') };
}

export function resistanceBounds({ layers, heatFlow, outsideResistance }: DesignWall): Bounds {
  return ventilatedBounds(layers, outsideResistance, INSIDE_RESISTANCE[heatFlow]);
}
