import type { Case } from '../../solver/case/schema.ts';

const pressure = (celsius: number) => 610.5 * Math.exp((17.269 * celsius) / (237.3 + celsius));

/** On `coldFoil`, kg/(m² h): steady diffusion from the room's air to the foil, which its own resistance keeps 0.02 K above 5 °C. */
export const DEW_RATE = (3600 * 2e-10 * (0.5 * pressure(20) - pressure(5.02))) / 0.1;

/** Wool on a cold foil, with both faces held at the state of their air. */
export function coldFoil(): Case {
  return {
    format: 'dewline-case/1',
    durationHours: 1000,
    materials: {
      foil: { sd: 1500 },
      wool: { density: 25, heatCapacity: 840, conductivity: 0.04, waterContent: '2*rh', vapourPermeability: 2e-10 },
    },
    layers: [
      { material: 'foil', thickness: 0.001 },
      { material: 'wool', thickness: 0.1 },
    ],
    initial: { temperature: 15, rh: 0.6 },
    outside: { temperature: 5, rh: 1, heatTransfer: 1e6 },
    inside: { temperature: 20, rh: 0.5, heatTransfer: 1e6, vapourTransfer: 1e-3 },
  };
}

/** Brick between two foils, into which a source brings 72 kg/m²: seven times what saturates it. */
export function sealedBrick(): Case {
  const points: [number, number][] = [
    [0, 0],
    [0.8, 10],
    [0.99, 90],
    [1, 200],
  ];
  return {
    format: 'dewline-case/1',
    durationHours: 1440,
    materials: {
      foil: { sd: 1500 },
      brick: {
        density: 1700,
        heatCapacity: 850,
        conductivity: 0.6,
        waterContent: { of: 'rh', points },
        vapourResistance: 10,
        liquidDiffusivity: '1e-10*1000^(w/200)',
      },
    },
    layers: [
      { material: 'foil', thickness: 0.001 },
      { material: 'brick', thickness: 0.05, sources: [{ kind: 'moisture', rate: 0.05 }] },
      { material: 'foil', thickness: 0.001 },
    ],
    initial: { temperature: 15, rh: 0.8 },
    outside: { temperature: 15, rh: 0.8 },
    inside: { temperature: 15, rh: 0.8 },
    output: { intervalHours: 240 },
  };
}
