import { SOIL_RH } from '../climate/beyond.ts';
import { spaceOf, strayKeys, UNHEATED_SPACES, type Space } from '../climate/space.ts';
import type { InsideSpec, OutsideSpec } from '../climate/surface-schema.ts';
import { elementName } from '../climate/surface.ts';
import { clearKeys, setKey } from './key-edits.ts';
import type { Case } from './schema.ts';

const OWN_SIGNALS = ['temperature', 'rh', 'vapourPressure', 'rain', 'absorbedRadiation'] as const;
/** The air to start from in each space, where no weather gives it. */
const GIVEN_AIR: Record<Space, { temperature: number; rh: number }> = {
  outdoors: { temperature: 0, rh: 0.8 },
  room: { temperature: 20, rh: 0.5 },
  unheated: { temperature: 10, rh: 0.7 },
  ground: { temperature: 10, rh: SOIL_RH },
};
/** A small house, and the depth of its cellar. */
const USUAL_GROUND = { floor: { area: 80, perimeter: 36 }, wall: { depth: 2.5 } };

function usualB(outside: OutsideSpec): number {
  return UNHEATED_SPACES[elementName(outside) === 'roof' ? 3 : 0].b;
}

/** Against the ground, only a floor or a wall. The soil stays, and the building starts as a usual one. */
export function useGroundElement(outside: OutsideSpec, element: 'floor' | 'wall'): void {
  if (elementName(outside) !== element) outside.inclination = element === 'floor' ? 180 : 90;
  const ground = { ...outside.ground };
  clearKeys(ground, 'area', 'perimeter', 'depth', 'floorResistance', 'edge', 'void');
  outside.ground = { ...ground, ...USUAL_GROUND[element] };
}

/** Changes what lies beyond the outer face. The site's weather stays; the former space's air and keys go. */
export function useSpace({ outside, layers }: Case, space: Space): void {
  if (space === (outside.space ?? 'outdoors')) return;
  setKey(outside, 'space', space === 'outdoors' ? undefined : space);
  clearKeys(outside, ...OWN_SIGNALS, 'heatTransfer', 'vapourTransfer', ...strayKeys(outside).map(({ key }) => key));
  if (outside.weather === undefined || space === 'room') Object.assign(outside, GIVEN_AIR[space]);
  else if (space === 'unheated') outside.b = usualB(outside);
  if (space === 'ground') useGroundElement(outside, elementName(outside) === 'wall' ? 'wall' : 'floor');
  if (space !== 'outdoors') for (const layer of layers) clearKeys(layer, 'rainCooling');
}

/** W/(m² K) and s/m: so large that the face takes the state of its air. */
export const HELD_SURFACE = { heatTransfer: 1e6, vapourTransfer: 1e-3 };

/** A face that was held at a logger's readings must not stay so under other air. */
export function releaseSurface(face: InsideSpec): void {
  for (const key of ['heatTransfer', 'vapourTransfer'] as const)
    if (face[key] === HELD_SURFACE[key]) clearKeys(face, key);
}

/** `name` is that of a file beside the case, or `builtin:NAME`. */
export function useWeatherNamed(outside: OutsideSpec, name: string): void {
  // Given loads would override the weather. Those that already stand beside weather are meant to, as is a room's air.
  if (outside.weather === undefined && outside.space !== 'room') {
    clearKeys(outside, ...OWN_SIGNALS);
    releaseSurface(outside);
  }
  if (outside.space === 'unheated') outside.b ??= usualB(outside);
  outside.weather = name;
}

/** Outdoors it starts from a cold, damp day. */
export function useGivenOutdoorAir(outside: OutsideSpec): void {
  clearKeys(outside, 'weather', 'windTransfer', 'b');
  if (outside.model !== undefined) return;
  const { temperature, rh } = GIVEN_AIR[spaceOf(outside)];
  outside.temperature ??= temperature;
  if (outside.vapourPressure === undefined) outside.rh ??= rh;
}

/** An empty `law` leaves the default. */
export function useRain(
  outside: OutsideSpec,
  law: Pick<OutsideSpec, 'rainExposure' | 'rainFactor' | 'rainMethod'>,
): void {
  clearKeys(outside, 'rainExposure', 'rainFactor', 'rainMethod');
  Object.assign(outside, law);
}

/** Given coefficients would override the wind's. */
export function useWindTransfer(outside: OutsideSpec, followsWind: boolean): void {
  if (followsWind === (outside.windTransfer ?? false)) return;
  clearKeys(outside, 'heatTransfer', 'vapourTransfer');
  setKey(outside, 'windTransfer', followsWind || undefined);
}

/** Another model's settings and the given air go. Without a model, starts from a heated room. */
export function useIndoorModel(inside: InsideSpec, model: InsideSpec['model']): void {
  if (model === inside.model) return;
  clearKeys(inside, 'settings', 'file', 'temperature', 'rh', 'vapourPressure');
  releaseSurface(inside);
  setKey(inside, 'model', model);
  if (model === undefined) Object.assign(inside, GIVEN_AIR.room);
}

/** `file` holds a logger's readings. */
export function useIndoorReadings(inside: InsideSpec, file: string): void {
  useIndoorModel(inside, 'measured');
  inside.file = file;
}
