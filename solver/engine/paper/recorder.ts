import { layerFaces } from '../../case/faces.ts';
import { lobatto } from '../../core/basis.ts';
import { InputError } from '../../core/input-error.ts';
import type { Finished, Recording, Stalled } from '../../solution/outcome.ts';
import { recordingTimes } from '../../solution/output-times.ts';
import {
  FIELD_COUNT,
  FIELDS,
  saturationsOf,
  TOTAL_COUNT,
  TOTALS,
  type Element,
  type Solution,
} from '../../solution/solution.ts';
import type { Problem } from './problem.ts';

/** Of all frames together: 360 MB. */
const MOST_POINTS = 30e6;
/** How far rh may leave 0 to 1 without a warning. */
const RH_SLACK = 1e-3;
/** A water balance is worth a warning beyond this many kg/m² and this share of the water that came and went. */
const IMBALANCE = { kgPerM2: 1e-3, share: 0.02 };

/** Sums since t = 0, kg/m². Water is positive into the wall, with run-off taken off. */
export interface WaterTotals {
  outside: number;
  inside: number;
  rain: number;
  runoff: number;
}

/** Builds the `Solution` of a run on a fixed mesh, frame by frame, and watches it for signs of a wrong answer. */
export class Recorder {
  /** The next frame's rh at each point, for the method to fill. Each layer has its own points. */
  readonly rh: Float64Array;
  readonly totals: WaterTotals = { outside: 0, inside: 0, rain: 0, runoff: 0 };
  /** Of the next frame. */
  nextHours = 0;
  private readonly started = performance.now();
  private readonly solution: Solution;
  /** The share of the wall's thickness that each point stands for, m. */
  private readonly widths: Float64Array;
  private readonly layerEnds: number[] = [];
  private frame = 0;
  private worst = { excess: 0, rh: 0, hours: 0, layer: 0 };

  /** Layer `i` is cut into `pieces[i]` equal elements of one degree. */
  constructor(
    private readonly problem: Problem,
    recording: Recording,
    pieces: number[],
    degree: number,
  ) {
    const timesHours = recordingTimes(problem.model, recording.hourly ?? false);
    const pointCount = pieces.reduce((sum, count) => sum + count * degree + 1, 0);
    const frameCount = timesHours.length;
    if (frameCount * pointCount > MOST_POINTS) {
      throw new InputError(
        `${pointCount} points at ${frameCount} times are more than the ${MOST_POINTS / 1e6} million values that a run ` +
          'may hold. Use fewer cells or modes, or a shorter run.',
      );
    }
    this.rh = new Float64Array(pointCount);
    this.widths = new Float64Array(pointCount);
    const { weights } = lobatto(degree);
    const elements: Element[] = [];
    let firstPoint = 0;
    problem.layers.forEach(({ left, thickness }, layer) => {
      const at = (piece: number): number => left + thickness * (piece / pieces[layer]);
      for (let piece = 0; piece < pieces[layer]; piece++, firstPoint += degree) {
        elements.push({ layer, left: at(piece), right: at(piece + 1), degree, firstPoint });
        for (let i = 0; i <= degree; i++) this.widths[firstPoint + i] += (weights[i] * thickness) / (2 * pieces[layer]);
      }
      this.layerEnds.push(++firstPoint);
    });
    const values = new Float32Array(frameCount * pointCount * FIELD_COUNT);
    this.solution = {
      timesHours,
      faces: layerFaces(problem.layers),
      saturation: saturationsOf(problem.model),
      segments: [{ firstFrame: 0, frameCount, elements, pointCount, values }],
      layerWater: new Float64Array(frameCount * pieces.length),
      layerCondensate: new Float32Array(frameCount * pieces.length),
      totals: new Float64Array(frameCount * TOTAL_COUNT),
    };
  }

  /** How far rh has left the range 0 to 1 in any frame. */
  get overshoot(): number {
    return this.worst.excess;
  }

  /** Stores `rh` and `totals` as the frame at `nextHours`. */
  record(): void {
    const { rh, widths, layerEnds, frame, solution } = this;
    const { layers, celsius } = this.problem;
    const { values } = solution.segments[0];
    for (let layer = 0, point = 0; layer < layers.length; layer++) {
      const storage = layers[layer].storage[0];
      let sum = 0;
      for (; point < layerEnds[layer]; point++) {
        const at = (frame * rh.length + point) * FIELD_COUNT;
        const water = storage.waterAt(rh[point]);
        values[at + FIELDS.temperature] = celsius;
        values[at + FIELDS.rh] = rh[point];
        values[at + FIELDS.water] = water;
        sum += water * widths[point];
        const excess = Math.abs(rh[point] - 0.5) - 0.5;
        if (excess > this.worst.excess) this.worst = { excess, rh: rh[point], hours: this.nextHours, layer };
      }
      solution.layerWater[frame * layers.length + layer] = sum;
    }
    solution.totals[frame * TOTAL_COUNT + TOTALS.outsideWater] = this.totals.outside;
    solution.totals[frame * TOTAL_COUNT + TOTALS.insideWater] = this.totals.inside;
    solution.totals[frame * TOTAL_COUNT + TOTALS.runoff] = this.totals.runoff;
    this.nextHours = ++this.frame < solution.timesHours.length ? solution.timesHours[this.frame] : Infinity;
  }

  /** `remedy` is a sentence that says how to make the method finer. */
  finish(work: { steps: number; unknowns: number }, remedy: string, warnings: string[]): Finished {
    const { solution, totals, worst } = this;
    const layerCount = this.layerEnds.length;
    const stored = (frame: number): number =>
      solution.layerWater.subarray(frame * layerCount, (frame + 1) * layerCount).reduce((sum, water) => sum + water);
    const last = this.frame - 1;
    const inflow = (frame: number, total: number): number => solution.totals[frame * TOTAL_COUNT + total];
    const imbalance = stored(last) - stored(0) - inflow(last, TOTALS.outsideWater) - inflow(last, TOTALS.insideWater);
    let exchanged = 0;
    for (let frame = 1; frame <= last; frame++) {
      exchanged += Math.abs(inflow(frame, TOTALS.outsideWater) - inflow(frame - 1, TOTALS.outsideWater));
      exchanged += Math.abs(inflow(frame, TOTALS.insideWater) - inflow(frame - 1, TOTALS.insideWater));
    }
    const doubts = [...warnings];
    if (worst.excess > RH_SLACK) {
      const place = `in layer ${worst.layer + 1} at ${describeHours(worst.hours)}`;
      doubts.push(`rh leaves the range 0 to 1: it reaches ${worst.rh.toFixed(3)} ${place}. ${remedy}`);
    }
    if (Math.abs(imbalance) > Math.max(IMBALANCE.kgPerM2, IMBALANCE.share * exchanged)) {
      const amounts = `${Math.abs(imbalance).toPrecision(2)} kg/m², where ${exchanged.toPrecision(2)} kg/m² came and went`;
      doubts.push(`The water balance is off by ${amounts}. ${remedy}`);
    }
    const summary = {
      solveSeconds: (performance.now() - this.started) / 1000,
      ...work,
      rain_kg_m2: totals.rain,
      runoff_kg_m2: totals.runoff,
      absorbedSolar_kWh_m2: 0,
      waterImbalance_kg_m2: imbalance,
      energyImbalance_J_m2: 0,
      warnings: [...this.problem.model.warnings, ...doubts],
    };
    return { kind: 'finished', solution, summary };
  }
}

function describeHours(hours: number): string {
  return `${Number(hours.toFixed(2))} h`;
}

/** `layer` is counted from 0. */
export function stall(method: string, atHours: number, layer: number, advice: string): Stalled {
  const message = `${method} cannot go on at ${describeHours(atHours)}, in layer ${layer + 1}. ${advice}`;
  return { kind: 'stalled', atHours, layer: layer + 1, message };
}
