import { INSIDE_RESISTANCE } from '../../case/steady/air-spaces.ts';
import { firstCountedLayer, type DesignLayer, type DesignWall } from '../../case/steady/design-wall.ts';
import { SECONDS_PER_HOUR } from '../../core/constants.ts';

/** How the wall passes on a daily swing of temperature, by ISO 13786: dry, and between any studs. */
export interface DailyCycle {
  /** W/(m² K). */
  periodicTransmittance: number;
  /** The periodic transmittance over the steady one. */
  decrement: number;
  /** More than 24 in very heavy construction. */
  timeShiftHours: number;
  /** J/(m² K). */
  insideHeatCapacity: number;
  outsideHeatCapacity: number;
}

const PERIOD = 24 * SECONDS_PER_HOUR;
/** Penetration depths. Nothing measurable passes a thicker layer, and its cosh would overflow in the product. */
const OPAQUE = 30;

type Complex = readonly [real: number, imaginary: number];
/** Z11, Z12, Z21, Z22. */
type Matrix = readonly [Complex, Complex, Complex, Complex];

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const plus = ([a, b]: Complex, [c, d]: Complex): Complex => [a + c, b + d];
const size = (value: Complex): number => Math.hypot(...value);

function product([a, b, c, d]: Matrix, [e, f, g, h]: Matrix): Matrix {
  const entry = (p: Complex, q: Complex, r: Complex, s: Complex): Complex => plus(times(p, q), times(r, s));
  return [entry(a, e, b, g), entry(a, f, b, h), entry(c, e, d, g), entry(c, f, d, h)];
}

function massless(resistance: number): Matrix {
  const one: Complex = [1, 0];
  return [one, [-resistance, 0], [0, 0], one];
}

/** The layer's thickness in depths to which the daily swing reaches; 0 where it stores or resists nothing. */
function penetrationDepths({ resistance, thickness, curves, category }: DesignLayer): number {
  const capacity = category === 'air' ? 0 : curves.density * curves.heatCapacity * thickness;
  return Math.sqrt((Math.PI * capacity * resistance) / PERIOD) || 0;
}

function layerMatrix(layer: DesignLayer): Matrix {
  const [{ resistance }, depths] = [layer, penetrationDepths(layer)];
  if (depths === 0) return massless(resistance);
  const damping = Math.min(depths, OPAQUE);
  const cosh: Complex = [Math.cosh(damping) * Math.cos(depths), Math.sinh(damping) * Math.sin(depths)];
  const sinh: Complex = [Math.sinh(damping) * Math.cos(depths), Math.cosh(damping) * Math.sin(depths)];
  // λk = (1 + i) · admittance.
  const admittance = depths / resistance;
  return [cosh, times(sinh, [-0.5 / admittance, 0.5 / admittance]), times(sinh, [-admittance, -admittance]), cosh];
}

/**
 * The angle by which Z12 lags, in turns. The product's own angle starts again at every whole one, so it is followed as the
 * layers are added in slices, none of which can turn it by half.
 */
function delayOf(outside: number, layers: DesignLayer[], inside: number): number {
  const slices = layers.flatMap((layer) => {
    const count = Math.max(1, Math.ceil(penetrationDepths(layer)));
    const slice = layerMatrix({ ...layer, thickness: layer.thickness / count, resistance: layer.resistance / count });
    return Array<Matrix>(count).fill(slice);
  });
  let [matrix, turns] = [massless(outside), 0];
  for (const slice of [...slices, massless(inside)]) {
    const [real, imaginary] = matrix[1];
    // Dividing by Z12 keeps the entries from overflowing, and leaves the slice's own turn as the angle.
    const inverse: Complex = [real / size(matrix[1]) ** 2, -imaginary / size(matrix[1]) ** 2];
    matrix = product(product([inverse, [0, 0], [0, 0], [0, 0]], matrix), slice);
    turns += Math.atan2(matrix[1][1], matrix[1][0]) / (2 * Math.PI);
  }
  return turns;
}

export function dailyCycle({ layers, heatFlow, outsideResistance }: DesignWall): DailyCycle {
  const first = firstCountedLayer(layers);
  const counted = layers.slice(first);
  const inside = INSIDE_RESISTANCE[heatFlow];
  const outside = first > 0 ? inside : outsideResistance;
  const [z11, z12, , z22] = [massless(outside), ...counted.map(layerMatrix), massless(inside)].reduce(product);
  const resistance = counted.reduce((total, layer) => total + layer.resistance, inside + outside);
  const heatCapacity = (z: Complex): number => ((PERIOD / (2 * Math.PI)) * size(plus(z, [-1, 0]))) / size(z12);
  return {
    periodicTransmittance: 1 / size(z12),
    decrement: resistance / size(z12),
    timeShiftHours: 24 * delayOf(outside, counted, inside),
    insideHeatCapacity: heatCapacity(z11),
    outsideHeatCapacity: heatCapacity(z22),
  };
}
