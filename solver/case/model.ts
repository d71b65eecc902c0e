import type { Face } from '../climate/face.ts';
import type { Space } from '../climate/space.ts';
import type { Signal } from '../core/signal.ts';
import type { Material } from '../physics/material.ts';

export type Side = 'outside' | 'inside';

/** Per m² of wall. `depth` is in metres from the layer's outer face; without it the source fills the layer. */
export type Source = { depth?: number } & (
  | { kind: 'rain-leak'; fraction: number }
  | { kind: 'air-leak'; permeance: number; stackHeight: number }
  | { kind: 'heat'; rate: Signal }
  | { kind: 'moisture'; rate: Signal }
  | { kind: 'ventilation'; airChanges: Signal }
);

export interface StartingMoisture {
  as: 'rh' | 'waterContent';
  at: (x: number) => number;
  /** kg/m² that `at` leaves out. */
  condensate?: number;
  /**
   * Where the layer's kg/m² must not depend on the mesh: kg/m³, condensate included, for the nodes of one element.
   * They lie at the rising `xs`, and each stands for its width [m].
   */
  onNodes?: (xs: number[], widths: number[]) => number[];
}

export interface Layer {
  name: string;
  /** m. */
  thickness: number;
  material: Material;
  /** The starting state over x, in metres from the wall's outside face: °C, and rh or kg/m³. */
  initial: { temperature: (x: number) => number; moisture: StartingMoisture };
  sources: Source[];
  /** Whether water beyond saturation runs off. */
  drains?: boolean;
}

/** A case with its defaults filled in, its formulas compiled and its weather turned into loads. */
export interface Model {
  durationHours: number;
  /** °C. */
  isothermal?: number;
  freezing: boolean;
  /** Air speed through the wall, m/s, positive inwards. */
  airFlow?: Signal;
  layers: Layer[];
  /** What the outer face meets. */
  space: Space;
  outside: Face;
  inside: Face;
  output: { intervalHours: number; positions: number[] };
  /** Doubts about the inputs, which follow the run into its report. */
  warnings: string[];
}
