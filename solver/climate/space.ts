// What lies beyond a construction's outer face.
import type { OutsideSpec } from './surface-schema.ts';

export type Space = NonNullable<OutsideSpec['space']>;
type Beyond = Pick<OutsideSpec, 'space' | 'ground'>;

/** `label` answers "What lies beyond?", and `side` names that side on a drawing. */
export const SPACES: Record<Space, { label: string; side: string }> = {
  outdoors: { label: 'Outdoors', side: 'Outside' },
  room: { label: 'A room', side: 'Room' },
  unheated: { label: 'An unheated space', side: 'Unheated' },
  ground: { label: 'The ground', side: 'Ground' },
};

/** The space that the outer face meets. A suspended floor meets the air of its void, not the ground. */
export function spaceOf({ space = 'outdoors', ground }: Beyond): Space {
  return space === 'ground' && ground?.void ? 'unheated' : space;
}

export function isOutdoors(outside: Beyond): boolean {
  return spaceOf(outside) === 'outdoors';
}

/** Whether the space has still air, as a room does. */
export function isEnclosed(space: Space): boolean {
  return space === 'room' || space === 'unheated';
}

/** The keys of `outside` that only one space has. */
export const OWN_KEYS: Record<Space, (keyof OutsideSpec)[]> = {
  outdoors: [
    'solarAbsorptance',
    'emissivity',
    'groundReflectance',
    'sky',
    'shade',
    'rainFactor',
    'rainExposure',
    'rainMethod',
    'windTransfer',
  ],
  room: ['model', 'settings', 'file'],
  unheated: ['b'],
  ground: ['ground'],
};

/** The keys that belong to another space than the one stated, each with that space. */
export function strayKeys(outside: OutsideSpec): { key: keyof OutsideSpec; owner: Space }[] {
  const others = (Object.keys(OWN_KEYS) as Space[]).filter((space) => space !== (outside.space ?? 'outdoors'));
  return others.flatMap((owner) =>
    OWN_KEYS[owner].flatMap((key) => (outside[key] === undefined ? [] : { key, owner })),
  );
}

/** Usual values of `b`, the share of the temperature drop to outdoors that falls across the construction (EN 12831). */
export const UNHEATED_SPACES = [
  { label: 'Cellar without windows', b: 0.5 },
  { label: 'Loft under an insulated roof', b: 0.7 },
  { label: 'Cellar with windows, or crawl space', b: 0.8 },
  { label: 'Loft under a bare roof', b: 0.9 },
  { label: 'Well ventilated loft', b: 1 },
];
