// Gravel and planting on a roof.
import { isOutdoors } from '../climate/space.ts';
import { elementName } from '../climate/surface.ts';
import { withoutRoundingNoise } from '../core/statistics.ts';
import { categoryOf, isWatertight } from '../materials/category.ts';
import { setKey } from './key-edits.ts';
import type { Case } from './schema.ts';

const BALLAST = /gravel|\bballast|substrate|topsoil|growing medium|\bkies|substrat\b/i;
/** The share of the rain that is taken to reach the foot of the layer, and the middle of the zone that it wets, m. */
const SEEPAGE = { fraction: 0.4, aboveFoot: 0.01 };

/** Whether a layer is, by its name, loose stone or soil, and lies on a roof with a membrane somewhere under it. */
export function isBallast({ layers, materials, outside }: Case, index: number): boolean {
  if (!isOutdoors(outside) || elementName(outside) !== 'roof') return false;
  const isSheet = (name: string): boolean => isWatertight(categoryOf(materials[name]));
  const { material } = layers[index];
  return BALLAST.test(material) && !isSheet(material) && layers.slice(index).some((below) => isSheet(below.material));
}

/**
 * Makes a layer drain, or not. Rain runs down through a roof's gravel or substrate faster than suction carries it, so
 * the first such layer also gets a share of the rain at its foot, as is usual in simulating these roofs.
 */
export function setDraining(wall: Case, index: number, drains: boolean): void {
  const layer = wall.layers[index];
  const others = (layer.sources ?? []).filter(({ kind }) => kind !== 'rain-leak' || !layer.drains);
  const takesRain = wall.layers.some((other) => other !== layer && other.drains && other.sources);
  const depth = withoutRoundingNoise(Math.max(layer.thickness / 2, layer.thickness - SEEPAGE.aboveFoot));
  const seepage = { kind: 'rain-leak', fraction: SEEPAGE.fraction, depth } as const;
  const sources = drains && isBallast(wall, index) && !takesRain && others.length === 0 ? [seepage] : others;
  setKey(layer, 'sources', sources.length > 0 ? sources : undefined);
  setKey(layer, 'drains', drains || undefined);
}

/** For a layer that has just been given its material: gravel and substrate on a roof drain, and what replaces them does not. */
export function drainIfBallast(wall: Case, index: number): void {
  const { drains, sources } = wall.layers[index];
  const isLoose = isBallast(wall, index);
  if (isLoose ? !drains : drains && sources) setDraining(wall, index, isLoose);
}
