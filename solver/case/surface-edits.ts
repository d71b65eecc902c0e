import type { InsideSpec, OutsideSpec } from '../climate/surface-schema.ts';
import { clearKeys, setKey } from './key-edits.ts';

/** W/(m² K) and s/m: so large that the face takes the state of its air. */
export const HELD_SURFACE = { heatTransfer: 1e6, vapourTransfer: 1e-3 };

/** A face that was held at a logger's readings must not stay so under other air. */
export function releaseSurface(face: InsideSpec): void {
  for (const key of ['heatTransfer', 'vapourTransfer'] as const)
    if (face[key] === HELD_SURFACE[key]) clearKeys(face, key);
}

/** `name` is that of a file beside the case, or `builtin:NAME`. */
export function useWeatherNamed(outside: OutsideSpec, name: string): void {
  // Given loads would override the weather. Those that already stand beside weather are meant to.
  if (outside.weather === undefined) {
    clearKeys(outside, 'temperature', 'rh', 'vapourPressure', 'rain', 'absorbedRadiation');
    releaseSurface(outside);
  }
  outside.weather = name;
}

/** Starts from a cold, damp day. */
export function useGivenOutdoorAir(outside: OutsideSpec): void {
  clearKeys(outside, 'weather', 'windTransfer');
  outside.temperature ??= 0;
  if (outside.vapourPressure === undefined) outside.rh ??= 0.8;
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
  if (model === undefined) Object.assign(inside, { temperature: 20, rh: 0.5 });
}

/** `file` holds a logger's readings. */
export function useIndoorReadings(inside: InsideSpec, file: string): void {
  useIndoorModel(inside, 'measured');
  inside.file = file;
}
