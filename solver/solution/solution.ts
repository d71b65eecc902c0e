import type { Model } from '../case/model.ts';

/** A polynomial piece of a layer. Its `degree + 1` Gauss–Lobatto points start at `firstPoint`. */
export interface Element {
  /** Counted from 0, outside first. */
  layer: number;
  /** m. */
  left: number;
  right: number;
  degree: number;
  /** Neighbours within a layer share a point; on an interface each layer has its own. */
  firstPoint: number;
}

/** Where each field stands among a point's values: °C, 0 to 1 and kg/m³. */
export const FIELDS = { temperature: 0, rh: 1, water: 2 } as const;
export const FIELD_COUNT = 3;
export type Field = keyof typeof FIELDS;

/** Consecutive frames on one mesh. */
export interface Segment {
  firstFrame: number;
  frameCount: number;
  elements: Element[];
  pointCount: number;
  /** `[frame][point][field]`. The water includes condensate, which makes a peak whose height depends on the mesh. */
  values: Float32Array;
}

/** Where each sum since t = 0 stands in a frame's totals. Heat is in J/m², water in kg/m², positive into the wall. */
export const TOTALS = {
  outsideHeat: 0,
  /** Vapour and rain, less run-off. */
  outsideWater: 1,
  insideHeat: 2,
  insideWater: 3,
  sourceHeat: 4,
  sourceWater: 5,
  /** From both faces; positive. */
  runoff: 6,
} as const;
export const TOTAL_COUNT = 7;

/** The state of a wall at each recorded time, called a frame. Any depth can be read from it without solving again. */
export interface Solution {
  timesHours: Float64Array;
  /** x of every layer face, m: one more than there are layers. */
  faces: number[];
  /** What each layer holds at rh = 1, kg/m³. The readers report no more than this; without it they have no bound. */
  saturation?: number[];
  segments: Segment[];
  /** `[frame][layer]`, kg/m², condensate included. */
  layerWater: Float64Array;
  /** `[frame][layer]`, kg/m²: water beyond what the material holds at rh = 1. */
  layerCondensate: Float32Array;
  /** `[frame][total]`. */
  totals: Float64Array;
}

/** A solution's `saturation`. */
export function saturationsOf({ layers }: Pick<Model, 'layers'>): number[] {
  return layers.map(({ material }) => material.waterContent(1));
}

/** The frames from `first` up to `end` as a solution of their own, which shares its numbers with the whole. */
export function frameRange(solution: Solution, first: number, end: number): Solution {
  const layers = solution.faces.length - 1;
  const segments = solution.segments.flatMap((segment) => {
    const skipped = Math.max(first - segment.firstFrame, 0);
    const frameCount = Math.min(end - segment.firstFrame, segment.frameCount) - skipped;
    if (frameCount <= 0) return [];
    const stride = segment.pointCount * FIELD_COUNT;
    const values = segment.values.subarray(skipped * stride, (skipped + frameCount) * stride);
    return { ...segment, firstFrame: segment.firstFrame + skipped - first, frameCount, values };
  });
  return {
    ...solution,
    timesHours: solution.timesHours.subarray(first, end),
    segments,
    layerWater: solution.layerWater.subarray(first * layers, end * layers),
    layerCondensate: solution.layerCondensate.subarray(first * layers, end * layers),
    totals: solution.totals.subarray(first * TOTAL_COUNT, end * TOTAL_COUNT),
  };
}
