import { isEnclosed, spaceOf, type Space } from '../../climate/space.ts';
import { InputError } from '../../core/input-error.ts';
import { guessCategory, isInsulation } from '../../materials/category.ts';
import { KINDS } from '../../materials/kinds.ts';
import { plantFibreOf, type PlantFibre } from '../../materials/plant-fibre.ts';
import { resolveMaterial } from '../../materials/resolve.ts';
import type { Category, MaterialSpec, MouldClass } from '../../materials/schema.ts';
import { stillAirPermeability } from '../../physics/humid-air.ts';
import type { Material } from '../../physics/material.ts';
import type { LayerSpec, StudsSpec } from '../layer-schema.ts';
import type { Case } from '../schema.ts';
import {
  airLayerResistance,
  heatFlowAt,
  INSIDE_RESISTANCE,
  OUTSIDE_RESISTANCE,
  ventilatedShare,
  type HeatFlow,
} from './air-spaces.ts';
import { groundOf, type Ground } from './ground.ts';

/** λ is read at the humidity of ISO 10456's moist design condition. */
export const DESIGN_RH_CONDUCTIVITY = 0.8;
/** μ is read at a heated room's humidity, where a variable retarder is still tight. */
export const DESIGN_RH_VAPOUR = 0.5;

/** μ. Open-cell foams have less than 10. */
const CLOSED_CELL_RESISTANCE = 15;

/** A material at one thickness, reduced to the constants that the steady methods and the criteria need. */
export interface DesignMaterial {
  name: string;
  /** m. */
  thickness: number;
  curves: Material;
  category: Category;
  mouldClass: MouldClass;
  fibre?: PlantFibre;
  /** Insulation that neither air nor water passes. */
  closedCell: boolean;
  /** Whether the case left the kind to be guessed. */
  guessed: boolean;
  /** m² K/W. NaN in an isothermal case that gives no conductivity. */
  resistance: number;
  /** m. */
  sd: number;
  /** Dry, kg/m³. */
  density?: number;
  /** A, kg/(m² √s). */
  absorptionCoefficient?: number;
}

export interface DesignLayer
  extends DesignMaterial, Pick<LayerSpec, 'drains' | 'airGaps' | 'fixings' | 'rainCooling' | 'taper'> {
  studs?: DesignMaterial & Omit<StudsSpec, 'material'>;
  /** Of a cavity that outdoor air flows through: 0 if it counts as unventilated, 1 if as well ventilated. */
  ventilated?: number;
}

export interface DesignWall {
  /** Outside first. */
  layers: DesignLayer[];
  heatFlow: HeatFlow;
  /** What the outer face meets, and its surface resistance there, m² K/W. */
  space: Space;
  outsideResistance: number;
  ground?: Ground;
  /** Whether every layer has a thermal resistance. */
  thermal: boolean;
}

/** Sentences read better without a name's particulars ("OSB, 650 kg/m³"), unless these tell two materials apart. */
export function shortName(wall: Case, name: string): string {
  const head = (full: string): string => full.split(/, | \(/)[0];
  const shared = wall.layers.some(({ material }) => material !== name && head(material) === head(name));
  return shared || head(name) === '' ? name : head(name);
}

/** m² K/W, of a plain gap of air, which the steady methods take from the table of ISO 6946. */
export function tabulatedResistance(spec: MaterialSpec, thickness: number, inclination?: number): number | undefined {
  const isPlainGap = spec.airLayer && !spec.airLayer.emissivities && spec.conductivity === undefined;
  return isPlainGap ? airLayerResistance(thickness, heatFlowAt(inclination)) : undefined;
}

function designMaterial(wall: Case, name: string, thickness: number): DesignMaterial {
  if (!Object.hasOwn(wall.materials, name)) throw new InputError(`The material "${name}" is not among "materials".`);
  const spec = wall.materials[name];
  const { inclination } = wall.outside;
  const isothermal = wall.isothermal !== undefined;
  const curves = resolveMaterial(spec, { path: ['materials', name], thickness, inclination, isothermal });
  const conducts = !isothermal || [spec.conductivity, spec.sd, spec.airLayer].some((given) => given !== undefined);
  const conductivity = conducts ? curves.conductivity(DESIGN_RH_CONDUCTIVITY) : undefined;
  const vapourResistance = stillAirPermeability(20) / curves.vapourPermeability(DESIGN_RH_VAPOUR);
  const { density, heatCapacity, absorptionCoefficient } = spec;

  const stated = spec.category ?? (spec.airLayer ? 'air' : undefined);
  const waterContent = curves.waterContent(0.8);
  const category =
    stated ?? guessCategory({ name, thickness, density, heatCapacity, conductivity, vapourResistance, waterContent });
  const mouldClass = spec.mouldClass ?? KINDS[category].mouldClass;
  return {
    name: shortName(wall, name),
    thickness,
    curves,
    category,
    mouldClass,
    fibre: plantFibreOf(name, { category, mouldClass, density }),
    closedCell: isInsulation(category) && vapourResistance >= CLOSED_CELL_RESISTANCE,
    guessed: stated === undefined,
    resistance: tabulatedResistance(spec, thickness, inclination) ?? thickness / (conductivity ?? NaN),
    sd: vapourResistance * thickness,
    density,
    absorptionCoefficient,
  };
}

function designLayer(wall: Case, spec: LayerSpec): DesignLayer {
  const { material, thickness, studs, airChanges, drains, airGaps, fixings, rainCooling, taper } = spec;
  const keys = { drains, airGaps, fixings, rainCooling, taper };
  const layer: DesignLayer = { ...designMaterial(wall, material, thickness), ...keys };
  if (studs) layer.studs = { ...studs, ...designMaterial(wall, studs.material, thickness) };
  // Water and air run through gravel and substrate, so ISO 6946 gives them no resistance.
  if (drains && !isInsulation(layer.category)) for (const part of [layer, layer.studs ?? layer]) part.resistance = 0;
  if (layer.category === 'air' && airChanges !== undefined && airChanges !== 0) {
    layer.ventilated = ventilatedShare(airChanges, wall.criteria?.ventOpenings);
  }
  return layer;
}

export function designWall(wall: Case): DesignWall {
  const layers = wall.layers.map((layer) => designLayer(wall, layer));
  const thermal = layers.every((layer) => Number.isFinite(layer.resistance + (layer.studs?.resistance ?? 0)));
  const [heatFlow, space] = [heatFlowAt(wall.outside.inclination), spaceOf(wall.outside)];
  const outsideResistance = isEnclosed(space) ? INSIDE_RESISTANCE[heatFlow] : OUTSIDE_RESISTANCE;
  return { layers, heatFlow, space, outsideResistance, ground: groundOf(wall.outside), thermal };
}

/** The first layer that the steady methods count: the one behind the innermost well ventilated cavity. */
export function firstCountedLayer(layers: readonly DesignLayer[]): number {
  return layers.slice(0, -1).findLastIndex((layer) => layer.ventilated === 1) + 1;
}
