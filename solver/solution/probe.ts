import { SAME_POSITION } from '../case/faces.ts';
import { lagrangeWeights, lobatto } from '../core/basis.ts';
import { lastAtOrBelow } from '../core/signal.ts';
import { sum } from '../core/statistics.ts';
import { FIELD_COUNT, FIELDS, type Element, type Field, type Segment } from './solution.ts';

/** Above this degree Bernstein coefficients of rounded values say nothing. Only the paper's method goes there. */
const HIGHEST_GUARDED_DEGREE = 8;
const BOUNDS: Record<Field, readonly [number, number]> = {
  temperature: [-Infinity, Infinity],
  rh: [0, 1],
  water: [0, Infinity],
};

/**
 * Reads a weighted sum of one field at some depths [m] within one element, in any frame. It follows the element's
 * polynomial. Where that may leave the field's physical range, as across a front, it follows straight lines between the
 * nodes, which cannot. With a `ceiling`, each node counts for at most that, and so does the result.
 */
export class Probe {
  private readonly offset: number;
  /** The samples' shares together. */
  private readonly share: number;
  /** Of each node, for the polynomial and for straight lines. */
  private readonly curved: Float64Array;
  private readonly straight: Float64Array;
  /** The first node that the straight lines use, and whether it is the only one. */
  private readonly nearNode: number;
  private readonly onNode: boolean;
  private readonly toBernstein: Float64Array[];
  /** No Bernstein coefficient strays from the first value by more than this times the sum of the nodes' differences from it. */
  private readonly overshoot: number;
  private readonly low: number;
  private readonly high: number;
  /** The element's values under the ceiling, laid out as in a frame. */
  private readonly capped: Float32Array;

  constructor(
    { left, right, degree, firstPoint }: Element,
    samples: { x: number; share: number }[],
    field: Field,
    private readonly ceiling = Infinity,
  ) {
    const { nodes, toBernstein } = lobatto(degree);
    this.offset = firstPoint * FIELD_COUNT + FIELDS[field];
    this.share = sum(samples.map(({ share }) => share));
    this.curved = new Float64Array(degree + 1);
    this.straight = new Float64Array(degree + 1);
    for (const { x, share } of samples) {
      const xi = right - x < SAME_POSITION ? 1 : x - left < SAME_POSITION ? -1 : (2 * (x - left)) / (right - left) - 1;
      lagrangeWeights(nodes, xi).forEach((weight, node) => (this.curved[node] += share * weight));
      const before = Math.min(degree - 1, lastAtOrBelow(nodes, xi));
      const beyond = (xi - nodes[before]) / (nodes[before + 1] - nodes[before]);
      this.straight[before] += share * (1 - beyond);
      this.straight[before + 1] += share * beyond;
    }
    this.nearNode = this.straight.findIndex((weight) => weight > 0);
    this.onNode = this.straight.findLastIndex((weight) => weight > 0) === this.nearNode;
    const rows = field === 'temperature' || degree > HIGHEST_GUARDED_DEGREE ? [] : toBernstein.slice(1, -1);
    this.toBernstein = rows.map((row) => new Float64Array(row));
    this.overshoot = Math.max(0, ...rows.flat().map(Math.abs));
    [this.low, this.high] = BOUNDS[field];
    this.capped = new Float32Array(ceiling < Infinity ? (degree + 1) * FIELD_COUNT : 0);
  }

  /** `frame` counts from the start of the run, and must lie in the segment. */
  at({ values, firstFrame, pointCount }: Segment, frame: number): number {
    const first = (frame - firstFrame) * pointCount * FIELD_COUNT + this.offset;
    const { capped, ceiling } = this;
    if (capped.length === 0) return this.read(values, first);
    for (let slot = 0; slot < capped.length; slot += FIELD_COUNT)
      capped[slot] = values[first + slot] < ceiling ? values[first + slot] : ceiling;
    return Math.min(this.read(capped, 0), this.share * ceiling);
  }

  /** Adds its reading in each of `frames` from `start` up to `end` to the same row of `series`. */
  addTo(series: Float64Array, segment: Segment, frames: ArrayLike<number>, start: number, end: number): void {
    const { values, firstFrame, pointCount } = segment;
    const stride = pointCount * FIELD_COUNT;
    const first = this.offset - firstFrame * stride;
    // Judging spends most of its time here, so each kind of probe has its own loop.
    if (this.onNode) {
      const [node, share] = [first + this.nearNode * FIELD_COUNT, this.share];
      const most = Math.min(Math.fround(this.ceiling), this.ceiling);
      for (let row = start; row < end; row++) {
        const value = values[node + frames[row] * stride];
        series[row] += share * (value > most ? most : value);
      }
    } else if (this.capped.length > 0) {
      for (let row = start; row < end; row++) series[row] += this.at(segment, frames[row]);
    } else {
      for (let row = start; row < end; row++) series[row] += this.interpolate(values, first + frames[row] * stride);
    }
  }

  /**
   * Reads probes of one element and field from frame `start` up to `end`, each into a row of `rowLength` in `series`.
   * What they share, the nodes' differences and the look at the bounds, is worked out once for each frame.
   */
  static readTogether(
    probes: Probe[],
    segment: Segment,
    start: number,
    end: number,
    series: Float64Array,
    rowLength: number,
  ): void {
    const { values, firstFrame, pointCount } = segment;
    const lead = probes[0];
    const nodes = lead.curved.length;
    const fromBase = new Float64Array(nodes);
    for (let frame = start; frame < end; frame++) {
      const first = (frame - firstFrame) * pointCount * FIELD_COUNT + lead.offset;
      const base = values[first];
      let spread = 0;
      for (let node = 1; node < nodes; node++)
        spread += Math.abs((fromBase[node] = values[first + node * FIELD_COUNT] - base));
      const plain = lead.capped.length === 0 && lead.staysWithin(values, first, spread);
      for (let index = 0; index < probes.length; index++) {
        const probe = probes[index];
        const { curved } = probe;
        let change = 0;
        for (let node = 1; node < nodes; node++) change += curved[node] * fromBase[node];
        series[index * rowLength + frame - start] =
          plain && !probe.onNode ? probe.share * base + change : probe.at(segment, frame);
      }
    }
  }

  private read(values: Float32Array, first: number): number {
    return this.onNode ? this.share * values[first + this.nearNode * FIELD_COUNT] : this.interpolate(values, first);
  }

  private interpolate(values: Float32Array, first: number): number {
    const { curved } = this;
    const base = values[first];
    let change = 0;
    let spread = 0;
    for (let node = 1; node < curved.length; node++) {
      const difference = values[first + node * FIELD_COUNT] - base;
      change += curved[node] * difference;
      spread += Math.abs(difference);
    }
    return this.staysWithin(values, first, spread)
      ? this.share * base + change
      : combine(this.straight, this.share, values, first, this.nearNode);
  }

  /** Whether the polynomial keeps to the field's range. `spread` is the sum of the nodes' differences from the first. */
  private staysWithin(values: Float32Array, first: number, spread: number): boolean {
    const reach = this.overshoot * spread;
    return (
      (values[first] - reach > this.low && values[first] + reach < this.high) || !this.mayLeaveBounds(values, first)
    );
  }

  private mayLeaveBounds(values: Float32Array, first: number): boolean {
    for (const row of this.toBernstein) {
      const coefficient = combine(row, 1, values, first, 0);
      if (coefficient < this.low || coefficient > this.high) return true;
    }
    return false;
  }
}

/** Weights that add up to `total`, applied to differences from one node's value so that a constant is kept exactly. */
function combine(weights: Float64Array, total: number, values: Float32Array, first: number, from: number): number {
  const base = values[first + from * FIELD_COUNT];
  let change = 0;
  for (let node = from + 1; node < weights.length; node++)
    change += weights[node] * (values[first + node * FIELD_COUNT] - base);
  return total * base + change;
}
