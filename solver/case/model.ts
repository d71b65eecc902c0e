import type { Material } from '../physics/material.ts';
import type { Signal } from './signal.ts';

/** What acts on one face. */
export interface Face {
  /** Of the air, °C. */
  temperature: Signal;
  /** Of the air: 0 to 1, or Pa. */
  humidity: { as: 'rh' | 'vapourPressure'; signal: Signal };
  /** W/(m² K). */
  heatTransfer: Signal;
  /** s/m, with any coating. Zero throughout seals the face. */
  vapourTransfer: Signal;
  /** Water offered to the wall, kg/(m² h). Rain leaks take their share from it. */
  rain: Signal;
  /** All rain runs off, but for the leaks' share: a sealed face under weather. */
  shedsRain?: boolean;
  /** Absorbed sun, or the case's `absorbedRadiation`, W/m². */
  absorbedRadiation: Signal;
  /** Long-wave gain because the sky is not at the air's temperature, W/m²; mostly negative. */
  skyRadiation: Signal;
}

/** Per m² of wall. `depth` is in metres from the layer's outer face; without it the source fills the layer. */
export type Source = { depth?: number } & (
  | { kind: 'rain-leak'; fraction: number }
  | { kind: 'air-leak'; permeance: number; stackHeight: number }
  | { kind: 'heat'; rate: Signal }
  | { kind: 'moisture'; rate: Signal }
  | { kind: 'ventilation'; airChanges: Signal }
);

export interface Layer {
  name: string;
  /** m. */
  thickness: number;
  material: Material;
  /** The starting state over x, in metres from the wall's outside face: °C, and rh or kg/m³. */
  initial: { temperature: (x: number) => number; moisture: { as: 'rh' | 'waterContent'; at: (x: number) => number } };
  sources: Source[];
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
  outside: Face;
  inside: Face;
  output: { intervalHours: number; positions: number[] };
  /** Doubts about the inputs, which follow the run into its report. */
  warnings: string[];
}
