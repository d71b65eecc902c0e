import { parseDetail } from '../../../solver/case/detail/parse.ts';
import { resolveDetail } from '../../../solver/case/detail/resolve.ts';
import { runDetail } from '../../../solver/engine/detail/run.ts';
import type { SteadyResult, TransientResult } from '../../../solver/solution/detail/outcome.ts';

export const MATERIALS = {
  brick: {
    density: 1900,
    heatCapacity: 850,
    conductivity: '0.6 + 0.0047*w',
    waterContent: '5.1 * rh / (1.027 - rh)',
    vapourResistance: 10,
    liquidDiffusivity: '3.8 * (0.11/190)^2 * 1000^(w/190 - 1)',
  },
  wool: {
    density: 30,
    heatCapacity: 850,
    conductivity: 0.04,
    waterContent: '0.127 * rh / (1.0032 - rh)',
    vapourResistance: 1.3,
  },
  board: {
    density: 700,
    heatCapacity: 870,
    conductivity: 0.2,
    waterContent: '2.05 * rh / (1.005 - rh)',
    vapourResistance: 8,
  },
  steel: { density: 7800, heatCapacity: 450, conductivity: 50, waterContent: '0.01 * rh', vapourPermeability: 0 },
  retarder: {
    sd: {
      of: 'rh',
      interpolation: 'log',
      points: [
        [0.3, 20],
        [0.9, 1],
      ],
    },
  },
  air: { airLayer: {} },
};

export const region = (material, x, y, more = {}) => ({ material, x, y, ...more });
export const edge = (side, from, to) => ({ side, from, to });

/** A steady slab, 0.2 m thick along x and 1 m high. */
export const slab = (changes = {}) => ({
  format: 'dewline-detail/1',
  materials: { solid: { conductivity: 1 } },
  regions: [region('solid', [0, 0.2], [0, 1])],
  sides: { outside: { temperature: 0, heatTransfer: 25 }, inside: { temperature: 20, heatTransfer: 8 } },
  edges: [edge('outside', [0, 0], [0, 1]), edge('inside', [0.2, 0], [0.2, 1])],
  ...changes,
});

/** The same in brick, for two days. */
export const moistSlab = (changes = {}) =>
  slab({
    durationHours: 48,
    materials: MATERIALS,
    regions: [region('brick', [0, 0.2], [0, 1])],
    sides: { outside: { temperature: 0, rh: 0.8 }, inside: { temperature: 20, rh: 0.5 } },
    initial: { temperature: 15, rh: 0.7 },
    ...changes,
  });

export const inputOf = (json) => ({ detail: parseDetail(json), attachments: new Map() });
export const modelOf = (json) => resolveDetail(inputOf(json));

function solved(json, kind, settings) {
  const outcome = runDetail(inputOf(json), settings);
  if (outcome.kind !== kind) throw new Error(JSON.stringify(outcome));
  return outcome;
}
export const steady = (json, settings = {}) => solved(json, 'steady', settings) as SteadyResult;
export const transient = (json, settings = {}) => solved(json, 'transient', settings) as TransientResult;

/** Over the times after the start. */
export const rms = (a, b) =>
  Math.sqrt(a.slice(1).reduce((sum, value, row) => sum + (value - b[row + 1]) ** 2, 0) / (a.length - 1));
