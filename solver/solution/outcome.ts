import type { Solution } from './solution.ts';

/** The figures of `summary.json`, under their public names. */
export interface Summary {
  solveSeconds: number;
  steps: number;
  /** Of the largest mesh used. */
  unknowns: number;
  rain_kg_m2: number;
  runoff_kg_m2: number;
  absorbedSolar_kWh_m2: number;
  /** Stored change minus integrated inflow. */
  waterImbalance_kg_m2: number;
  energyImbalance_J_m2: number;
  warnings: string[];
  /** Root mean square over time at the worst output position or layer. */
  estimatedError?: { temperature_C: number; rh: number; water_kg_m2: number };
}

export interface Finished {
  kind: 'finished';
  solution: Solution;
  summary: Summary;
}

/** The solver gave up. `message` says when, in which layer (counted from 1) and what to try. */
export interface Stalled {
  kind: 'stalled';
  atHours: number;
  layer: number;
  message: string;
}

export type Unfinished = Stalled | { kind: 'cancelled'; atHours: number };
export type Outcome = Finished | Unfinished;

/** A finished run whose frames were handed over and not kept. */
export interface Solved extends Omit<Finished, 'solution'> {
  /** How long it lasted. */
  hours: number;
}

/** Lets a run end before its model's duration. */
export interface EarlyEnd {
  /** Rising; the run records a frame at each. */
  hours: number[];
  /** Asked at each of them, once the frames up to there have been handed over. */
  isReached: () => boolean;
}

/** Gets a run while it is solved. */
export interface Listener {
  /** Gets each frame once, in order and in blocks; but see `beginsRun`. */
  onFrames: (block: Solution) => void;
  end?: EarlyEnd;
  /** Whether it keeps all frames, so that the limits on the size of results hold. */
  keepsAll?: boolean;
  /** Whether it is done with a block when it returns, so that the next block may overwrite it. That saves time. */
  keepsNone?: boolean;
}

/** What every method accepts. */
export interface Recording {
  /** Record every whole hour besides the case's output times, as the criteria need. */
  hourly?: boolean;
  /** Allows the engine to keep the fields at the output positions alone, which saves time and memory. */
  positionsOnly?: boolean;
  /** Told the share done, 0 to 1, now and then. Returning `'cancel'` ends the run. */
  onProgress?: (share: number) => 'cancel' | undefined;
}
