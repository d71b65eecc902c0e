import type { Case } from '../../solver/case/schema.ts';

/** A two-layer wall that solves in a moment and needs no file. */
export function smallCase(changes: Partial<Case> = {}): Case {
  return {
    format: 'dewline-case/1',
    name: 'Small wall',
    durationHours: 48,
    materials: {
      brick: { density: 1700, heatCapacity: 850, conductivity: 0.7, waterContent: '20*rh', vapourResistance: 10 },
      board: { density: 150, heatCapacity: 2000, conductivity: 0.045, waterContent: '30*rh', vapourResistance: 3 },
    },
    layers: [
      { material: 'brick', thickness: 0.1 },
      { material: 'board', thickness: 0.05 },
    ],
    initial: { temperature: 15, rh: 0.6 },
    outside: { heatTransfer: 25, vapourTransfer: 1e-7, temperature: '5 + 5*sin(2*pi*t/24)', rh: 0.8 },
    inside: { heatTransfer: 8, vapourTransfer: 3e-8, temperature: 20, rh: 0.4 },
    ...changes,
  };
}
