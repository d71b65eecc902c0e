import type { Spot } from '../../case/detail/geometry.ts';
import type { EarlyEnd } from '../outcome.ts';
import type { DetailSolution } from './solution.ts';

interface Work {
  solveSeconds: number;
  unknowns: number;
  warnings: string[];
}

export interface SurfacePoint {
  temperature_C: number;
  x_m: number;
  y_m: number;
}

/** The figures of `summary.json`, under their public names. Records go by the names of the sides. */
export interface SteadySummary extends Work {
  /** Into the detail. */
  heatFlow_W_m: Record<string, number>;
  /** L2D between each two sides: what flows in at the first per kelvin that it is warmer than the second. */
  coupling_W_mK: Record<string, Record<string, number>>;
  /** Of each side that has an edge. */
  surfaces: Record<string, { coldest: SurfacePoint; warmest: SurfacePoint }>;
  /** At the worst output point, surface extreme and side. */
  estimatedError?: { temperature_C: number; surfaceTemperature_C: number; heatFlow_W_m: number };
}

export interface TransientSummary extends Work {
  steps: number;
  rain_kg_m: number;
  runoff_kg_m: number;
  absorbedSolar_kWh_m: number;
  /** Stored change minus integrated inflow. */
  waterImbalance_kg_m: number;
  energyImbalance_J_m: number;
  /** Root mean square over time at the worst output point or region. */
  estimatedError?: { temperature_C: number; rh: number; water_kg_m: number };
}

export interface SteadyResult {
  kind: 'steady';
  /** With one time, 0, and no water. */
  solution: DetailSolution;
  summary: SteadySummary;
}

export interface TransientResult {
  kind: 'transient';
  solution: DetailSolution;
  summary: TransientSummary;
}

/** The solver gave up. `message` says when, where and what to try. */
export interface DetailStalled {
  kind: 'stalled';
  atHours: number;
  /** Counted from 1. */
  region: number;
  spot: Spot;
  message: string;
}

export type DetailUnfinished = DetailStalled | { kind: 'cancelled'; atHours: number };
export type DetailOutcome = SteadyResult | TransientResult | DetailUnfinished;

/** Gets a transient run while it is solved. */
export interface DetailListener {
  /** Gets each frame once, in order and in blocks. All blocks share one mesh, and a run never starts again. */
  onFrames: (block: DetailSolution) => void;
  end?: EarlyEnd;
}
