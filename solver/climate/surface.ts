import { RADIANS_PER_DEGREE } from './sun-position.ts';
import type { OutsideSpec } from './surface-schema.ts';

/** How the outside face stands towards the weather. */
export type Surface = Required<
  Pick<OutsideSpec, 'azimuth' | 'inclination' | 'solarAbsorptance' | 'emissivity' | 'groundReflectance' | 'sky'>
>;

/** A wall of middling colour that faces west, the weather side in most temperate places, over grass. */
export const DEFAULT_SURFACE: Surface = {
  azimuth: 270,
  inclination: 90,
  solarAbsorptance: 0.6,
  emissivity: 0.9,
  groundReflectance: 0.2,
  sky: 'perez',
};

export function surfaceOf(outside: OutsideSpec): Surface {
  return {
    azimuth: outside.azimuth ?? DEFAULT_SURFACE.azimuth,
    inclination: outside.inclination ?? DEFAULT_SURFACE.inclination,
    solarAbsorptance: outside.solarAbsorptance ?? DEFAULT_SURFACE.solarAbsorptance,
    emissivity: outside.emissivity ?? DEFAULT_SURFACE.emissivity,
    groundReflectance: outside.groundReflectance ?? DEFAULT_SURFACE.groundReflectance,
    sky: outside.sky ?? DEFAULT_SURFACE.sky,
  };
}

/** What shade leaves of a roof's absorptance and emissivity (WTA 6-8). Under decking, the absorptance is the decking's. */
export const SHADES = {
  shaded: { label: 'Buildings, trees or a parapet', sun: 0.35, sky: 1 },
  'solar-panels': { label: 'Raised solar panels', sun: 0.3, sky: 0.5 },
  decking: { label: 'Terrace decking', sun: 0.35, sky: 1 },
} satisfies Record<NonNullable<OutsideSpec['shade']>, object>;

/** The surface as the sun and the sky act on it. */
export function shadedSurface(outside: OutsideSpec): Surface {
  const surface = surfaceOf(outside);
  if (!outside.shade) return surface;
  const { sun, sky } = SHADES[outside.shade];
  return { ...surface, solarAbsorptance: sun * surface.solarAbsorptance, emissivity: sky * surface.emissivity };
}

/** The share of a surface's view that is sky; the rest is ground. */
export function skyView(inclination: number): number {
  return (1 + Math.cos(inclination * RADIANS_PER_DEGREE)) / 2;
}

export const COMPASS_POINTS = [
  'north',
  'north-east',
  'east',
  'south-east',
  'south',
  'south-west',
  'west',
  'north-west',
];

/** The nearest of the eight points of the compass. */
export function compassPoint(azimuth: number): string {
  return COMPASS_POINTS[Math.round(azimuth / 45) % COMPASS_POINTS.length];
}

/** Degrees: a roof with less slope is a flat one. */
export const FLAT_ROOF = 10;

/** Whether a face is so near the horizontal, as a flat roof or a soffit is, that it faces no point of the compass. */
export function isLevel(inclination: number): boolean {
  return Math.min(inclination, 180 - inclination) < FLAT_ROOF;
}

export type ElementName = 'wall' | 'roof' | 'floor';

/** What the construction is called. Within 30° of the vertical it is a wall, as in ISO 6946. */
export function elementName({
  inclination = DEFAULT_SURFACE.inclination,
}: Pick<OutsideSpec, 'inclination'>): ElementName {
  return inclination < 60 ? 'roof' : inclination > 120 ? 'floor' : 'wall';
}
