import type { Case } from '../../solver/case/schema.ts';
import { smallCase } from '../support/small-case.ts';

const rows = (...values: number[]) =>
  values.flatMap((value, at): [number, number][] => (at % 2 ? [] : [[value, values[at + 1]]]));
const heat = { density: 1600, heatCapacity: 900 };

const stone: Case['materials'][string] = {
  ...heat,
  conductivity: { of: 'w', points: rows(0, 0.6, 200, 1.4) },
  waterContent: { of: 'rh', points: rows(0, 0, 0.8, 10, 0.99, 90, 1, 200) },
  vapourResistance: { of: 'rh', points: rows(0.3, 15, 0.9, 8) },
  liquidDiffusivity: { of: 'w', points: rows(10, 1e-10, 200, 1e-7), interpolation: 'log' },
  redistributionDiffusivity: 1e-10,
  airPermeability: 1e-12,
};
const wool = { ...heat, density: 30, conductivity: 0.04, moistureCapacity: 2, vapourPermeability: 1.5e-10 };

/** Short runs that use every key of the format between them. */
export const CASES: Record<string, Case> = {
  signals: smallCase({
    durationHours: 6,
    freezing: true,
    airPressureDifference: 5,
    materials: { stone, wool: { ...wool, airPermeability: 1e-9 } },
    layers: [
      { material: 'stone', thickness: 0.1, initial: { waterContent: 20 }, sources: [{ kind: 'heat', rate: 5 }] },
      { material: 'wool', thickness: 0.05, sources: [{ kind: 'moisture', depth: 0.02, rate: 0.001 }] },
    ],
    initial: { temperature: { points: rows(0, 2, 0.15, 18) }, rh: 0.6 },
    outside: {
      heatTransfer: 20,
      vapourTransfer: 1e-7,
      temperature: { points: rows(0, 3, 2, -4), repeatHours: 4 },
      rh: 0.9,
      rain: { points: rows(0, 0, 1, 0.5, 2, 0), interpolation: 'step' },
      absorbedRadiation: 100,
    },
    inside: { heatTransfer: 8, vapourTransfer: 3e-8, coatingSd: 0.2, temperature: 20, vapourPressure: 1100 },
    output: { intervalHours: 2, positions: [0, 0.1] },
  }),
  weather: smallCase({
    durationHours: 12,
    start: '10-01',
    materials: { stone, wool, gap: { airLayer: { emissivities: [0.9, 0.2] } }, foil: { sd: 5 } },
    layers: [
      { material: 'stone', thickness: 0.02, sources: [{ kind: 'rain-leak', depth: 0.02, fraction: 0.01 }] },
      { material: 'gap', thickness: 0.03, airChanges: 20 },
      {
        material: 'wool',
        thickness: 0.1,
        studs: { material: 'stone', fraction: 0.1 },
        sources: [{ kind: 'air-leak', depth: 0, permeance: 0.004, stackHeight: 5 }],
      },
      { material: 'foil', thickness: 0.001 },
    ],
    outside: { weather: 'builtin:London', azimuth: 225, inclination: 80, rainFactor: 0.05, windTransfer: true },
    inside: { model: 'ashrae160-intermediate', settings: { volume: 300, airChanges: 0.3, moistureProduction: 9 } },
    criteria: { woodDepth: 0.01, condensate: 0.5, uValue: 0.3 },
  }),
  isothermal: smallCase({
    durationHours: 6,
    isothermal: 20,
    materials: {
      a: { moistureCapacity: 20, vapourPermeability: 2e-11, liquidConductivity: 1e-19 },
      b: { waterContent: { of: 'suction', points: rows(0, 80, 1e7, 30, 1e9, 0) }, vapourResistance: 6 },
    },
    layers: [
      { material: 'a', thickness: 0.02 },
      { material: 'b', thickness: 0.02 },
    ],
    initial: { rh: 0.5 },
    outside: { vapourTransfer: 2e-8, rh: '0.5 + 0.2*sin(2*pi*t/24)', rain: 0.001 },
    inside: { vapourTransfer: 3e-8, rh: { points: rows(0, 0.5, 3, 0.7) } },
  }),
};
