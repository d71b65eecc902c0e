import type { Category } from '../materials/schema.ts';
import { knownLayer } from './known-layer.ts';
import type { Case } from './schema.ts';

// Solar absorptances of weathered surfaces: round guide values, to be replaced where the real colour is known.
const [LIGHT, MEDIUM, RED_BRICK, DARK, BLACK] = [0.4, 0.6, 0.68, 0.8, 0.92];

/** The first match wins. */
const BY_NAME: [RegExp, number][] = [
  [/\bblack\b|bitum|asphalt|\bepdm\b|\bslate\b|\bbasalt\b/i, BLACK],
  [/\bwhite\b(?! pine)|\btpo\b|calcium silicate brick|marble|limewash/i, LIGHT],
  [/\bbuff\b|concrete (brick|block)|limestone/i, MEDIUM],
  [/roof tile|\bpvc roofing/i, DARK],
];

const BY_KIND: Partial<Record<Category, number>> = {
  masonry: RED_BRICK,
  stone: MEDIUM,
  concrete: MEDIUM,
  'aerated-concrete': LIGHT,
  mortar: MEDIUM,
  plaster: LIGHT,
  earth: MEDIUM,
  cladding: MEDIUM,
  timber: DARK,
  'wood-board': MEDIUM,
  metal: MEDIUM,
};

/** The usual solar absorptance of the outermost material. Insulation, air and films are no finish, and have none. */
export function outerColour(wall: Case): number | undefined {
  const { name, kind } = knownLayer(wall, 0);
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? BY_KIND[kind];
}

/**
 * Makes a change to the layers. If that puts a material of another colour outside, the solar absorptance follows it,
 * and is returned.
 */
export function followingColour(wall: Case, change: () => void): number | undefined {
  const before = outerColour(wall);
  change();
  const after = outerColour(wall);
  const { outside } = wall;
  if (outside.weather === undefined || after === undefined || [before, outside.solarAbsorptance].includes(after))
    return undefined;
  return (outside.solarAbsorptance = after);
}
