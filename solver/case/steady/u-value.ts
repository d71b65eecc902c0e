import { sum } from '../../core/statistics.ts';
import type { Case } from '../schema.ts';
import { INSIDE_RESISTANCE, OUTSIDE_RESISTANCE } from './air-spaces.ts';
import { designWall, firstCountedLayer, type DesignLayer, type DesignWall } from './design-wall.ts';

export interface UValue {
  /** With studs, W/(m² K). */
  value: number;
  /** Between the studs, where the simulation runs. */
  betweenStuds: number;
  /** From air to air, m² K/W, and the two bounds of which it is the mean. */
  resistance: number;
  upperResistance: number;
  lowerResistance: number;
  /** Why the method may not hold for this wall. */
  warnings: string[];
}

const LARGEST_BOUND_RATIO = 1.5;

type Bounds = Record<'upper' | 'lower' | 'bay', number>;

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

export function uValueOf({ layers, heatFlow }: DesignWall, inside = INSIDE_RESISTANCE[heatFlow]): UValue {
  const { upper, lower, bay } = ventilatedBounds(layers, OUTSIDE_RESISTANCE, INSIDE_RESISTANCE[heatFlow]);
  const shift = inside - INSIDE_RESISTANCE[heatFlow];
  const resistance = (upper + lower) / 2 + shift;
  const warnings: string[] = [];
  if (layers.slice(firstCountedLayer(layers)).some((layer) => layer.studs?.category === 'metal')) {
    warnings.push('Metal studs need a two-dimensional calculation; this U-value is only a rough guide.');
  } else if (upper / lower > LARGEST_BOUND_RATIO) {
    warnings.push('The studs conduct too well for the method of ISO 6946; this U-value is only a rough guide.');
  }
  return {
    value: 1 / resistance,
    betweenStuds: 1 / (bay + shift),
    resistance,
    upperResistance: upper + shift,
    lowerResistance: lower + shift,
    warnings,
  };
}

/** The U-value by ISO 6946, with λ at 80 % rh. Null for an isothermal case without conductivities. */
export function uValue(wall: Case): UValue | null {
  const design = designWall(wall);
  return design.thermal ? uValueOf(design) : null;
}
