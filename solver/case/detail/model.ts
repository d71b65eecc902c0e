import type { Face } from '../../climate/face.ts';
import type { Space } from '../../climate/space.ts';
import type { Calendar } from '../../core/calendar.ts';
import type { Signal } from '../../core/signal.ts';
import type { Material } from '../../physics/material.ts';
import type { Layer } from '../model.ts';
import type { Grid, Spot } from './geometry.ts';

export interface Region {
  /** Of its material. */
  name: string;
  /** m: its shorter side as drawn, or that along `across`. */
  thickness: number;
  /** The design value, W/(m K). */
  conductivity: number;
}

export interface MoistRegion extends Region {
  material: Material;
  /** Over the drawing's x. */
  initial: Layer['initial'];
  /** With the air of a side, counted from 0. */
  ventilation?: { airChanges: Signal; side: number };
}

export interface Side {
  name: string;
  /** As stated, or as its keys, its name or its temperature suggest. */
  space: Space;
  /** Its surface is not judged. */
  isWindow?: boolean;
}

export interface SteadySide extends Side {
  /** °C. */
  temperature: number;
  /** W/(m² K). */
  heatTransfer: number;
  /** W/m². */
  absorbedRadiation: number;
  /** Pa, if the side gives a humidity. It has no bearing on the temperatures. */
  vapourPressure?: number;
}

export interface MoistSide extends Side {
  face: Face;
}

export interface Edge {
  /** Counted from 0. */
  side: number;
  from: Spot;
  to: Spot;
}

interface Shape {
  grid: Grid;
  edges: Edge[];
  /** Doubts about the inputs, which follow the run into its report. */
  warnings: string[];
}

export interface SteadyModel extends Shape {
  kind: 'steady';
  regions: Region[];
  sides: SteadySide[];
  output: { points: Spot[] };
}

export interface TransientModel extends Shape {
  kind: 'transient';
  regions: MoistRegion[];
  sides: MoistSide[];
  durationHours: number;
  freezing: boolean;
  calendar: Calendar;
  output: { intervalHours: number; points: Spot[] };
}

/** A detail with its drawing checked and painted, its defaults filled in and its weather turned into loads. */
export type DetailModel = SteadyModel | TransientModel;
