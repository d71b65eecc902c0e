// The cases of record.json. Their materials are made up, and written out so that no change to the library reaches them.
// To change a case, give it a new name: the record takes that for a new case, and asks for no new version.
import { edge, moistSlab, region } from '../solver/detail/details.ts';
import { corner } from '../solver/detail/junction-details.ts';

const solid = (category: string, density: number, conductivity: number, vapourResistance: number, water: string) => ({
  category,
  density,
  heatCapacity: 1000,
  conductivity: `${conductivity} * (1 + w / ${density})`,
  vapourResistance,
  waterContent: water,
});

const materials = {
  brick: {
    ...solid('masonry', 1700, 0.6, 10, '10*rh + 190*rh^20'),
    liquidDiffusivity: '1e-9*1000^(w/200)',
    redistributionDiffusivity: '1e-9*100^(w/200)',
  },
  wool: solid('mineral-wool', 60, 0.04, 1.3, 'rh + 10*rh^20'),
  spruce: solid('timber', 450, 0.12, 50, '80*rh + 150*rh^10'),
  board: solid('wood-board', 600, 0.13, 100, '90*rh + 150*rh^10'),
  gypsum: solid('gypsum-board', 800, 0.2, 8, '8*rh + 30*rh^10'),
  fibre: solid('bio-insulation', 160, 0.04, 3, '22*rh + 60*rh^10'),
  steel: { sd: 1000, category: 'metal' },
  retarder: { sd: 5, category: 'membrane' },
  gap: { airLayer: {} },
};

const common = { format: 'dewline-case/1', materials, durationHours: 8760, initial: { temperature: 15, rh: 0.7 } };

export const CASES: Record<string, object> = {
  'brick insulated inside, in driving rain': {
    ...common,
    layers: [
      { material: 'brick', thickness: 0.12 },
      { material: 'wool', thickness: 0.06 },
      { material: 'gypsum', thickness: 0.0125 },
    ],
    outside: { weather: 'builtin:Berlin', rainExposure: 'exposed' },
    inside: { model: 'en15026-high' },
    criteria: { frostCycles: 0, uValue: 0.3 },
  },
  'ventilated timber frame with leaks': {
    ...common,
    durationHours: 2 * 8760,
    layers: [
      { material: 'spruce', thickness: 0.02 },
      { material: 'gap', thickness: 0.03, airChanges: 50 },
      { material: 'wool', thickness: 0.06 },
      { material: 'board', thickness: 0.012, sources: [{ kind: 'rain-leak', fraction: 0.002 }] },
      {
        material: 'wool',
        thickness: 0.14,
        studs: { material: 'spruce', fraction: 0.1 },
        sources: [{ kind: 'air-leak', depth: 0 }],
      },
      { material: 'retarder', thickness: 0.001 },
      { material: 'gypsum', thickness: 0.0125 },
    ],
    outside: { weather: 'builtin:Berlin', azimuth: 200, windTransfer: true },
    inside: { model: 'en15026-normal' },
  },
  'flat steel roof without a retarder': {
    ...common,
    layers: [
      { material: 'steel', thickness: 0.001 },
      { material: 'spruce', thickness: 0.024 },
      { material: 'wool', thickness: 0.1 },
      { material: 'gypsum', thickness: 0.0125 },
    ],
    outside: { weather: 'builtin:Berlin', inclination: 0, solarAbsorptance: 0.3, vapourTransfer: 0 },
    inside: { model: 'iso13788-class3' },
  },
  'cavity filled with wood fibre': {
    ...common,
    layers: [
      { material: 'brick', thickness: 0.06 },
      { material: 'fibre', thickness: 0.08 },
      { material: 'brick', thickness: 0.1 },
    ],
    outside: { weather: 'builtin:Berlin', rainExposure: 'severe' },
    inside: { model: 'en15026-normal' },
  },
  'wet floor on the ground': {
    ...common,
    layers: [
      { material: 'retarder', thickness: 0.001 },
      { material: 'wool', thickness: 0.08, airGaps: 1 },
      { material: 'brick', thickness: 0.05, initial: { rh: 0.95 }, dryingTime: { rh: 0.75 } },
    ],
    outside: { space: 'ground', weather: 'builtin:Berlin', inclination: 180, ground: { area: 80, perimeter: 36 } },
    inside: { model: 'en15026-normal' },
  },
  'wet brick that freezes and thaws': {
    ...common,
    durationHours: 72,
    freezing: true,
    layers: [{ material: 'brick', thickness: 0.12 }],
    initial: { temperature: 5, rh: 0.998 },
    outside: { temperature: '-4 + 12*cos(2*pi*t/24)', rh: 0.95 },
    inside: { temperature: 15, rh: 0.7 },
    criteria: { frostCycles: 0, frostSaturation: 0.7 },
  },
};

export const DETAILS = {
  'steady corner': corner(),
  'beam in wet brick': moistSlab({
    durationHours: 240,
    regions: [region('brick', [0, 0.24], [0, 0.3]), region('board', [0.1, 0.24], [0, 0.05])],
    sides: { outside: { temperature: 0, rh: 0.9, rain: 0.03 }, inside: { temperature: 20, rh: 0.5 } },
    edges: [edge('outside', [0, 0], [0, 0.3]), edge('inside', [0.24, 0], [0.24, 0.3])],
  }),
};
