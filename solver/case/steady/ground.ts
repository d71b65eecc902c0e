// Floors and basement walls against the ground, after ISO 13370.
import type { GroundResponse } from '../../climate/beyond.ts';
import type { GroundSpec, OutsideSpec } from '../../climate/surface-schema.ts';
import { elementName } from '../../climate/surface.ts';
import { withDefaults } from '../../core/defaults.ts';
import { InputError, message, type KeyPath } from '../../core/input-error.ts';
import { INSIDE_RESISTANCE, OUTSIDE_RESISTANCE } from './air-spaces.ts';
import type { UCorrection } from './u-correction.ts';

export const DEFAULT_GROUND = { wallThickness: 0.3, conductivity: 2, depth: 0 };
export const DEFAULT_VOID = { height: 0.3, wallU: 1.7, openings: 0.0015, wind: 3, shield: 0.05 };
/** W/(m K). */
export const SOILS = [
  { label: 'Clay or silt', conductivity: 1.5 },
  { label: 'Sand, gravel or unknown', conductivity: DEFAULT_GROUND.conductivity },
  { label: 'Rock', conductivity: 3.5 },
];

/** The two surfaces of a floor, m² K/W. */
const FLOOR_SURFACES = INSIDE_RESISTANCE.downward + OUTSIDE_RESISTANCE;
/** m per √(W/(m K)): how deep the yearly swing of temperature reaches into soil of the usual heat capacity. */
const PENETRATION = 2.24;

/** `outside.ground` with its defaults. */
export interface Ground extends Required<Pick<GroundSpec, keyof typeof DEFAULT_GROUND>> {
  /** B = 2A/P, m. A wall has none. */
  size?: number;
  floorResistance?: number;
  /** `reach` is the width of horizontal insulation, or twice the depth of vertical insulation, m. */
  edge?: { thickness: number; conductivity: number; reach: number };
  void?: typeof DEFAULT_VOID;
}

const key = (...keys: string[]): KeyPath => ['outside', 'ground', ...keys];

function edgeOf({ width, depth, ...edge }: NonNullable<GroundSpec['edge']>): Ground['edge'] {
  const reach = width ?? (depth && 2 * depth);
  if (reach === undefined || (width && depth))
    throw new InputError(
      message`${key('edge')} needs either a width, if it lies flat, or a depth, if it stands upright.`,
    );
  return { ...edge, reach };
}

/** Nothing unless the ground lies beyond. Throws an `InputError` for keys that are missing or do not fit the element. */
export function groundOf(outside: OutsideSpec): Ground | undefined {
  if (outside.space !== 'ground') return undefined;
  const element = elementName(outside);
  if (element === 'roof')
    throw new InputError(
      message`${['outside', 'inclination']} is that of a roof, but only a floor (180°) or a wall (90°) can lie against the ground.`,
    );
  const { area, perimeter, edge, void: airSpace, ...given } = outside.ground ?? {};
  const ground: Ground = withDefaults(DEFAULT_GROUND, given);
  const extra = edge ? 'edge' : airSpace && 'void';
  if (extra && (element === 'wall' || ground.depth > 0))
    throw new InputError(message`${key(extra)} applies only to a floor at ground level.`);
  if (edge && airSpace) throw new InputError(message`${key('edge')} applies to a slab, not to a suspended floor.`);
  if (element === 'wall') {
    if (ground.depth > 0) return ground;
    throw new InputError(message`${key('depth')} is missing. A basement wall needs it; a floor has a slope of 180°.`);
  }
  if (area === undefined || perimeter === undefined)
    throw new InputError(
      message`${key(area === undefined ? 'area' : 'perimeter')} is missing. A ground floor needs its area and its exposed perimeter.`,
    );
  return {
    ...ground,
    size: (2 * area) / perimeter,
    edge: edge && edgeOf(edge),
    void: airSpace && withDefaults(DEFAULT_VOID, airSpace),
  };
}

/** U of a floor of this size whose construction equals so many metres of soil. */
function floorU(conductivity: number, size: number, thickness: number): number {
  if (thickness >= size) return conductivity / (0.457 * size + thickness);
  return ((2 * conductivity) / (Math.PI * size + thickness)) * Math.log((Math.PI * size) / thickness + 1);
}

/** d_t of a floor or d_w of a wall, m: the soil that resists as much as the construction, whose own U is `ofLayers`. */
function equivalentThickness({ size, wallThickness, conductivity }: Ground, ofLayers: number): number {
  return (size === undefined ? 0 : wallThickness) + conductivity / ofLayers;
}

/** What the ground, and then any edge insulation, change in the U-value of the layers alone. */
export function groundCorrections(ground: Ground, ofLayers: number): UCorrection[] {
  const { size, conductivity: soil, depth, wallThickness, floorResistance, edge } = ground;
  const thickness = equivalentThickness(ground, ofLayers);
  const to = (value: number, figures: UCorrection['figures']): UCorrection => ({
    id: 'ground',
    value: value - ofLayers,
    figures: { soil, ...figures },
  });
  if (size === undefined) {
    const ofFloor = wallThickness + soil * (FLOOR_SURFACES + (floorResistance ?? Infinity));
    const least = Math.min(thickness, ofFloor);
    const value =
      ((2 * soil) / (Math.PI * depth)) * (1 + (0.5 * least) / (least + depth)) * Math.log(depth / thickness + 1);
    return [to(value, { depth, equivalentThickness: thickness })];
  }
  if (ground.void) {
    const { height, wallU, openings, wind, shield } = ground.void;
    const groundU = floorU(soil, size, wallThickness + soil * FLOOR_SURFACES);
    const voidU = (2 * height * wallU + 1450 * openings * wind * shield) / size;
    return [to(1 / (1 / ofLayers + 1 / (groundU + voidU)), { size, groundU, voidU })];
  }
  const figures = { size, ...(depth > 0 && { depth }), equivalentThickness: thickness };
  const slab = to(floorU(soil, size, thickness + depth / 2), figures);
  if (!edge) return [slab];
  const added = edge.thickness * (soil / edge.conductivity - 1);
  const psi =
    (-soil / Math.PI) * (Math.log(edge.reach / thickness + 1) - Math.log(edge.reach / (thickness + added) + 1));
  const value = (2 * psi) / size;
  if (edge.conductivity >= soil || ofLayers + slab.value + value <= 0)
    throw new InputError(
      message`${key('edge')} is beyond the method of ISO 13370: it must conduct less than the soil, and be narrow beside the floor.`,
    );
  return [slab, { id: 'edge-insulation', value, figures: { psi } }];
}

/** `ofAll` is the U-value with the ground. The periodic heat flow is that of the UK's Home Energy Model, simplified. */
export function groundResponse(ground: Ground, ofLayers: number, ofAll: number): GroundResponse {
  const { size, conductivity, depth } = ground;
  const reach = PENETRATION * Math.sqrt(conductivity);
  const damping = Math.exp(-depth / reach);
  const perArea = size === undefined ? (1 - damping) / depth : damping / size;
  const periodicU = 0.74 * conductivity * perArea * Math.log(reach / equivalentThickness(ground, ofLayers) + 1);
  return { swing: Math.min(1, periodicU / ofAll), drop: ofAll * (1 / ofLayers - OUTSIDE_RESISTANCE) };
}
