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
  /** `[frame][point][field]`. */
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
  segments: Segment[];
  /** `[frame][layer]`, kg/m², condensate included. */
  layerWater: Float64Array;
  /** `[frame][layer]`, kg/m²: water beyond what the material holds at rh = 1. */
  layerCondensate: Float32Array;
  /** `[frame][total]`. */
  totals: Float64Array;
}
