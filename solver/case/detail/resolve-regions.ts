import { fileWords, InputError, message } from '../../core/input-error.ts';
import { checkRange, RANGES } from '../../core/range.ts';
import { withoutRoundingNoise } from '../../core/statistics.ts';
import { resolveMaterial } from '../../materials/resolve.ts';
import type { MaterialSpec } from '../../materials/schema.ts';
import type { Material } from '../../physics/material.ts';
import { materialNamed, resolveStart } from '../resolve-layer.ts';
import { DESIGN_RH_CONDUCTIVITY, tabulatedResistance } from '../steady/design-wall.ts';
import { lengthOf, type Axis } from './geometry.ts';
import type { MoistRegion, Region } from './model.ts';
import type { Detail, RegionSpec } from './schema.ts';

/** The axis along which its thickness lies. */
export function acrossOf(region: RegionSpec): Axis {
  return region.across ?? (lengthOf(region, 'x') <= lengthOf(region, 'y') ? 'x' : 'y');
}

/** m. */
export function thicknessOf(region: RegionSpec): number {
  return withoutRoundingNoise(lengthOf(region, acrossOf(region)));
}

function specOf(detail: Detail, index: number): MaterialSpec {
  return materialNamed(detail, detail.regions[index].material, ['regions', index, 'material']);
}

function curvesOf(region: RegionSpec, spec: MaterialSpec): Material {
  const { material, inclination } = region;
  return resolveMaterial(spec, { path: ['materials', material], thickness: thicknessOf(region), inclination });
}

/** A region as a steady case sees it: with the conductivity that a wall's U-value takes. */
export function resolveRegion(detail: Detail, index: number): Region {
  const [region, spec] = [detail.regions[index], specOf(detail, index)];
  const thickness = thicknessOf(region);
  if (region.inclination !== undefined && !spec.airLayer)
    throw new InputError(message`${['regions', index, 'inclination']} applies only to an air layer.`);
  const resistance = tabulatedResistance(spec, thickness, region.inclination);
  const conductivity = resistance === undefined ? designConductivity(region, spec) : thickness / resistance;
  return { name: region.material, thickness, conductivity };
}

function designConductivity(region: RegionSpec, spec: MaterialSpec): number {
  const path = ['materials', region.material, 'conductivity'];
  if (typeof spec.conductivity === 'number') return checkRange(spec.conductivity, RANGES.conductivity, path);
  if (spec.conductivity === undefined && spec.sd === undefined && !spec.airLayer)
    throw new InputError(message`${path} is missing${fileWords(`; give it in ${RANGES.conductivity.unit}`)}.`);
  const storesWater = (spec.waterContent ?? spec.moistureCapacity ?? spec.sd ?? spec.airLayer) !== undefined;
  if (!storesWater)
    throw new InputError(message`${path} must be a number. As a formula or a curve, it needs the material's isotherm.`);
  return curvesOf(region, spec).conductivity(DESIGN_RH_CONDUCTIVITY);
}

export function resolveMoistRegion(detail: Detail, index: number): MoistRegion {
  const [region, spec] = [detail.regions[index], specOf(detail, index)];
  for (const key of spec.sd === undefined && !spec.airLayer ? (['density', 'heatCapacity'] as const) : []) {
    if (spec[key] !== undefined) continue;
    const advice = fileWords(`; give it in ${RANGES[key].unit}, or leave out durationHours for steady heat alone`);
    throw new InputError(message`${['materials', region.material, key]} is missing${advice}.`);
  }
  return {
    ...resolveRegion(detail, index),
    material: curvesOf(region, spec),
    initial: resolveStart(detail, region.initial ?? {}, ['regions', index, 'initial']),
  };
}
