import { expect, test } from 'vitest';
import { resolveCase } from '../../../solver/case/resolve.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { message, type InputError } from '../../../solver/core/input-error.ts';
import { locateMessage, nameWithin } from '../../../src-renderer/editor/wording.ts';

const AIR = { temperature: 10, rh: 0.5 };
const SOLID = { density: 1800, heatCapacity: 850, conductivity: 0.8, waterContent: '20 * rh', vapourResistance: 10 };

function wallOf(...names: string[]): Case {
  return {
    format: 'dewline-case/1',
    durationHours: 24,
    materials: Object.fromEntries(names.map((name) => [name, { ...SOLID }])),
    layers: names.map((material) => ({ material, thickness: 0.1 })),
    initial: AIR,
    outside: AIR,
    inside: AIR,
  };
}

test.each([
  [
    message`${['layers', 1, 'sources', 0, 'depth']} is 3.`,
    { text: 'Layer 2 › source 1 › depth is 3.', tab: 'layer', layer: 1 },
  ],
  [
    message`It stalled in ${{ words: 'layer 1', path: ['layers', 0] }}.`,
    { text: 'It stalled in layer 1.', tab: 'layer', layer: 0 },
  ],
  [
    message`${['materials', 'wool', 'heatCapacity']} is missing.`,
    { text: '“wool” › heat capacity is missing.', tab: 'layer', layer: 1 },
  ],
  [message`${['inside', 'vapourPressure']} is -1.`, { text: 'Inside › vapour pressure is -1.', tab: 'inside' }],
  [message`${['outside', 'rh']} is 80.`, { text: 'Outside › relative humidity is 80.', tab: 'outside' }],
  [message`${['output', 'positions', 2]} is 9.`, { text: 'Output › depth 3 is 9.', tab: 'simulation' }],
  [
    message`The file "inside layer 2.csv" is empty.`,
    { text: 'The file "inside layer 2.csv" is empty.', tab: 'simulation' },
  ],
])('%j leads to its place', (parts, place) => {
  expect(locateMessage(parts, wallOf('brick', 'wool'))).toEqual(place);
});

test.each(['Air layer 2', 'inside.rh', 'layers.1', 'Brick 1.5 kg'])(
  'a fault in the material named %j leads to its own layer, and keeps the name',
  (name) => {
    const wall = wallOf(name, 'wool');
    delete wall.materials[name].heatCapacity;
    expect.assertions(2);
    try {
      resolveCase({ case: wall, attachments: new Map() });
    } catch (error) {
      const { text, ...place } = locateMessage((error as InputError).parts, wall);
      expect(place).toEqual({ tab: 'layer', layer: 0 });
      expect(text).toContain(`“${name}” › heat capacity is missing`);
    }
  },
);

test('a name that does not fit loses its details first, and is never cut within a word', () => {
  const name = 'Wood fibre insulation board, 160 kg/m³';
  expect([40, 30, 25, 12, 8].map((letters) => nameWithin(name, letters))).toEqual([
    name,
    'Wood fibre insulation board',
    'Wood fibre insulation…',
    'Wood fibre…',
    undefined,
  ]);
});
