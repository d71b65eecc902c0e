import { FIELD_COUNT } from '../solution.ts';
import type { DetailMesh } from './mesh.ts';

/** The state of a whole detail at some times, called frames. Any place can be read from it without solving again. */
export interface DetailFields {
  mesh: DetailMesh;
  /** What each region holds at rh = 1, kg/m³. The readers report no more than this. Empty for a steady detail. */
  saturation: number[];
  timesHours: Float64Array;
  /** `[frame][point][field]`. The water includes condensate. A steady detail has one frame, and NaN for rh and water. */
  values: Float32Array;
}

/** Sums since t = 0 for each side, per m of depth and positive into the detail. Ventilation counts to the side of its air. */
export const SIDE_TOTALS = {
  /** J/m. */
  heat: 0,
  /** Vapour and rain, less run-off, kg/m. */
  water: 1,
} as const;
export const SIDE_TOTAL_COUNT = 2;

/** What is known at every recorded time. */
export interface DetailHistory {
  timesHours: Float64Array;
  /** `[time][output point][field]`, with the water up to saturation. */
  outputs: Float32Array;
  /** `[time][region]`, kg/m, condensate included. */
  regionWater: Float64Array;
  /** `[time][region]`, kg/m: water beyond what the material holds at rh = 1. */
  regionCondensate: Float32Array;
  /** `[time][side][total]`. */
  sideTotals: Float64Array;
}

/**
 * A run, or a block of one. A block has fields at every recorded time. A whole run has them at its first and last, and
 * at as many evenly spaced times between as fit a bounded size.
 */
export interface DetailSolution extends DetailHistory {
  fields: DetailFields;
}

export function frameSize({ mesh }: Pick<DetailFields, 'mesh'>): number {
  return mesh.pointCount * FIELD_COUNT;
}
