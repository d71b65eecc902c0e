import type { Model } from '../../case/model.ts';
import { freezingPoint } from '../../physics/freezing.ts';
import { suctionAt } from '../../physics/humid-air.ts';
import type { Material } from '../../physics/material.ts';
import { rhGrid } from '../../physics/rh-grid.ts';

/** A material's curves at the rows of the wall's grid of rh. */
export interface MaterialTable {
  rh: Float64Array;
  /** kg/m³, strictly rising. */
  water: Float64Array;
  conductivity: Float64Array;
  permeability: Float64Array;
  /** The Kirchhoff potential, kg/(m s), whose gradient is the liquid flux: while it rains, and while it does not. */
  liquid: Float64Array;
  dryWeatherLiquid: Float64Array;
  /** °C; zeros unless the run has freezing. */
  freezingPoint: Float64Array;
}

const MOST_KNOTS = 3000;
/** rh is found from the water content, so every isotherm must rise: by this many kg/m³ per unit of rh, and per kg/m³ held. */
const LEAST_CAPACITY = 1e-3;
/** Keeps neighbouring rows well apart in floating point. */
const LEAST_RELATIVE_RISE = 1e-11;
/** With a liquid conductivity, a flat isotherm means an infinite diffusivity. This much water [kg/m³] near saturation [Pa] bounds it. */
const CUSHION = { water: 0.05, suction: 2e4 };

/** The next run is most often a variant of the last, with the same materials. */
let latest: { materials: Material[]; settings: string; tables: MaterialTable[] } | undefined;

/** One table per layer, all on one grid; layers of one material share theirs. Shared: don't change them. */
export function tabulateLayers(model: Model, spacing: number): MaterialTable[] {
  return tabulateMaterials(model.layers, model, spacing);
}

type Physics = Pick<Model, 'freezing' | 'isothermal'>;

/** The same for any parts. */
export function tabulateMaterials(parts: { material: Material }[], physics: Physics, spacing: number): MaterialTable[] {
  const materials = [...new Set(parts.map(({ material }) => material))];
  const settings = String([materials.length, spacing, physics.freezing, physics.isothermal]);
  if (latest?.settings !== settings || latest.materials.some((material, index) => material !== materials[index]))
    latest = { materials, settings, tables: tabulateTogether(materials, physics, spacing) };
  const { tables } = latest;
  return parts.map(({ material }) => tables[materials.indexOf(material)]);
}

function tabulateTogether(materials: Material[], { freezing, isothermal }: Physics, spacing: number): MaterialTable[] {
  const knots = [...new Set(materials.flatMap((material) => material.knots))];
  const stride = Math.ceil(knots.length / MOST_KNOTS);
  const rh = rhGrid(spacing, stride > 1 ? knots.filter((_, index) => index % stride === 0) : knots);
  const zeros = new Float64Array(rh.length);
  const freezingPoints = freezing ? rh.map(freezingPoint) : zeros;
  return materials.map((material) => {
    const table = { ...tabulate(material, rh), freezingPoint: freezingPoints };
    return isothermal === undefined ? table : { ...table, conductivity: zeros };
  });
}

function tabulate(material: Material, rh: Float64Array): Omit<MaterialTable, 'freezingPoint'> {
  const isotherm = new Float64Array(rh.length);
  const water = new Float64Array(rh.length);
  const conductivity = new Float64Array(rh.length);
  const permeability = new Float64Array(rh.length);
  const bySuction = material.liquid?.drivenBy === 'suction';
  for (let row = 0; row < rh.length; row++) {
    isotherm[row] = material.waterContent(rh[row]);
    conductivity[row] = material.conductivity(rh[row]);
    permeability[row] = material.vapourPermeability(rh[row]);
    water[row] = isotherm[row] + (bySuction ? CUSHION.water * Math.exp(-suctionAt(rh[row]) / CUSHION.suction) : 0);
    if (row === 0) continue;
    const before = water[row - 1];
    const leastRise = LEAST_CAPACITY * (1 + before) * (rh[row] - rh[row - 1]) + LEAST_RELATIVE_RISE * before;
    water[row] = Math.max(water[row], before + leastRise);
  }
  // The suction at rh = 0 is infinite; the first, bone-dry row is given none of the potential.
  const driver = bySuction ? rh.map((value) => -suctionAt(value || rh[1])) : isotherm;
  const liquid = kirchhoffPotential(material.liquid?.coefficient, rh, driver);
  if (bySuction) levelWetEnd(liquid, water);
  const dryWeatherLiquid = material.redistribution ? kirchhoffPotential(material.redistribution, rh, driver) : liquid;
  return { rh, water, conductivity, permeability, liquid, dryWeatherLiquid };
}

/** ∫ coefficient d(driver), by Simpson's rule. */
function kirchhoffPotential(
  coefficient: ((rh: number) => number) | undefined,
  rh: Float64Array,
  driver: Float64Array,
): Float64Array {
  const potential = new Float64Array(rh.length);
  if (!coefficient) return potential;
  let before = coefficient(rh[0]);
  for (let row = 1; row < rh.length; row++) {
    const middle = coefficient((rh[row - 1] + rh[row]) / 2);
    const after = coefficient(rh[row]);
    potential[row] =
      potential[row - 1] + ((before + 4 * middle + after) / 6) * Math.max(0, driver[row] - driver[row - 1]);
    before = after;
  }
  return potential;
}

/**
 * The potential's last slope runs on beyond saturation, so it must not be that of a sliver, as where a table's last rows
 * are flat. Over the last thousandth of the potential the slope is kept from rising.
 */
function levelWetEnd(potential: Float64Array, water: Float64Array): void {
  const wettest = potential[potential.length - 1];
  const first = potential.findIndex((value) => value > 0.999 * wettest);
  if (first < 1) return;
  const steepest = (potential[first] - potential[first - 1]) / (water[first] - water[first - 1]);
  const given = potential.slice();
  for (let row = first + 1; row < potential.length; row++) {
    potential[row] =
      potential[row - 1] + Math.min(given[row] - given[row - 1], steepest * (water[row] - water[row - 1]));
  }
}

/** kg/m³ at rh = 1. */
export function saturationOf({ water }: MaterialTable): number {
  return water[water.length - 1];
}

export function movesLiquid({ liquid }: MaterialTable): boolean {
  return liquid[liquid.length - 1] > 0;
}
