import { withDefaults } from '../core/defaults.ts';
import { InputError, message, phrase, type KeyPath } from '../core/input-error.ts';
import { checkRange, RANGES, type Range } from '../core/range.ts';
import { Recent } from '../core/recent.ts';
import type { CurveSpec } from '../core/value-schema.ts';
import { quote } from '../core/wording.ts';
import { equivalentAirLayer } from '../physics/air-layer.ts';
import { stillAirPermeability } from '../physics/humid-air.ts';
import { integrateCapacity } from '../physics/integrate-capacity.ts';
import type { Material } from '../physics/material.ts';
import { rhGrid } from '../physics/rh-grid.ts';
import { compileCurve, type Curve } from './curve.ts';
import type { MaterialSpec } from './schema.ts';

export interface MaterialUse {
  /** Names the material in messages, as `['materials', 'brick']`. */
  path: KeyPath;
  /** Of the layer, m: membranes given by s_d and air layers depend on it. */
  thickness: number;
  /** Degrees; 90, a wall, by default. */
  inclination?: number;
  /** An isothermal case needs no thermal keys. */
  isothermal?: boolean;
}

const STORAGE_KEYS = ['waterContent', 'moistureCapacity'] as const;
const VAPOUR_KEYS = ['vapourResistance', 'vapourPermeability', 'sd'] as const;
const LIQUID_KEYS = ['liquidDiffusivity', 'liquidConductivity'] as const;

/** A polyethylene film. A membrane stores and insulates next to nothing, so these figures hardly matter. */
const FILM = { density: 900, heatCapacity: 1800, conductivity: 0.3, waterContent: '0.1 * rh' };
/** Air at 20 °C, which holds 17.3 g/m³ at saturation. */
const AIR = { density: 1.2, heatCapacity: 1004, waterContent: '0.0173 * rh' };
/** Never used: an isothermal run solves no heat equation. */
const NO_HEAT = { density: 1000, heatCapacity: 1000, conductivity: 1 };

/** Room for a fit that is singular at rh = 1, within the single precision that results are stored in. */
const SATURATION: Range = { low: 0, high: 1e30, unit: 'kg/m³', hint: 'Pores hold at most 1000 kg/m³.' };
const CHECK_SPACING = 0.1;
const REMEMBERED_MATERIALS = 64;
/** Layers, edits and variants that use the same material share one `Material`, and so the engine's table of it. */
const remembered = new Recent<Material>(REMEMBERED_MATERIALS);

/** Compiles a material's curves and checks them together. Throws an `InputError` that names the fault. */
export function resolveMaterial(spec: MaterialSpec, use: MaterialUse): Material {
  const complete = withDefaults(defaultsFor(spec, use), spec);
  const key = JSON.stringify([complete, use.path, complete.sd === undefined ? 0 : use.thickness]);
  return remembered.get(key) ?? remembered.set(key, compile(complete, use));
}

function defaultsFor(spec: MaterialSpec, { thickness, inclination = 90, isothermal }: MaterialUse): MaterialSpec {
  const defaults: MaterialSpec = {
    ...(isothermal && NO_HEAT),
    ...(spec.sd !== undefined && FILM),
    ...(spec.airLayer && { ...AIR, ...equivalentAirLayer(thickness, inclination, spec.airLayer.emissivities) }),
  };
  if (spec.moistureCapacity !== undefined) delete defaults.waterContent;
  if (VAPOUR_KEYS.some((key) => spec[key] !== undefined)) delete defaults.vapourResistance;
  return defaults;
}

function compile(spec: MaterialSpec, { path, thickness }: MaterialUse): Material {
  const required = <Key extends keyof MaterialSpec & keyof typeof RANGES>(key: Key): NonNullable<MaterialSpec[Key]> => {
    const value = spec[key];
    if (value !== undefined) return value;
    throw new InputError(
      message`${[...path, key]} is missing; give it in ${RANGES[key].unit}, or make the case isothermal.`,
    );
  };
  const isotherm = compileIsotherm(spec, path);
  const curves: Curve[] = [isotherm];
  const curve = (key: string, given: CurveSpec, range: Range): Curve['at'] => {
    curves.push(compileCurve(given, range, [...path, key], isotherm.at));
    return curves[curves.length - 1].at;
  };

  const vapourKey = oneOf(spec, VAPOUR_KEYS, path) ?? missing(VAPOUR_KEYS, path);
  const vapour = curve(vapourKey, required(vapourKey), RANGES[vapourKey]);
  const stillAir = stillAirPermeability(20) * (vapourKey === 'sd' ? thickness : 1);
  const liquidKey = oneOf(spec, LIQUID_KEYS, path);
  if (spec.redistributionDiffusivity !== undefined && liquidKey !== 'liquidDiffusivity') {
    throw new InputError(
      message`${[...path, 'redistributionDiffusivity']} needs liquidDiffusivity beside it, for the hours of rain.`,
    );
  }
  const material: Material = {
    density: checkRange(required('density'), RANGES.density, [...path, 'density']),
    heatCapacity: checkRange(required('heatCapacity'), RANGES.heatCapacity, [...path, 'heatCapacity']),
    waterContent: isotherm.at,
    conductivity: curve('conductivity', required('conductivity'), RANGES.conductivity),
    vapourPermeability: vapourKey === 'vapourPermeability' ? vapour : (rh) => stillAir / vapour(rh),
    followsStillAir: vapourKey !== 'vapourPermeability',
    liquid: liquidKey && {
      drivenBy: liquidKey === 'liquidDiffusivity' ? 'water' : 'suction',
      coefficient: curve(liquidKey, required(liquidKey), RANGES[liquidKey]),
    },
    redistribution:
      spec.redistributionDiffusivity === undefined
        ? undefined
        : curve('redistributionDiffusivity', spec.redistributionDiffusivity, RANGES.liquidDiffusivity),
    knots: curves.flatMap(({ knots }) => knots),
  };
  // A curve throws where it leaves its range, so reading each one is the check.
  const grid = rhGrid(CHECK_SPACING, material.knots);
  checkIsothermRises(isotherm.at, grid, path);
  checkRange(isotherm.at(1), SATURATION, phrase`The water content of ${path} at rh = 1`);
  for (const { at } of curves) grid.forEach(at);
  return material;
}

function oneOf<Key extends keyof MaterialSpec>(
  spec: MaterialSpec,
  keys: readonly Key[],
  path: KeyPath,
): Key | undefined {
  const given = keys.filter((key) => spec[key] !== undefined);
  if (given.length > 1) throw new InputError(message`${path} has both ${given[0]} and ${given[1]}; give only one.`);
  return given.at(0);
}

function missing(keys: readonly string[], path: KeyPath): never {
  throw new InputError(message`${path} needs one of ${keys.join(', ')}.`);
}

function compileIsotherm(spec: MaterialSpec, path: KeyPath): Curve {
  const key = oneOf(spec, STORAGE_KEYS, path) ?? missing(STORAGE_KEYS, path);
  const given = compileCurve(spec[key] ?? 0, RANGES.storage, [...path, key]);
  if (key === 'waterContent') return { ...given, at: rememberingLast(given.at) };
  const integral = integrateCapacity(given.at, given.knots);
  if (!integral)
    throw new InputError(message`${[...path, key]} grows so fast towards rh = 0 that the water content is infinite.`);
  return { at: rememberingLast(integral), knots: given.knots };
}

/** Every curve in w asks for the isotherm at the same rh. */
function rememberingLast(at: Curve['at']): Curve['at'] {
  let lastRh = NaN;
  let lastValue = NaN;
  return (rh) => {
    if (rh !== lastRh) {
      lastValue = at(rh);
      lastRh = rh;
    }
    return lastValue;
  };
}

function checkIsothermRises(at: Curve['at'], grid: Float64Array, path: KeyPath): void {
  const water = grid.map(at);
  const row = water.findIndex((value, index) => value < water[index - 1] * (1 - 1e-9));
  if (row < 0) return;
  const point = (index: number): string => `${quote(water[index])} kg/m³ at rh = ${quote(grid[index])}`;
  throw new InputError(
    message`${[...path, 'waterContent']} falls from ${point(row - 1)} to ${point(row)}; an isotherm must rise with rh.`,
  );
}
